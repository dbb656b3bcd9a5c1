package org.revbound.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.revbound.internal.kernels.vector.Lanes.DOUBLES;
import static org.revbound.internal.kernels.vector.Lanes.LONGS;
import static org.revbound.internal.kernels.vector.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.revbound.internal.kernels.points.Digits;

/**
 * Loops that make a block's Sobol coordinates in registers and use them at once. A coordinate is {@code y = 1 + u}, whose
 * bits are {@code lanes ^ high} and one of the eight combinations of three {@code hops}. Eight accumulators hide the
 * latency of the additions and still fit the sixteen registers of AVX2.
 */
final class FusedLoops {
    private FusedLoops() {}

    /** The sum of {@code weights[j] * y_j}. */
    static void weightedSum(long[] lanes, long[] hops, long[] high, double[] weights, double[] out) {
        DoubleVector a0 = DoubleVector.zero(DOUBLES);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;
        for (int j = 0; j < weights.length; j++) {
            LongVector x0 = LongVector.fromArray(LONGS, lanes, j * WIDTH).lanewise(XOR, high[j]);
            LongVector x1 = x0.lanewise(XOR, hops[3 * j]);
            LongVector second = LongVector.broadcast(LONGS, hops[3 * j + 1]);
            LongVector x2 = x0.lanewise(XOR, second);
            LongVector x3 = x1.lanewise(XOR, second);
            LongVector third = LongVector.broadcast(LONGS, hops[3 * j + 2]);
            DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[j]);
            a0 = x0.reinterpretAsDoubles().fma(weight, a0);
            a1 = x1.reinterpretAsDoubles().fma(weight, a1);
            a2 = x2.reinterpretAsDoubles().fma(weight, a2);
            a3 = x3.reinterpretAsDoubles().fma(weight, a3);
            a4 = x0.lanewise(XOR, third).reinterpretAsDoubles().fma(weight, a4);
            a5 = x1.lanewise(XOR, third).reinterpretAsDoubles().fma(weight, a5);
            a6 = x2.lanewise(XOR, third).reinterpretAsDoubles().fma(weight, a6);
            a7 = x3.lanewise(XOR, third).reinterpretAsDoubles().fma(weight, a7);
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

    /** The sum of {@code weights[j]} over the j with {@code y_j >= thresholds[j]}. */
    static void weightAbove(
            long[] lanes, long[] hops, long[] high, double[] thresholds, double[] weights, double[] out) {
        DoubleVector a0 = DoubleVector.zero(DOUBLES);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;
        for (int j = 0; j < weights.length; j++) {
            LongVector x0 = LongVector.fromArray(LONGS, lanes, j * WIDTH).lanewise(XOR, high[j]);
            LongVector x1 = x0.lanewise(XOR, hops[3 * j]);
            LongVector second = LongVector.broadcast(LONGS, hops[3 * j + 1]);
            LongVector x2 = x0.lanewise(XOR, second);
            LongVector x3 = x1.lanewise(XOR, second);
            LongVector third = LongVector.broadcast(LONGS, hops[3 * j + 2]);
            DoubleVector threshold = DoubleVector.broadcast(DOUBLES, thresholds[j]);
            DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[j]);
            a0 = a0.add(weight, x0.reinterpretAsDoubles().compare(GE, threshold));
            a1 = a1.add(weight, x1.reinterpretAsDoubles().compare(GE, threshold));
            a2 = a2.add(weight, x2.reinterpretAsDoubles().compare(GE, threshold));
            a3 = a3.add(weight, x3.reinterpretAsDoubles().compare(GE, threshold));
            a4 = a4.add(weight, x0.lanewise(XOR, third).reinterpretAsDoubles().compare(GE, threshold));
            a5 = a5.add(weight, x1.lanewise(XOR, third).reinterpretAsDoubles().compare(GE, threshold));
            a6 = a6.add(weight, x2.lanewise(XOR, third).reinterpretAsDoubles().compare(GE, threshold));
            a7 = a7.add(weight, x3.lanewise(XOR, third).reinterpretAsDoubles().compare(GE, threshold));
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

    /**
     * The sum of {@code max(y_j, cut)}, with a cut for each point. Positive doubles order as their bits do, and the
     * integer maximum is one instruction where Java's floating-point maximum is five.
     */
    static void sumOfMax(long[] lanes, long[] hops, long[] high, double[] cuts, double[] out) {
        DoubleVector a0 = DoubleVector.zero(DOUBLES);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;
        LongVector c0 = DoubleVector.fromArray(DOUBLES, cuts, 0).reinterpretAsLongs();
        LongVector c1 = DoubleVector.fromArray(DOUBLES, cuts, WIDTH).reinterpretAsLongs();
        LongVector c2 = DoubleVector.fromArray(DOUBLES, cuts, 2 * WIDTH).reinterpretAsLongs();
        LongVector c3 = DoubleVector.fromArray(DOUBLES, cuts, 3 * WIDTH).reinterpretAsLongs();
        LongVector c4 = DoubleVector.fromArray(DOUBLES, cuts, 4 * WIDTH).reinterpretAsLongs();
        LongVector c5 = DoubleVector.fromArray(DOUBLES, cuts, 5 * WIDTH).reinterpretAsLongs();
        LongVector c6 = DoubleVector.fromArray(DOUBLES, cuts, 6 * WIDTH).reinterpretAsLongs();
        LongVector c7 = DoubleVector.fromArray(DOUBLES, cuts, 7 * WIDTH).reinterpretAsLongs();
        for (int j = 0; j < high.length; j++) {
            LongVector x0 = LongVector.fromArray(LONGS, lanes, j * WIDTH).lanewise(XOR, high[j]);
            LongVector x1 = x0.lanewise(XOR, hops[3 * j]);
            LongVector second = LongVector.broadcast(LONGS, hops[3 * j + 1]);
            LongVector x2 = x0.lanewise(XOR, second);
            LongVector x3 = x1.lanewise(XOR, second);
            LongVector third = LongVector.broadcast(LONGS, hops[3 * j + 2]);
            a0 = a0.add(x0.max(c0).reinterpretAsDoubles());
            a1 = a1.add(x1.max(c1).reinterpretAsDoubles());
            a2 = a2.add(x2.max(c2).reinterpretAsDoubles());
            a3 = a3.add(x3.max(c3).reinterpretAsDoubles());
            a4 = a4.add(x0.lanewise(XOR, third).max(c4).reinterpretAsDoubles());
            a5 = a5.add(x1.lanewise(XOR, third).max(c5).reinterpretAsDoubles());
            a6 = a6.add(x2.lanewise(XOR, third).max(c6).reinterpretAsDoubles());
            a7 = a7.add(x3.lanewise(XOR, third).max(c7).reinterpretAsDoubles());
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

    /**
     * Plus or minus the product of {@code 1 - u_j} for j in {@code [from, to)}. Flipping the digits and the sign gives
     * {@code -(2 - u)}, so one fused multiply-add makes {@code a - a (2 - u) = -a (1 - u)}.
     */
    static void product(long[] lanes, long[] hops, long[] high, int from, int to, double[] out) {
        DoubleVector a0 = DoubleVector.broadcast(DOUBLES, 1.0);
        DoubleVector a1 = a0;
        DoubleVector a2 = a0;
        DoubleVector a3 = a0;
        DoubleVector a4 = a0;
        DoubleVector a5 = a0;
        DoubleVector a6 = a0;
        DoubleVector a7 = a0;
        for (int j = from; j < to; j++) {
            LongVector x0 = LongVector.fromArray(LONGS, lanes, j * WIDTH)
                    .lanewise(XOR, high[j])
                    .lanewise(XOR, Long.MIN_VALUE | Digits.FREE);
            LongVector x1 = x0.lanewise(XOR, hops[3 * j]);
            LongVector second = LongVector.broadcast(LONGS, hops[3 * j + 1]);
            LongVector x2 = x0.lanewise(XOR, second);
            LongVector x3 = x1.lanewise(XOR, second);
            LongVector third = LongVector.broadcast(LONGS, hops[3 * j + 2]);
            a0 = x0.reinterpretAsDoubles().fma(a0, a0);
            a1 = x1.reinterpretAsDoubles().fma(a1, a1);
            a2 = x2.reinterpretAsDoubles().fma(a2, a2);
            a3 = x3.reinterpretAsDoubles().fma(a3, a3);
            a4 = x0.lanewise(XOR, third).reinterpretAsDoubles().fma(a4, a4);
            a5 = x1.lanewise(XOR, third).reinterpretAsDoubles().fma(a5, a5);
            a6 = x2.lanewise(XOR, third).reinterpretAsDoubles().fma(a6, a6);
            a7 = x3.lanewise(XOR, third).reinterpretAsDoubles().fma(a7, a7);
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

    /** Stores the rows of {@code y_j - 1} for j in {@code [from, to)}, after XOR with {@code flip}, from {@code out[at]} on. */
    static void rows(long[] lanes, long[] hops, long[] high, int from, int to, long flip, double[] out, int at) {
        for (int j = from; j < to; j++) {
            LongVector x0 = LongVector.fromArray(LONGS, lanes, j * WIDTH)
                    .lanewise(XOR, high[j])
                    .lanewise(XOR, flip);
            LongVector x1 = x0.lanewise(XOR, hops[3 * j]);
            LongVector second = LongVector.broadcast(LONGS, hops[3 * j + 1]);
            LongVector x2 = x0.lanewise(XOR, second);
            LongVector x3 = x1.lanewise(XOR, second);
            LongVector third = LongVector.broadcast(LONGS, hops[3 * j + 2]);
            int row = at + (j - from) * Lanes.BLOCK;
            x0.reinterpretAsDoubles().sub(1.0).intoArray(out, row);
            x1.reinterpretAsDoubles().sub(1.0).intoArray(out, row + WIDTH);
            x2.reinterpretAsDoubles().sub(1.0).intoArray(out, row + 2 * WIDTH);
            x3.reinterpretAsDoubles().sub(1.0).intoArray(out, row + 3 * WIDTH);
            x0.lanewise(XOR, third).reinterpretAsDoubles().sub(1.0).intoArray(out, row + 4 * WIDTH);
            x1.lanewise(XOR, third).reinterpretAsDoubles().sub(1.0).intoArray(out, row + 5 * WIDTH);
            x2.lanewise(XOR, third).reinterpretAsDoubles().sub(1.0).intoArray(out, row + 6 * WIDTH);
            x3.lanewise(XOR, third).reinterpretAsDoubles().sub(1.0).intoArray(out, row + 7 * WIDTH);
        }
    }
}
