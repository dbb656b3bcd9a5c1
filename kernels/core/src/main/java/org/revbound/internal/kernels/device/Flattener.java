package org.revbound.internal.kernels.device;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.fit.DualFactor;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.fit.SaleThresholds;
import org.revbound.internal.kernels.fit.ScoredGoods;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.points.Points;

/** Turns a {@link Kernel} into a {@link DeviceKernel}, or says why it cannot. */
final class Flattener {
    /** Without an array for each work item, ranking the values takes m^2 steps. */
    private static final int MAX_SORTED_GOODS = 256;

    /** From so many goods on there are few points, so a work item takes fewer of them. */
    private static final int MANY_GOODS = 1 << 16;

    private final Kernel kernel;
    private final Goods goods;
    private final int m;
    private final DataBuilder data;
    private long[] thresholds;
    private int flags;

    private Flattener(Kernel kernel, Points points) {
        this.kernel = kernel;
        this.goods = goodsOf(kernel);
        this.m = goods.count();
        this.data = new DataBuilder(m);
        this.thresholds = new long[m];
        this.flags = points.shuffled() ? Mode.SHUFFLED : 0;
    }

    static Optional<String> refusal(Kernel kernel) {
        return switch (kernel) {
            case Kernel.Custom _ -> Optional.of("a device cannot run a Java function of your own, or a tie tolerance");
            case Kernel.Tail _ -> Optional.of("a device cannot run the estimator for rare sales");
            case Kernel.Revenue(Goods goods, Offer.BySize _, Kernel.Form _)
            when goods.count() > MAX_SORTED_GOODS ->
                Optional.of("a device runs prices by size for at most " + MAX_SORTED_GOODS + " goods");
            default -> Optional.empty();
        };
    }

    static DeviceKernel flatten(Kernel kernel, Points points) {
        Flattener flattener = new Flattener(kernel, points);
        DeviceKernel.Variant variant = flattener.variant();
        return new DeviceKernel(
                variant,
                flattener.m,
                kernel.dimensions(),
                flattener.data.build(),
                flattener.thresholds,
                flattener.cost());
    }

    private static Goods goodsOf(Kernel kernel) {
        return switch (kernel) {
            case Kernel.ExponentialDual dual -> dual.goods();
            case Kernel.ScoreDual dual -> dual.goods();
            case Kernel.Revenue revenue -> revenue.goods();
            case Kernel.Diagonal diagonal -> diagonal.goods();
            case Kernel.Tail tail -> tail.goods();
            case Kernel.UniformDual _, Kernel.TrivialDual _, Kernel.OptimalDual _, Kernel.Custom _ ->
                Goods.unit(kernel.dimensions());
        };
    }

    /** A device makes a point's values again for each group of options, and for each good that it ranks. */
    private double cost() {
        double turns = kernel instanceof Kernel.Revenue(Goods.Uniform _, Offer _, Kernel.Form form)
                        && form == Kernel.Form.UTILITY
                ? 2 * m + 1
                : 1;
        return switch (kernel) {
            case Kernel.Revenue(Goods _, Offer.Menu menu, Kernel.Form _) ->
                turns * Math.ceilDiv(menu.prices().length, Layout.GROUP) * (goods.costOfValues() + 8.0 * m);
            case Kernel.Revenue(Goods _, Offer.BySize _, Kernel.Form _) ->
                turns * (m + 1) * (goods.costOfValues() + 4.0 * m);
            case Kernel.Diagonal _ -> 300.0 * m;
            default -> kernel.cost();
        };
    }

    private DeviceKernel.Variant variant() {
        return switch (kernel) {
            case Kernel.UniformDual _ -> {
                Arrays.fill(thresholds, (1L << Digits.COUNT) / (m + 1) + 1);
                data.set(Layout.REMAINDER, (double) ((1L << Digits.COUNT) % (m + 1)) / (m + 1));
                yield sums(Mode.COUNT, Mode.EXCESS, Mode.UNIFORM_DUAL);
            }
            case Kernel.TrivialDual _ ->
                sums(uniformSum(Goods.unit(m), Goods.filled(m, (m + 1.0) / m)), Mode.NO_PASS, Mode.TOTAL);
            case Kernel.OptimalDual _ -> choice(Mode.OPTIMAL_DUAL);
            case Kernel.ExponentialDual _ -> {
                DualFactor factor = DualFactor.of(m);
                data.set(Layout.DUAL_ROOT, factor.root());
                data.set(Layout.DUAL_WIDTH, factor.width());
                data.set(Layout.DUAL_DEGREE, factor.coefficients().length - 1);
                data.addTable(Layout.DUAL_POLYNOMIAL, factor.coefficients());
                yield worth(Goods.filled(m, 1), Mode.EXPONENTIAL_DUAL);
            }
            case Kernel.Revenue(Goods _, Offer offer, Kernel.Form form) -> {
                flags |= form == Kernel.Form.UTILITY ? Mode.UTILITY_FORM : 0;
                yield revenue(offer);
            }
            case Kernel.ScoreDual dual -> {
                data.addFlow(dual);
                yield new DeviceKernel.Variant(DeviceKernel.Body.SCORE, flags | (dual.radial() ? Mode.RADIAL : 0));
            }
            case Kernel.Diagonal(Goods _, Offer.Single offer) -> diagonal(offer);
            case Kernel.Tail _, Kernel.Custom _ ->
                throw new IllegalArgumentException("this kernel does not run on a device");
        };
    }

    private DeviceKernel.Variant revenue(Offer offer) {
        data.set(Layout.DISCOUNT, goods.tieDiscount(offer));
        return switch (offer) {
            case Offer.Single(double[] allocation, double price) -> {
                data.set(Layout.THRESHOLD, goods.tieDiscount(offer) * price);
                data.set(Layout.PRICE, price);
                yield worth(allocation, Mode.ONE_OPTION);
            }
            case Offer.Separate(double[] prices) -> separate(prices);
            case Offer.BySize(double[] prices) -> {
                data.addTable(Layout.PRICES, prices);
                yield choice(Mode.BY_SIZE);
            }
            case Offer.Menu menu -> {
                data.addMenu(menu, m);
                yield choice(Mode.MENU);
            }
        };
    }

    /** A function of a weighted sum of the values. */
    private DeviceKernel.Variant worth(double[] weights, int result) {
        boolean utility = (flags & Mode.UTILITY_FORM) != 0;
        if (goods instanceof Goods.Uniform uniform && !utility) {
            return sums(uniformSum(uniform, weights), Mode.NO_PASS, result);
        }
        addValues();
        data.setEach(Layout.WEIGHT, j -> weights[j]);
        if (goods instanceof Goods.Exponential exponential && exponential.proportional(weights)) {
            flags |= Mode.PROPORTIONAL;
            data.set(Layout.TOTAL_FACTOR, weights[0] / exponential.rates()[0]);
            return sums(goods.radial() ? Mode.NO_PASS : Mode.PRODUCT, Mode.NO_PASS, result);
        }
        if (goods instanceof Goods.Exponential exponential) {
            data.setEach(Layout.WEIGHT, j -> weights[j] / exponential.rates()[j]);
            return sums(Mode.LOGARITHMS, Mode.NO_PASS, result);
        }
        return sums(Mode.WORTH, goods instanceof Goods.Uniform ? Mode.FACES : Mode.NO_PASS, result);
    }

    /** The pass for a weighted sum of uniform values: in integers, if all count alike. */
    private int uniformSum(Goods.Uniform uniform, double[] weights) {
        double[] slopes = IntStream.range(0, m)
                .mapToDouble(j -> weights[j] * uniform.width(j))
                .toArray();
        data.set(Layout.TOTAL_TERM, Sum.ofProducts(weights, uniform.low()).getAsDouble());
        if (Arrays.stream(slopes).allMatch(slope -> slope == slopes[0])) {
            data.set(Layout.TOTAL_FACTOR, slopes[0] * 0x1p-52);

            return Mode.DIGITS;
        }
        data.setEach(Layout.WEIGHT, j -> slopes[j] * 0x1p-52);
        return Mode.LINEAR;
    }

    private DeviceKernel.Variant separate(double[] prices) {
        if (goods.radial() || (flags & Mode.UTILITY_FORM) != 0) {
            addValues();
            data.addTable(Layout.PRICES, prices);
            // Exponential values need their standard sum first.
            return goods instanceof Goods.Exponential
                    ? sums(Mode.PRODUCT, Mode.SEPARATE, Mode.TOTAL)
                    : sums(Mode.SEPARATE, Mode.NO_PASS, Mode.TOTAL);
        }
        thresholds = Arrays.stream(SaleThresholds.of(goods, prices))
                .mapToLong(least -> (long) (least * 0x1p52))
                .toArray();
        if (Arrays.stream(prices).allMatch(price -> price == prices[0])) {
            data.set(Layout.TOTAL_FACTOR, prices[0]);
            return sums(Mode.COUNT, Mode.NO_PASS, Mode.TOTAL);
        }
        data.setEach(Layout.WEIGHT, j -> prices[j]);
        return sums(Mode.WEIGHT_ABOVE, Mode.NO_PASS, Mode.TOTAL);
    }

    private DeviceKernel.Variant sums(int firstPass, int secondPass, int result) {
        boolean wide = Math.max(firstPass, secondPass) < Mode.LOGARITHMS && m < MANY_GOODS;
        return new DeviceKernel.Variant(
                wide ? DeviceKernel.Body.WIDE : DeviceKernel.Body.NARROW,
                flags | (wide ? Mode.WIDE : 0) | Mode.of(firstPass, secondPass, result));
    }

    private DeviceKernel.Variant choice(int result) {
        addValues();
        return new DeviceKernel.Variant(DeviceKernel.Body.CHOICE, flags | Mode.of(Mode.NO_PASS, Mode.NO_PASS, result));
    }

    private DeviceKernel.Variant diagonal(Offer.Single offer) {
        ScoredGoods scored = ScoredGoods.of(goods);
        data.addScoreTables(scored.tables());
        data.setEach(Layout.WEIGHT, j -> offer.allocation()[j] * scored.scales()[j]);
        data.set(
                Layout.TOTAL_TERM,
                Sum.ofProducts(offer.allocation(), scored.offsets())
                        .add(-offer.price())
                        .getAsDouble());
        data.set(Layout.PRICE, offer.price());
        data.addTable(Layout.SCORE_TABLE, NormalTables.scoreOfTail().table());
        data.addTable(Layout.TAIL_TABLE, NormalTables.exponential().table());
        return new DeviceKernel.Variant(DeviceKernel.Body.DIAGONAL, flags);
    }

    private void addValues() {
        data.addValues(goods);
        flags |= goods instanceof Goods.Exponential
                ? Mode.EXPONENTIAL
                : goods instanceof Goods.General ? Mode.TABULATED : 0;
        if (goods.radial()) {
            flags |= Mode.RADIAL;
            data.addTable(Layout.SCORE_TABLE, NormalTables.scoreOfTail().table());
            data.addTable(Layout.RADIUS_TABLE, NormalTables.gamma(m).table());
        }
    }
}
