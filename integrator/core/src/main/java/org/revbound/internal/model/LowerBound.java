package org.revbound.internal.model;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.convolve.RoughSum;
import org.revbound.internal.convolve.Sale;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.law.Term;

/** The best of the built-in mechanisms, by what each is sure to earn: its revenue less that figure's error. */
public record LowerBound(double value, String mechanism, Offer offer) {
    /** Past so many distinct goods, convolving them to all digits takes longer than the upper bound does. */
    private static final int MOST_CONTINUOUS = 40;

    private static final int MOST_DISCRETE = 200;

    /** A convolved revenue with a larger relative error may lose to the rough one. */
    private static final double PRECISE = 1e-4;

    /** The goods have finite means. Of mechanisms that earn the same, the simplest is named. */
    public static LowerBound of(NamedGoods goods) {
        LowerBound best = of("separate", Pricing.separate(goods)).or(bundle(goods));
        if (goods.goods() instanceof Goods.Exponential) {
            best = best.or(of("proportional", Pricing.proportional(goods)));
        }
        return goods.uniformScale().isPresent() && goods.m() <= StraightJacket.MAX_GOODS
                ? best.or(of("sja", Pricing.straightJacket(goods)))
                : best;
    }

    private static LowerBound of(String mechanism, Pricing pricing) {
        return new LowerBound(surely(pricing.revenue()), mechanism, pricing.offer());
    }

    private LowerBound or(LowerBound other) {
        return other.value > value * (1 + 1e-13) ? other : this;
    }

    private static double surely(Optional<Exact> revenue) {
        return revenue.map(exact -> exact.value() - exact.error()).orElse(0.0);
    }

    private static LowerBound bundle(NamedGoods goods) {
        double[] all = Goods.filled(goods.m(), 1);
        List<Term> terms = goods.goods() instanceof Goods.Exponential ? List.of() : Term.of(goods.laws(), all);
        boolean tooMany = terms.size() > MOST_DISCRETE
                || terms.stream().filter(term -> !term.law().discrete()).count() > MOST_CONTINUOUS;
        Optional<BundleLaw> law = tooMany ? Optional.empty() : BundleLaw.of(goods.laws(), goods.goods(), all);
        double price = law.map(known -> known.bestPrice().getAsDouble()).orElse(0.0);
        Optional<Exact> revenue = law.flatMap(known -> known.revenue().apply(price));
        LowerBound convolved = new LowerBound(surely(revenue), "bundle", new Offer.Single(all, price));
        boolean precise = revenue.filter(exact -> exact.error() <= PRECISE * exact.value())
                .isPresent();
        return terms.isEmpty() || precise ? convolved : convolved.or(rough(goods, terms));
    }

    private static LowerBound rough(NamedGoods goods, List<Term> terms) {
        Sale sale = RoughSum.best(terms);
        return new LowerBound(sale.revenue(), "bundle", new Offer.Single(Goods.filled(goods.m(), 1), sale.price()));
    }
}
