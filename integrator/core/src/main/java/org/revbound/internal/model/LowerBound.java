package org.revbound.internal.model;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.convolve.RoughSum;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.exact.StraightJacket;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.law.Term;

/** The best of the built-in mechanisms, by what each is sure to earn: its revenue less that figure's error. */
public record LowerBound(double value, String mechanism) {
    /** Past so many distinct goods, convolving them to all digits takes longer than the upper bound does. */
    private static final int MOST_CONTINUOUS = 40;

    private static final int MOST_DISCRETE = 200;

    /** The goods have finite means. Of mechanisms that earn the same, the simplest is named. */
    public static LowerBound of(NamedGoods goods) {
        LowerBound best =
                new LowerBound(surely(Pricing.separate(goods).revenue()), "separate").or(bundle(goods), "bundle");
        if (goods.goods() instanceof Goods.Exponential) {
            best = best.or(surely(Pricing.proportional(goods).revenue()), "proportional");
        }
        return goods.uniformScale().isPresent() && goods.m() <= StraightJacket.MAX_GOODS
                ? best.or(surely(Pricing.straightJacket(goods).revenue()), "sja")
                : best;
    }

    private LowerBound or(double revenue, String name) {
        return revenue > value * (1 + 1e-13) ? new LowerBound(revenue, name) : this;
    }

    private static double surely(Optional<Exact> revenue) {
        return revenue.map(exact -> exact.value() - exact.error()).orElse(0.0);
    }

    private static double bundle(NamedGoods goods) {
        double[] all = Goods.filled(goods.m(), 1);
        List<Term> terms = goods.goods() instanceof Goods.Exponential ? List.of() : Term.of(goods.laws(), all);
        Optional<Exact> precise = terms.size() > MOST_DISCRETE
                        || terms.stream().filter(term -> !term.law().discrete()).count() > MOST_CONTINUOUS
                ? Optional.empty()
                : BundleLaw.of(goods.laws(), goods.goods(), all)
                        .flatMap(law -> law.revenue().apply(law.bestPrice().getAsDouble()));
        return terms.isEmpty()
                        || precise.filter(exact -> exact.error() <= 1e-4 * exact.value())
                                .isPresent()
                ? surely(precise)
                : Math.max(surely(precise), RoughSum.bestRevenue(terms));
    }
}
