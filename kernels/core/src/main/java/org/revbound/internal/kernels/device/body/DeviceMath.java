package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.Piecewise;
import org.revbound.internal.kernels.points.Digits;

/**
 * The logarithm and the exponential from plain arithmetic, since some generators compute their own in single precision. No generator
 * can read a double's bits or count leading zeros, so exponents are found by counting ones.
 */
public final class DeviceMath {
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
    public static double negativeLog(double[] data, long digits) {
        int zeros = leadingZeros(digits);
        long full = digits << zeros;
        // The first nine digits look up a factor that brings the number within 2^-9 of 1.
        int at = Layout.LOGARITHMS + 2 * ((int) (full >> 43) & (Layout.LOG_ENTRIES - 1));
        double r = (double) full * data[at] - 1;
        return zeros * LN2 + (((((r * -0.2 + 0.25) * r + -1.0 / 3) * r + 0.5) * r - 1) * r + data[at + 1]);
    }

    /** {@code 2^k} for a whole k. Any other argument gives some power. */
    public static double powerOfTwo(double[] data, double k) {
        return data[Layout.POWERS + ((int) (k + Double.MAX_EXPONENT) & (Layout.POWER_ENTRIES - 1))];
    }

    /** The largest k for which {@code 2^k} is at most a positive normal x, by bisection. */
    public static double exponent(double[] data, double x) {
        int index = 0;
        for (int step = Layout.POWER_ENTRIES / 2; step > 0; step >>= 1) {
            index += step * (x < data[Layout.POWERS + index + step] ? 0 : 1);
        }
        return index - Double.MAX_EXPONENT;
    }

    /** The whole part of a number from 0 to 2^53. TornadoVM miscompiles a cast from a double to a long. */
    public static long whole(double x) {
        int high = (int) (x * 0x1p-26);
        return ((long) high << 26) + (int) (x - high * 0x1p26);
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
