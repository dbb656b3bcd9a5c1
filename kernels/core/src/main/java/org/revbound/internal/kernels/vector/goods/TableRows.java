package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.vector.loops.Code;

/** Evaluates a table at a row of any arguments. It serves one thread. */
public final class TableRows {
    private final Polynomials polynomials = new Polynomials();

    /** Counted from the first central piece. */
    private final long[] pieces = new long[BLOCK];

    /** Writes the table's values at the row from {@code rows[in]} on to the row from {@code rows[out]} on. */
    public void evaluate(Code code, Table table, double[] rows, int in, int out) {
        if (!(table instanceof LogTable fitted)) {
            for (int i = 0; i < BLOCK; i++) {
                rows[out + i] = table.at(rows[in + i]);
            }
            return;
        }
        PieceTable central = fitted.pieces();
        long left = 0;
        if (code == Code.SIMD && 2 * WIDTH == PieceTable.CENTRAL) {
            for (int i = 0; i < BLOCK; i += 4 * WIDTH) {
                SimdPieces.locate(fitted, rows, in + i, pieces, polynomials.places);
                left |= SimdPieces.fourVectors(central.byTerm(), pieces, polynomials.places, rows, out + i) << i;
            }
        } else {
            locate(fitted, rows, in);
            left = polynomials.evaluate(central.byPiece(), 1, central.terms(), BLOCK, rows, out);
        }
        for (; left != 0; left &= left - 1) {
            int i = Long.numberOfTrailingZeros(left);
            rows[out + i] = table.at(rows[in + i]);
        }
    }

    /** A point outside the central pieces gets the place NaN. */
    private void locate(LogTable table, double[] rows, int in) {
        int first = table.pieces().firstCentral();
        int terms = table.pieces().terms();
        for (int i = 0; i < BLOCK; i++) {
            double position = (rows[in + i] - table.origin()) * table.stretch();
            double piece = Math.floor(position);
            boolean central = position >= first && position < first + LogTable.CENTRAL_WIDTH;
            polynomials.starts[i] = (((int) piece - first) & (PieceTable.CENTRAL - 1)) * terms;
            polynomials.places[i] = central ? 2 * (position - piece) - 1 : Double.NaN;
        }
    }
}
