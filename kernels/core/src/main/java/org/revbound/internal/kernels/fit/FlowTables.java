package org.revbound.internal.kernels.fit;

import java.util.List;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.Standard;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.kernels.support.Memo;

/**
 * What the score dual needs of one standard law at one shape: its virtual value is {@code value - drain * T}, where the drain is
 * {@code g x'(g)}. The direct method takes all from a coordinate, in the pieces of a {@link QuantileTable}. The radial method takes the
 * value and the drain from the stretched score.
 */
public final class FlowTables {
    /** Drains are capped here, so that their product with T is finite. */
    public static final double LARGEST_DRAIN = 1e200;

    /** From this total shape on, the sum of the scores is never so small that the last digits of a small score matter. */
    private static final double MANY = 16;

    private record Key(Law law, double shape) {}

    private static final Memo<Key, FlowTables> FITTED =
            new Memo<>(1024, key -> new FlowTables(key.law, new Gamma(key.shape)));

    private final Lazy<PieceTable> exactScores;
    private final Lazy<PieceTable> scores;
    private final Lazy<PieceTable> values;
    private final Lazy<PieceTable> drains;
    private final Lazy<LogTable> valuesByScore;
    private final Lazy<LogTable> drainsByScore;

    private FlowTables(Law law, Gamma gamma) {
        QuantileTable.ByShare score = (share, upper) -> gamma.score(gamma.quantile(Math.log(share), upper));
        QuantileTable.ByShare value = QuantileTable.quantiles(law);
        QuantileTable.ByShare drain =
                (share, upper) -> drain(law, gamma, gamma.quantile(Math.log(share), upper), share, upper);
        // A virtual value is a difference, so nothing is gained by digits far below the typical value.
        double floor = law.quantile(0.5);
        this.exactScores = new Lazy<>(() -> QuantileTable.byOctaves(score, 0));
        this.scores = new Lazy<>(() -> QuantileTable.byOctaves(score, Math.max(gamma.shape(), 1)));
        this.values = new Lazy<>(() -> QuantileTable.byOctaves(value, floor));
        this.drains = new Lazy<>(() -> QuantileTable.byOctaves(drain, floor));
        this.valuesByScore = new Lazy<>(() -> LogTable.fit(gamma, y -> atScore(gamma, y, value), floor));
        this.drainsByScore = new Lazy<>(() -> LogTable.fit(
                gamma, y -> atScore(gamma, y, (share, upper) -> drain(law, gamma, y, share, upper)), floor));
    }

    /** The tables of each good. */
    public static List<FlowTables> of(Kernel.ScoreDual dual) {
        return Tables.forEach(
                Lists.onDemand(
                        dual.goods().count(),
                        j -> new Key(Standard.of(dual.goods().law(j)).law(), dual.shapes()[j])),
                FITTED::get);
    }

    private static double drain(Law law, Gamma gamma, double y, double share, boolean upper) {
        return Math.min(Math.exp(gamma.logDensity(y)) * law.spacing(share, upper), LARGEST_DRAIN);
    }

    private static double atScore(Gamma gamma, double y, QuantileTable.ByShare function) {
        double below = Math.exp(gamma.logTail(y, false));
        return below < 0.5
                ? function.at(below, false)
                : function.at(Math.max(Math.exp(gamma.logTail(y, true)), 1e-100), true);
    }

    /** The radial method takes each score's logarithm, so there even the smallest keep their digits. */
    public PieceTable scores(Kernel.ScoreDual dual) {
        return dual.radial() || dual.totalShape() < MANY ? exactScores.get() : scores.get();
    }

    public PieceTable values() {
        return values.get();
    }

    public PieceTable drains() {
        return drains.get();
    }

    public LogTable valuesByScore() {
        return valuesByScore.get();
    }

    public LogTable drainsByScore() {
        return drainsByScore.get();
    }

    /** The radial method's w, from coordinate 0. */
    public static PieceTable radius(double totalShape) {
        return FITTED.get(new Key(new UniformLaw(0, 1), totalShape)).exactScores.get();
    }
}
