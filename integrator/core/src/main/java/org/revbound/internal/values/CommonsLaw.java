package org.revbound.internal.values;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.exact.Roots;
import org.revbound.internal.kernels.Marginal;

/**
 * A continuous distribution from Commons Statistics.
 *
 * @param identity what makes two laws equal, since the library's distributions do not say
 */
public record CommonsLaw(ContinuousDistribution distribution, String spec, Object identity) implements Law, Marginal {
    public CommonsLaw {
        if (distribution.getSupportLowerBound() < 0) {
            throw new InputException(
                    spec + " takes negative values; truncate it at 0, as TruncatedNormalDistribution does");
        }
    }

    public static CommonsLaw beta(double a, double b) {
        return named(
                BetaDistribution.of(
                        Numbers.inRange("beta's a", a, 0.01, 1e6), Numbers.inRange("beta's b", b, 0.01, 1e6)),
                "beta",
                a,
                b);
    }

    public static CommonsLaw logNormal(double mu, double sigma) {
        return named(
                LogNormalDistribution.of(
                        Numbers.inRange("lognormal's mu", mu, -100, 100),
                        Numbers.inRange("lognormal's sigma", sigma, 1e-6, 5)),
                "lognormal",
                mu,
                sigma);
    }

    private static CommonsLaw named(ContinuousDistribution distribution, String name, double first, double second) {
        String spec = name + "(" + Numbers.format(first) + "," + Numbers.format(second) + ")";
        return new CommonsLaw(distribution, spec, spec);
    }

    @Override
    public Marginal marginal() {
        return this;
    }

    @Override
    public boolean slow() {
        return true;
    }

    @Override
    public double quantile(double u) {
        return u < 0.5 ? distribution.inverseCumulativeProbability(u) : upperQuantile(1 - u);
    }

    @Override
    public double upperQuantile(double q) {
        return distribution.inverseSurvivalProbability(q);
    }

    @Override
    public double saleProbability(double price) {
        return distribution.survivalProbability(price);
    }

    @Override
    public double mean() {
        return Double.isNaN(distribution.getMean()) ? Double.POSITIVE_INFINITY : distribution.getMean();
    }

    /** The best of a grid of quantiles, which finds the highest of several peaks, then the peak beside it. */
    @Override
    public double bestPrice() {
        double[] grid = DoubleStream.concat(
                        DoubleStream.of(distribution.getSupportLowerBound()),
                        IntStream.rangeClosed(-64, 64).mapToDouble(i -> atNormalScore(i / 8.0)))
                .toArray();
        int best = IntStream.range(0, grid.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> grid[i] * saleProbability(grid[i])))
                .orElseThrow();
        if (best == grid.length - 1) {
            throw new InputException(
                    spec + " has no best price, since revenue keeps rising with the price; give a price");
        }
        DoubleUnaryOperator slope = p -> saleProbability(p) - p * distribution.density(p);
        double low = grid[Math.max(best - 1, 0)];
        double high = grid[best + 1];
        return slope.applyAsDouble(low) > 0 && slope.applyAsDouble(high) < 0
                ? Roots.between(slope, low, high)
                : grid[best];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CommonsLaw that && identity.equals(that.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
