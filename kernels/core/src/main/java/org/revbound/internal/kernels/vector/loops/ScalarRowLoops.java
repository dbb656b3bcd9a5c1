package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

/** The row loops in plain Java. */
final class ScalarRowLoops implements RowLoops {
    @Override
    public void addWeighted(double[] rows, int count, double[] weights, int first, double[] out) {
        for (int r = 0; r < count; r++) {
            double weight = weights[first + r];
            for (int i = 0; i < BLOCK; i++) {
                out[i] = Math.fma(rows[r * BLOCK + i], weight, out[i]);
            }
        }
    }

    /** Four points at a time, to hide the latency of each one's chain. */
    @Override
    public void polynomial(double[] coefficients, double[] t, double[] out, int at) {
        for (int i = at; i < at + BLOCK; i += 4) {
            double t0 = t[i];
            double t1 = t[i + 1];
            double t2 = t[i + 2];
            double t3 = t[i + 3];
            double a0 = coefficients[coefficients.length - 1];
            double a1 = a0;
            double a2 = a0;
            double a3 = a0;
            for (int k = coefficients.length - 2; k >= 0; k--) {
                a0 = Math.fma(a0, t0, coefficients[k]);
                a1 = Math.fma(a1, t1, coefficients[k]);
                a2 = Math.fma(a2, t2, coefficients[k]);
                a3 = Math.fma(a3, t3, coefficients[k]);
            }
            out[i] = a0;
            out[i + 1] = a1;
            out[i + 2] = a2;
            out[i + 3] = a3;
        }
    }

    @Override
    public void affine(double[] x, int at, double factor, double term) {
        for (int i = at; i < at + BLOCK; i++) {
            x[i] = Math.fma(x[i], factor, term);
        }
    }

    @Override
    public void multiply(double[] x, int at, double[] factors) {
        for (int i = 0; i < BLOCK; i++) {
            x[at + i] *= factors[i];
        }
    }

    @Override
    public void add(double[] x, double[] totals, int at) {
        for (int i = 0; i < BLOCK; i++) {
            totals[at + i] += x[i];
        }
    }

    @Override
    public int countAtLeast(double[] x, int at, double threshold) {
        int count = 0;
        for (int i = at; i < at + BLOCK; i++) {
            count += x[i] >= threshold ? 1 : 0;
        }
        return count;
    }

    @Override
    public void addWhereAbove(double[] x, int at, double threshold, double weight, double[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] += x[at + i] >= threshold ? weight : 0;
        }
    }

    @Override
    public void addExcess(double[] x, int at, double threshold, double[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] += Math.max(x[at + i] - threshold, 0);
        }
    }

    @Override
    public void addPositive(double[] x, double[] y, double[] factors, double offset, double scale, double[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] += Math.max(Math.fma(x[i] - y[i] * factors[i], scale, offset), 0);
        }
    }

    @Override
    public void negativeLog(double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] = Elementary.negativeLog(x[i]);
        }
    }

    @Override
    public void exp(double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] = Elementary.exp(x[i]);
        }
    }
}
