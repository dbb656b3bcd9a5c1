package org.revbound.internal.kernels.integrands;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.program.Term;

/**
 * The revenue of one option and of separate selling. By parts, it is {@code u (w - m - 1)} for exponential values, where u is the
 * utility. For uniform values it is the sum over the goods of {@code (H gain(H) - L gain(L)) / (H - L)}, less u, where a gain is what u rises
 * by when that good's value moves to an end of its range.
 */
public final class Revenues {
    private Revenues() {}

    /** Empty for an offer whose buyer must see all the values at once. */
    static Optional<Term> of(Buyer buyer, Offer offer, Kernel.Form form) {
        return switch (offer) {
            case Offer.Single single ->
                Optional.of(form == Kernel.Form.PAYMENT ? payment(buyer, single) : byParts(buyer, single));
            case Offer.Separate(double[] prices) ->
                Optional.of(form == Kernel.Form.PAYMENT ? payment(buyer, prices) : byParts(buyer, prices));
            case Offer.Menu _, Offer.BySize _ -> Optional.empty();
        };
    }

    private static Term payment(Buyer buyer, Offer.Single offer) {
        Term threshold = Term.number(buyer.goods().tieDiscount(offer) * offer.price());
        return Term.ifLess(buyer.worth(offer.allocation()), threshold, Term.ZERO, Term.number(offer.price()));
    }

    private static Term payment(Buyer buyer, double[] prices) {
        Goods goods = buyer.goods();
        double[] thresholds = new double[prices.length];
        Arrays.setAll(
                thresholds, j -> (goods.hasAtoms() && goods.law(j).discrete() ? Goods.TIE_DISCOUNT : 1) * prices[j]);
        return Term.ifAtMost(Term.column(thresholds), buyer.values(), Term.column(prices), Term.ZERO)
                .sum();
    }

    /** The factor on the utility for exponential values. */
    public static Term exponentialFactor(Buyer buyer) {
        return buyer.radius().minus(Term.number(buyer.goods().count() + 1.0));
    }

    private static Term byParts(Buyer buyer, Offer.Single offer) {
        Term surplus = buyer.worth(offer.allocation()).minus(Term.number(offer.price()));
        Term utility = surplus.max(Term.ZERO);
        if (!(buyer.goods() instanceof Goods.Uniform goods)) {
            return utility.times(exponentialFactor(buyer));
        }
        Term share = Term.column(offer.allocation());
        UnaryOperator<Term> gain = end -> end.minus(buyer.values())
                .times(share)
                .plus(surplus.min(Term.ZERO))
                .max(utility.negated());
        return onFaces(goods, gain).sum().minus(utility);
    }

    /** Each uniform good's gain depends on that good alone, which leaves a constant less twice the utility. */
    private static Term byParts(Buyer buyer, double[] prices) {
        UnaryOperator<Term> utilityAt =
                value -> value.minus(Term.column(prices)).max(Term.ZERO);
        Term utility = utilityAt.apply(buyer.values()).sum();
        return buyer.goods() instanceof Goods.Uniform goods
                ? onFaces(goods, utilityAt).sum().minus(utility.times(2))
                : utility.times(exponentialFactor(buyer));
    }

    private static Term onFaces(Goods.Uniform goods, UnaryOperator<Term> atEnd) {
        Term low = Term.column(goods.low());
        Term high = Term.column(goods.high());
        Term width = high.minus(low);
        return atEnd.apply(high).times(high.over(width)).minus(atEnd.apply(low).times(low.over(width)));
    }
}
