package org.revbound.internal.bound;

import java.util.Collections;
import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.Specs;

/** The pieces of docs/bounds.md, straight from Commons Statistics' gamma law. */
final class Definition {
    private Definition() {}

    /** {@code T(K,w)}. */
    static double ratio(double totalShape, double w) {
        GammaDistribution sum = GammaDistribution.of(totalShape, 1);
        return sum.survivalProbability(w) / (w * sum.density(w));
    }

    /** The score that a share of the buyers exceeds. */
    static double score(double shape, double above) {
        return GammaDistribution.of(shape, 1).inverseSurvivalProbability(above);
    }

    static double density(double shape, double score) {
        return GammaDistribution.of(shape, 1).density(score);
    }

    static Good.Rest rest(double sum, double totalShape) {
        return new Good.Rest(sum, Math.log(sum), TailRatio.of(totalShape));
    }

    static List<Law> laws(String specs) {
        return Specs.runs(specs).stream()
                .flatMap(run -> Collections.nCopies(run.count(), Specs.parse(run.spec())).stream())
                .toList();
    }
}
