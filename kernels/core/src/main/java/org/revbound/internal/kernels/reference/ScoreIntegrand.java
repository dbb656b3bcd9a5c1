package org.revbound.internal.kernels.reference;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.law.Law;

/** The sum of the positive parts of {@code phi_j = x_j - g_j x_j'(g_j) T(K,W)}. */
final class ScoreIntegrand implements ToDoubleFunction<double[]> {
    private final Kernel.ScoreDual dual;
    private final double[] scores;

    ScoreIntegrand(Kernel.ScoreDual dual) {
        this.dual = dual;
        this.scores = new double[dual.goods().count()];
    }

    @Override
    public double applyAsDouble(double[] u) {
        int first = dual.radial() ? 1 : 0;
        Arrays.setAll(scores, j -> score(dual.shapes()[j], u[first + j]));
        double sum = Sum.of(scores).getAsDouble();
        double w = dual.radial() ? score(dual.totalShape(), u[0]) : sum;
        double t = RegularizedGamma.Q.value(dual.totalShape(), w) / timesDensity(dual.totalShape(), w);
        double objective = 0;
        for (int j = 0; j < scores.length; j++) {
            double shape = dual.shapes()[j];
            double g = Math.max(w * (scores[j] / sum), Double.MIN_NORMAL);
            double below = dual.radial() ? RegularizedGamma.P.value(shape, g) : u[j];
            boolean upper = below > 0.5;
            double share = !upper ? below : dual.radial() ? RegularizedGamma.Q.value(shape, g) : 1 - u[j];
            Law law = dual.goods().law(j);
            double x = upper ? law.upperQuantile(share) : law.quantile(share);
            objective += Math.max(x - timesDensity(shape, g) * law.spacing(share, upper) * t, 0);
        }
        return objective;
    }

    private static double score(double shape, double u) {
        GammaDistribution gamma = GammaDistribution.of(shape, 1);
        return Math.max(
                u < 0.5 ? gamma.inverseCumulativeProbability(u) : gamma.inverseSurvivalProbability(1 - u),
                Double.MIN_NORMAL);
    }

    /** g times the Gamma density at g. The library's density of a tiny g underflows on the way. */
    private static double timesDensity(double shape, double g) {
        return g < 1e-20
                ? Math.exp(shape * Math.log(g) - LogGamma.value(shape))
                : g * RegularizedGamma.P.derivative(shape, g);
    }
}
