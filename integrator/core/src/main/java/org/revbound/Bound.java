package org.revbound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.revbound.internal.bound.ScoreBound;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.support.Beside;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.LowerBound;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Scored;
import org.revbound.internal.model.UpperBound;
import org.revbound.internal.rows.ObservedRows;

/**
 * The range in which the optimal revenue lies: from what a known mechanism earns to what none can beat. Nothing is sampled.
 *
 * @param upperBound the least bound that is known, with its error added
 * @param boundSource where that comes from
 * @param scoreBound the ironed score bound, by quadrature
 * @param scoreBoundError an estimate of its error, not a proved one
 * @param shapes those of the score bound: one if all goods share it, and otherwise one for each good
 * @param paperBound Theorem 4 or 5, where one of them applies
 * @param lowerBound the revenue of {@code mechanism}, less that figure's error
 * @param prices those of {@code mechanism}: one for the bundle or for all goods alike, else one for each good or size
 * @param onRows for {@linkplain Values#readSamples samples}, what {@code mechanism} earns on their rows
 * @param warning why the range, which is for independent goods, may not hold for the buyers of the samples
 */
public record Bound(
        String values,
        int m,
        double upperBound,
        String boundSource,
        double scoreBound,
        double scoreBoundError,
        List<Double> shapes,
        OptionalDouble paperBound,
        double surplus,
        double lowerBound,
        String mechanism,
        List<Double> prices,
        Optional<RowRevenue> onRows,
        Optional<String> warning) {
    static final String TASK = "the score bound";

    /** A range without prices, and without rows of samples beside it. */
    public Bound(
            String values,
            int m,
            double upperBound,
            String boundSource,
            double scoreBound,
            double scoreBoundError,
            List<Double> shapes,
            OptionalDouble paperBound,
            double surplus,
            double lowerBound,
            String mechanism) {
        this(
                values,
                m,
                upperBound,
                boundSource,
                scoreBound,
                scoreBoundError,
                shapes,
                paperBound,
                surplus,
                lowerBound,
                mechanism,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /**
     * The bounds for values with finite means.
     *
     * @param shapes one for all goods or one for each, up to 100,000, and at least {@code 0.01 / (m - 1)} and 1e-6. With none, they are searched for.
     */
    public static Bound of(Values values, double... shapes) {
        return of(values, new Monitor() {}, shapes).orElseThrow();
    }

    /** The same, with a monitor to hear of the progress; empty if it cancels the work. */
    public static Optional<Bound> of(Values values, Monitor monitor, double... shapes) {
        NamedGoods goods = Facades.inside(values);
        ScoreBound score = new ScoreBound(goods.laws(), done -> monitor.progress(TASK, done));
        return Cancellation.during(monitor::cancelled, () -> {
            try (Beside<LowerBound> lower = Beside.start(() -> LowerBound.of(goods))) {
                return of(goods, Scored.of(goods, score, shapes), lower.get());
            }
        });
    }

    private static Bound of(NamedGoods goods, Scored scored, LowerBound lower) {
        UpperBound upper = UpperBound.inClosedForm(goods).or(scored);
        if (lower.value() > upper.value() * (1 + 1e-9)) {
            throw new IllegalStateException(lower + " exceeds " + upper + " for " + goods);
        }
        double[] shapes = scored.shapes();
        Optional<RowRevenue> onRows = goods.onRows(lower.offer());
        return new Bound(
                goods.toString(),
                goods.m(),
                upper.value(),
                upper.source(),
                scored.bound().value(),
                scored.bound().error(),
                Arrays.stream(shapes)
                        .limit(Arrays.stream(shapes).allMatch(shape -> shape == shapes[0]) ? 1 : shapes.length)
                        .boxed()
                        .toList(),
                BuiltInDual.paperBound(goods),
                goods.surplus(),
                Math.min(lower.value(), upper.value()),
                lower.mechanism(),
                Integral.prices(lower.offer()),
                onRows,
                goods.rows().flatMap(ObservedRows::dependence).or(() -> onRows.flatMap(RowRevenue::warning)));
    }

    /** The mechanism earns at least this share of the optimum. */
    public double guaranteedShare() {
        return upperBound > 0 ? lowerBound / upperBound : 1;
    }
}
