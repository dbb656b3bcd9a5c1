package org.revbound.internal.kernels.vector;

import static org.revbound.internal.kernels.vector.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.Lanes.DOUBLES;
import static org.revbound.internal.kernels.vector.Lanes.WIDTH;

import java.util.function.Supplier;
import jdk.incubator.vector.DoubleVector;
import org.revbound.internal.kernels.Goods;

/** Theorem 4's dual in two passes: count k, then use {@code sum (x_j - c)+ = sum max(x_j, c) - m c}. */
final class UniformDualFunction implements BlockFunction {
    private final double[] thresholds;
    private final double[] ones;
    private final double[] counts = new double[BLOCK];
    private final double[] cuts = new double[BLOCK];

    private UniformDualFunction(double[] thresholds, double[] ones) {
        this.thresholds = thresholds;
        this.ones = ones;
    }

    static Supplier<BlockFunction> prepare(int m) {
        // The least multiple of 2^-52 above 1/(m+1).
        double[] thresholds = Goods.filled(m, 1 + (Math.floor(0x1p52 / (m + 1)) + 1) * 0x1p-52);
        double[] ones = Goods.filled(m, 1);
        return () -> new UniformDualFunction(thresholds, ones);
    }

    @Override
    public void evaluate(Block block, double[] out) {
        block.weightAbove(thresholds, ones, counts);
        cut(ones.length, counts, cuts);
        block.sumOfMax(cuts, out);
        finish(ones.length, counts, cuts, out);
    }

    private static void cut(int m, double[] counts, double[] cuts) {
        double step = -1.0 / (m + 1);
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector.fromArray(DOUBLES, counts, i).fma(step, 2.0).intoArray(cuts, i);
        }
    }

    private static void finish(int m, double[] counts, double[] cuts, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector k = DoubleVector.fromArray(DOUBLES, counts, i);
            DoubleVector excess = DoubleVector.fromArray(DOUBLES, cuts, i)
                    .fma(DoubleVector.broadcast(DOUBLES, -(double) m), DoubleVector.fromArray(DOUBLES, out, i));
            // With k = 0 the excess is exactly 0, and the tiny term keeps 0/0 away.
            excess.mul(m + 1.0).div(k.add(1e-30)).intoArray(out, i);
        }
    }
}
