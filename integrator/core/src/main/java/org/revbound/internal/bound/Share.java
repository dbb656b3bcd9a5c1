package org.revbound.internal.bound;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.revbound.InputException;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.support.Cancellation;

/** One good's share of the bound: the mean of its {@link Good.Gain} over the sum R of the other scores. */
final class Share {
    /** The first panels end where the density of log R has fallen as the normal one has at these scores. */
    private static final double[] EDGES = {-8.5, -5.5, -3.5, -1.7, 0, 1.7, 3.5, 5.5, 8.5};

    private static final double[] ROUGH_EDGES = {-6, -2.8, 0, 2.8, 6};

    private static final double TOLERANCE = 2e-7;
    private static final double ROUGH_TOLERANCE = 2e-4;
    private static final int MOST_PANELS = 5000;
    private static final int MOST_LEVELS = 9;

    private final Good good;
    private final double shape;
    private final double restShape;
    private final TailRatio ratio;

    /** A good that is alone has the whole of {@code totalShape}. */
    Share(Good good, double shape, double totalShape) {
        this(good, shape, totalShape, TailRatio.of(totalShape));
    }

    Share(Good good, double shape, double totalShape, TailRatio ratio) {
        this.good = good;
        this.shape = shape;
        this.restShape = totalShape - shape;
        this.ratio = ratio;
    }

    /** Good to about five digits, which is enough to compare shapes. */
    double rough() {
        return mean(good.rough().gain(Scores.of(shape), Good.Rule.IRONED, firstLevel()), ROUGH_EDGES, ROUGH_TOLERANCE)
                .value();
    }

    /** The inner integral's error is estimated by the last doubling of its nodes. */
    Exact precise(Good.Rule rule) {
        Exact before = new Exact(Double.POSITIVE_INFINITY, 0);
        for (int level = firstLevel(); level <= MOST_LEVELS; level++) {
            Exact now = mean(good.gain(Scores.of(shape), rule, level), EDGES, TOLERANCE);
            double change = good.exact() ? 0 : Math.abs(now.value() - before.value());
            if (change <= TOLERANCE * now.value()) {
                return new Exact(now.value(), now.error() + change + good.error() + 2e-8 * now.value());
            }
            before = now;
        }
        throw unsettled();
    }

    /** When all shapes are small, the largest score is nearly the whole sum, and T turns sharply where g passes R. */
    int firstLevel() {
        return restShape > 2 || restShape == 0 ? 0 : Math.max(-Math.getExponent(Math.max(shape, restShape)) - 1, 0);
    }

    private Exact mean(Good.Gain gain, double[] edges, double tolerance) {
        if (restShape == 0) {
            return new Exact(gain.given(new Good.Rest(0, Double.NEGATIVE_INFINITY, ratio)), 0);
        }
        Gamma rest = new Gamma(restShape);
        double logShape = Math.log(restShape);
        DoubleUnaryOperator integrand =
                y -> gain.given(new Good.Rest(rest.score(y), y + logShape, ratio)) * Math.exp(rest.logDensity(y));
        PriorityQueue<Panel> panels = new PriorityQueue<>((a, b) -> Double.compare(error(b), error(a)));
        for (int i = 1; i < edges.length; i++) {
            panels.add(Panel.of(integrand, edge(rest, edges[i - 1]), edge(rest, edges[i])));
        }
        while (panels.size() < MOST_PANELS) {
            Cancellation.check();
            double value = 0;
            double error = 0;
            for (Panel panel : panels) {
                value += panel.integral();
                error += error(panel);
            }
            if (error <= tolerance * value) {
                return new Exact(value, error);
            }
            Panel worst = panels.remove();
            panels.add(Panel.of(integrand, worst.from(), worst.middle()));
            panels.add(Panel.of(integrand, worst.middle(), worst.to()));
        }
        throw unsettled();
    }

    private static double edge(Gamma rest, double score) {
        return rest.edge(score * score / 2, score > 0);
    }

    private static double error(Panel panel) {
        return panel.error() * (panel.to() - panel.from()) / 2;
    }

    private InputException unsettled() {
        return new InputException("the score bound's quadrature does not converge at the shape " + Numbers.format(shape)
                + "; try another with --shape");
    }
}
