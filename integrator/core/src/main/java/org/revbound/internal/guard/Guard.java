package org.revbound.internal.guard;

import java.util.Optional;
import java.util.function.Function;
import org.revbound.InputException;

/** Says how much error the replicates of an integrand may fail to show, because all of them have missed the same thing. */
public interface Guard {
    /**
     * What has been summed.
     *
     * @param points how many each replicate has
     * @param sampling the standard error that the replicates show
     * @param gap the widest gap between the replicates' means, in their order of size
     */
    record Sample(long points, int replicates, double mean, double sampling, double gap) {
        public Sample(long points, int replicates, double mean, double sampling) {
            this(points, replicates, mean, sampling, 0);
        }

        /** The chance of an event that the sample would meet twice, on average. */
        public double twoPoints() {
            return 2 / ((double) points * replicates);
        }
    }

    /** A standard error, which is added in quadrature to that of the replicates. */
    double unseen(Sample sample);

    /** A standard error that more points do not shrink, because it comes from rounding. */
    default double rounding(Sample sample) {
        return 0;
    }

    /** Why no interval from this sample can be trusted, if that is so. */
    default Optional<String> distrust(Sample sample) {
        return Optional.empty();
    }

    /** Names the part of the integrand that is not finite at a point, if it knows of one. */
    default Optional<String> whyNotFinite(double[] point) {
        return Optional.empty();
    }

    /** The error for a point at which a back end found the integrand, or the sum so far, not to be finite. */
    default InputException notFinite(double[] point) {
        return new InputException(
                whyNotFinite(point).orElse("the integrand or its sum overflowed; rescale the values"));
    }

    /** The user's function from whose values the guard learns, if there is one. */
    default Optional<UserFunction> learnsFrom() {
        return Optional.empty();
    }

    /** The larger error of the two guards, and the distrust of either. */
    default Guard and(Guard second) {
        Guard first = this;
        return new Guard() {
            @Override
            public double unseen(Sample sample) {
                return Math.max(first.unseen(sample), second.unseen(sample));
            }

            @Override
            public double rounding(Sample sample) {
                return Math.max(first.rounding(sample), second.rounding(sample));
            }

            @Override
            public Optional<String> distrust(Sample sample) {
                return first.distrust(sample).or(() -> second.distrust(sample));
            }

            @Override
            public Optional<String> whyNotFinite(double[] point) {
                return first.whyNotFinite(point).or(() -> second.whyNotFinite(point));
            }

            @Override
            public Optional<UserFunction> learnsFrom() {
                return first.learnsFrom().or(second::learnsFrom);
            }
        };
    }

    static Guard distrusting(Function<Sample, Optional<String>> reason) {
        return new Guard() {
            @Override
            public double unseen(Sample sample) {
                return 0;
            }

            @Override
            public Optional<String> distrust(Sample sample) {
                return reason.apply(sample);
            }
        };
    }

    /**
     * For an integrand that can jump by {@code step}. Its replicates can all agree and still miss a few points' worth of
     * it. With two points' worth added, the 99% interval's upper end is within 5% of the exact Poisson bound for any
     * number of hits, zero included.
     */
    static Guard step(double step) {
        return sample -> step * sample.twoPoints();
    }

    /** For a smooth integrand whose features {@code points} points resolve. Past that, the guard counts only if nothing was seen. */
    default Guard untilResolvedBy(long points) {
        return sample -> sample.points < points || sample.mean == 0 ? unseen(sample) : 0;
    }

    /**
     * For an integrand that also grows by {@code slope} for each unit of a Gamma(m) radius. The one largest sample skews the
     * replicates at any number of points, so its spread, about {@code 1 + sqrt(m) / 3} units, counts as a step.
     */
    default Guard growingWithRadius(int m, double slope) {
        return and(step((1 + Math.sqrt(m) / 3) * slope));
    }
}
