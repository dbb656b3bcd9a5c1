package org.revbound.internal.kernels.vector;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.fit.SaleThresholds;

/** Revenue in the payment form. */
final class Payments {
    private Payments() {}

    static Supplier<? extends BlockFunction> prepare(Goods goods, Offer offer) {
        return switch (offer) {
            case Offer.Single single -> single(goods, single);
            case Offer.Separate separate -> separate(goods, separate.prices());
            case Offer.Menu menu -> Chooser.prepare(goods, menu);
            case Offer.BySize bySize -> Chooser.prepare(goods, bySize);
        };
    }

    private static Supplier<BlockFunction> single(Goods goods, Offer.Single offer) {
        Supplier<? extends BlockFunction> sums = WeightedSum.prepare(goods, offer.allocation());
        double price = offer.price();
        double threshold = goods.tieDiscount() * price;
        return () -> {
            BlockFunction sum = sums.get();
            return (block, out) -> {
                sum.evaluate(block, out);
                RowLoops.step(out, threshold, price);
            };
        };
    }

    private static Supplier<BlockFunction> separate(Goods goods, double[] prices) {
        if (goods.radial()) {
            Supplier<ValueRows> rows = ValueRows.prepare(goods);
            return () -> rows.get().fold((row, j, out) -> RowLoops.addWhereAbove(row, 0, prices[j], prices[j], out));
        }
        double[] thresholds =
                Arrays.stream(SaleThresholds.of(goods, prices)).map(u -> 1 + u).toArray();
        return () -> (block, out) -> block.weightAbove(thresholds, prices, out);
    }
}
