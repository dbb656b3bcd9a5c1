package org.revbound;

import java.util.ArrayList;
import java.util.List;
import org.revbound.internal.estimate.Deadline;
import org.revbound.internal.estimate.EstimatorChoice;
import org.revbound.internal.estimate.Ranking;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.model.UpperBound;

/**
 * Mechanisms ranked by revenue, all on the same points, beside the upper bound of {@link Bound}.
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
     * @param guaranteedShare the interval's low end over the upper bound: at least this share of the optimum is earned.
     *     It is 0 if the revenue is not trusted, or if the rows of samples contradict any mechanism's
     */
    public record Entry(
            String mechanism, Estimate revenue, double behind, double behindHalfWidth, double guaranteedShare) {}

    /** Those of separate selling, the bundle, Proportional and the Straight-Jacket Auction that apply to the values. */
    public static List<Mechanism> standardMechanisms(Values values) {
        List<Mechanism> mechanisms = new ArrayList<>();
        if (Double.isFinite(values.surplus())) {
            mechanisms.addAll(List.of(Mechanism.separate(), Mechanism.bundle()));
        }
        if (Facades.inside(values).goods() instanceof Goods.Exponential) {
            mechanisms.add(Mechanism.proportional());
        }
        if (Facades.inside(values).uniformScale().isPresent() && values.m() <= StraightJacket.MAX_GOODS) {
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
        List<Ranking.Contender> contenders = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            contenders.add(new Ranking.Contender(
                    mechanisms.get(i).name(),
                    integrator.result(problems.get(i), EstimatorChoice.Smoothing.WHERE_IT_EXISTS)));
        }
        Settings settings = Facades.inside(integrator);
        UpperBound bound = UpperBound.of(
                Facades.inside(values),
                new Deadline(settings)::passedForSetUp,
                done -> settings.monitor().progress(Bound.TASK, done));
        return new Comparison(Ranking.of(contenders, bound.value()), bound.value(), bound.source());
    }
}
