package org.revbound.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.statistics.distribution.TDistribution;
import org.revbound.internal.guard.Guard;

/**
 * The mean of independent replicates and the parts of its standard error.
 *
 * @param sampling the standard error that the replicates show
 * @param unseen what they may fail to show; see {@link Guard}
 * @param rounding the part that more points do not shrink
 * @param blind whether every sample was zero although the integrand need not be
 * @param distrust why the standard error cannot be trusted, if that is so
 */
public record Spread(
        double mean, double sampling, double unseen, double rounding, boolean blind, Optional<String> distrust) {
    private static final double ROUNDING = 1e-13;

    /** From each replicate's mean over {@code points} points. */
    static Spread of(double[] means, long points, Guard guard) {
        Guard.Sample sample = new Guard.Sample(
                points,
                means.length,
                Sum.of(means).getAsDouble() / means.length,
                samplingError(means),
                widestGap(means));
        double unseen = guard.unseen(sample);
        return new Spread(
                sample.mean(),
                sample.sampling(),
                unseen,
                Math.max(ROUNDING * Math.abs(sample.mean()), guard.rounding(sample)),
                unseen > 0 && Arrays.stream(means).allMatch(x -> x == 0),
                guard.distrust(sample));
    }

    private static double widestGap(double[] means) {
        double[] sorted = Arrays.stream(means).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(r -> sorted[r] - sorted[r - 1])
                .max()
                .orElse(0);
    }

    static double samplingError(double[] means) {
        int r = means.length;
        double mean = Sum.of(means).getAsDouble() / r;
        // Scaled, because the squares of a far tail's deviations would underflow.
        double largest = Arrays.stream(means).map(x -> Math.abs(x - mean)).max().orElseThrow();
        double squares = largest == 0
                ? 0
                : Arrays.stream(means)
                        .map(x -> Math.pow((x - mean) / largest, 2))
                        .sum();
        return largest * Math.sqrt(squares / (r - 1) / r);
    }

    /**
     * Guards against stopping just when the replicates happen to agree: doubling the points is not credited with more than
     * the Monte Carlo rate.
     */
    Spread after(double previousSampling) {
        return new Spread(mean, Math.max(sampling, previousSampling / Math.sqrt(2)), unseen, rounding, blind, distrust);
    }

    /** All but the sampling error. */
    double floor() {
        return Math.hypot(unseen, rounding);
    }

    double stdError() {
        return Math.hypot(sampling, floor());
    }

    /** How many standard errors a two-sided interval of Student's t spans on each side. */
    public static double quantile(double missProbability, int replicates) {
        return TDistribution.of(replicates - 1).inverseSurvivalProbability(missProbability / 2);
    }
}
