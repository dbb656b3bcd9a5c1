package org.revbound.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.revbound.Mechanism;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.rows.Payment;

/** What one buyer takes from an offer, for searches, breakdowns and the API. Any number of threads may share it. */
public final class Purchases implements Payment {
    /** Hears of an option that is bought, by its place in the offer. In separate selling that is each good bought. */
    public interface Till {
        void sold(int option, double price, double worth);
    }

    /** A menu of more cells does not fit in the processor's cache, and takes several times its {@link #cost}. */
    private static final int CACHED_CELLS = 1 << 17;

    private static final int SLOWDOWN_PAST_CACHE = 4;

    private final Goods goods;
    private final Offer offer;
    private final double discount;
    private final double tolerance;
    private final double[] prices;

    /** For each good, its share in each option. */
    private final Lazy<double[][]> shares;

    /**
     * Ties go to the higher price.
     *
     * @param discount see {@link Goods#tieDiscount}
     * @param tolerance utilities this close to the best tie with it
     */
    Purchases(Goods goods, Offer offer, double discount, double tolerance) {
        this.goods = goods;
        this.offer = offer;
        this.discount = discount;
        this.tolerance = tolerance;
        this.prices = offer.prices();
        int m = goods.count();
        this.shares = new Lazy<>(() -> IntStream.range(0, m)
                .mapToObj(j -> IntStream.range(0, prices.length)
                        .mapToDouble(k -> ((Offer.Menu) offer).allocations()[k * m + j])
                        .toArray())
                .toArray(double[][]::new));
    }

    public static Purchases of(Goods goods, Offer offer, double tolerance) {
        return new Purchases(goods, offer, goods.tieDiscount(offer), tolerance);
    }

    /** The rough time of one buyer, in the units of {@link Kernel#cost}, values included. */
    @Override
    public double cost() {
        double m = goods.count();
        return Payment.costOfReading(goods.count())
                + (offer instanceof Offer.Menu
                        ? (30 + 4 * m) * prices.length
                        : offer instanceof Offer.BySize ? 300 * m : 0);
    }

    public void buy(double[] x, Till till) {
        if (offer instanceof Offer.Separate) {
            for (int j = 0; j < x.length; j++) {
                if (x[j] >= (goods.hasAtoms() && goods.law(j).discrete() ? discount : 1) * prices[j] - tolerance) {
                    till.sold(j, prices[j], x[j]);
                }
            }
            return;
        }
        double[] worths = worths(x);
        double best = 0;
        for (int k = 0; k < prices.length; k++) {
            double utility = worths[k] - discount * prices[k];
            best = utility > best ? utility : best;
        }
        for (int k = prices.length - 1; k >= 0; k--) {
            if (worths[k] - discount * prices[k] >= best - tolerance) {
                till.sold(k, prices[k], worths[k]);
                return;
            }
        }
    }

    private double[] worths(double[] x) {
        double[] worths = new double[prices.length];
        if (offer instanceof Offer.Single single) {
            for (int j = 0; j < x.length; j++) {
                worths[0] += single.allocation()[j] * x[j];
            }
        } else if (offer instanceof Offer.BySize) {
            double[] ascending = x.clone();
            Arrays.sort(ascending);
            Arrays.setAll(worths, r -> (r == 0 ? 0 : worths[r - 1]) + ascending[x.length - 1 - r]);
        } else {
            double[][] byGood = shares.get();
            for (int j = 0; j < x.length; j++) {
                double[] share = byGood[j];
                double value = x[j];
                for (int k = 0; k < worths.length; k++) {
                    worths[k] += share[k] * value;
                }
            }
        }
        return worths;
    }

    @Override
    public double payment(double[] x) {
        double[] paid = {0};
        buy(x, (_, price, _) -> paid[0] += price);
        return paid[0];
    }

    @Override
    public boolean isAdditive() {
        return offer instanceof Offer.Separate;
    }

    /** The same payment, in the form that suits many rows of samples. */
    Payment forRows() {
        return switch (offer) {
            case Offer.Single(double[] allocation, double price) ->
                new Payment.ByWorth(allocation, worth -> worth - discount * price >= -tolerance ? price : 0, cost());
            case Offer.Menu menu
            when menu.allocations().length > CACHED_CELLS ->
                new Payment.General(this::payment, SLOWDOWN_PAST_CACHE * cost());
            case Offer.Menu _, Offer.Separate _, Offer.BySize _ -> this;
        };
    }

    /** The allocation and the payment. */
    Mechanism.Function function() {
        return (x, allocation) -> {
            Arrays.fill(allocation, 0);
            double[] paid = {0};
            buy(x, (option, price, _) -> {
                paid[0] += price;
                switch (offer) {
                    case Offer.Single single -> System.arraycopy(single.allocation(), 0, allocation, 0, x.length);
                    case Offer.Menu menu ->
                        System.arraycopy(menu.allocations(), option * x.length, allocation, 0, x.length);
                    case Offer.Separate _ -> allocation[option] = 1;
                    case Offer.BySize _ ->
                        IntStream.range(0, x.length)
                                .boxed()
                                .sorted((i, j) -> Double.compare(x[j], x[i]))
                                .limit(option + 1L)
                                .forEach(j -> allocation[j] = 1);
                }
            });
            return paid[0];
        };
    }
}
