package org.revbound.internal.model;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.revbound.internal.bound.ScoreBound;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * The best known bound on the optimal revenue.
 *
 * @param source where it comes from, in words
 */
public record UpperBound(double value, String source) {
    /** The largest m for which the Straight-Jacket Auction is proved optimal. */
    private static final int SJA_PROVED = 6;

    /** The least of all, if the score bound can be had before {@code stop} is true. */
    public static UpperBound of(NamedGoods goods, BooleanSupplier stop, DoubleConsumer progress) {
        UpperBound known = inClosedForm(goods);
        if (Double.isInfinite(goods.surplus()) || goods.m() == 1 || solvedByAuction(goods)) {
            return known;
        }
        ScoreBound score = new ScoreBound(goods.laws(), progress);
        return !score.withinLimit()
                ? known
                : Cancellation.during(stop, () -> known.or(Scored.of(goods, score, new double[0])))
                        .orElse(known);
    }

    /** The lesser of this and the score bound with its error. */
    public UpperBound or(Scored scored) {
        double safe = scored.bound().value() + scored.bound().error();
        return safe < value ? new UpperBound(safe, "the score bound") : this;
    }

    private static boolean solvedByAuction(NamedGoods goods) {
        return goods.uniformScale().isPresent() && goods.m() <= SJA_PROVED;
    }

    public static UpperBound inClosedForm(NamedGoods goods) {
        if (solvedByAuction(goods)) {
            return new UpperBound(
                    Pricing.straightJacket(goods).revenue().orElseThrow().value(),
                    "the Straight-Jacket Auction, optimal up to m = 6");
        }
        if (goods.m() == 1 && Double.isFinite(goods.surplus())) {
            return new UpperBound(
                    Pricing.separate(goods).revenue().orElseThrow().value(), "the best price, optimal for one good");
        }
        OptionalDouble paper = BuiltInDual.paperBound(goods);
        if (paper.isEmpty()) {
            return new UpperBound(goods.surplus(), "the surplus; the paper has no dual for these values");
        }
        return new UpperBound(paper.getAsDouble(), goods.uniformScale().isPresent() ? "Theorem 4" : "Theorem 5");
    }
}
