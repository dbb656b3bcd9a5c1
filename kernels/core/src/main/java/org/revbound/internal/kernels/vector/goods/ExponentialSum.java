package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** A weighted sum of exponential values. If it is a multiple of w, it needs no logarithm for each good. */
public final class ExponentialSum {
    private final double[] weights;
    private final double start;
    private final OptionalDouble multiple;
    private final boolean radial;
    private final BlockFunction radius;
    private final double[] w = new double[BLOCK];
    private final double[] stretch = new double[BLOCK];

    private ExponentialSum(Goods.Exponential goods, double[] weights, double start, OptionalDouble multiple) {
        this.weights = weights;
        this.start = start;
        this.multiple = multiple;
        this.radial = goods.radial();
        this.radius = Radius.of(goods);
    }

    public static Supplier<ExponentialSum> prepare(Goods.Exponential goods, double[] weights) {
        double[] onLog2 = new double[weights.length];
        Arrays.setAll(onLog2, j -> -StrictMath.log(2) * weights[j] / goods.rates()[j]);
        double start = Sum.of(onLog2).getAsDouble() / 2;
        OptionalDouble multiple =
                goods.proportional(weights) ? OptionalDouble.of(weights[0] / goods.rates()[0]) : OptionalDouble.empty();
        return () -> new ExponentialSum(goods, onLog2, start, multiple);
    }

    /** The sums come as multiples of this. */
    public double unit() {
        return multiple.orElse(1);
    }

    void evaluate(Block block, double[] out) {
        if (multiple.isPresent()) {
            radius.evaluate(block, out);
        } else if (radial) {
            withRadius(block, out, w);
        } else {
            block.logSum(0, weights, start, out);
        }
    }

    /** Writes w, and returns the row that holds the sums: {@code out}, or w itself. */
    public double[] withRadius(Block block, double[] out, double[] w) {
        radius.evaluate(block, w);
        if (multiple.isPresent()) {
            return w;
        }
        block.logSum(radial ? 1 : 0, weights, start, out);
        if (radial) {
            Radius.stretch(block, w, stretch);
            block.rowLoops().multiply(out, 0, stretch);
        }
        return out;
    }
}
