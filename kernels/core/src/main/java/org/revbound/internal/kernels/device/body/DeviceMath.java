package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.Piecewise;
import org.revbound.internal.kernels.points.Digits;

/**
 * The logarithm and the exponential from plain arithmetic, since some generators compute their own in single precision. No generator
 * can read a double's bits or count leading zeros, so exponents are found by counting ones.
 */
final class DeviceMath {
    static final double LN2 = 0.6931471805599453;

    /** The leading 32 bits of log 2, whose small multiples are exact, and the rest. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    private DeviceMath() {}

    /** How many binary digits a number from 0 to 2^31 - 1 has. */
    private static int length(int x) {
        int ones = x | (x >> 1);
        ones |= ones >> 2;
        ones |= ones >> 4;
        ones |= ones >> 8;
        return Integer.bitCount(ones | (ones >> 16));
    }

    /** How many of a coordinate's leading digits are 0. */
    static int leadingZeros(long digits) {
        int high = (int) (digits >> 26);
        return (high == 0 ? 52 : 26) - length(high == 0 ? (int) digits : high);
    }

    /** Minus the logarithm of a coordinate. */
    static double negativeLog(double[] data, long digits) {
        int zeros = leadingZeros(digits);
        long full = digits << zeros;
        return zeros * LN2 + negativeLogOfFull(data, (double) full, (int) (full >> 43));
    }

    /** The same of a number from 2^-960 to 1. */
    static double negativeLogOfProduct(double[] data, double x) {
        int k1 = x < 0x1p-480 ? 480 : 0;
        double x1 = x * (x < 0x1p-480 ? 0x1p480 : 1.0);
        int k2 = x1 < 0x1p-240 ? 240 : 0;
        double x2 = x1 * (x1 < 0x1p-240 ? 0x1p240 : 1.0);
        int k3 = x2 < 0x1p-120 ? 120 : 0;
        double x3 = x2 * (x2 < 0x1p-120 ? 0x1p120 : 1.0);
        int k4 = x3 < 0x1p-60 ? 60 : 0;
        double x4 = x3 * (x3 < 0x1p-60 ? 0x1p60 : 1.0);
        int k5 = x4 < 0x1p-30 ? 30 : 0;
        double x5 = x4 * (x4 < 0x1p-30 ? 0x1p60 : 0x1p30);
        int zeros = 31 - length((int) x5);
        double full = x5 * (1 << zeros);
        return (k1 + k2 + k3 + k4 + k5 + zeros - 1) * LN2 + negativeLogOfFull(data, full * 0x1p21, (int) full >> 22);
    }

    /** For digits whose first is 1. The first nine, {@code top}, look up a factor that brings them within 2^-9 of 1. */
    private static double negativeLogOfFull(double[] data, double digits, int top) {
        int at = Layout.LOGARITHMS + 2 * (top & (Layout.LOG_ENTRIES - 1));
        double r = digits * data[at] - 1;
        return ((((r * -0.2 + 0.25) * r + -1.0 / 3) * r + 0.5) * r - 1) * r + data[at + 1];
    }

    /** {@code exp(-x)} for x from 0 to 700. */
    static double decay(double x) {
        int k = (int) (x * (1 / LN2) + 0.5);
        double r = (k * LN2_HIGH - x) + k * LN2_LOW;
        double series = 1;
        for (int n = 13; n > 0; n--) {
            series = series * r / n + 1;
        }
        for (int left = k >> 4; left > 0; left--) {
            series *= 0x1p-16;
        }
        return series / (1 << (k & 15));
    }

    /** 1 for a coordinate above 1/2, and otherwise 0. */
    static int side(long digits) {
        return (int) (digits >> (Digits.COUNT - 1));
    }

    /** The digits of the coordinate's distance to the nearer end. */
    static long share(long digits) {
        return digits ^ (Digits.FREE * side(digits));
    }

    /** The normal score of a coordinate. */
    static double score(double[] data, long digits) {
        return Piecewise.value(data, (int) data[Layout.SCORE_TABLE], Math.sqrt(negativeLog(data, share(digits))))
                * (2 * side(digits) - 1);
    }
}
