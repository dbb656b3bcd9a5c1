package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Strata;

/** Evaluates a table at one coordinate of a block. It serves one thread. */
public final class RankRows {
    private final Polynomials polynomials = new Polynomials();
    private final long[] digits = new long[BLOCK];
    private final double[] bySlot = new double[BLOCK];

    /** Writes the table's values at coordinate j to the row at {@code out[at]}. */
    public void evaluate(Block block, int j, Table table, double[] out, int at) {
        if (!(table instanceof CellTable cells)) {
            block.digits(j, digits);
            for (int i = 0; i < BLOCK; i++) {
                out[at + i] = table.at(Digits.toUnit(digits[i]));
            }
        } else if (!block.stratified()) {
            pointByPoint(block, j, cells, out, at);
        } else if (!inOrderOfSlots(block, j, cells, out, at)) {
            for (int i = 0; i < BLOCK; i++) {
                out[at + i] = Double.isNaN(out[at + i]) ? cells.value(block.digits(j, i)) : out[at + i];
            }
        }
    }

    private void pointByPoint(Block block, int j, CellTable table, double[] out, int at) {
        block.digits(j, digits);
        for (int i = 0; i < BLOCK; i++) {
            polynomials.starts[i] = CellTable.slot(digits[i]);
            polynomials.places[i] = CellTable.place(digits[i]);
        }
        double[] terms = table.byTerm();
        for (long left = polynomials.evaluate(terms, BLOCK, terms.length / BLOCK, BLOCK, out, at);
                left != 0;
                left &= left - 1) {
            int i = Long.numberOfTrailingZeros(left);
            out[at + i] = table.fromPieces(digits[i]);
        }
    }

    /**
     * In the order of the slots, each lane's coefficients lie next to its neighbour's, so they are loaded rather than selected. The values
     * are then put in the order of the points. Returns false if it leaves a NaN.
     */
    private boolean inOrderOfSlots(Block block, int j, CellTable table, double[] out, int at) {
        Strata strata = block.strata();
        long first = block.first()[j] & Digits.ALL;
        int slot = CellTable.slot(first);
        int from = Strata.PER_COORDINATE * j;
        long outermost =
                CellTable.share(first) ^ strata.shares()[from + (slot & 7)] ^ Strata.hop(strata.shares(), j, slot >> 3);
        for (int lane = 0; lane < CellTable.OUTER; lane += WIDTH) {
            SimdCells.inner(table.byTerm(), strata.shares(), from, lane, outermost, bySlot);
        }
        if (WIDTH == CellTable.OUTER) {
            SimdCells.outer(table.pieces().byTerm(), strata.shares(), from, outermost, bySlot);
            return SimdCells.reorder(bySlot, strata.slots(), from, slot, out, at);
        }
        outer(table.pieces(), strata.shares(), from, outermost);
        reorder(strata.slots(), j, slot, out, at);
        return table.fitsEverywhere();
    }

    /** Vectors of fewer than 512 bits cannot select among the central pieces. */
    private void outer(PieceTable pieces, long[] shares, int from, long outermost) {
        for (int slot = 0; slot < CellTable.OUTER; slot++) {
            long share = Double.doubleToRawLongBits(Digits.toUnit(shares[from + slot] ^ outermost));
            digits[slot] = QuantileTable.piece(share, slot & 1);
            polynomials.starts[slot] =
                    Math.min((int) digits[slot] - CellTable.FIRST_OUTER_PIECE, PieceTable.CENTRAL - 1) * pieces.terms();
            polynomials.places[slot] = QuantileTable.place(share);
        }
        long left = polynomials.evaluate(pieces.byPiece(), 1, pieces.terms(), CellTable.OUTER, bySlot, 0);
        for (int slot = 0; slot < CellTable.OUTER; slot++) {
            if ((left >> slot & 1) != 0 || digits[slot] >= CellTable.FIRST_OUTER_PIECE + PieceTable.CENTRAL) {
                bySlot[slot] = pieces.value((int) digits[slot], polynomials.places[slot]);
            }
        }
    }

    private void reorder(long[] slots, int j, int first, double[] out, int at) {
        int from = Strata.PER_COORDINATE * j;
        for (int eighth = 0; eighth < 8; eighth++) {
            int start = first ^ (int) Strata.hop(slots, j, eighth);
            for (int i = 0; i < 8; i++) {
                out[at + 8 * eighth + i] = bySlot[(start ^ (int) slots[from + i]) & (BLOCK - 1)];
            }
        }
    }
}
