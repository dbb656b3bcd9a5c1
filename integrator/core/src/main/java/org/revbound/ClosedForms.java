package org.revbound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Pricing;
import org.revbound.internal.rows.ObservedRows;

/** The closed forms for given values. One that does not exist for them is empty. Nothing is sampled: without a formula, the bundle's law is convolved numerically. */
public final class ClosedForms {
    private final NamedGoods goods;
    private final Optional<ExponentialBound> exponential;
    private final OptionalDouble separateRevenue;
    private final OptionalDouble bundlePrice;
    private final Optional<Exact> bundleRevenue;

    private ClosedForms(
            NamedGoods goods,
            OptionalDouble separateRevenue,
            OptionalDouble bundlePrice,
            Optional<Exact> bundleRevenue) {
        this.goods = goods;
        this.exponential = goods.goods() instanceof Goods.Exponential
                ? Optional.of(ExponentialBound.of(goods.m()))
                : Optional.empty();
        this.separateRevenue = separateRevenue;
        this.bundlePrice = bundlePrice;
        this.bundleRevenue = bundleRevenue;
    }

    public static ClosedForms of(Values values) {
        NamedGoods goods = Facades.inside(values);
        OptionalDouble none = OptionalDouble.empty();
        if (Double.isInfinite(goods.surplus())) {
            return new ClosedForms(goods, none, none, Optional.empty());
        }
        OptionalDouble separate = Exact.valueOf(Pricing.separate(goods).revenue());
        return BundleLaw.of(goods.laws(), goods.goods(), Goods.filled(goods.m(), 1))
                .filter(law -> law.provenBestPrice().isPresent())
                .map(law -> {
                    double price = law.bestPrice().getAsDouble();
                    return new ClosedForms(
                            goods,
                            separate,
                            OptionalDouble.of(price),
                            law.revenue().apply(price));
                })
                .orElseGet(() -> new ClosedForms(goods, separate, none, Optional.empty()));
    }

    /** The bound of Theorem 4 or 5. The paper has none unless the values are identical U[0,b] or all exponential. */
    public OptionalDouble paperBound() {
        return BuiltInDual.paperBound(goods);
    }

    /** The paper's bound where there is one, and the surplus otherwise. It may be infinite. */
    public double upperBound() {
        return paperBound().orElseGet(goods::surplus);
    }

    /** SRev, (4). */
    public OptionalDouble separateRevenue() {
        return separateRevenue;
    }

    public OptionalDouble bundlePrice() {
        return bundlePrice;
    }

    /** BRev, (4). */
    public OptionalDouble bundleRevenue() {
        return Exact.valueOf(bundleRevenue);
    }

    /** How far off {@link #bundleRevenue} may be: 0 for a formula, and an estimate for a numerical convolution. */
    public OptionalDouble bundleRevenueError() {
        return bundleRevenue.stream().mapToDouble(Exact::error).findFirst();
    }

    /** What separate selling earns on the rows of samples, at its best prices. */
    public Optional<RowRevenue> separateOnRows() {
        return goods.rows().isEmpty()
                ? Optional.empty()
                : goods.onRows(Pricing.separate(goods).offer());
    }

    /** What the bundle earns on the rows of samples, at {@link #bundlePrice}. */
    public Optional<RowRevenue> bundleOnRows() {
        return bundlePrice.isEmpty()
                ? Optional.empty()
                : goods.onRows(new Offer.Single(Goods.filled(goods.m(), 1), bundlePrice.getAsDouble()));
    }

    /** Why these figures, which are for independent goods, may not hold for the buyers of the samples. */
    public Optional<String> warning() {
        return goods.rows()
                .flatMap(ObservedRows::dependence)
                .or(() -> bundleOnRows().flatMap(RowRevenue::warning))
                .or(() -> separateOnRows().flatMap(RowRevenue::warning));
    }

    /** The root of (24), for exponential values. */
    public OptionalDouble gammaStar() {
        return exponential.stream().mapToDouble(ExponentialBound::gammaStar).findFirst();
    }

    /** {@code G(m)/m!}, from (25), for exponential values. */
    public OptionalDouble gOverFactorial() {
        return exponential.stream().mapToDouble(ExponentialBound::share).findFirst();
    }

    /** Theorem 6, for exponential values. */
    public OptionalDouble proportionalRevenue() {
        return exponential.isPresent()
                ? Exact.valueOf(Pricing.proportional(goods).revenue())
                : OptionalDouble.empty();
    }

    /** The upper bound over SRev: (22) or (27). */
    public OptionalDouble separateRatio() {
        return ratio(separateRevenue);
    }

    /** The upper bound over BRev: (23) for uniform values. */
    public OptionalDouble bundleRatio() {
        return ratio(bundleRevenue());
    }

    /** The upper bound over Proportional's revenue: (29). */
    public OptionalDouble proportionalRatio() {
        return ratio(proportionalRevenue());
    }

    private OptionalDouble ratio(OptionalDouble revenue) {
        return revenue.stream().filter(r -> r > 0).map(r -> upperBound() / r).findFirst();
    }
}
