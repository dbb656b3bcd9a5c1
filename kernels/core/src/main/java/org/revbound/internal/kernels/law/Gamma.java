package org.revbound.internal.kernels.law;

import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The Gamma(k) law of the score bound, for k from 1e-6 to 1e11. A score g underflows for small k and hardly varies for large k, so it
 * goes by {@code y = log(g / k)}.
 */
public final class Gamma {
    /** Past this shape, the library's series for the far lower tail is slow. */
    private static final double LARGE = 1e4;

    /** Below this score, the first term of that series is all of it. */
    private static final double TINY = 1e-20;

    private static final int MOST_STEPS = 200;

    private final double shape;
    private final double logPeak;
    private final double logTiny;

    public Gamma(double shape) {
        this.shape = shape;
        this.logTiny = shape < 0.01
                ? Math.log1p(-RegularizedGamma.Q.value(shape, TINY))
                : shape * Math.log(TINY) - LogGamma.value(1 + shape);
        this.logPeak = shape > LARGE
                ? Math.log(shape / (2 * Math.PI)) / 2 - 1 / (12 * shape)
                : Math.log(shape * RegularizedGamma.P.derivative(shape, shape));
    }

    public double shape() {
        return shape;
    }

    public double score(double y) {
        return shape * Math.exp(y);
    }

    /** The logarithm of the density of y, which is g times the density of g. */
    public double logDensity(double y) {
        return logPeak - shape * (Math.expm1(y) - y);
    }

    /** The y below 0, or above it, at which the density has fallen by {@code e^-fall}. The tail beyond it is smaller than that. */
    public double edge(double fall, boolean upper) {
        double level = fall / shape;
        double y = upper
                ? Math.min(Math.sqrt(2 * level), Math.log(2 + 2 * level))
                : -level - Math.min(Math.sqrt(2 * level), 1);
        for (int step = 0; step < 8 && level > 0; step++) {
            y -= (Math.expm1(y) - y - level) / Math.expm1(y);
        }
        return y;
    }

    /** {@code T(k,w) = Gamma(k,w) e^w / w^k}: the upper tail over the density of y. */
    public double tailRatio(double w) {
        if (w > shape + 2 * Math.sqrt(shape) + 2) {
            int[] n = {0};
            return 1
                    / GeneralizedContinuedFraction.value(w + 1 - shape, () -> {
                        n[0]++;
                        return GeneralizedContinuedFraction.Coefficient.of(
                                n[0] * (shape - n[0]), w + 1 - shape + 2 * n[0]);
                    });
        }
        double y = Math.log(w / shape);
        double tail = shape > LARGE && w < shape - 4.4 * Math.sqrt(shape)
                ? 1 - farLowerTail(y)
                : RegularizedGamma.Q.value(shape, w);
        return tail * Math.exp(-logDensity(y));
    }

    /** The same for a w so small that only its logarithm is known. */
    public double tailRatioOfTiny(double logW) {
        return Math.exp(LogGamma.value(shape) - shape * logW) - 1 / shape;
    }

    /** The first terms of Temme's uniform expansion. */
    private double farLowerTail(double y) {
        double fall = shape * (Math.expm1(y) - y);
        double eta = -Math.sqrt(2 * fall / shape);
        return Erfc.value(Math.sqrt(fall)) / 2
                - Math.exp(-fall) / Math.sqrt(2 * Math.PI * shape) * (1 / Math.expm1(y) - 1 / eta - 1 / (540 * shape));
    }

    /** The logarithm of the chance of a score below y or, if {@code upper}, above it. */
    public double logTail(double y, boolean upper) {
        double g = score(y);
        if (g < TINY) {
            // Scaled from the score TINY, since the logarithm of Gamma(1 + k) loses the digits of a small k.
            double lower = shape * (y + Math.log(shape / TINY)) + logTiny;
            return upper ? Math.log(-Math.expm1(lower)) : lower;
        }
        return upper && y > 0
                ? logDensity(y) + Math.log(tailRatio(g))
                : Math.log(upper ? RegularizedGamma.Q.value(shape, g) : RegularizedGamma.P.value(shape, g));
    }

    /** The inverse of {@link #logTail}. That is concave, so Newton's steps from beyond the root never pass it. */
    public double quantile(double logShare, boolean upper) {
        double y = edge(-logShare, upper);
        for (int i = 0; i < MOST_STEPS; i++) {
            double tail = logTail(y, upper);
            double step = (logShare - tail) * Math.exp(tail - logDensity(y));
            y += upper ? -step : step;
            if (Math.abs(logShare - tail) < 1e-9 * -logShare) {
                return y;
            }
        }
        throw new IllegalStateException("no quantile of Gamma(" + shape + ") at the share e^" + logShare);
    }
}
