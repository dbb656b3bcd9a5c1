package org.revbound.internal.validate;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.revbound.internal.numeric.GaussRule;

/** Both sides of the paper's identities, by separate routes. Gamma terms are divided by (m-1)!. */
record Identities(Paper paper, int m) {
    record Sides(double computed, double stated) {}

    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(24);

    private double g(double w) {
        return paper.g(m, w);
    }

    private double density(double w) {
        return RegularizedGamma.P.derivative(m, w);
    }

    /** (31) turns (24) into {@code w^m e^-w - Gamma(m,w)}. */
    Sides recurrence(double w) {
        return new Sides(g(w), w * density(w) - RegularizedGamma.Q.value(m, w));
    }

    /** (30), integrated from a to the peak of g. */
    Sides derivative(double a) {
        return new Sides(integrate(w -> (m + 1 - w) * density(w), a, m + 1, 8), g(m + 1) - g(a));
    }

    /** The integral of g from a on. */
    Sides tailIntegral(double a) {
        return new Sides(integrate(this::g, a, m + 12 * Math.sqrt(m) + 40, 24), a * RegularizedGamma.Q.value(m, a));
    }

    /** (25), divided by m!: the integral of g from its root on. */
    Sides positivePart() {
        return new Sides(tailIntegral(paper.gammaStar(m)).computed / m, paper.share(m));
    }

    /** Theorem 4's objective, as a sum over the number k of goods above {@code 1/(m+1)}. All but a few goods are. */
    double uniformObjective() {
        BinomialDistribution below = BinomialDistribution.of(m, 1.0 / (m + 1));
        return IntStream.rangeClosed(Math.max(1, m - 40), m)
                .mapToDouble(k -> {
                    double from = paper.dualThreshold(m, k);
                    double meanExcess = integrate(x -> x - from, from, 1, 1) * (m + 1) / m;
                    return below.probability(m - k) * (m + 1) * meanExcess;
                })
                .sum();
    }

    /** The simplex's volume times (m-1)!. Its slice at {@code t_1 = t} is the next smaller simplex, shrunk by 1 - t. */
    Sides simplexVolume() {
        return new Sides(scaledVolume(m - 1), paper.simplexVolume());
    }

    /** The integral of one coordinate over the simplex, times m!. It needs m of at least 2. */
    Sides simplexMoment() {
        return new Sides(scaledVolume(m - 2) * m * (m - 1) * slices(m - 1, t -> t), paper.simplexMoment());
    }

    private static double scaledVolume(int dimensions) {
        return IntStream.rangeClosed(1, dimensions)
                .mapToDouble(n -> n * slices(n, _ -> 1))
                .reduce(1, (a, b) -> a * b);
    }

    private static double slices(int n, DoubleUnaryOperator weight) {
        return integrate(
                t -> weight.applyAsDouble(t) * Math.exp((n - 1) * Math.log1p(-t)), 0, Math.min(1, 45.0 / n), 2);
    }

    private static double integrate(DoubleUnaryOperator f, double from, double to, int panels) {
        double width = (to - from) / panels;
        return width
                * IntStream.range(0, panels)
                        .mapToDouble(i -> RULE.integrate(t -> f.applyAsDouble(from + (i + t) * width)))
                        .sum();
    }
}
