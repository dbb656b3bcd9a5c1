package org.revbound.internal.guard;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;

/**
 * The guard on an offer's revenue, whose steps are its prices. An option that few buyers take can hide no more than those buyers
 * pay, so one that none takes hides nothing.
 */
public final class PriceSteps implements Guard {
    /** The most products spent on comparing a menu's options. Past that, an option counts as taken. */
    private static final long COMPARISONS = 20_000_000;

    /** Shares of the buyers, from 1 down to about the least that a double holds. */
    private static final double[] SHARES = DoubleStream.iterate(
                    1, share -> share > 1e-300, share -> share * (share > 1e-20 ? 0x1p-4 : 0x1p-40))
            .toArray();

    private final Goods goods;
    private final Offer offer;
    private final double tolerance;
    private final Memo<Double, Double> highest = new Memo<>(SHARES.length + 1, this::highestPriceWithout);

    private PriceSteps(Goods goods, Offer offer, double tolerance) {
        this.tolerance = tolerance;
        this.goods = goods;
        this.offer = offer;
    }

    /** Utilities within {@code tolerance} of the best tie with it. */
    public static Guard of(Goods goods, Offer offer, double tolerance) {
        PriceSteps steps = new PriceSteps(goods, offer, tolerance);
        return switch (offer) {
            case Offer.Separate(double[] prices) -> separate(goods, prices, tolerance);
            case Offer.Single _ -> steps;
            case Offer.Menu menu -> steps.and(new HugeValues(goods, menu.prices(), steps::highestEver));
            case Offer.BySize bySize -> steps.and(new HugeValues(goods, bySize.prices(), steps::highestEver));
        };
    }

    private double highestEver() {
        return highest.get(SHARES[SHARES.length - 1]);
    }

    private static Guard separate(Goods goods, double[] prices, double tolerance) {
        Lazy<double[]> chances = new Lazy<>(() -> IntStream.range(0, prices.length)
                .mapToDouble(j -> BundleLaw.saleChance(goods.law(j), prices[j] - tolerance))
                .toArray());
        return sample -> {
            double[] chance = chances.get();
            double step = 0;
            double revenue = 0;
            double worst = 0;
            for (int j = 0; j < prices.length; j++) {
                boolean rare = chance[j] < sample.twoPoints();
                worst = rare ? worst : Math.max(worst, prices[j] * sample.twoPoints());
                step = rare && chance[j] > 0 ? Math.max(step, prices[j]) : step;
                revenue += rare ? prices[j] * chance[j] : 0;
            }
            return Math.max(worst, Math.min(step * sample.twoPoints(), revenue));
        };
    }

    @Override
    public double unseen(Sample sample) {
        double unseen = 0;
        for (int level = 0; level < SHARES.length; level++) {
            double share = Math.min(SHARES[level], sample.twoPoints());
            if (unseen >= share * offer.largestStep()) {
                break;
            }
            unseen = Math.max(unseen, share * highest.get(level + 1 < SHARES.length ? SHARES[level + 1] : 0));
        }
        return unseen;
    }

    /** The highest price that may be paid, leaving out at most this share of the buyers: those with some value near its top. */
    private double highestPriceWithout(double share) {
        Memo<Law, Double> quantiles = new Memo<>(1024, law -> law.upperQuantile(share / goods.count()));
        double[] top = goods.laws().stream()
                .mapToDouble(law -> law.slow() ? quantiles.get(law) : law.upperQuantile(share / goods.count()))
                .toArray();
        return switch (offer) {
            case Offer.Single(double[] allocation, double price) ->
                highestOption(allocation, new double[] {price}, top);
            case Offer.Menu(double[] allocations, double[] prices) -> highestOption(allocations, prices, top);
            case Offer.BySize(double[] prices) -> highestSize(prices, top);
            case Offer.Separate separate -> separate.largestStep();
        };
    }

    /** An option is never taken if buying nothing, or one cheaper option, is better for all values up to {@code top}. */
    private double highestOption(double[] allocations, double[] prices, double[] top) {
        int m = top.length;
        double[] low = goods.laws().stream().mapToDouble(Law::low).toArray();
        long comparisons = 0;
        for (int k = prices.length - 1; k >= 0; k--) {
            boolean beaten = false;
            for (int rival = -1; rival < k && !beaten && comparisons < COMPARISONS; rival++) {
                double gain = 0;
                for (int j = 0; j < m; j++) {
                    double more = allocations[k * m + j] - (rival < 0 ? 0 : allocations[rival * m + j]);
                    gain += more > 0 ? more * top[j] : more * low[j];
                }
                beaten = fallsShort(gain, prices[k], rival < 0 ? 0 : prices[rival]);
                comparisons += m;
            }
            if (!beaten) {
                return prices[k];
            }
        }
        return 0;
    }

    /** A size is never taken if the goods that it adds to a smaller one cannot be worth what they add to the price. */
    private double highestSize(double[] prices, double[] top) {
        double[] ascending = Arrays.stream(top).sorted().toArray();
        for (int size = prices.length; size > 0; size--) {
            double gain = 0;
            boolean beaten = false;
            for (int smaller = size - 1; smaller >= 0 && !beaten; smaller--) {
                gain += ascending[top.length - 1 - smaller];
                beaten = fallsShort(gain, prices[size - 1], smaller == 0 ? 0 : prices[smaller - 1]);
            }
            if (!beaten) {
                return prices[size - 1];
            }
        }
        return 0;
    }

    /** With room for rounding and for the discount on ties. */
    private boolean fallsShort(double gain, double price, double otherPrice) {
        return gain + tolerance < price - otherPrice - 1e-9 * price;
    }
}
