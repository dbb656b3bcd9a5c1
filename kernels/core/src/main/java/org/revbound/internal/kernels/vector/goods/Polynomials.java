package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

/** Evaluates a different polynomial at each point of a row, in plain Java. Four points at a time hide the latency of Horner's rule. */
final class Polynomials {
    /** Where each point's constant coefficient lies, and the place at which its polynomial is wanted. */
    final int[] starts = new int[BLOCK];

    final double[] places = new double[BLOCK];

    /**
     * Writes the first {@code count} values from {@code out[at]} on, and returns a bit for each that is NaN.
     *
     * @param stride how far apart a polynomial's coefficients lie
     */
    long evaluate(double[] coefficients, int stride, int terms, int count, double[] out, int at) {
        long undefined = 0;
        for (int i = 0; i < count; i += 4) {
            undefined |= fourPoints(coefficients, stride, terms, i, out, at + i) << i;
        }
        return undefined;
    }

    private long fourPoints(double[] coefficients, int stride, int terms, int i, double[] out, int to) {
        int start0 = starts[i];
        int start1 = starts[i + 1];
        int start2 = starts[i + 2];
        int start3 = starts[i + 3];
        double t0 = places[i];
        double t1 = places[i + 1];
        double t2 = places[i + 2];
        double t3 = places[i + 3];
        double p0 = 0;
        double p1 = 0;
        double p2 = 0;
        double p3 = 0;
        for (int k = (terms - 1) * stride; k >= 0; k -= stride) {
            p0 = Math.fma(p0, t0, coefficients[start0 + k]);
            p1 = Math.fma(p1, t1, coefficients[start1 + k]);
            p2 = Math.fma(p2, t2, coefficients[start2 + k]);
            p3 = Math.fma(p3, t3, coefficients[start3 + k]);
        }
        out[to] = p0;
        out[to + 1] = p1;
        out[to + 2] = p2;
        out[to + 3] = p3;
        return nan(p0) | (nan(p1) << 1) | (nan(p2) << 2) | (nan(p3) << 3);
    }

    /** Without a branch, which one point in eight would mispredict. */
    private static long nan(double x) {
        return (Double.doubleToRawLongBits(Double.POSITIVE_INFINITY) - (Double.doubleToRawLongBits(x) & Long.MAX_VALUE))
                >>> 63;
    }
}
