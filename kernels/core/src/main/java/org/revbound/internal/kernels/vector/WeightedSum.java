package org.revbound.internal.kernels.vector;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;

/** The sum of {@code weights[j] * x_j}, by the fastest route that the values allow. */
final class WeightedSum {
    private WeightedSum() {}

    static Supplier<? extends BlockFunction> prepare(Goods goods, double[] weights) {
        return switch (goods) {
            case Goods.Uniform uniform -> uniform(uniform, weights);
            case Goods.Exponential exponential -> ExponentialSum.prepare(exponential, weights);
            case Goods.General _ -> {
                Supplier<ValueRows> rows = ValueRows.prepare(goods);
                yield () -> rows.get().fold((row, j, out) -> RowLoops.addWeighted(row, 1, weights, j, out));
            }
        };
    }

    private static Supplier<BlockFunction> uniform(Goods.Uniform goods, double[] weights) {
        double[] slopes = new double[weights.length];
        Arrays.setAll(slopes, j -> weights[j] * goods.width(j));
        double offset =
                Sum.ofProducts(weights, goods.low()).subtract(Sum.of(slopes)).getAsDouble();
        return () -> (block, out) -> {
            block.weightedSum(slopes, out);
            RowLoops.affine(out, 0, 1, offset);
        };
    }
}
