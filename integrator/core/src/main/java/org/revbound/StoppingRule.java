package org.revbound;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.points.Points;

/** The stages of a run, and the verdict after each. It sees only sums, so one machine and a merged batch agree. */
record StoppingRule(Settings settings, Integrand integrand) {
    /** About a minute of one core: where a run stops that was given no budget, tolerance or time limit. */
    private static final double DEFAULT_WORK = 0x1p41;

    /** A relative tolerance is given up when this much work has shown only zeros. */
    private static final double BLIND_WORK = 0x1p34;

    /** The points at which the tolerance is first tested, or the whole of a fixed budget. */
    long firstLook() {
        if (settings.points == 0) {
            return 2 * smallStage();
        }
        return settings.hasTolerance() || !settings.timeLimit.isZero()
                ? Math.max(settings.points, 2 * Chunks.SMALLEST)
                : settings.points;
    }

    /** The points at the end of the next stage. Each stage rebuilds huge tables, so a fixed budget then takes fewer. */
    long stageAfter(long points) {
        if (points == 0) {
            return Math.min(smallStage(), Math.max(firstLook() / 2, Math.min(firstLook(), Chunks.SMALLEST)));
        }
        boolean fixed = !settings.hasTolerance() && settings.timeLimit.isZero();
        return fixed && integrand.kernel().dimensions() > Points.TABLE_DIMENSIONS
                ? Math.min(8 * points, firstLook())
                : 2 * points;
    }

    private long smallStage() {
        return Math.clamp(Long.highestOneBit((long) (0x1p22 / integrand.kernel().cost())), 128, 512);
    }

    /** The spread at the last of the stages, which map points to each replicate's sum. */
    Spread spread(NavigableMap<Long, List<BigDecimal>> stages) {
        long points = stages.lastKey();
        Spread last = Spread.of(integrand.means(stages.lastEntry().getValue(), points), points, integrand);
        List<BigDecimal> half = stages.get(points / 2);
        return half == null || !settings.hasTolerance()
                ? last
                : last.after(Spread.of(integrand.means(half, points / 2), points / 2, integrand));
    }

    /** The points after which a run with a tolerance gives up. */
    long mostPoints() {
        double byDefault =
                DEFAULT_WORK / settings.replicates / integrand.kernel().cost();
        return settings.byDefault() ? Long.highestOneBit((long) byDefault + 1) : Integrator.MAX_POINTS;
    }

    /** The points after which a run that has seen only zeros gives up a relative tolerance. */
    double blindPoints() {
        return BLIND_WORK / settings.replicates / integrand.kernel().cost();
    }

    /** Why the run ends at this stage, if it does. */
    Optional<Estimate.Outcome> verdict(long points, Spread spread, double quantile) {
        if (points < firstLook()) {
            return Optional.empty();
        }
        if (!settings.hasTolerance()) {
            return settings.timeLimit.isZero() || points == Integrator.MAX_POINTS
                    ? Optional.of(Estimate.Outcome.BUDGET_SPENT)
                    : Optional.empty();
        }

        double target = settings.target(spread.mean());
        boolean narrow = quantile * spread.stdError() <= target;
        if (spread.blind()) {
            boolean hopeless =
                    settings.absoluteTolerance == 0 && settings.timeLimit.isZero() && (double) points >= blindPoints();
            return narrow || hopeless || points == Integrator.MAX_POINTS
                    ? Optional.of(Estimate.Outcome.NOTHING_SEEN)
                    : Optional.empty();
        }
        if (narrow) {
            return Optional.of(Estimate.Outcome.CONVERGED);
        }
        boolean belowRounding = spread.stdError() < 2 * spread.rounding() && quantile * spread.rounding() > target;
        return belowRounding || points >= mostPoints() ? Optional.of(Estimate.Outcome.INCOMPLETE) : Optional.empty();
    }

    /** The outcome of a run that was cut short after this stage. */
    Estimate.Outcome cutShort(long points, Spread spread, boolean byTimeLimit) {
        if (settings.hasTolerance()) {
            return spread.blind() ? Estimate.Outcome.NOTHING_SEEN : Estimate.Outcome.INCOMPLETE;
        }
        return byTimeLimit && points >= settings.points ? Estimate.Outcome.BUDGET_SPENT : Estimate.Outcome.INCOMPLETE;
    }
}
