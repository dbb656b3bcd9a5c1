package org.revbound.internal.kernels.vector.dual;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.fit.TailRatio;
import org.revbound.internal.kernels.law.Standard;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.goods.CellRows;
import org.revbound.internal.kernels.vector.goods.PieceRows;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.Loops;

/** The score dual, in two passes over the goods: one for the sum of the scores, and one for the virtual values. */
public final class ScoreDualFunction implements BlockFunction {
    /** The radial method keeps the scores of up to this many goods between the passes (512 KB); the rest are made again. */
    private static final int KEPT_GOODS = 1 << 10;

    /** A score that has underflowed counts as this. */
    private static final double TINY = 1e-300;

    private final Kernel.ScoreDual dual;
    private final Shared shared;
    private final CellRows cells = new CellRows();
    private final PieceRows pieces = new PieceRows();
    private final double[] kept;
    private final double[] values = new double[BLOCK];
    private final double[] drains = new double[BLOCK];
    private final double[] row = new double[BLOCK];
    private final double[] sum = new double[BLOCK];
    private final double[] stretch = new double[BLOCK];
    private final double[] ratios = new double[BLOCK];

    /** One standard law at one shape. */
    private sealed interface Good {
        CellTable scores();
    }

    /** A uniform value is its coordinate, and has no table. */
    private record Direct(CellTable scores, @Nullable CellTable values, CellTable drains) implements Good {}

    private record Radial(CellTable scores, LogTable values, LogTable drains) implements Good {}

    private record Shared(
            List<Good> goods,
            double[] offsets,
            double[] scales,
            TailRatio ratio,
            @Nullable CellTable radius) {}

    private ScoreDualFunction(Kernel.ScoreDual dual, Shared shared) {
        this.dual = dual;
        this.shared = shared;
        this.kept = new double[dual.radial() ? Math.min(dual.goods().count(), KEPT_GOODS) * BLOCK : 0];
    }

    public static Supplier<BlockFunction> prepare(Kernel.ScoreDual dual) {
        List<Standard> laws = dual.goods().laws().stream().map(Standard::of).toList();
        List<Good> goods = Tables.forEach(
                FlowTables.of(dual),
                tables -> dual.radial()
                        ? new Radial(CellTable.of(tables.scores(dual)), tables.valuesByScore(), tables.drainsByScore())
                        : new Direct(
                                CellTable.of(tables.scores(dual)),
                                dual.goods() instanceof Goods.Uniform ? null : CellTable.of(tables.values()),
                                CellTable.of(tables.drains())));
        Shared shared = new Shared(
                goods,
                laws.stream().mapToDouble(Standard::offset).toArray(),
                laws.stream().mapToDouble(Standard::scale).toArray(),
                TailRatio.of(dual.totalShape()),
                dual.radial() ? CellTable.of(FlowTables.radius(dual)) : null);
        return () -> new ScoreDualFunction(dual, shared);
    }

    @Override
    public void evaluate(Block block, double[] out) {
        sumScores(block);
        if (shared.radius != null) {
            cells.evaluate(block, 0, shared.radius, row, 0);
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
            if (shared.goods.get(j) instanceof Direct good) {
                atCoordinate(block, j, good);
            } else {
                atStretchedScore(block, j, (Radial) shared.goods.get(j));
            }
            block.rowLoops().addPositive(values, drains, ratios, shared.offsets[j], shared.scales[j], out);
        }
    }

    private void sumScores(Block block) {
        Arrays.fill(sum, TINY);
        for (int j = 0; j < shared.goods.size(); j++) {
            scores(block, j);
            block.rowLoops().add(row, sum, 0);
            if (j * BLOCK < kept.length) {
                System.arraycopy(row, 0, kept, j * BLOCK, BLOCK);
            }
        }
    }

    private void scores(Block block, int j) {
        if (j % 1024 == 1023) {
            Cancellation.check();
        }
        cells.evaluate(block, dual.radial() ? j + 1 : j, shared.goods.get(j).scores(), row, 0);
    }

    private void atCoordinate(Block block, int j, Direct good) {
        cells.evaluate(block, j, good.drains, drains, 0);
        if (good.values == null) {
            block.rows(j, j + 1, Loops.Side.BELOW, values, 0);
        } else {
            cells.evaluate(block, j, good.values, values, 0);
        }
    }

    private void atStretchedScore(Block block, int j, Radial good) {
        if (j < KEPT_GOODS) {
            System.arraycopy(kept, j * BLOCK, row, 0, BLOCK);
        } else {
            scores(block, j);
        }
        block.rowLoops().multiply(row, 0, stretch);
        block.rowLoops().affine(row, 0, 1 / dual.shapes()[j], TINY);
        block.rowLoops().negativeLog(row, 0, BLOCK);
        pieces.locate(good.values, row);
        pieces.evaluate(block, good.values.pieces(), values, 0);
        pieces.evaluate(block, good.drains.pieces(), drains, 0);
    }
}
