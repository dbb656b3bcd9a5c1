package org.revbound.internal.kernels.fit;

import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Memo;

/**
 * A continuous law's value as a function of its normal score, fitted, for the diagonal method.
 *
 * @param pieces piece k has the scores from {@code LOWEST + k} to one more
 */
public record ScoreTable(PieceTable pieces) {
    public static final int LOWEST = -18;

    /** The diagonal method shifts no score past the last. */
    public static final int PIECES = 64;

    /** The central pieces have the scores from here to its negative. */
    public static final int LOWEST_CENTRAL = -PieceTable.CENTRAL / 2;

    private static final Memo<Law, ScoreTable> FITTED = new Memo<>(1024, ScoreTable::fit);

    public static ScoreTable of(Law law) {
        return FITTED.get(law);
    }

    private static ScoreTable fit(Law law) {
        return new ScoreTable(PieceTable.fit(
                piece -> t -> Math.min(law.atNormalScore(LOWEST + piece + (t + 1) / 2), QuantileTable.LARGEST),
                PIECES,
                LOWEST_CENTRAL - LOWEST,
                piece -> Math.abs(LOWEST + piece + 0.5) < 4,
                0));
    }

    /** Writes the first four Taylor coefficients at a score, in powers of twice the score. */
    public void taylor(double score, double[] out) {
        double within = Math.clamp(score, LOWEST, LOWEST + PIECES - 0.5);
        double middle = Math.rint(within - 0.5) + 0.5;
        pieces.taylor(Math.max((int) (middle - LOWEST), 0), 2 * (within - Math.max(middle, LOWEST + 0.5)), out);
    }
}
