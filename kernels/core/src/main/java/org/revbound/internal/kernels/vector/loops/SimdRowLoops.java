package org.revbound.internal.kernels.vector.loops;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;
import static org.revbound.internal.kernels.vector.loops.Shapes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The row loops in SIMD code. Eight chains keep both multipliers busy. */
final class SimdRowLoops implements RowLoops {
    static RowLoops create() {
        return new SimdRowLoops();
    }

    @Override
    public void addWeighted(double[] rows, int count, double[] weights, int first, double[] out) {
        DoubleVector a0 = DoubleVector.fromArray(DOUBLES, out, 0);
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, out, WIDTH);
        DoubleVector a2 = DoubleVector.fromArray(DOUBLES, out, 2 * WIDTH);
        DoubleVector a3 = DoubleVector.fromArray(DOUBLES, out, 3 * WIDTH);
        DoubleVector a4 = DoubleVector.fromArray(DOUBLES, out, 4 * WIDTH);
        DoubleVector a5 = DoubleVector.fromArray(DOUBLES, out, 5 * WIDTH);
        DoubleVector a6 = DoubleVector.fromArray(DOUBLES, out, 6 * WIDTH);
        DoubleVector a7 = DoubleVector.fromArray(DOUBLES, out, 7 * WIDTH);
        for (int r = 0; r < count; r++) {
            DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[first + r]);
            int row = r * BLOCK;
            a0 = DoubleVector.fromArray(DOUBLES, rows, row).fma(weight, a0);
            a1 = DoubleVector.fromArray(DOUBLES, rows, row + WIDTH).fma(weight, a1);
            a2 = DoubleVector.fromArray(DOUBLES, rows, row + 2 * WIDTH).fma(weight, a2);
            a3 = DoubleVector.fromArray(DOUBLES, rows, row + 3 * WIDTH).fma(weight, a3);
            a4 = DoubleVector.fromArray(DOUBLES, rows, row + 4 * WIDTH).fma(weight, a4);
            a5 = DoubleVector.fromArray(DOUBLES, rows, row + 5 * WIDTH).fma(weight, a5);
            a6 = DoubleVector.fromArray(DOUBLES, rows, row + 6 * WIDTH).fma(weight, a6);
            a7 = DoubleVector.fromArray(DOUBLES, rows, row + 7 * WIDTH).fma(weight, a7);
        }
        a0.intoArray(out, 0);
        a1.intoArray(out, WIDTH);
        a2.intoArray(out, 2 * WIDTH);
        a3.intoArray(out, 3 * WIDTH);
        a4.intoArray(out, 4 * WIDTH);
        a5.intoArray(out, 5 * WIDTH);
        a6.intoArray(out, 6 * WIDTH);
        a7.intoArray(out, 7 * WIDTH);
    }

    @Override
    public void polynomial(double[] coefficients, double[] t, double[] out, int at) {
        DoubleVector t0 = DoubleVector.fromArray(DOUBLES, t, at);
        DoubleVector t1 = DoubleVector.fromArray(DOUBLES, t, at + WIDTH);
        DoubleVector t2 = DoubleVector.fromArray(DOUBLES, t, at + 2 * WIDTH);
        DoubleVector t3 = DoubleVector.fromArray(DOUBLES, t, at + 3 * WIDTH);
        DoubleVector t4 = DoubleVector.fromArray(DOUBLES, t, at + 4 * WIDTH);
        DoubleVector t5 = DoubleVector.fromArray(DOUBLES, t, at + 5 * WIDTH);
        DoubleVector t6 = DoubleVector.fromArray(DOUBLES, t, at + 6 * WIDTH);
        DoubleVector t7 = DoubleVector.fromArray(DOUBLES, t, at + 7 * WIDTH);
        DoubleVector a0 = DoubleVector.broadcast(DOUBLES, coefficients[coefficients.length - 1]);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;
        for (int k = coefficients.length - 2; k >= 0; k--) {
            DoubleVector c = DoubleVector.broadcast(DOUBLES, coefficients[k]);
            a0 = a0.fma(t0, c);
            a1 = a1.fma(t1, c);
            a2 = a2.fma(t2, c);
            a3 = a3.fma(t3, c);
            a4 = a4.fma(t4, c);
            a5 = a5.fma(t5, c);
            a6 = a6.fma(t6, c);
            a7 = a7.fma(t7, c);
        }
        a0.intoArray(out, at);
        a1.intoArray(out, at + WIDTH);
        a2.intoArray(out, at + 2 * WIDTH);
        a3.intoArray(out, at + 3 * WIDTH);
        a4.intoArray(out, at + 4 * WIDTH);
        a5.intoArray(out, at + 5 * WIDTH);
        a6.intoArray(out, at + 6 * WIDTH);
        a7.intoArray(out, at + 7 * WIDTH);
    }

    @Override
    public void affine(double[] x, int at, double factor, double term) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector.fromArray(DOUBLES, x, at + i).fma(factor, term).intoArray(x, at + i);
        }
    }

    @Override
    public void multiply(double[] x, int at, double[] factors) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector.fromArray(DOUBLES, x, at + i)
                    .mul(DoubleVector.fromArray(DOUBLES, factors, i))
                    .intoArray(x, at + i);
        }
    }

    @Override
    public void add(double[] x, double[] totals, int at) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector.fromArray(DOUBLES, totals, at + i)
                    .add(DoubleVector.fromArray(DOUBLES, x, i))
                    .intoArray(totals, at + i);
        }
    }

    @Override
    public int countAtLeast(double[] x, int at, double threshold) {
        int count = 0;
        for (int i = 0; i < BLOCK; i += WIDTH) {
            count += DoubleVector.fromArray(DOUBLES, x, at + i)
                    .compare(GE, threshold)
                    .trueCount();
        }
        return count;
    }

    @Override
    public void addWhereAbove(double[] x, int at, double threshold, double weight, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            VectorMask<Double> above =
                    DoubleVector.fromArray(DOUBLES, x, at + i).compare(GE, threshold);
            DoubleVector.fromArray(DOUBLES, out, i).add(weight, above).intoArray(out, i);
        }
    }

    @Override
    public void addExcess(double[] x, int at, double threshold, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector excess = DoubleVector.fromArray(DOUBLES, x, at + i).sub(threshold);
            DoubleVector.fromArray(DOUBLES, out, i)
                    .add(excess, excess.compare(GT, 0.0))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addPositive(double[] x, double[] y, double[] factors, double offset, double scale, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector term = DoubleVector.fromArray(DOUBLES, x, i)
                    .sub(DoubleVector.fromArray(DOUBLES, y, i).mul(DoubleVector.fromArray(DOUBLES, factors, i)))
                    .fma(scale, offset);
            DoubleVector.fromArray(DOUBLES, out, i)
                    .add(term, term.compare(GT, 0.0))
                    .intoArray(out, i);
        }
    }

    @Override
    public void negativeLog(double[] x, int from, int to) {
        SimdElementary.negativeLog(x, from, to);
    }

    @Override
    public void exp(double[] x, int from, int to) {
        SimdElementary.exp(x, from, to);
    }
}
