package org.revbound.internal.kernels.vector.revenue;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.vector.goods.Radius;
import org.revbound.internal.kernels.vector.goods.ValueRows;
import org.revbound.internal.kernels.vector.goods.WeightedSum;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.menu.Chooser;

/**
 * Revenue integrated by parts. For exponential values it is {@code u (w - m - 1)}. For uniform values it is the sum over
 * the goods of {@code (H gain(H) - L gain(L)) / (H - L)}, less u, where a gain is what u rises by when that good's value
 * moves to an end of its range.
 */
public final class UtilityForms {
    private UtilityForms() {}

    public static Supplier<BlockFunction> prepare(Goods goods, Offer offer) {
        return switch (goods) {
            case Goods.Exponential exponential -> exponential(exponential, utility(goods, offer));
            case Goods.Uniform uniform ->
                switch (offer) {
                    case Offer.Single single -> uniformSingle(uniform, single);
                    case Offer.Separate separate -> uniformSeparate(uniform, separate);
                    case Offer.Menu menu -> uniformChoice(uniform, Chooser.prepare(goods, menu));
                    case Offer.BySize bySize -> uniformChoice(uniform, Chooser.prepare(goods, bySize));
                };
            case Goods.General _ -> throw new IllegalArgumentException("no utility form for general values");
        };
    }

    private static Supplier<BlockFunction> utility(Goods goods, Offer offer) {
        return switch (offer) {
            case Offer.Single(double[] allocation, double price) -> {
                Supplier<? extends BlockFunction> sums = WeightedSum.prepare(goods, allocation, price);
                yield () -> {
                    BlockFunction sum = sums.get();
                    double[] value = new double[BLOCK];
                    return (block, out) -> {
                        sum.evaluate(block, value);
                        Arrays.fill(out, 0);
                        block.rowLoops().addExcess(value, 0, 0, out);
                    };
                };
            }
            case Offer.Separate(double[] prices) -> {
                Supplier<? extends ValueRows> rows = ValueRows.prepare(goods);
                yield () ->
                        rows.get().fold((block, row, j, out) -> block.rowLoops().addExcess(row, 0, prices[j], out));
            }
            case Offer.Menu menu -> utility(Chooser.prepare(goods, menu));
            case Offer.BySize bySize -> utility(Chooser.prepare(goods, bySize));
        };
    }

    private static Supplier<BlockFunction> utility(Supplier<Chooser> choosers) {
        return () -> choosers.get()::utility;
    }

    private static Supplier<BlockFunction> exponential(Goods.Exponential goods, Supplier<BlockFunction> utilities) {
        return () -> {
            BlockFunction utility = utilities.get();
            BlockFunction radius = Radius.of(goods);
            double[] w = new double[BLOCK];
            return (block, out) -> {
                utility.evaluate(block, out);
                radius.evaluate(block, w);
                block.rowLoops().affine(w, 0, 1, -(goods.count() + 1.0));
                block.rowLoops().multiply(out, 0, w);
            };
        };
    }

    /** Each good's gain depends on that good alone, which leaves a constant less twice the utility. */
    private static Supplier<BlockFunction> uniformSeparate(Goods.Uniform goods, Offer.Separate offer) {
        Sum ends = Sum.create();
        for (int j = 0; j < goods.count(); j++) {
            double low = goods.low()[j];
            double high = goods.high()[j];
            double price = offer.prices()[j];
            ends.add((high * Math.max(high - price, 0) - low * Math.max(low - price, 0)) / goods.width(j));
        }
        double constant = ends.getAsDouble();
        Supplier<BlockFunction> utilities = utility(goods, offer);
        return () -> {
            BlockFunction utility = utilities.get();
            return (block, out) -> {
                utility.evaluate(block, out);
                block.rowLoops().affine(out, 0, -2, constant);
            };
        };
    }

    private static Supplier<BlockFunction> uniformSingle(Goods.Uniform goods, Offer.Single offer) {
        Supplier<? extends BlockFunction> sums = WeightedSum.prepare(goods, offer.allocation(), offer.price());
        return () -> {
            BlockFunction sum = sums.get();
            double[] shortfall = new double[BLOCK];
            double[] minusUtility = new double[BLOCK];
            BlockFunction gains = new ValueRows.Uniform(goods).fold((block, x, j, out) -> {
                double low = goods.low()[j];
                double high = goods.high()[j];
                Gains.add(
                        block.code(),
                        x,
                        high,
                        offer.allocation()[j],
                        high / (high - low),
                        shortfall,
                        minusUtility,
                        out);
                if (low != 0) {
                    Gains.add(
                            block.code(),
                            x,
                            low,
                            offer.allocation()[j],
                            -low / (high - low),
                            shortfall,
                            minusUtility,
                            out);
                }
            });
            return (block, out) -> {
                sum.evaluate(block, shortfall);
                for (int i = 0; i < BLOCK; i++) {
                    double surplus = shortfall[i];
                    minusUtility[i] = Math.min(-surplus, 0);
                    shortfall[i] = Math.min(surplus, 0);
                }
                gains.evaluate(block, out);
                block.rowLoops().add(minusUtility, out, 0);
            };
        };
    }

    private static Supplier<BlockFunction> uniformChoice(Goods.Uniform goods, Supplier<Chooser> choosers) {
        return () -> {
            Chooser chooser = choosers.get();
            double[] u = new double[BLOCK];
            double[] atHigh = new double[BLOCK];
            double[] atLow = new double[BLOCK];
            return (block, out) -> {
                chooser.utility(block, u);
                for (int i = 0; i < BLOCK; i++) {
                    out[i] = -u[i];
                }
                for (int j = 0; j < goods.count(); j++) {
                    double low = goods.low()[j];
                    double high = goods.high()[j];
                    chooser.utilityWith(block, j, high, atHigh);
                    if (low != 0) {
                        chooser.utilityWith(block, j, low, atLow);
                    }
                    for (int i = 0; i < BLOCK; i++) {
                        out[i] += (high * (atHigh[i] - u[i]) - low * (atLow[i] - u[i])) / (high - low);
                    }
                }
            };
        };
    }
}
