package org.revbound.internal.bound;

import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.support.Memo;

/** The Gamma scores of one shape, as functions of the logit. */
final class Scores {
    /** No smaller logit is told apart from this one. */
    static final double LEAST_LOGIT = -64;

    private static final double TOLERANCE = 1e-9;
    private static final Memo<Double, Scores> FITTED = new Memo<>(256, Scores::new);

    private final Gamma gamma;
    private final Curve logScore;
    private final Curve logHazard;

    Scores(double shape) {
        this.gamma = new Gamma(shape);
        Memo<Double, Double> y = new Memo<>(512, v -> gamma.quantile(Curve.logAbove(Math.abs(v)), v > 0));
        this.logScore = new Curve(
                y::get,
                panel -> panel.error() < TOLERANCE * (1 / Math.sqrt(shape) + Math.abs(panel.series()[0]) / 100));
        this.logHazard = new Curve(
                v -> v > 0 && y.get(v) > 0
                        ? -Math.log(gamma.tailRatio(gamma.score(y.get(v))))
                        : gamma.logDensity(y.get(v)) - Curve.logAbove(v),
                panel -> panel.error() < 10 * TOLERANCE);
    }

    static Scores of(double shape) {
        return FITTED.get(shape);
    }

    /** The logarithm of the score g. */
    double logScore(double v) {
        return logScore.at(Math.max(v, LEAST_LOGIT)) + Math.log(gamma.shape());
    }

    /** g times its hazard rate, which is {@code 1 / T(k,g)}. */
    double hazard(double v) {
        return Math.exp(logHazard.at(Math.max(v, LEAST_LOGIT)));
    }
}
