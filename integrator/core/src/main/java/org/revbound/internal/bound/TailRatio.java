package org.revbound.internal.bound;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.Chebyshev;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Memo;

/** {@link Gamma#tailRatio}, fitted as it is needed. The leading bits of w give its piece. */
public final class TailRatio {
    /** A smaller T only raises the bound, and a larger one than this has a chance of about its inverse. */
    public static final double LARGEST = 1e30;

    /** Below this w, {@link #ofTiny} takes over. */
    public static final double LEAST_W = 1e-290;

    private static final int DEGREE = 10;
    private static final Memo<Double, TailRatio> FITTED = new Memo<>(16, TailRatio::new);

    private record Piece(double middle, double stretch, double[] coefficients) {}

    private final Gamma gamma;
    private final int shift;
    private final long first;
    private final @Nullable Piece[] pieces;

    private TailRatio(double shape) {
        this.gamma = new Gamma(shape);
        // A piece is an eighth of an octave, or of the standard deviation of w.
        this.shift = Digits.COUNT - 4 - Math.max(Math.getExponent(Math.sqrt(shape)), 0);
        this.first = Double.doubleToRawLongBits(Math.max(gamma.score(gamma.edge(100, false)), LEAST_W)) >>> shift;
        this.pieces =
                new Piece[(int) ((Double.doubleToRawLongBits(gamma.score(gamma.edge(1000, true))) >>> shift) - first)];
    }

    public static TailRatio of(double shape) {
        return FITTED.get(shape);
    }

    public double shape() {
        return gamma.shape();
    }

    public double at(double w) {
        long index = (Double.doubleToRawLongBits(w) >>> shift) - first;
        if (index < 0 || index >= pieces.length) {
            return index >= 0 ? gamma.tailRatio(w) : w > LEAST_W ? LARGEST : ofTiny(Math.log(w));
        }
        Piece piece = pieces[(int) index];
        if (piece == null) {
            piece = fit(first + index);
            pieces[(int) index] = piece;
        }
        double t = (w - piece.middle) * piece.stretch;
        double[] c = piece.coefficients;
        // The even and the odd terms run as two chains, which halves the latency.
        double s = t * t;
        double even =
                Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(c[10], s, c[8]), s, c[6]), s, c[4]), s, c[2]), s, c[0]);
        double odd = Math.fma(Math.fma(Math.fma(Math.fma(c[9], s, c[7]), s, c[5]), s, c[3]), s, c[1]);
        double value = Math.fma(odd, t, even);
        return value < LARGEST ? value : LARGEST;
    }

    public double ofTiny(double logW) {
        return Math.min(gamma.tailRatioOfTiny(logW), LARGEST);
    }

    private Piece fit(long bits) {
        double low = Double.longBitsToDouble(bits << shift);
        double half = (Double.longBitsToDouble((bits + 1) << shift) - low) / 2;
        return new Piece(
                low + half, 1 / half, Chebyshev.interpolate(t -> gamma.tailRatio(low + half + t * half), DEGREE));
    }
}
