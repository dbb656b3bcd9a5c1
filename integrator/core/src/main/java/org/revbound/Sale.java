package org.revbound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.estimate.PriceSearch;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Memo;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.reference.Buyer;
import org.revbound.internal.values.Law;

/** A mechanism with its prices fixed for given values. A user's own function has no {@code offer}. */
record Sale(Mechanism.Function function, Optional<Offer> offer, Supplier<OptionalDouble> closedForm) {
    private static final int MOST_PRICES_REPORTED = 100;

    static Sale of(Values values, Offer offer, Supplier<OptionalDouble> closedForm) {
        return new Sale(new Buyer(offer, values.goods().tieDiscount())::choose, Optional.of(offer), closedForm);
    }

    static Sale separate(Values values) {
        Memo<Law, Double> best = new Memo<>(1024, Law::bestPrice);
        ToDoubleFunction<Law> price = values.goods() instanceof Goods.General ? best::get : Law::bestPrice;
        return separate(values, values.laws().stream().mapToDouble(price).toArray());
    }

    static Sale separate(Values values, double[] prices) {
        return of(values, new Offer.Separate(prices), () -> {
            Sum revenue = Sum.create();
            for (int j = 0; j < prices.length; j++) {
                revenue.addProduct(prices[j], values.laws().get(j).saleProbability(prices[j]));
            }
            return OptionalDouble.of(revenue.getAsDouble());
        });
    }

    static Sale bundle(Values values) {
        if (Double.isInfinite(values.surplus())) {
            throw new InputException(
                    "the values " + values + " have an infinite mean, so the bundle has no best price; give --price");
        }
        double[] all = Goods.filled(values.m(), 1);
        Optional<BundleLaw> law = BundleLaw.of(values.laws(), values.goods(), all);
        double price = law.isPresent()
                ? law.get().bestPrice().getAsDouble()
                : PriceSearch.bundlePrice(values.goods(), values.hasAtoms());
        return of(values, new Offer.Single(all, price), () -> revenue(law, price));
    }

    static Sale single(Values values, double[] allocation, double price) {
        return of(
                values,
                new Offer.Single(allocation, price),
                () -> revenue(BundleLaw.of(values.laws(), values.goods(), allocation), price));
    }

    private static OptionalDouble revenue(Optional<BundleLaw> law, double price) {
        return law.stream().mapToDouble(sum -> sum.revenue(price)).findFirst();
    }

    static Sale proportional(Values values) {
        if (!(values.goods() instanceof Goods.Exponential goods)) {
            throw new InputException("Proportional needs exponential values, not " + values + "; try --values exp");
        }
        double highest = Arrays.stream(goods.rates()).max().orElseThrow();
        ExponentialBound bound = ExponentialBound.of(values.m());
        Offer offer = new Offer.Single(
                Arrays.stream(goods.rates()).map(rate -> rate / highest).toArray(), bound.gammaStar() / highest);
        return of(values, offer, () -> OptionalDouble.of(bound.share() * values.m() / highest));
    }

    static Sale straightJacket(Values values) {
        StraightJacket auction = StraightJacket.of(values.m());
        OptionalDouble scale = values.uniformScale();
        double[] prices = Arrays.stream(auction.prices())
                .map(price -> price * scale.orElse(1))
                .toArray();
        return of(
                values,
                new Offer.BySize(prices),
                () -> scale.stream().map(b -> b * auction.revenue()).findFirst());
    }

    OptionalDouble exact() {
        return closedForm.get();
    }

    /** The prices that a result should report: not a menu's, and not one for each of many different goods. */
    List<Double> prices() {
        double[] prices =
                switch (offer.orElse(null)) {
                    case Offer.Single single -> new double[] {single.price()};
                    case Offer.BySize bySize -> bySize.prices();
                    case Offer.Separate(double[] each) ->
                        Arrays.stream(each).allMatch(price -> price == each[0]) ? new double[] {each[0]} : each;
                    case Offer.Menu _ -> new double[0];
                    case null -> new double[0];
                };
        return prices.length > MOST_PRICES_REPORTED
                ? List.of()
                : Arrays.stream(prices).boxed().toList();
    }
}
