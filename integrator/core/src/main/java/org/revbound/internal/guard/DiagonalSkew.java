package org.revbound.internal.guard;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.law.Term;

/**
 * The guard on the diagonal method. Its integrand is smooth, and needs none while sales and refusals are both common. When
 * either is rare, a few samples carry it and the replicates are skewed, so the price counts as a step as it does for the direct method.
 *
 * @param goods how many goods there effectively are; see {@link #effectiveGoods}
 */
public record DiagonalSkew(double price, Lazy<Double> goods, Tails tails, Guard steps) implements Guard {
    /** With heavy tails, sales rarer than this come from single huge values, however many goods there are. */
    private static final double RARE = 0.05;

    public enum Tails {
        /** Uniform or exponential. */
        LIGHT,
        ANY
    }

    public static DiagonalSkew of(Goods goods, Offer.Single offer) {
        return new DiagonalSkew(
                offer.price(),
                new Lazy<>(() -> effectiveGoods(Term.of(goods.laws(), offer.allocation()))),
                goods instanceof Goods.General ? Tails.ANY : Tails.LIGHT,
                PriceSteps.of(goods, offer, 0));
    }

    /** The number of equal goods whose sum would be as close to normal: 1 if one good's spread dwarfs the others'. */
    private static double effectiveGoods(List<Term> terms) {
        double[] spreads = terms.stream().mapToDouble(Term::spread).toArray();
        double widest = Arrays.stream(spreads).max().orElse(0);
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < spreads.length && widest > 0; i++) {
            squares += terms.get(i).count() * Math.pow(spreads[i] / widest, 2);
            fourths += terms.get(i).count() * Math.pow(spreads[i] / widest, 4);
        }
        return widest > 0 ? squares * squares / fourths : 1;
    }

    /** The logarithm of a sample varies by about {@code z^2 / sqrt(goods)}, where z is the normal score of the chance. */
    public boolean skewedAt(double chance) {
        double score = Math.sqrt(2) * InverseErfc.value(2 * Math.clamp(chance, 0, 1));
        return (tails == Tails.ANY && chance < RARE) || score * score > Math.sqrt(goods.get());
    }

    @Override
    public double unseen(Sample sample) {
        return price > 0 && skewedAt(sample.mean() / price) ? steps.unseen(sample) : 0;
    }
}
