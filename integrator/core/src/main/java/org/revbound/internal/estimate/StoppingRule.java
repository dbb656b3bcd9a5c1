package org.revbound.internal.estimate;

import java.util.Objects;
import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.internal.input.Limits;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.model.Integrand;

/** The stages of a run, and the verdict after each. It sees only sums, so one machine and a merged batch agree. */
public final class StoppingRule {
    /** About a minute of one core: where a run stops that was given no budget, tolerance or time limit. */
    public static final double DEFAULT_WORK = 0x1p41;

    /** A relative tolerance is given up when this much work has shown only zeros. */
    private static final double BLIND_WORK = 0x1p34;

    /** A run that meets its tolerance with an interval that cannot be trusted goes on up to here. */
    private static final long DISTRUSTED_POINTS = 1 << 16;

    private final Goal goal;
    private final Integrand integrand;
    private final int replicates;
    private final double quantile;

    StoppingRule(Settings settings, Integrand integrand) {
        this.goal = settings.goal();
        this.integrand = integrand;
        this.replicates = settings.replicates();
        this.quantile = settings.sampling().quantile();
    }

    /** The points at which the tolerance is first tested, or the whole of a fixed budget. */
    long firstLook() {
        Long points = goal.points();
        if (points == null) {
            return 2 * smallStage();
        }
        return goal.fixedBudget() ? points : Math.max(points, 2 * Chunks.SMALLEST);
    }

    /** The points at the end of the next stage. */
    long stageAfter(long points) {
        if (points == 0) {
            return Math.min(smallStage(), Math.max(firstLook() / 2, Math.min(firstLook(), Chunks.SMALLEST)));
        }
        // Past the Sobol table, the points' tables are too large to keep and each stage builds them again.
        boolean fewStages = goal.fixedBudget() && integrand.kernel().dimensions() > Points.TABLE_DIMENSIONS;
        return fewStages ? Math.min(8 * points, firstLook()) : 2 * points;
    }

    private long smallStage() {
        return Math.clamp(Long.highestOneBit((long) (0x1p22 / integrand.cost())), 128, 512);
    }

    /** The spread at the last stage. */
    Spread spread(Stages stages) {
        Spread last = stages.spread(integrand);
        long half = stages.points() / 2;
        return goal.hasTolerance() && stages.all().contains(half)
                ? last.after(Spread.samplingError(stages.upTo(half).means(integrand)))
                : last;
    }

    /** The points after which a run with a tolerance gives up. */
    long mostPoints() {
        double work =
                goal.unstated() ? DEFAULT_WORK : Objects.requireNonNullElse(goal.mostWork(), Double.POSITIVE_INFINITY);
        return Long.highestOneBit((long) Math.min(work / replicates / integrand.cost() + 1, (double) Limits.POINTS));
    }

    /** The points after which a run that has seen only zeros gives up a relative tolerance. */
    double blindPoints() {
        return BLIND_WORK / replicates / integrand.cost();
    }

    /** Why the run ends at the last stage, if it does. */
    Optional<Estimate.Outcome> verdict(Stages stages) {
        long points = stages.points();
        if (points < firstLook()) {
            return Optional.empty();
        }
        if (!goal.hasTolerance()) {
            return goal.fixedBudget() || points == Limits.POINTS
                    ? Optional.of(Estimate.Outcome.BUDGET_SPENT)
                    : Optional.empty();
        }
        Spread spread = spread(stages);
        double target = goal.target(spread.mean());
        boolean narrow = quantile * spread.stdError() <= target;
        if (spread.blind()) {
            boolean hopeless =
                    goal.absoluteTolerance() == null && goal.timeLimit() == null && (double) points >= blindPoints();
            return narrow || hopeless || points == Limits.POINTS
                    ? Optional.of(Estimate.Outcome.NOTHING_SEEN)
                    : Optional.empty();
        }
        if (spread.distrust().isPresent()) {
            // More points may earn the trust, as when they resolve a narrow peak.
            boolean enough = (double) points >= blindPoints() || (narrow && points >= DISTRUSTED_POINTS);
            if (enough) {
                return Optional.of(Estimate.Outcome.INCOMPLETE);
            }
        } else if (narrow) {
            return Optional.of(Estimate.Outcome.CONVERGED);
        }
        boolean belowRounding = spread.stdError() < 2 * spread.rounding() && quantile * spread.rounding() > target;
        return belowRounding || points >= mostPoints() ? Optional.of(Estimate.Outcome.INCOMPLETE) : Optional.empty();
    }

    /** The points that each replicate is likely to end with, from the interval so far. It serves to show progress. */
    double likelyEnd(Stages stages) {
        if (!goal.hasTolerance() || stages.points() == 0) {
            return (double) firstLook();
        }
        Spread spread = spread(stages);
        double allowed = goal.target(spread.mean()) / quantile;
        long earlier = stages.points() / 16;
        double rate = stages.all().contains(earlier)
                ? Math.log(Spread.samplingError(stages.upTo(earlier).means(integrand)) / spread.sampling())
                        / Math.log(16)
                : 0;
        double growth = Math.max(
                Math.pow(spread.sampling() / allowed, 1 / (rate > 0.65 ? Math.min(rate - 0.1, 1) : 0.5)),
                spread.unseen() / allowed);
        double doublings = Math.ceil(Math.log(growth) / Math.log(2));
        return Math.min(
                spread.blind() || Double.isNaN(growth)
                        ? blindPoints()
                        : (double) stages.points() * Math.pow(2, doublings),
                (double) mostPoints());
    }

    /** The outcome of a run that was cancelled, or whose sums end here. */
    Estimate.Outcome interrupted(Stages stages) {
        return goal.hasTolerance() && spread(stages).blind()
                ? Estimate.Outcome.NOTHING_SEEN
                : Estimate.Outcome.INCOMPLETE;
    }

    /** The outcome of a run that has reached its time limit. */
    Estimate.Outcome outOfTime(Stages stages) {
        boolean spent = !goal.hasTolerance() && stages.points() >= Objects.requireNonNullElse(goal.points(), 0L);
        return spent ? Estimate.Outcome.BUDGET_SPENT : interrupted(stages);
    }
}
