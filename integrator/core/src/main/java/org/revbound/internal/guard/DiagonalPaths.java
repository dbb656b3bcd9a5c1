package org.revbound.internal.guard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.law.Term;
import org.revbound.internal.numeric.Roots;

/**
 * Where the diagonal method's integrand may hide rare values. It is constant for normal values of equal spread, and for two
 * symmetric goods sold at their centre. Near those cases it moves only when one good's normal score is far from the others'. So
 * each path takes one good's score up or down, and leaves the others level.
 */
public final class DiagonalPaths {
    /** So many distinct goods get paths: those that are furthest from normal. The others' worth is taken as linear in the score. */
    private static final int FOLLOWED = 4;

    /** The score at which a law is compared with a normal one. */
    private static final double FAR = 7;

    /** Keeps sums of values finite. */
    private static final double LARGEST_VALUE = 1e290;

    /** A term's worth for one good at the score 0, its slope there, and how far it is from that line at the score {@link #FAR}. */
    private record Shape(Term term, double centre, double slope, double bend) {
        static Shape of(Term term) {
            double centre = worth(term, 0);
            double slope = (worth(term, 1) - worth(term, -1)) / 2;
            double bend = Math.abs(worth(term, FAR) - centre - FAR * slope)
                    + Math.abs(worth(term, -FAR) - centre + FAR * slope);
            return new Shape(term, centre, slope, bend);
        }
    }

    private final int m;
    private final double price;
    private final List<Term> followed;
    private final double otherGoods;
    private final double othersCentre;
    private final double othersSlope;

    private DiagonalPaths(Goods goods, Offer.Single offer) {
        this.m = goods.count();
        this.price = offer.price();
        List<Shape> shapes = Term.of(goods.laws(), offer.allocation()).stream()
                .map(Shape::of)
                .sorted(Comparator.comparingDouble(Shape::bend).reversed())
                .toList();
        this.followed = shapes.stream().limit(FOLLOWED).map(Shape::term).toList();
        List<Shape> others = shapes.subList(followed.size(), shapes.size());
        this.otherGoods =
                others.stream().mapToDouble(shape -> shape.term.count()).sum();
        this.othersCentre = others.stream()
                .mapToDouble(shape -> shape.term.count() * shape.centre)
                .sum();
        this.othersSlope = others.stream()
                .mapToDouble(shape -> shape.term.count() * shape.slope)
                .sum();
    }

    /** The guard for two goods or more. */
    public static Guard guard(Goods goods, Offer.Single offer) {
        return new RarePoints(() -> new DiagonalPaths(goods, offer).paths());
    }

    private static double worth(Term term, double score) {
        return term.weight() * Math.min(term.law().atNormalScore(score), LARGEST_VALUE);
    }

    /** The last of the goods that are followed stands for the others too, since it is further from normal than any of them. */
    private List<RarePoints.Path> paths() {
        List<RarePoints.Path> paths = new ArrayList<>();
        for (Term term : followed) {
            double count = term.count() + (term.equals(followed.getLast()) ? otherGoods : 0);
            paths.add(new RarePoints.Path(count, share -> integrand(term, score(share))));
            paths.add(new RarePoints.Path(count, share -> integrand(term, -score(share))));
        }
        return paths;
    }

    private static double score(double share) {
        return Math.sqrt(2) * InverseErfc.value(2 * share);
    }

    /** Where one good's score lies {@code distance} of its standard deviations from the mean of all the scores. */
    private double integrand(Term moved, double distance) {
        double own = distance * Math.sqrt((m - 1.0) / m);
        double rest = -own / (m - 1);
        DoubleUnaryOperator utility = z -> {
            double shift = z / Math.sqrt(m);
            double sum = othersCentre + othersSlope * (rest + shift) + worth(moved, own + shift);
            for (Term term : followed) {
                sum += (term.count() - (term.equals(moved) ? 1 : 0)) * worth(term, rest + shift);
            }
            return sum - price;
        };
        if (utility.applyAsDouble(NormalTables.SURE_SALE) >= 0) {
            return price;
        }
        if (utility.applyAsDouble(NormalTables.NO_SALE) < 0) {
            return 0;
        }
        return price * NormalTables.tail(Roots.between(utility, NormalTables.SURE_SALE, NormalTables.NO_SALE));
    }
}
