package org.revbound.internal.kernels.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.support.Memo;

/**
 * A function in the pieces of a {@link QuantileTable}, fitted again on 64 equal cells, where far fewer terms do. Slot {@code 2 d + side}
 * is the cell that has d others between it and its end of the range. The outermost slots are left to the pieces.
 */
public final class CellTable implements Table {
    public static final int SLOT_BITS = 6;
    public static final int SLOTS = 1 << SLOT_BITS;

    /** As many as a vector of 512 bits holds. Their shares are below 1/16. */
    public static final int OUTER = 8;

    /** The first piece of the outer slots. */
    public static final int FIRST_OUTER_PIECE = 6;

    private static final int MOST_TERMS = 14;
    private static final Memo<PieceTable, CellTable> FITTED = new Memo<>(1024, CellTable::new);

    private final PieceTable pieces;
    private final double[] byTerm;
    private final boolean fitsEverywhere;

    private CellTable(PieceTable pieces) {
        this.pieces = pieces;
        List<PieceTree.Samples> samples =
                IntStream.range(OUTER, SLOTS).mapToObj(this::sample).toList();
        int terms = samples.stream()
                .mapToInt(cell -> IntStream.rangeClosed(1, Math.min(MOST_TERMS, pieces.terms()))
                        .filter(cell::fit)
                        .findFirst()
                        .orElse(1))
                .max()
                .orElseThrow();
        this.fitsEverywhere = samples.stream().allMatch(cell -> cell.fit(terms));
        this.byTerm = Goods.filled(terms * SLOTS, Double.NaN);
        for (int slot = OUTER; slot < SLOTS; slot++) {
            PieceTree.Samples cell = samples.get(slot - OUTER);
            double[] coefficients = Chebyshev.toPowers(cell.series(), terms - 1);
            for (int k = 0; k < terms && cell.fit(terms); k++) {
                byTerm[k * SLOTS + slot] = coefficients[k];
            }
        }
    }

    public static CellTable of(PieceTable pieces) {
        return FITTED.get(pieces);
    }

    private PieceTree.Samples sample(int slot) {
        long middle = Double.doubleToRawLongBits(((slot >> 1) + 0.5) / SLOTS);
        double halfWidth = 1.0 / Integer.highestOneBit(slot >> 1);
        return PieceTree.Samples.of(
                t -> pieces.value(QuantileTable.piece(middle, slot & 1), QuantileTable.place(middle) + t * halfWidth),
                pieces.floor());
    }

    /** Whether only the outer slots are left to the pieces. */
    public boolean fitsEverywhere() {
        return fitsEverywhere;
    }

    public PieceTable pieces() {
        return pieces;
    }

    /** The coefficients, term after term. Those of the outer slots are NaN, and so are those of a cell that does not fit. Not to be changed. */
    public double[] byTerm() {
        return byTerm;
    }

    /** The digits of a coordinate's share: its distance to the nearer end. This and {@link #slot} commute with XOR. */
    public static long share(long digits) {
        return digits ^ (Digits.FREE & -(digits >>> (Digits.COUNT - 1)));
    }

    public static int slot(long digits) {
        return (int) (2 * (share(digits) >>> (Digits.COUNT - SLOT_BITS)) + (digits >>> (Digits.COUNT - 1)));
    }

    /** The place of a coordinate in its cell, from -1 at the outer end to 1. */
    public static double place(long digits) {
        return QuantileTable.place(share(digits) << SLOT_BITS);
    }

    /** The function at a coordinate. Faster code must follow this order of operations, to give the same bits. */
    public double value(long digits) {
        int slot = slot(digits);
        double t = place(digits);
        double value = slot < OUTER ? Double.NaN : 0;
        for (int at = byTerm.length - SLOTS + slot; at >= 0 && slot >= OUTER; at -= SLOTS) {
            value = Math.fma(value, t, byTerm[at]);
        }
        return Double.isNaN(value) ? fromPieces(digits) : value;
    }

    @Override
    public double at(double rank) {
        return value((long) (rank * 0x1p52));
    }

    @Override
    public Optional<double[]> flattened(int most) {
        return pieces.flattened(QuantileTable.PIECES, most);
    }

    /** Where the cells give NaN. */
    public double fromPieces(long digits) {
        long bits = Double.doubleToRawLongBits(Digits.toUnit(share(digits)));
        return pieces.value(QuantileTable.piece(bits, slot(digits) & 1), QuantileTable.place(bits));
    }
}
