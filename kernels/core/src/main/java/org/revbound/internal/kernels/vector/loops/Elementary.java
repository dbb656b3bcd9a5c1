package org.revbound.internal.kernels.vector.loops;

import org.revbound.internal.kernels.points.Digits;

/**
 * Logarithm and exponential from plain arithmetic. The JDK's {@code lanewise(LOG)} is slower, and its last bit changes
 * once the JIT compiles it.
 */
final class Elementary {
    static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    static final long TWO_TO_52_BITS = Double.doubleToRawLongBits(0x1p52);
    static final double LN2 = StrictMath.log(2);

    /** The leading 32 bits of log 2, whose small multiples are exact, and the rest. */
    static final double LN2_HIGH = 0x1.62e42feep-1;

    static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding it rounds to an integer, and leaves that integer plus the exponent bias in the low bits. */
    static final double ROUNDER = 0x1.8p52 + 1023;

    private Elementary() {}

    static double negativeLog(double x) {
        long bits = (Double.doubleToRawLongBits(x) & Long.MAX_VALUE) + (Lanes.ONE_BITS - SQRT_HALF_BITS);
        double z = Double.longBitsToDouble((bits & Digits.ALL) + SQRT_HALF_BITS);
        double f = (z - 1) / (z + 1);
        double s = f * f;
        double s2 = s * s;
        double even =
                Math.fma(Math.fma(Math.fma(Math.fma(s2, -2.0 / 17, -2.0 / 13), s2, -2.0 / 9), s2, -2.0 / 5), s2, -2.0);
        double odd = Math.fma(
                Math.fma(Math.fma(Math.fma(s2, -2.0 / 19, -2.0 / 15), s2, -2.0 / 11), s2, -2.0 / 7), s2, -2.0 / 3);
        return Math.fma(Math.fma(odd, s, even), f, ((int) (bits >>> 52) - 1023) * -LN2);
    }

    static double exp(double x) {
        double v = x < -700 ? -700 : x;
        double rounded = Math.fma(v, 1 / LN2, ROUNDER);
        double k = rounded - ROUNDER;
        double r = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, v));
        double r2 = r * r;
        double even = Math.fma(Math.fma(Math.fma(r2, 1.0 / 479001600, 1.0 / 3628800), r2, 1.0 / 40320), r2, 1.0 / 720);
        double odd =
                Math.fma(Math.fma(Math.fma(r2, 1.0 / 6227020800L, 1.0 / 39916800), r2, 1.0 / 362880), r2, 1.0 / 5040);
        even = Math.fma(Math.fma(Math.fma(even, r2, 1.0 / 24), r2, 1.0 / 2), r2, 1.0);
        odd = Math.fma(Math.fma(Math.fma(odd, r2, 1.0 / 120), r2, 1.0 / 6), r2, 1.0);
        return Math.fma(odd, r, even) * Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52);
    }
}
