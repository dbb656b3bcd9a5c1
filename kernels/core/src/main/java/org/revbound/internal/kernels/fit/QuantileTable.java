package org.revbound.internal.kernels.fit;

import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Memo;

/**
 * A continuous law's quantile function, fitted. Each piece is an octave of the share q of buyers beyond the value, on the low side
 * or on the high one. So the bits of q give the piece and the place in it, with no logarithm.
 *
 * @param pieces piece {@code 2 k + side} has q from {@code 2^-(k+2)} to twice that; side 1 is the high one
 */
public record QuantileTable(Law law, PieceTable pieces) {
    /** As many as the coordinates of points reach. */
    public static final int PIECES = 2 * (Digits.COUNT - 1);

    /** The biased exponent of the shares in the first two pieces. */
    public static final int FIRST_EXPONENT = Double.MAX_EXPONENT - 2;

    /** Values are capped here, so that sums of them stay finite. */
    public static final double LARGEST = 1e290;

    private static final Memo<Law, QuantileTable> FITTED = new Memo<>(1024, QuantileTable::fit);

    public static QuantileTable of(Law law) {
        return FITTED.get(law);
    }

    /** A function of the buyer who has a share of the others below or, if {@code upper}, above. */
    interface ByShare {
        double at(double share, boolean upper);
    }

    private static QuantileTable fit(Law law) {
        return new QuantileTable(law, byOctaves(quantiles(law), 0));
    }

    static ByShare quantiles(Law law) {
        return (share, upper) -> Math.min(upper ? law.upperQuantile(share) : law.quantile(share), LARGEST);
    }

    /** Any function in these pieces. For the floor, see {@link PieceTable#fit}. */
    static PieceTable byOctaves(ByShare function, double floor) {
        return PieceTable.fit(
                piece -> t -> function.at(Math.scalb(3 + t, -3 - piece / 2), piece % 2 == 1),
                PIECES,
                CellTable.FIRST_OUTER_PIECE,
                piece -> piece < PieceTable.CENTRAL,
                floor);
    }

    public double quantile(double u) {
        return u < 0.5 ? beyond(u, 0) : beyond(1 - u, 1);
    }

    public double upperQuantile(double q) {
        return q < 0.5 ? beyond(q, 1) : beyond(1 - q, 0);
    }

    private double beyond(double share, int side) {
        long bits = Double.doubleToRawLongBits(share);
        int piece = piece(bits, side);
        if (piece < 0 || piece >= PIECES) {
            return quantiles(law).at(share, side == 1);
        }
        return pieces.value(piece, place(bits));
    }

    public static int piece(long bitsOfShare, int side) {
        return 2 * (FIRST_EXPONENT - (int) (bitsOfShare >>> Digits.COUNT)) + side;
    }

    /** The place of a share in its octave, from -1 to 1. */
    public static double place(long bitsOfShare) {
        return Double.longBitsToDouble((bitsOfShare & Digits.ALL) | 0x4000_0000_0000_0000L) - 3;
    }
}
