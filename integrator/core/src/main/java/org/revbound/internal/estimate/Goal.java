package org.revbound.internal.estimate;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Kernel;

/**
 * When a run is to stop. Each part is null unless the user gave it.
 *
 * @param points a fixed budget for each replicate; with a tolerance or a time limit, the number to start from
 * @param mostWork in the units of {@link Kernel#cost}, after which a tolerance that revbound itself chose is given up
 */
public record Goal(
        @Nullable Long points,
        @Nullable Double relativeTolerance,
        @Nullable Double absoluteTolerance,
        @Nullable Duration timeLimit,
        @Nullable Double mostWork) {
    public static final Goal UNSTATED = new Goal(null, null, null, null, null);

    private static final double DEFAULT_TOLERANCE = 1e-4;

    /** Whether the user said nothing of when to stop. */
    public boolean unstated() {
        return equals(UNSTATED);
    }

    public boolean hasTolerance() {
        return relativeTolerance != null || absoluteTolerance != null || unstated();
    }

    /** Whether the run sums a given number of points, whatever they show and however long they take. */
    boolean fixedBudget() {
        return !hasTolerance() && timeLimit == null;
    }

    /** The half-width that is good enough for an estimate of this size. */
    public double target(double estimate) {
        double relative = unstated() ? DEFAULT_TOLERANCE : Objects.requireNonNullElse(relativeTolerance, 0.0);
        return Math.max(Objects.requireNonNullElse(absoluteTolerance, 0.0), relative * Math.abs(estimate));
    }

    public Goal withPoints(long changed) {
        return new Goal(changed, relativeTolerance, absoluteTolerance, timeLimit, mostWork);
    }

    public Goal withRelativeTolerance(double changed) {
        return new Goal(points, changed, absoluteTolerance, timeLimit, mostWork);
    }

    public Goal withAbsoluteTolerance(double changed) {
        return new Goal(points, relativeTolerance, changed, timeLimit, mostWork);
    }

    public Goal withTimeLimit(Duration changed) {
        return new Goal(points, relativeTolerance, absoluteTolerance, changed, mostWork);
    }

    public Goal withMostWork(double changed) {
        return new Goal(points, relativeTolerance, absoluteTolerance, timeLimit, changed);
    }
}
