package org.revbound.internal.kernels.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * A function on [-1,1] that is never negative, as one polynomial or else as two halves. A polynomial is kept if it is right to
 * {@link #TOLERANCE} of the function's least value there, so tiny values keep their digits, and a kink is closed in on.
 * Halves are fitted when they are first needed; they come out the same whichever thread does it.
 */
final class PieceTree {
    static final int MOST_TERMS = 24;

    private static final double TOLERANCE = 1e-13;

    /** A function that hardly varies is held to this, or to 1e-12 of its variation. */
    private static final double LEAST_TOLERANCE = 2e-14;

    /** An error that halving does not shrink is the function's own noise, and is accepted up to this size. */
    private static final double MOST_NOISE = 1e-9;

    private static final double NARROWEST = 0x1p-46;

    /** The function at the nodes and at both ends of a piece. */
    record Samples(double[] series, double left, double right, double floor) {
        static Samples of(DoubleUnaryOperator f, double floor) {
            Cancellation.check();
            return new Samples(Chebyshev.series(f, MOST_TERMS + 2), f.applyAsDouble(-1), f.applyAsDouble(1), floor);
        }

        /** The functions are monotone or have one peak, so their least value is at an end. */
        double least() {
            return Math.max(Math.min(left, right), floor);
        }

        /** The error of the first terms, by the terms left out, and by the ends, which lie beyond the nodes. */
        double error(int terms) {
            double omitted = Math.abs(series[terms]) + Math.abs(series[terms + 1]);
            double atLeft = 0;
            double atRight = 0;
            for (int k = terms - 1; k >= 0; k--) {
                atLeft += k % 2 == 0 ? series[k] : -series[k];
                atRight += series[k];
            }
            return Math.max(omitted, Math.max(Math.abs(atLeft - left), Math.abs(atRight - right)));
        }

        boolean fit(int terms) {
            return error(terms)
                    <= Math.clamp(1e-12 * Math.abs(right - left), LEAST_TOLERANCE * least(), TOLERANCE * least())
                            + 1e-300;
        }
    }

    private final DoubleUnaryOperator whole;
    private final double middle;
    private final double halfWidth;
    private final int terms;
    private final double floor;
    private final double relativeError;
    private final double @Nullable [] coefficients;
    private final @Nullable PieceTree[] halves = new PieceTree[2];

    PieceTree(DoubleUnaryOperator function, Samples samples, int terms) {
        this(function, 0, 1, samples, terms, Double.POSITIVE_INFINITY);
    }

    private PieceTree(
            DoubleUnaryOperator whole,
            double middle,
            double halfWidth,
            Samples samples,
            int terms,
            double errorOfParent) {
        this.whole = whole;
        this.middle = middle;
        this.halfWidth = halfWidth;
        this.terms = terms;
        this.floor = samples.floor;
        this.relativeError = samples.error(terms) / samples.least();
        if (samples.fit(terms) || (relativeError < MOST_NOISE && relativeError > errorOfParent / 8)) {
            this.coefficients = Chebyshev.toPowers(samples.series, terms - 1);
        } else {
            this.coefficients =
                    halfWidth > NARROWEST ? null : Arrays.copyOf(new double[] {whole.applyAsDouble(middle)}, terms);
        }
    }

    /** Those of 1, t, t^2 and so on; null if the piece has halves instead. */
    double @Nullable [] coefficients() {
        return coefficients;
    }

    /** The left (0) or the right (1) half. */
    PieceTree half(int side) {
        PieceTree half = halves[side];
        if (half == null) {
            double centre = middle + (side - 0.5) * halfWidth;
            half = new PieceTree(
                    whole,
                    centre,
                    halfWidth / 2,
                    Samples.of(t -> whole.applyAsDouble(centre + t * halfWidth / 2), floor),
                    terms,
                    relativeError);
            halves[side] = half;
        }
        return half;
    }

    /** The piece without halves that holds t. */
    PieceTree leaf(double t) {
        PieceTree piece = this;
        while (piece.coefficients == null) {
            piece = piece.half(t < piece.middle ? 0 : 1);
        }
        return piece;
    }

    /** Where t lies within this piece, from -1 to 1. */
    double local(double t) {
        return (t - middle) / halfWidth;
    }

    double halfWidth() {
        return halfWidth;
    }
}
