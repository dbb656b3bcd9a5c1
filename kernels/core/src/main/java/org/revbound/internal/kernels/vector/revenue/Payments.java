package org.revbound.internal.kernels.vector.revenue;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.fit.SaleThresholds;
import org.revbound.internal.kernels.vector.goods.ValueRows;
import org.revbound.internal.kernels.vector.goods.WeightedSum;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.Counting;
import org.revbound.internal.kernels.vector.loops.Lanes;
import org.revbound.internal.kernels.vector.loops.Loops;
import org.revbound.internal.kernels.vector.loops.Steps;
import org.revbound.internal.kernels.vector.menu.Chooser;

/** Revenue in the payment form. Where all sales have one price, it counts sales. */
public final class Payments {
    private Payments() {}

    public static Supplier<? extends BlockFunction> prepare(Goods goods, Offer offer) {
        return switch (offer) {
            case Offer.Single(double[] allocation, double price) -> {
                Supplier<WeightedSum> surplus =
                        WeightedSum.prepare(goods, allocation, goods.tieDiscount(allocation) * price);
                yield () -> new OneOption(surplus.get(), price);
            }
            case Offer.Separate separate -> separate(goods, separate.prices());
            case Offer.Menu menu -> Chooser.prepare(goods, menu);
            case Offer.BySize bySize -> Chooser.prepare(goods, bySize);
        };
    }

    private static Supplier<BlockFunction> separate(Goods goods, double[] prices) {
        if (goods.radial()) {
            Supplier<? extends ValueRows> rows = ValueRows.prepare(goods);
            return () -> rows.get()
                    .fold((block, row, j, out) -> block.rowLoops().addWhereAbove(row, 0, prices[j], prices[j], out));
        }
        double[] least = SaleThresholds.of(goods, prices);
        if (Arrays.stream(prices).allMatch(price -> price == prices[0])) {
            BlockFunction sales =
                    new OnePrice(Arrays.stream(least).map(Counting::weight).toArray(), prices[0]);
            return () -> sales;
        }
        double[] thresholds = Arrays.stream(least).map(u -> 1 + u).toArray();
        Steps sales = new Steps(IntStream.range(0, prices.length).toArray(), thresholds, prices);
        return () -> (block, out) -> block.steps(sales, 0, out);
    }

    private record OneOption(WeightedSum surplus, double unit) implements BlockFunction {
        @Override
        public void evaluate(Block block, double[] out) {
            surplus.evaluate(block, out);
            for (int i = 0; i < Lanes.BLOCK; i++) {
                out[i] = out[i] >= 0 ? 1 : 0;
            }
        }

        @Override
        public void addTo(Block block, double[] scratch, double[] totals, int at) {
            totals[at] += surplus.count(block, scratch);
        }
    }

    private record OnePrice(double[] weights, double unit) implements BlockFunction {
        @Override
        public void evaluate(Block block, double[] out) {
            block.weightedSum(weights, Counting.START, Loops.Finish.STORE, out);
            block.rowLoops().affine(out, 0, 1, -Counting.START);
        }

        @Override
        public void addTo(Block block, double[] scratch, double[] totals, int at) {
            totals[at] += block.weightedSum(weights, Counting.START, Loops.Finish.TOTAL, scratch);
        }
    }
}
