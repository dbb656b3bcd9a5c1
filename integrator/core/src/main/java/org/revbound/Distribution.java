package org.revbound;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.revbound.internal.values.CommonsLaw;
import org.revbound.internal.values.DiscreteLaw;
import org.revbound.internal.values.Law;
import org.revbound.internal.values.LawParser;
import org.revbound.internal.values.Numbers;

/** The distribution of the buyer's value for one good. Values are never negative. */
public final class Distribution {
    private final Law law;

    Distribution(Law law) {
        this.law = law;
    }

    public static Distribution uniform(double low, double high) {
        return new Distribution(new Law.Uniform(low, high));
    }

    public static Distribution exponential(double rate) {
        return new Distribution(new Law.Exponential(rate));
    }

    public static Distribution discrete(double[] values, double[] probabilities) {
        return new Distribution(DiscreteLaw.of(values, probabilities));
    }

    /** Reads the command line's form, such as {@code beta(2,3)} or {@code discrete(0:1/2,1:1/2)}. */
    public static Distribution parse(String spec) {
        return new Distribution(LawParser.parse(spec));
    }

    /** Any continuous distribution of Commons Statistics. */
    public static Distribution of(ContinuousDistribution distribution) {
        return new Distribution(
                new CommonsLaw(distribution, distribution.getClass().getSimpleName(), distribution));
    }

    /** Any discrete distribution of Commons Statistics with at most 100,000 values between its 2^-53 tails. */
    public static Distribution of(DiscreteDistribution distribution) {
        int low = distribution.inverseCumulativeProbability(0x1p-53);
        int high = distribution.inverseSurvivalProbability(0x1p-53);
        Numbers.inRange("the number of discrete values", high - (double) low + 1, 1, DiscreteLaw.MAX_ATOMS);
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
        return law.spec();
    }
}
