package org.revbound.internal.kernels.vector.dual;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.fit.TailRatio;
import org.revbound.internal.kernels.law.Standard;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.goods.PieceRows;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** The score dual, in two passes over the goods: one for the sum of the scores, and one for the virtual values. */
public final class ScoreDualFunction implements BlockFunction {
    /** The rows of up to this many goods are kept between the passes (1 MB); the rest are made again. */
    private static final int KEPT_GOODS = 1 << 10;

    /** A score that has underflowed counts as this. */
    private static final double TINY = 1e-300;

    private final Kernel.ScoreDual dual;
    private final Shared shared;
    private final PieceRows pieces = new PieceRows();
    private final double[] values;
    private final double[] drains;
    private final double[] row = new double[BLOCK];
    private final double[] sum = new double[BLOCK];
    private final double[] stretch = new double[BLOCK];
    private final double[] ratios = new double[BLOCK];

    /** One standard law at one shape. A uniform value is its coordinate, and has no table in the direct method. */
    private record Good(
            PieceTable scores,
            @Nullable PieceTable values,
            PieceTable drains,
            @Nullable LogTable byScore) {}

    private record Shared(
            List<Good> goods,
            double[] offsets,
            double[] scales,
            TailRatio ratio,
            @Nullable PieceTable radius) {}

    private ScoreDualFunction(Kernel.ScoreDual dual, Shared shared) {
        this.dual = dual;
        this.shared = shared;
        this.values = new double[at(dual.goods().count() - 1) + BLOCK];
        this.drains = new double[values.length];
    }

    public static Supplier<BlockFunction> prepare(Kernel.ScoreDual dual) {
        List<Standard> laws = dual.goods().laws().stream().map(Standard::of).toList();
        List<Good> goods = Tables.forEach(
                FlowTables.of(dual),
                tables -> dual.radial()
                        ? new Good(
                                tables.scores(dual),
                                tables.valuesByScore().pieces(),
                                tables.drainsByScore().pieces(),
                                tables.valuesByScore())
                        : new Good(
                                tables.scores(dual),
                                dual.goods() instanceof Goods.Uniform ? null : tables.values(),
                                tables.drains(),
                                null));
        Shared shared = new Shared(
                goods,
                laws.stream().mapToDouble(Standard::offset).toArray(),
                laws.stream().mapToDouble(Standard::scale).toArray(),
                TailRatio.of(dual.totalShape()),
                dual.radial() ? FlowTables.radius(dual) : null);
        return () -> new ScoreDualFunction(dual, shared);
    }

    /** Where good j's rows are. The goods that are not kept share the last. */
    private static int at(int j) {
        return Math.min(j, KEPT_GOODS) * BLOCK;
    }

    @Override
    public void evaluate(Block block, double[] out) {
        sumScores(block);
        if (shared.radius != null) {
            pieces.locate(block, 0);
            pieces.evaluate(block, shared.radius, row, 0);
            for (int i = 0; i < BLOCK; i++) {
                stretch[i] = row[i] / sum[i];
                sum[i] = row[i];
            }
        }
        for (int i = 0; i < BLOCK; i++) {
            ratios[i] = shared.ratio.at(sum[i]);
        }
        Arrays.fill(out, 0);
        for (int j = 0; j < shared.goods.size(); j++) {
            if (j >= KEPT_GOODS) {
                scores(block, j);
                keep(block, j);
            }
            if (dual.radial()) {
                stretched(block, j);
            }
            block.rowLoops().addPositive(values, drains, at(j), ratios, shared.offsets[j], shared.scales[j], out);
        }
    }

    private void sumScores(Block block) {
        Arrays.fill(sum, TINY);
        for (int j = 0; j < shared.goods.size(); j++) {
            scores(block, j);
            block.rowLoops().add(row, sum, 0);
            if (j < KEPT_GOODS) {
                keep(block, j);
            }
        }
    }

    private void scores(Block block, int j) {
        if (j % 1024 == 1023) {
            Cancellation.check();
        }
        pieces.locate(block, dual.radial() ? j + 1 : j);
        pieces.evaluate(block, shared.goods.get(j).scores, row, 0);
    }

    /** After {@link #scores}. The radial method keeps the scores in the place of the values. */
    private void keep(Block block, int j) {
        Good good = shared.goods.get(j);
        if (dual.radial()) {
            System.arraycopy(row, 0, values, at(j), BLOCK);
            return;
        }
        pieces.evaluate(block, good.drains, drains, at(j));
        if (good.values == null) {
            System.arraycopy(pieces.coordinates(), 0, values, at(j), BLOCK);
        } else {
            pieces.evaluate(block, good.values, values, at(j));
        }
    }

    private void stretched(Block block, int j) {
        Good good = shared.goods.get(j);
        System.arraycopy(values, at(j), row, 0, BLOCK);
        block.rowLoops().multiply(row, 0, stretch);
        block.rowLoops().affine(row, 0, 1 / dual.shapes()[j], TINY);
        block.rowLoops().negativeLog(row, 0, BLOCK);
        pieces.locate(Objects.requireNonNull(good.byScore), row);
        pieces.evaluate(block, Objects.requireNonNull(good.values), values, at(j));
        pieces.evaluate(block, good.drains, drains, at(j));
    }
}
