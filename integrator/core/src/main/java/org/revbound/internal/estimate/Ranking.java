package org.revbound.internal.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.revbound.Comparison;
import org.revbound.Estimate;
import org.revbound.RowRevenue;

/** Ranks the revenues of mechanisms that were integrated on the same points. */
public final class Ranking {
    /** One mechanism's result. */
    public record Contender(String name, Estimation.Result result) {
        double revenue() {
            return result.estimate().estimate();
        }
    }

    private Ranking() {}

    /** From the highest estimate down. An untruthful mechanism has no revenue, and comes last. */
    public static List<Comparison.Entry> of(List<Contender> contenders, double upperBound) {
        List<Contender> order = contenders.stream()
                .sorted(Comparator.comparing((Contender contender) ->
                                contender.result.estimate().violation().isPresent())
                        .thenComparingDouble(contender -> -contender.revenue()))
                .toList();
        Contender best = order.getFirst();
        // The upper bound is for independent goods, so one mechanism that the rows contradict puts every share in
        // doubt.
        boolean dependent = order.stream()
                .anyMatch(contender -> contender
                        .result
                        .estimate()
                        .onRows()
                        .flatMap(RowRevenue::warning)
                        .isPresent());
        return order.stream()
                .map(contender -> {
                    Estimate revenue = contender.result.estimate();
                    double halfWidth = contender.equals(best) ? 0 : halfWidthOfLead(best.result, contender.result);
                    double share = dependent || !revenue.trusted()
                            ? 0
                            : upperBound > 0 ? Math.clamp(revenue.ciLow() / upperBound, 0, 1) : 1;
                    return new Comparison.Entry(
                            contender.name, revenue, best.revenue() - contender.revenue(), halfWidth, share);
                })
                .toList();
    }

    /**
     * Replicate r of both mechanisms starts with the same points, and replicates are independent. So the differences of
     * their means are an independent sample, also when one mechanism needed more points.
     */
    private static double halfWidthOfLead(Estimation.Result leader, Estimation.Result other) {
        double[] leads = IntStream.range(0, leader.means().length)
                .mapToDouble(r -> leader.means()[r] - other.means()[r])
                .toArray();
        return Spread.quantile(1 - leader.estimate().confidence(), leads.length)
                * Math.hypot(Spread.samplingError(leads), Math.hypot(leader.floor(), other.floor()));
    }
}
