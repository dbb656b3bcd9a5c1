package org.revbound.internal.law;

import java.util.List;
import java.util.OptionalDouble;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;

/** The survival function is {@code (1 + x)^-alpha}. */
record LomaxLaw(double alpha) implements Law {
    static final Family FAMILY =
            Family.of("lomax", List.of("alpha"), x -> new LomaxLaw(Numbers.inRange("lomax's alpha", x[0], 0.2, 1e6)));

    @Override
    public String family() {
        return "lomax";
    }

    @Override
    public double[] parameters() {
        return new double[] {alpha};
    }

    @Override
    public double quantile(double u) {
        return Math.expm1(-Math.log1p(-u) / alpha);
    }

    @Override
    public double upperQuantile(double q) {
        return Math.expm1(-Math.log(q) / alpha);
    }

    @Override
    public double survival(double x) {
        return Math.exp(-alpha * Math.log1p(Math.max(x, 0)));
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(-alpha * Math.log1p(Math.max(x, 0)));
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : alpha * survival(x) / (1 + x);
    }

    @Override
    public double mean() {
        return alpha > 1 ? 1 / (alpha - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public OptionalDouble bestPrice() {
        return alpha > 1 ? OptionalDouble.of(1 / (alpha - 1)) : OptionalDouble.empty();
    }
}
