package org.revbound.internal.model;

import org.revbound.internal.bound.ScoreBound;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.Goods;

/** The ironed score bound, and the shapes that give it. */
public record Scored(Exact bound, double[] shapes) {
    /** With no shapes given, they are searched for. */
    public static Scored of(NamedGoods goods, ScoreBound score, double[] given) {
        double[] shapes = given.length == 0
                ? score.search(ScoreBound.leastShape(goods.m()))
                : ScoreBound.shapes(given, goods.m(), ScoreBound.leastShape(goods.m()));
        Exact bound = score.ironed(shapes);
        if (given.length == 0 && goods.goods() instanceof Goods.Exponential) {
            // Theorem 5 is the score bound at the shapes 1, in closed form.
            double theorem = BuiltInDual.paperBound(goods).orElseThrow();
            if (theorem <= bound.value() + bound.error()) {
                return new Scored(new Exact(theorem, 0), Goods.filled(goods.m(), 1));
            }
        }
        return new Scored(bound, shapes);
    }
}
