package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Loops;

/** Evaluates a {@link CellTable} at one coordinate of a block. */
public final class CellRows {
    private final double[] u = new double[BLOCK];
    private final long[] digits = new long[BLOCK];

    /** Writes the table's values at coordinate j to the row at {@code out[at]}. */
    public void evaluate(Block block, int j, CellTable table, double[] out, int at) {
        if (!block.stratified()) {
            pointByPoint(block, j, table, out, at);
        } else if (SimdCells.evaluate(table, block.strata(), j, block.first(j), out, at) > 0) {
            for (int i = 0; i < BLOCK; i++) {
                if (Double.isNaN(out[at + i])) {
                    out[at + i] = table.value(block.digits(j, i));
                }
            }
        }
    }

    private void pointByPoint(Block block, int j, CellTable table, double[] out, int at) {
        block.rows(j, j + 1, Loops.Side.BELOW, u, 0);
        for (int i = 0; i < BLOCK; i++) {
            digits[i] = Double.doubleToRawLongBits(1 + u[i]) & Digits.ALL;
        }
        long left = 0;
        for (int i = 0; i < BLOCK; i += 4) {
            left |= fourPoints(table.byTerm(), i, out, at + i) << i;
        }
        for (; left != 0; left &= left - 1) {
            int i = Long.numberOfTrailingZeros(left);
            out[at + i] = table.fromPieces(digits[i]);
        }
    }

    /** Returns a bit for each NaN. */
    private long fourPoints(double[] terms, int i, double[] out, int to) {
        int slot0 = CellTable.slot(digits[i]);
        int slot1 = CellTable.slot(digits[i + 1]);
        int slot2 = CellTable.slot(digits[i + 2]);
        int slot3 = CellTable.slot(digits[i + 3]);
        double t0 = CellTable.place(digits[i]);
        double t1 = CellTable.place(digits[i + 1]);
        double t2 = CellTable.place(digits[i + 2]);
        double t3 = CellTable.place(digits[i + 3]);
        double p0 = 0;
        double p1 = 0;
        double p2 = 0;
        double p3 = 0;

        for (int k = terms.length - CellTable.SLOTS; k >= 0; k -= CellTable.SLOTS) {
            p0 = Math.fma(p0, t0, terms[k + slot0]);
            p1 = Math.fma(p1, t1, terms[k + slot1]);
            p2 = Math.fma(p2, t2, terms[k + slot2]);
            p3 = Math.fma(p3, t3, terms[k + slot3]);
        }
        out[to] = p0;
        out[to + 1] = p1;
        out[to + 2] = p2;
        out[to + 3] = p3;

        return nan(p0) | (nan(p1) << 1) | (nan(p2) << 2) | (nan(p3) << 3);
    }

    /** Without a branch, which one point in eight would mispredict. */
    private static long nan(double x) {
        return (Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) - (Double.doubleToRawLongBits(x) & Long.MAX_VALUE))
                >>> 63;
    }
}
