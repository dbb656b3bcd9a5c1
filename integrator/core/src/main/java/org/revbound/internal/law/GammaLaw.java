package org.revbound.internal.law;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Gamma;

/** The density is proportional to {@code x^(shape-1) exp(-x/scale)}. */
final class GammaLaw extends CommonsLaw {
    static final Family FAMILY = Family.of(
            "gamma",
            List.of("shape", "scale"),
            x -> new GammaLaw(
                    Numbers.inRange("gamma's shape", x[0], 0.01, 1e6), Families.scale("gamma's scale", x[1])));

    private final Gamma standard;
    private final double scale;

    private GammaLaw(double shape, double scale) {
        super(GammaDistribution.of(shape, scale), "gamma", shape, scale);
        this.standard = new Gamma(shape);
        this.scale = scale;
    }

    /** By Newton's method, which is ten times as fast as the library's search. */
    @Override
    public double quantile(double u) {
        if (u > 0.5 || u < 1e-100) {
            return super.quantile(u);
        }
        double y = standard.quantile(Math.log(u), false);
        double score = standard.score(y);
        return score < Double.MIN_NORMAL ? Math.exp(y + Math.log(mean())) : scale * score;
    }

    /** The library divides by the scale first, which loses such a value. At a small shape, many buyers lie below it. */
    private boolean underflows(double x) {
        return x > 0 && x / scale < Double.MIN_NORMAL;
    }

    @Override
    public double cdf(double x) {
        return underflows(x) ? Math.exp(standard.logTail(Math.log(x) - Math.log(mean()), false)) : super.cdf(x);
    }

    @Override
    public double survival(double x) {
        return underflows(x) ? 1 - cdf(x) : super.survival(x);
    }

    @Override
    public double density(double x) {
        return underflows(x) ? standard.shape() * cdf(x) / x : super.density(x);
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5 || q == 0
                ? super.upperQuantile(q)
                : scale * standard.score(standard.quantile(Math.log(q), true));
    }
}
