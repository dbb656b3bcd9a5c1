package org.revbound.internal.kernels.vector;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;

/** Theorem 4's dual in two passes: count k, then sum. */
record UniformDualFunction(double[] weights, double[] counts) implements BlockFunction {
    static Supplier<BlockFunction> prepare(int m) {
        double[] weights = Goods.filled(m, Counting.weight(Math.nextUp(1.0 / (m + 1))));
        return () -> new UniformDualFunction(weights, new double[Lanes.BLOCK]);
    }

    @Override
    public void evaluate(Block block, double[] out) {
        Arrays.fill(out, 0);
        addTo(block, counts, out, 0);
    }

    @Override
    public void addTo(Block block, double[] scratch, double[] totals, int at) {
        block.weightedSum(weights, Counting.START, Loops.Finish.STORE, counts);
        block.addUniformDual(counts, totals, at);
    }
}
