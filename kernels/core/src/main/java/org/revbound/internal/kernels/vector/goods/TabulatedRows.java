package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Code;
import org.revbound.internal.kernels.vector.loops.Loops;

/** Any values, from their tables. */
final class TabulatedRows implements ValueRows {
    /** Each good has one of the two. */
    private record Table(
            @Nullable QuantileTable continuous, @Nullable AtomTable discrete) {
        double quantile(double u) {
            return continuous != null
                    ? continuous.quantile(u)
                    : Objects.requireNonNull(discrete).quantile(u);
        }
    }

    private final List<Table> tables;
    private final double[] u = new double[BLOCK];
    private @Nullable SimdChains chains;

    private TabulatedRows(List<Table> tables) {
        this.tables = tables;
    }

    static Supplier<TabulatedRows> prepare(List<Law> laws) {
        List<Table> tables = Tables.forEach(
                laws,
                law -> law.discrete() ? new Table(null, AtomTable.of(law)) : new Table(QuantileTable.of(law), null));
        return () -> new TabulatedRows(tables);
    }

    @Override
    public int goods() {
        return tables.size();
    }

    @Override
    public void row(Block block, int j, double[] out, int at) {
        if (j % 1024 == 1023) {
            Cancellation.check();
        }
        block.rows(j, j + 1, Loops.Side.BELOW, u, 0);
        Table table = tables.get(j);
        if (table.discrete != null) {
            table.discrete.quantiles(u, out, at);
        } else if (table.continuous != null) {
            for (long left = central(block, table.continuous.pieces(), out, at); left != 0; left &= left - 1) {
                int i = Long.numberOfTrailingZeros(left);
                out[at + i] = table.continuous.quantile(u[i]);
            }
        }
    }

    /** One of a row's values, with the same bits. */
    double value(Block block, int j, int i) {
        return tables.get(j).quantile(block.coordinate(j, i));
    }

    /** Writes the values that the central pieces serve, and returns a bit for each other point. */
    private long central(Block block, PieceTable table, double[] out, int at) {
        if (block.code() == Code.SIMD && 2 * WIDTH == PieceTable.CENTRAL) {
            return SimdQuantiles.values(table, u, out, at);
        }
        if (block.code() == Code.SIMD && WIDTH == PieceTable.CHAINS) {
            chains = chains == null ? new SimdChains() : chains;
            return chains.values(table, u, out, at);
        }
        long left = 0;
        for (int i = 0; i < BLOCK; i++) {
            long share = Double.doubleToRawLongBits(0.5 - Math.abs(u[i] - 0.5));
            int piece = QuantileTable.piece(share, (int) ((share - Double.doubleToRawLongBits(u[i])) >>> 63));
            double value = PieceTable.polynomial(
                    table.byPiece(),
                    (piece & (PieceTable.CENTRAL - 1)) * table.terms(),
                    table.terms(),
                    QuantileTable.place(share));
            out[at + i] = value;
            left |= piece >= PieceTable.CENTRAL || Double.isNaN(value) ? 1L << i : 0;
        }
        return left;
    }
}
