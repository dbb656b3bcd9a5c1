package org.revbound.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.revbound.InputException;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.Specs;

/**
 * A built-in mechanism applied to given goods: its offer, and what that earns where sampling is not needed to say. Goods that
 * the mechanism cannot sell are refused at once, but prices are sought only when the offer is first asked for.
 */
public final class Pricing {
    private final Lazy<Offer> offer;
    private final Function<Offer, Optional<Exact>> revenue;
    private final Supplier<List<String>> notes;

    private Pricing(Supplier<Offer> offer, Function<Offer, Optional<Exact>> revenue) {
        this(offer, revenue, List::of);
    }

    private Pricing(Supplier<Offer> offer, Function<Offer, Optional<Exact>> revenue, Supplier<List<String>> notes) {
        this.notes = notes;
        this.offer = new Lazy<>(offer);
        this.revenue = revenue;
    }

    public Offer offer() {
        return offer.get();
    }

    public Optional<Exact> revenue() {
        return revenue.apply(offer());
    }

    /** What the user should know of how the prices were found. */
    public List<String> notes() {
        return notes.get();
    }

    /** Prices that the user gave. */
    public static Pricing given(NamedGoods goods, Offer offer) {
        return new Pricing(
                () -> offer, _ -> revenueOf(goods, offer), new Lazy<>(() -> NearTies.warnings(goods.goods(), offer)));
    }

    private static Optional<Exact> revenueOf(NamedGoods goods, Offer offer) {
        return switch (offer) {
            case Offer.Separate(double[] prices) -> {
                Sum revenue = Sum.create();
                for (int j = 0; j < prices.length; j++) {
                    revenue.addProduct(
                            prices[j], BundleLaw.saleChance(goods.laws().get(j), prices[j]));
                }
                yield Exact.closedForm(revenue.getAsDouble());
            }
            case Offer.Single single when single.price() < 0 -> Exact.closedForm(single.price());
            case Offer.Single(double[] allocation, double price) ->
                BundleLaw.of(goods.laws(), goods.goods(), allocation)
                        .flatMap(law -> law.revenue().apply(price));
            case Offer.Menu _, Offer.BySize _ -> Buyers.revenue(goods.goods(), Purchases.of(goods.goods(), offer, 0));
        };
    }

    /** Each good at its own best price. */
    public static Pricing separate(NamedGoods goods) {
        goods.laws().stream().filter(law -> Double.isInfinite(law.mean())).forEach(Pricing::bestPrice);
        Memo<Law, Double> best = new Memo<>(1024, Pricing::bestPrice);
        ToDoubleFunction<Law> price = goods.goods() instanceof Goods.General ? best::get : Pricing::bestPrice;
        return new Pricing(
                () -> new Offer.Separate(
                        goods.laws().stream().mapToDouble(price).toArray()),
                offer -> revenueOf(goods, offer));
    }

    private static double bestPrice(Law law) {
        return law.bestPrice()
                .orElseThrow(() -> new InputException(Specs.shown(law)
                        + " has no best price, since revenue rises with the price for ever; give --price"));
    }

    /** All goods together at the best price. */
    public static Pricing bundle(NamedGoods goods) {
        if (Double.isInfinite(goods.surplus())) {
            throw new InputException(
                    "the values " + goods + " have an infinite mean, so the bundle has no best price; give --price");
        }
        double[] all = Goods.filled(goods.m(), 1);
        Lazy<Optional<BundleLaw>> law = new Lazy<>(() -> BundleLaw.of(goods.laws(), goods.goods(), all));
        Lazy<OptionalDouble> best =
                new Lazy<>(() -> law.get().map(BundleLaw::provenBestPrice).orElse(OptionalDouble.empty()));
        return new Pricing(
                () -> new Offer.Single(all, best.get().orElseGet(() -> PriceSearch.bundlePrice(goods.goods()))),
                offer -> law.get().flatMap(known -> known.revenue().apply(((Offer.Single) offer).price())),
                () -> best.get().isPresent()
                        ? BundleLaw.limitsNote(
                                        goods.laws(),
                                        law.get()
                                                .flatMap(known -> known.revenue()
                                                        .apply(best.get().getAsDouble())))
                                .stream()
                                .toList()
                        : List.of(
                                "the law of this bundle cannot be convolved, so its price comes from a sample and may fall short of the best"));
    }

    /** Definition 1. */
    public static Pricing proportional(NamedGoods goods) {
        if (!(goods.goods() instanceof Goods.Exponential exponential)) {
            throw new InputException("Proportional needs exponential values, not " + goods + "; try --values exp");
        }
        double highest = Arrays.stream(exponential.rates()).max().orElseThrow();
        ExponentialBound bound = ExponentialBound.of(goods.m());
        return new Pricing(
                () -> new Offer.Single(
                        Arrays.stream(exponential.rates())
                                .map(rate -> rate / highest)
                                .toArray(),
                        bound.gammaStar() / highest),
                _ -> Exact.closedForm(bound.share() * goods.m() / highest));
    }

    /** Its revenue is known for identical values U[0,b]. Other values get the prices for U[0,1]. */
    public static Pricing straightJacket(NamedGoods goods) {
        StraightJacket auction = StraightJacket.of(goods.m());
        OptionalDouble scale = goods.uniformScale();
        return new Pricing(
                () -> new Offer.BySize(Arrays.stream(auction.prices())
                        .map(price -> price * scale.orElse(1))
                        .toArray()),
                _ -> scale.isPresent() ? Exact.closedForm(scale.getAsDouble() * auction.revenue()) : Optional.empty());
    }
}
