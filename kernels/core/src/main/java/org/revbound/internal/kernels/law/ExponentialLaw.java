package org.revbound.internal.kernels.law;

import java.util.OptionalDouble;

/** The survival function is {@code exp(-rate x)}. The quantiles use {@link StrictMath}, so that every node draws the same values. */
public record ExponentialLaw(double rate) implements Law {
    @Override
    public String family() {
        return "exp";
    }

    @Override
    public double[] parameters() {
        return rate == 1 ? new double[0] : new double[] {rate};
    }

    @Override
    public double quantile(double u) {
        return -StrictMath.log1p(-u) / rate;
    }

    @Override
    public double upperQuantile(double q) {
        return -StrictMath.log(q) / rate;
    }

    @Override
    public double survival(double x) {
        return Math.exp(-rate * Math.max(x, 0));
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(-rate * Math.max(x, 0));
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : rate * survival(x);
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public OptionalDouble bestPrice() {
        return OptionalDouble.of(1 / rate);
    }
}
