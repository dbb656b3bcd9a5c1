package org.revbound.internal.law;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.numeric.RevenueCurve;
import org.revbound.internal.numeric.Roots;

/** A continuous distribution from Commons Statistics. Its quantiles are held against its distribution function. */
public class CommonsLaw implements Law {
    /** A quantile is right if its probability is this close to the one asked for, or lies within a few roundings of it. */
    private static final double TOLERANCE = 1e-9;

    /** The lowest chance of a sale at which a price is tried: the first of these that the distribution can express. */
    private static final double[] LEAST_CHANCES = {1e-100, 1e-15};

    /** Past this a probability is taken as 1 less its complement. The library loses digits there, as in beta(0.5,0.5). */
    private static final double NEARLY_CERTAIN = 0.999;

    private final ContinuousDistribution distribution;
    private final String family;
    private final double[] parameters;

    /** What makes two laws equal, since the library's distributions do not say. */
    private final Object identity;

    /** A distribution that a user of the API brings. It equals only itself. */
    public CommonsLaw(ContinuousDistribution distribution) {
        this.distribution = distribution;
        this.family = distribution.getClass().getSimpleName();
        this.parameters = new double[0];
        this.identity = distribution;
        if (distribution.getSupportLowerBound() < 0) {
            throw new InputException(
                    family + " takes negative values; truncate it at 0, as TruncatedNormalDistribution does");
        }
    }

    CommonsLaw(ContinuousDistribution distribution, String family, double... parameters) {
        this.distribution = distribution;
        this.family = family;
        this.parameters = parameters;
        this.identity = family + Arrays.toString(parameters);
    }

    @Override
    public String family() {
        return family;
    }

    @Override
    public double[] parameters() {
        return parameters.clone();
    }

    @Override
    public boolean slow() {
        return true;
    }

    @Override
    public double quantile(double u) {
        return u >= 0.5
                ? upperQuantile(1 - u)
                : u == 0 ? low() : checked(distribution.inverseCumulativeProbability(u), x -> cdf(x) / u - 1);
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5
                ? quantile(1 - q)
                : q == 0 ? high() : checked(distribution.inverseSurvivalProbability(q), x -> 1 - survival(x) / q);
    }

    /** The library's quantile if it is a root of the rising function {@code miss}; otherwise the root, by bisection. */
    private double checked(double quantile, DoubleUnaryOperator miss) {
        Cancellation.check();
        boolean right = quantile >= low()
                && quantile <= Math.min(high(), Double.MAX_VALUE)
                && (Math.abs(miss.applyAsDouble(quantile)) <= TOLERANCE
                        || (miss.applyAsDouble(quantile - 4 * Math.ulp(quantile)) <= 0
                                && miss.applyAsDouble(quantile + 4 * Math.ulp(quantile)) >= 0));
        return right
                ? quantile
                : Roots.firstWhere(x -> miss.applyAsDouble(x) >= 0, low(), Math.min(high(), Double.MAX_VALUE));
    }

    @Override
    public double low() {
        return distribution.getSupportLowerBound();
    }

    @Override
    public double high() {
        return distribution.getSupportUpperBound();
    }

    @Override
    public double cdf(double x) {
        double chance = probability(distribution.cumulativeProbability(x), x);
        return chance > NEARLY_CERTAIN ? 1 - probability(distribution.survivalProbability(x), x) : chance;
    }

    private double probability(double given, double x) {
        if (given >= -TOLERANCE && given <= 1 + TOLERANCE) {
            return Math.clamp(given, 0, 1);
        }
        throw new InputException(family + " gives the probability " + given + " at the value " + x);
    }

    @Override
    public double survival(double price) {
        double chance = probability(distribution.survivalProbability(price), price);
        return chance > NEARLY_CERTAIN ? 1 - probability(distribution.cumulativeProbability(price), price) : chance;
    }

    @Override
    public double density(double x) {
        double density = distribution.density(x);
        // Where a tail has underflowed, the library may multiply 0 by infinity.
        return Double.isNaN(density) && (cdf(x) == 0 || survival(x) == 0) ? 0 : density;
    }

    @Override
    public double mean() {
        return Double.isNaN(distribution.getMean()) ? Double.POSITIVE_INFINITY : distribution.getMean();
    }

    @Override
    public OptionalDouble bestPrice() {
        double highest = Math.min(
                upperQuantile(Arrays.stream(LEAST_CHANCES)
                        .filter(chance -> Math.abs(survival(upperQuantile(chance)) / chance - 1) < 0.01)
                        .findFirst()
                        .orElse(1e-15)),
                Numbers.LARGEST * Numbers.LARGEST);
        // The built-in families have one peak or two wide ones. A user's own may have many.
        RevenueCurve.Peak peak =
                RevenueCurve.search(this::survival, low(), highest, parameters.length > 0 ? 200 : 20_000);
        if (peak.price() > highest / 2 && Double.isInfinite(mean())) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator slope = p -> survival(p) - p * density(p);
        boolean smooth = slope.applyAsDouble(peak.before()) > 0 && slope.applyAsDouble(peak.after()) < 0;
        double root =
                smooth ? Roots.firstWhere(p -> slope.applyAsDouble(p) <= 0, peak.before(), peak.after()) : peak.price();
        return OptionalDouble.of(root * survival(root) >= (1 - 1e-12) * peak.revenue() ? root : peak.price());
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
