package org.revbound.internal.kernels.fit;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Table;

/** Tables of the standard normal distribution and of quantiles at normal scores, each fitted on first use. */
public final class NormalTables {
    /** No coordinate has a normal score larger than this in size. */
    public static final double MAX_SCORE = 8.5;

    /** The diagonal method seeks its threshold from here, where the normal tail rounds to 1. */
    public static final double SURE_SALE = -9;

    /** The diagonal method seeks its threshold up to here, where the normal tail is about to underflow. */
    public static final double NO_SALE = 37;

    private static final double SQRT2 = Math.sqrt(2);

    /** A score that is smaller than this is fitted only as closely as this one would be. */
    private static final double SMALL_SCORE = 0.25;

    /** The normal score of a rank, and of any probability by its log odds. */
    public static final PerGood<Table> SCORES =
            PerGood.shared(() -> CellTable.of(QuantileTable.byOctaves(NormalTables::score, SMALL_SCORE)));

    public static final PerGood<Table> SCORES_BY_LOG_ODDS =
            PerGood.shared(() -> LogTable.byLogOdds(NormalTables::score, SMALL_SCORE));

    private NormalTables() {}

    private static double score(double share, boolean upper) {
        return (upper ? SQRT2 : -SQRT2) * InverseErfc.value(2 * share);
    }

    /** The size of the normal score of a tail probability q, as a function of {@code sqrt(-log q)}. */
    public static Piecewise scoreOfTail() {
        return Score.TABLE;
    }

    /** The normal score of u. */
    public static double score(double u) {
        double size = Score.TABLE.value(Math.sqrt(-Math.log(Math.min(u, 1 - u))));
        return u < 0.5 ? -size : size;
    }

    /** The standard exponential value with a given normal score: minus the log of the normal tail. */
    public static Piecewise exponential() {
        return ExponentialValue.TABLE;
    }

    /** The upper normal tail. */
    public static double tail(double t) {
        return 0.5 * Erfc.value(t / SQRT2);
    }

    private static final class Score {
        static final Piecewise TABLE =
                Piecewise.fit(r -> SQRT2 * InverseErfc.value(2 * Math.exp(-r * r)), 0.75, 6.25, 8);
    }

    private static final class ExponentialValue {
        static final Piecewise TABLE = Piecewise.fit(
                t -> t < 0 ? -Math.log1p(-tail(-t)) : t * t / 2 - Math.log(0.5 * Erfcx.value(t / SQRT2)), -9, 54, 4);
    }
}
