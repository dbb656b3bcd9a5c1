package org.revbound.internal.law;

import java.util.List;
import java.util.OptionalDouble;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;

/** The survival function is {@code (x/minimum)^-alpha} from the minimum on. */
record ParetoLaw(double alpha, double minimum) implements Law {
    static final Family FAMILY = Family.of(
            "pareto",
            List.of("alpha", "minimum"),
            x -> new ParetoLaw(
                    Numbers.inRange("pareto's alpha", x[0], 0.2, 1000), Families.scale("pareto's minimum", x[1])));

    @Override
    public String family() {
        return "pareto";
    }

    @Override
    public double[] parameters() {
        return new double[] {alpha, minimum};
    }

    @Override
    public double quantile(double u) {
        return minimum * Math.exp(-Math.log1p(-u) / alpha);
    }

    @Override
    public double upperQuantile(double q) {
        return minimum * Math.pow(q, -1 / alpha);
    }

    private double logSurvival(double x) {
        double excess = Math.max(x - minimum, 0) / minimum;
        return -alpha * (Double.isFinite(excess) ? Math.log1p(excess) : Math.log(x) - Math.log(minimum));
    }

    @Override
    public double survival(double x) {
        return Math.exp(logSurvival(x));
    }

    @Override
    public double cdf(double x) {
        return 0 - Math.expm1(logSurvival(x));
    }

    @Override
    public double density(double x) {
        return x < minimum ? 0 : alpha * survival(x) / x;
    }

    @Override
    public double mean() {
        return alpha > 1 ? minimum * alpha / (alpha - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public OptionalDouble bestPrice() {
        return alpha >= 1 ? OptionalDouble.of(minimum) : OptionalDouble.empty();
    }
}
