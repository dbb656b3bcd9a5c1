package org.revbound.internal.kernels.law;

import java.util.Optional;
import java.util.OptionalDouble;

/** Uniform from {@code low} to {@code high}. */
public record UniformLaw(double low, double high) implements Law {
    @Override
    public String family() {
        return "uniform";
    }

    @Override
    public double[] parameters() {
        return low == 0 && high == 1 ? new double[0] : new double[] {low, high};
    }

    @Override
    public double quantile(double u) {
        return low + (high - low) * u;
    }

    @Override
    public double upperQuantile(double q) {
        return high - (high - low) * q;
    }

    @Override
    public double survival(double x) {
        return Math.clamp((high - x) / (high - low), 0, 1);
    }

    @Override
    public double cdf(double x) {
        return Math.clamp((x - low) / (high - low), 0, 1);
    }

    @Override
    public Optional<Law> reflected() {
        return Optional.of(new UniformLaw(0, high - low));
    }

    @Override
    public double density(double x) {
        return x < low || x > high ? 0 : 1 / (high - low);
    }

    @Override
    public double mean() {
        return (low + high) / 2;
    }

    @Override
    public OptionalDouble bestPrice() {
        return OptionalDouble.of(Math.max(low, high / 2));
    }
}
