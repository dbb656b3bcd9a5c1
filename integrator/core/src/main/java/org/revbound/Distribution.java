package org.revbound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.CommonsLaw;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Families;
import org.revbound.internal.law.Specs;

/** The distribution of the buyer's value for one good. Values are never negative. */
public final class Distribution {
    private final Law law;

    Distribution(Law law) {
        this.law = law;
    }

    public static Distribution uniform(double low, double high) {
        return new Distribution(Families.uniform(low, high));
    }

    public static Distribution exponential(double rate) {
        return new Distribution(Families.exponential(rate));
    }

    public static Distribution discrete(double[] values, double[] probabilities) {
        return new Distribution(DiscreteLaw.of(values, probabilities));
    }

    /** The empirical distribution of up to 10^6 observed values. */
    public static Distribution observed(double... values) {
        Arrays.stream(values).forEach(value -> Numbers.inRange("an observed value", value, 0, Numbers.LARGEST));
        return new Distribution(DiscreteLaw.observed(values));
    }

    /** Reads the command line's form, such as {@code beta(2,3)} or {@code discrete(0:1/2,1:1/2)}. */
    public static Distribution parse(String spec) {
        return new Distribution(Specs.parse(spec));
    }

    /** Any continuous distribution of Commons Statistics. */
    public static Distribution of(ContinuousDistribution distribution) {
        return new Distribution(new CommonsLaw(distribution));
    }

    /** Any discrete distribution of Commons Statistics with at most 100,000 values between its 2^-53 tails. Its upper tail is kept as far as that number allows, or until it underflows. */
    public static Distribution of(DiscreteDistribution distribution) {
        int low = distribution.inverseCumulativeProbability(0x1p-53);
        int high = distribution.inverseSurvivalProbability(0x1p-53);
        Numbers.inRange("the number of discrete values", high - (double) low + 1, 1, DiscreteLaw.MAX_ATOMS);
        while (high < distribution.getSupportUpperBound()
                && high - low + 1 < DiscreteLaw.MAX_ATOMS
                && distribution.survivalProbability(high) > 1e-300) {
            high++;
        }
        return discrete(
                IntStream.rangeClosed(low, high).asDoubleStream().toArray(),
                IntStream.rangeClosed(low, high)
                        .mapToDouble(distribution::probability)
                        .toArray());
    }

    Law law() {
        return law;
    }

    @Override
    public String toString() {
        return Specs.shown(law);
    }
}
