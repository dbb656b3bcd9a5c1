package org.revbound.internal.kernels.vector;

import static org.revbound.internal.kernels.vector.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.Lanes.TILE;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;

/** A weighted sum of exponential values. If it is a multiple of w, it needs no logarithm for each good. */
final class ExponentialSum implements BlockFunction {
    private final double[] weights;
    private final boolean proportional;
    private final boolean radial;
    private final BlockFunction radius;
    private final double[] tile = new double[TILE * BLOCK];
    private final double[] scratch = new double[BLOCK];
    private final double[] stretch = new double[BLOCK];

    private ExponentialSum(Goods.Exponential goods, double[] weights, boolean proportional) {
        this.weights = weights;
        this.proportional = proportional;
        this.radial = goods.radial();
        this.radius = Radius.of(goods);
    }

    static Supplier<ExponentialSum> prepare(Goods.Exponential goods, double[] weights) {
        double[] standard = new double[weights.length];
        Arrays.setAll(standard, j -> weights[j] / goods.rates()[j]);
        boolean proportional = goods.proportional(weights);
        return () -> new ExponentialSum(goods, standard, proportional);
    }

    @Override
    public void evaluate(Block block, double[] out) {
        if (proportional) {
            radius.evaluate(block, out);
            RowLoops.affine(out, 0, weights[0], 0);
        } else if (radial) {
            evaluateWithRadius(block, out, scratch);
        } else {
            sumOfLogs(block, out);
        }
    }

    /** Writes the sum, and also w. */
    void evaluateWithRadius(Block block, double[] out, double[] w) {
        radius.evaluate(block, w);
        if (proportional) {
            System.arraycopy(w, 0, out, 0, BLOCK);
            RowLoops.affine(out, 0, weights[0], 0);
            return;
        }
        sumOfLogs(block, out);
        if (radial) {
            Radius.stretch(block, w, stretch);
            RowLoops.multiply(out, 0, stretch);
        }
    }

    private void sumOfLogs(Block block, double[] out) {
        int first = radial ? 1 : 0;
        Arrays.fill(out, 0);
        for (int from = 0; from < weights.length; from += TILE) {
            int count = Math.min(TILE, weights.length - from);
            block.rows(first + from, first + from + count, true, tile, 0);
            Elementary.negativeLog(tile, 0, count * BLOCK);
            RowLoops.addWeighted(tile, count, weights, from, out);
        }
    }
}
