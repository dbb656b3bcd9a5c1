package org.revbound.internal.kernels.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Table;

/** The tables of a law's functions. Those of a continuous law go by a rank, by the log odds of a share, or by a value's place on its {@link Axis}. */
public final class LawTables {
    /** Tables reach this far into each tail. */
    private static final double LEAST_SHARE = Interpreter.LEAST_SHARE;

    private static final double LARGEST_LOGARITHM = 700;
    private static final int MOST_PIECES = 2048;

    /** Near a low end above 0, rounding in the value hides smaller probabilities than this times 1e-13. */
    private static final double COARSE_PROBABILITY = 1e-3;

    /**
     * Stretches a law's range to the whole line, by {@code y = log((x - low) / (unit (high - x)))}. An unbounded law has no last factor.
     *
     * @param unit it puts the median at 0
     */
    public record Axis(Law law, double unit) {
        public static Axis of(Law law) {
            return new Axis(law, StrictMath.exp(new Axis(law, 1).place(law.quantile(0.5))));
        }

        private boolean bounded() {
            return Double.isFinite(law.high());
        }

        private double place(double x) {
            double ratio = (x - law.low()) / (unit * (bounded() ? law.high() - x : 1));
            return Math.clamp(StrictMath.log(ratio), -LARGEST_LOGARITHM, LARGEST_LOGARITHM);
        }

        /** Near the top of a bounded range, the function is taken of the distance from the top, since the value itself would round. */
        private Table fit(
                ToDoubleBiFunction<Law, Double> function, ToDoubleBiFunction<Law, Double> fromTop, double floor) {
            double low = place(law.quantile(LEAST_SHARE));
            double high = bounded() ? place(Math.nextDown(law.high())) : place(law.upperQuantile(LEAST_SHARE));
            double stretch = Math.min(
                    2 / (place(law.upperQuantile(0.25)) - place(law.quantile(0.25))), MOST_PIECES / (high - low));
            Optional<Law> reflected = law.reflected();
            double width = law.high() - law.low();
            return LogTable.around(
                    low,
                    high,
                    stretch,
                    y -> {
                        double ratio = Math.min(unit * StrictMath.exp(y), QuantileTable.LARGEST);
                        double value = bounded() && ratio > 1 && reflected.isPresent()
                                ? fromTop.applyAsDouble(reflected.get(), width / (1 + ratio))
                                : function.applyAsDouble(
                                        law, law.low() + (bounded() ? width * ratio / (1 + ratio) : ratio));
                        return Math.min(value, QuantileTable.LARGEST);
                    },
                    floor);
        }
    }

    /** With more values than this, a look-up is faster than a comparison for each. */
    private static final int FEW_VALUES = 5;

    private LawTables() {}

    public static boolean haveFewValues(List<Law> laws) {
        return laws.stream()
                .distinct()
                .allMatch(law -> law.discrete() && AtomTable.of(law).values().length <= FEW_VALUES);
    }

    /** The value at a rank. */
    public static Table values(Law law) {
        return law.discrete()
                ? AtomTable.of(law)
                : CellTable.of(QuantileTable.of(law).pieces());
    }

    public static Table densitiesAtRank(Law law) {
        return CellTable.of(QuantileTable.byOctaves(
                (share, upper) -> Math.min(1 / law.spacing(share, upper), QuantileTable.LARGEST), 0));
    }

    public static Table densities(Law law) {
        return Axis.of(law).fit(Law::density, Law::density, LEAST_SHARE);
    }

    /** For a discrete law, it goes by the value itself. */
    public static Table distribution(Law law) {
        if (law.discrete()) {
            double[] values = AtomTable.of(law).values();
            return new Staircase(values, Arrays.stream(values).map(law::atMost).toArray());
        }
        return Axis.of(law).fit(Law::cdf, Law::survival, law.low() > 0 ? COARSE_PROBABILITY : LEAST_SHARE);
    }

    /** For a discrete law, it goes by the share itself. */
    public static Table quantiles(Law law) {
        if (law.discrete()) {
            double[] values = AtomTable.of(law).values();
            return new Staircase(
                    Arrays.stream(values)
                            .map(value -> Math.nextUp(law.cdf(value)))
                            .toArray(),
                    values);
        }
        return LogTable.byLogOdds(QuantileTable.quantiles(law), 0);
    }
}
