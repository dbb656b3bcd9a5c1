package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Code;

/** Finds the pieces of a row of arguments, and then evaluates any {@link PieceTable} with such pieces there. */
public final class PieceRows {

    /** Counted from the first central piece. */
    private final long[] pieces = new long[BLOCK];

    private final double[] places = new double[BLOCK];

    /** A bit for each point whose piece is not a central one. */
    private long outside;

    /** Finds the pieces of a table at a row of minus y. */
    public void locate(LogTable table, double[] minusY) {
        outside = 0;
        for (int i = 0; i < BLOCK; i++) {
            double position = table.position(-minusY[i]);
            double piece = Math.floor(position);
            pieces[i] = (int) piece - (long) table.pieces().firstCentral();
            places[i] = 2 * (position - piece) - 1;
            outside |= ((pieces[i] | (PieceTable.CENTRAL - 1 - pieces[i])) >>> 63) << i;
        }
    }

    /** Writes the table's values to the row at {@code out[at]}. */
    public void evaluate(Block block, PieceTable table, double[] out, int at) {
        long left = outside;
        for (int i = 0; i < BLOCK; ) {
            if (block.code() == Code.SIMD && 2 * WIDTH == PieceTable.CENTRAL) {
                left |= SimdPieces.fourVectors(table.byTerm(), pieces, places, i, out, at + i) << i;
                i += 4 * WIDTH;
            } else {
                left |= fourPoints(table.byPiece(), table.terms(), i, out, at + i) << i;
                i += 4;
            }
        }
        for (; left != 0; left &= left - 1) {
            int i = Long.numberOfTrailingZeros(left);
            out[at + i] = table.value((int) pieces[i] + table.firstCentral(), places[i]);
        }
    }

    /** Returns bits for the points to do again, as a piece with halves has given NaN. */
    private long fourPoints(double[] coefficients, int terms, int i, double[] out, int to) {
        int at0 = ((int) pieces[i] & (PieceTable.CENTRAL - 1)) * terms;
        int at1 = ((int) pieces[i + 1] & (PieceTable.CENTRAL - 1)) * terms;
        int at2 = ((int) pieces[i + 2] & (PieceTable.CENTRAL - 1)) * terms;
        int at3 = ((int) pieces[i + 3] & (PieceTable.CENTRAL - 1)) * terms;
        double t0 = places[i];
        double t1 = places[i + 1];
        double t2 = places[i + 2];
        double t3 = places[i + 3];
        double p0 = 0;
        double p1 = 0;
        double p2 = 0;
        double p3 = 0;
        for (int k = terms - 1; k >= 0; k--) {
            p0 = Math.fma(p0, t0, coefficients[at0 + k]);
            p1 = Math.fma(p1, t1, coefficients[at1 + k]);
            p2 = Math.fma(p2, t2, coefficients[at2 + k]);
            p3 = Math.fma(p3, t3, coefficients[at3 + k]);
        }
        out[to] = p0;
        out[to + 1] = p1;
        out[to + 2] = p2;
        out[to + 3] = p3;
        return Double.isNaN(p0 + p1 + p2 + p3) ? 0b1111 : 0;
    }
}
