package org.revbound.internal.bound;

import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.DiscreteLaw;

/** One good's values, ready for the inner integral of the bound. */
sealed interface Good permits ContinuousGood, DiscreteGood {
    /** Which buyers count. */
    enum Rule {
        /** Those above the best threshold. */
        IRONED,
        /** Those whose virtual value is positive. */
        POSITIVE
    }

    /** The integral of the virtual value over the buyers who count, given the sum R of the other goods' scores. */
    interface Gain {
        double given(Rest rest);
    }

    /** The other goods' scores add up to {@code sum}, which may have underflowed. */
    record Rest(double sum, double logSum, TailRatio ratio) {
        /** {@code T(K, g + R)}. */
        double ratioAt(double score, double logScore) {
            double w = score + sum;
            return w > TailRatio.LEAST_W
                    ? ratio.at(w)
                    : ratio.ofTiny(Math.max(logScore, logSum) + Math.log1p(Math.exp(-Math.abs(logScore - logSum))));
        }
    }

    static Good of(Law law) {
        return law instanceof DiscreteLaw discrete
                ? new DiscreteGood(discrete.values(), discrete.probabilities())
                : new ContinuousGood(law);
    }

    /** Each level has twice the nodes of the one before. The result serves one thread. */
    Gain gain(Scores scores, Rule rule, int level);

    /** Whether all levels are the same. */
    boolean exact();

    /** An estimate of the error that no level shrinks. */
    double error();

    /** Half the mean difference between two buyers' values. */
    double spread();

    /** The same good, or a like one that is quicker to integrate. */
    Good rough();
}
