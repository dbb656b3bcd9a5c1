package org.revbound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.kernels.Goods;

/**
 * Mechanisms ranked by revenue, all on the same points, beside the best known upper bound.
 *
 * @param ranking from the highest estimate down
 * @param boundSource where {@code upperBound} comes from
 */
public record Comparison(List<Entry> ranking, double upperBound, String boundSource) {
    /**
     * One mechanism.
     *
     * @param behind the best mechanism's revenue less this one's
     * @param behindHalfWidth the half-width of the interval for {@code behind}, from the paired replicates; 0 for the best
     * @param guaranteedShare the interval's low end over the upper bound: at least this share of the optimum is earned
     */
    public record Entry(
            String mechanism, Estimate revenue, double behind, double behindHalfWidth, double guaranteedShare) {}

    /** The largest m for which the Straight-Jacket Auction is proved optimal. */
    private static final int SJA_PROVED = 6;

    /** Those of separate selling, the bundle, Proportional and the Straight-Jacket Auction that apply to the values. */
    public static List<Mechanism> standardMechanisms(Values values) {
        List<Mechanism> mechanisms = new ArrayList<>();
        if (Double.isFinite(values.surplus())) {
            mechanisms.addAll(List.of(Mechanism.separate(), Mechanism.bundle()));
        }
        if (values.goods() instanceof Goods.Exponential) {
            mechanisms.add(Mechanism.proportional());
        }
        if (values.uniformScale().isPresent() && values.m() <= StraightJacket.MAX_GOODS) {
            mechanisms.add(Mechanism.straightJacket());
        }
        return List.copyOf(mechanisms);
    }

    /**
     * Integrates each mechanism on the same sequence of points, as far as its own stopping rule asks. {@link Method#SMOOTH} is
     * used only where it exists.
     */
    public static Comparison of(Integrator integrator, Values values, List<Mechanism> mechanisms) {
        if (mechanisms.isEmpty()) {
            throw new InputException("no mechanism has a best price for values with an infinite mean; give a --menu");
        }
        List<Problem> problems = mechanisms.stream()
                .map(mechanism -> Problem.revenue(values, mechanism))
                .toList();
        List<Runner> runners = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            boolean plain = integrator.settings().method == Method.SMOOTH
                    && problems.get(i).smooth().isEmpty();
            runners.add(Runner.run(
                    mechanisms.get(i).name(),
                    plain ? integrator.withMethod(Method.DIRECT) : integrator,
                    problems.get(i)));
        }
        return rank(runners, values);
    }

    private static Comparison rank(List<Runner> runners, Values values) {
        Bound bound = bound(values);
        List<Runner> order = runners.stream()
                .sorted(Comparator.comparingDouble(runner -> -runner.estimate().estimate()))
                .toList();
        Runner best = order.getFirst();
        List<Entry> ranking = order.stream()
                .map(runner -> {
                    Estimate revenue = runner.estimate();
                    double halfWidth = runner.equals(best) ? 0 : best.halfWidthOfLeadOver(runner);
                    double share = bound.upperBound > 0 ? Math.clamp(revenue.ciLow() / bound.upperBound, 0, 1) : 1;
                    return new Entry(
                            runner.name, revenue, best.estimate().estimate() - revenue.estimate(), halfWidth, share);
                })
                .toList();
        return new Comparison(ranking, bound.upperBound, bound.boundSource);
    }

    private record Bound(double upperBound, String boundSource) {}

    private static Bound bound(Values values) {
        if (values.uniformScale().isPresent() && values.m() <= SJA_PROVED) {
            return new Bound(
                    Mechanism.straightJacket().offerTo(values).exact().orElseThrow(),
                    "the Straight-Jacket Auction, optimal up to m = 6");
        }
        if (values.m() == 1 && Double.isFinite(values.surplus())) {
            return new Bound(
                    Mechanism.separate().offerTo(values).exact().orElseThrow(), "the best price, optimal for one good");
        }
        OptionalDouble paper = Dual.paperBound(values);
        String source = paper.isEmpty()
                ? "the surplus; the paper has no dual for these values"
                : values.uniformScale().isPresent() ? "Theorem 4" : "Theorem 5";
        return new Bound(paper.orElseGet(values::surplus), source);
    }

    /** One mechanism's result, with what pairing its replicates with another's needs. */
    private record Runner(String name, Estimate estimate, double[] means, double floor) {
        static Runner run(String name, Integrator integrator, Problem problem) {
            try (Integration integration = integrator.open(problem)) {
                NavigableMap<Long, List<BigDecimal>> sums = new TreeMap<>();
                Estimate estimate = integration.run(sums);
                StoppingRule rule = integration.rule();
                return new Runner(
                        name,
                        estimate,
                        rule.integrand().means(sums.lastEntry().getValue(), sums.lastKey()),
                        rule.spread(sums).floor());
            }
        }

        /**
         * Replicate r of both mechanisms starts with the same points, and replicates are independent. So the differences of
         * their means are an independent sample, also when one mechanism needed more points.
         */
        double halfWidthOfLeadOver(Runner other) {
            double[] leads = IntStream.range(0, means.length)
                    .mapToDouble(r -> means[r] - other.means[r])
                    .toArray();
            return Spread.quantile(1 - estimate.confidence(), leads.length)
                    * Math.hypot(Spread.samplingError(leads), Math.hypot(floor, other.floor));
        }
    }
}
