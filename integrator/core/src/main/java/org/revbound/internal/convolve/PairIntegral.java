package org.revbound.internal.convolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.revbound.internal.numeric.GaussRule;

/**
 * One tail of A + B at one value z: the mean over B of A's tail at {@code z - B}. Every term is positive, so a far tail keeps its
 * digits.
 *
 * <p>The pairs that add up to z form a segment. It is parametrized by s, the logarithm of the ratio of the distances from its two
 * ends, which resolves a singularity at either. On a piece of the segment, B's mass is known and A's tail is monotone. That brackets
 * the piece, so that most need no quadrature and none can hide a peak.
 */
final class PairIntegral {
    private static final int NODES = 16;
    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(NODES);

    /** The weights that give the integrand's two highest Legendre coefficients. */
    private static final double[][] HIGHEST_TERMS = {legendreWeights(NODES - 1), legendreWeights(NODES - 2)};

    /** The map from s to a table's axis bends near s = 0, so pieces grow away from there. */
    private static final double[] FIXED_CUTS = {
        Double.NEGATIVE_INFINITY, -700, -36, -10, -2.5, 2.5, 10, 36, 700, Double.POSITIVE_INFINITY
    };

    private static final int MOST_SPLITS = 400;

    enum Tail {
        LOWER,
        UPPER
    }

    /** A place on the segment, with the chances that B lies below and above it, and A's tail there. */
    private record Cut(double s, double below, double above, double tail) {}

    private record Piece(Cut left, Cut right, double value, double error, boolean integrated) {}

    private final OddsTable a;
    private final OddsTable b;
    private final double[] slope = new double[1];
    private final double length;

    /** At the segment's ends: how far A and B are at least from 0, and from their tops. */
    private final double aLeast;

    private final double bLeast;
    private final double aBelowTop;
    private final double bBelowTop;

    private final Tail tail;
    private int quadratures;
    private double rounding;

    /** {@code belowTop} is z's distance from the largest possible sum. */
    PairIntegral(OddsTable a, OddsTable b, double z, double belowTop, Tail tail) {
        this.a = a;
        this.b = b;
        this.tail = tail;
        double aWidth = a.axis().width();
        double bWidth = b.axis().width();
        double pastA = z <= belowTop ? z - aWidth : bWidth - belowTop;
        double pastB = z <= belowTop ? z - bWidth : aWidth - belowTop;
        this.length = Math.min(Math.min(z, belowTop), Math.min(aWidth, bWidth));
        this.bLeast = Math.max(pastA, 0);
        this.aBelowTop = Math.max(-pastA, 0);
        this.aLeast = Math.max(pastB, 0);
        this.bBelowTop = Math.max(-pastB, 0);
    }

    private static double[] legendreWeights(int degree) {
        PolynomialFunction legendre = PolynomialsUtils.createLegendrePolynomial(degree);
        return IntStream.range(0, NODES)
                .mapToDouble(i -> (2 * degree + 1) * RULE.getWeight(i) * legendre.value(2 * RULE.getPoint(i) - 1))
                .toArray();
    }

    /** A measure of the work done. */
    int quadratures() {
        return quadratures;
    }

    double chance(double tolerance) {
        List<Cut> cuts = Arrays.stream(places()).mapToObj(this::cut).toList();
        // Off the segment, A's tail is 0 on one side and 1 on the other.
        double certain = tail == Tail.UPPER ? cuts.getLast().above : cuts.getFirst().below;
        List<Piece> pieces = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            pieces.add(bracket(cuts.get(i - 1), cuts.get(i)));
        }
        double negligible = (tail == Tail.UPPER ? OddsFit.UPPER_SLACK : OddsFit.LOWER_SLACK) / 16;
        for (int splits = 0; splits < MOST_SPLITS; ) {
            double total = certain;
            double error = 0;
            int worst = 0;
            for (int i = 0; i < pieces.size(); i++) {
                total += pieces.get(i).value;
                error += pieces.get(i).error;
                worst = pieces.get(i).error > pieces.get(worst).error ? i : worst;
            }
            if (error <= tolerance * total + negligible) {
                return total;
            }
            Piece piece = pieces.get(worst);
            if (piece.integrated) {
                Cut middle = cut((piece.left.s + piece.right.s) / 2);
                pieces.set(worst, bracket(piece.left, middle));
                pieces.add(bracket(middle, piece.right));
                splits++;
            } else {
                pieces.set(worst, integrate(piece));
            }
        }
        throw new OutOfReach("a quadrature does not converge");
    }

    /** The values of s at which either table changes pieces. */
    private double[] places() {
        double[] places = Arrays.copyOf(FIXED_CUTS, FIXED_CUTS.length + a.edges().length + b.edges().length);
        int count = FIXED_CUTS.length;
        for (double t : b.edges()) {
            places[count++] = place(b.axis(), t, bLeast, bBelowTop);
        }
        for (double t : a.edges()) {
            places[count++] = -place(a.axis(), t, aLeast, aBelowTop);
        }
        Arrays.sort(places);
        return Arrays.stream(places).filter(s -> !Double.isNaN(s)).toArray();
    }

    /** The s at which a value that rises along the segment has the coordinate t; NaN if it never does. */
    private double place(Axis axis, double t, double least, double belowTop) {
        // Whichever of the two distances is small is the precise one.
        double x = axis.value(t);
        double y = axis.belowTop(t);
        double fromStart = x < y ? x - least : length - (y - belowTop);
        double fromEnd = x < y ? length - fromStart : y - belowTop;
        return fromStart > 0 && fromEnd > 0 ? Math.clamp(Math.log(fromStart / fromEnd), -700, 700) : Double.NaN;
    }

    private Cut cut(double s) {
        double fromStart = length / (1 + Math.exp(-s));
        double fromEnd = length / (1 + Math.exp(s));
        double odds = Math.exp(b.logOdds(b.axis().at(bLeast + fromStart, bBelowTop + fromEnd), slope));
        return new Cut(s, 1 / (1 + 1 / odds), 1 / (1 + odds), tailOfA(fromStart, fromEnd));
    }

    /** Leaves the derivative in {@code slope}, and in {@code rounding} what the last digits of t change. */
    private double logOdds(OddsTable table, double t) {
        double odds = table.logOdds(t, slope);
        rounding = slope[0] == 0 || Double.isInfinite(t) ? 0 : Math.abs(slope[0]) * Math.ulp(1 + Math.abs(t));
        return odds;
    }

    private double tailOfA(double fromStart, double fromEnd) {
        double odds = logOdds(a, a.axis().at(aLeast + fromEnd, aBelowTop + fromStart));
        return 1 / (1 + Math.exp(tail == Tail.UPPER ? odds : -odds));
    }

    private static double mass(Cut left, Cut right) {
        return left.below < 0.5 ? right.below - left.below : left.above - right.above;
    }

    private static Piece bracket(Cut left, Cut right) {
        double mass = mass(left, right);
        // A piece that rounding cannot tell from a point is as good as it gets.
        double width = right.s - left.s;
        boolean point = Double.isInfinite(width) || width < 8 * Math.ulp(1 + Math.abs(left.s));
        return new Piece(
                left,
                right,
                mass * (left.tail + right.tail) / 2,
                point ? 0 : Math.abs(mass * (left.tail - right.tail)) / 2,
                false);
    }

    /** Gauss's rule gives the mean of A's tail over the piece. Its error is about the square of the highest terms that it sees. */
    private Piece integrate(Piece piece) {
        quadratures++;
        double width = piece.right.s - piece.left.s;
        double weight = 0;
        double sum = 0;
        double[] highest = new double[2];
        double noise = 0;
        for (int i = 0; i < NODES; i++) {
            double ratio = Math.exp(piece.left.s + width * RULE.getPoint(i));
            double fromEnd = length / (1 + ratio);
            double fromStart = fromEnd * ratio;
            double x = bLeast + fromStart;
            double y = bBelowTop + fromEnd;
            double odds = Math.exp(-Math.abs(logOdds(b, b.axis().at(x, y))));
            double noiseOfB = rounding;
            double density = slope[0] == 0
                    ? 0
                    : slope[0]
                            * odds
                            / ((1 + odds) * (1 + odds))
                            * (fromStart / x * fromEnd + fromEnd / y * fromStart)
                            / length;
            double value = density * tailOfA(fromStart, fromEnd);
            noise += RULE.getWeight(i) * value * (noiseOfB + rounding);
            weight += RULE.getWeight(i) * density;
            sum += RULE.getWeight(i) * value;
            highest[0] += HIGHEST_TERMS[0][i] * value;
            highest[1] += HIGHEST_TERMS[1][i] * value;
        }
        double mass = mass(piece.left, piece.right);
        // Splitting does not shrink what rounding puts into the highest terms.
        double unresolved = Math.max(Math.abs(highest[0]) + Math.abs(highest[1]) - 16 * noise, 0) / sum;
        double massMissed = Math.abs(weight * width - mass) - 1e-9 * Math.min(piece.right.below, piece.left.above);
        boolean resolved = sum > 0 && unresolved < 0.01 && massMissed < (1e-4 + 16 * noise / sum) * mass;
        if (!resolved) {
            return new Piece(piece.left, piece.right, piece.value, piece.error, true);
        }
        double value = mass * (sum / weight);
        return new Piece(
                piece.left, piece.right, value, Math.min(piece.error, value * Math.pow(unresolved, 1.8)), true);
    }
}
