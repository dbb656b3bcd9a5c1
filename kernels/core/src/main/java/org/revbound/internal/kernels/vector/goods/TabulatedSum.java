package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.fit.LawTables;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** The sales of one option for any values. {@link SumBounds} settle most of them, and the values' tables decide the rest. */
public final class TabulatedSum {
    private final Table[] tables;
    private final double[] weights;
    private final double threshold;
    private final RankRows rows = new RankRows();
    private final double[] row = new double[BLOCK];
    private @Nullable SumBounds bounds;

    /** How far the points that the bounds left open have run ahead of the eighth that is still worth it. */
    private int debt;

    private TabulatedSum(Table[] tables, double[] weights, double threshold, SumBounds bounds) {
        this.tables = tables;
        this.weights = weights;
        this.threshold = threshold;
        this.bounds = bounds;
    }

    /** The payments; empty where computing every value is as fast. */
    public static Optional<Supplier<BlockFunction>> prepare(Goods goods, Offer.Single offer) {
        List<Law> laws = goods.laws();
        if (!(goods instanceof Goods.General) || LawTables.haveFewValues(laws)) {
            return Optional.empty();
        }
        double threshold = goods.tieDiscount(offer) * offer.price();
        return SumBounds.prepare(laws, offer.allocation(), threshold).map(bounds -> {
            Table[] tables = Tables.forEach(laws, LawTables::values).toArray(Table[]::new);
            return () -> BlockFunction.of(
                    offer.price(), new TabulatedSum(tables, offer.allocation(), threshold, bounds.get())::sales);
        });
    }

    /** Writes 1 for each sale, and otherwise 0. */
    private void sales(Block block, double[] out) {
        if (bounds == null) {
            sum(block, out);
            Arrays.setAll(out, i -> out[i] >= threshold ? 1 : 0);
            return;
        }
        bounds.find(block);
        long sure = bounds.sure();
        long open = bounds.possible() & ~sure;
        debt = Math.max(debt + Long.bitCount(open) - BLOCK / 8, 0);
        bounds = debt > 4 * BLOCK ? null : bounds;
        for (int i = 0; i < BLOCK; i++) {
            out[i] = (int) (sure >>> i) & 1;
        }
        for (; open != 0; open &= open - 1) {
            int i = Long.numberOfTrailingZeros(open);
            out[i] = sum(block, i) >= threshold ? 1 : 0;
        }
    }

    private void sum(Block block, double[] out) {
        Arrays.fill(out, 0);
        for (int j = 0; j < tables.length; j++) {
            Cancellation.check();
            rows.evaluate(block, j, tables[j], row, 0);
            for (int i = 0; i < BLOCK; i++) {
                out[i] = Math.fma(row[i], weights[j], out[i]);
            }
        }
    }

    /** The sum of point i alone, with the same bits. */
    private double sum(Block block, int i) {
        double sum = 0;
        for (int j = 0; j < tables.length; j++) {
            sum = Math.fma(tables[j].at(block.coordinate(j, i)), weights[j], sum);
        }
        return sum;
    }
}
