package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.List;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.model.Integrand;

/** Shows a user's function to its guard when the sums were made elsewhere, by summing the first points of each replicate again. */
final class Survey {
    /** The most values of the function that are computed again. */
    private static final int VALUES = 1 << 16;

    /** A mean further than this many standard errors from the survey's has met something that the survey has not. */
    private static final double SURPRISE = 4;

    private Survey() {}

    /** The integrand with a guard that knows about as much as a run over so many points would. */
    static Integrand of(Integrand integrand, Settings settings, long points) {
        if (integrand.guard().learnsFrom().isEmpty()) {
            return integrand;
        }
        UserFunction function = integrand.guard().learnsFrom().get();
        function.forget();
        int replicates = settings.replicates();
        long surveyed = Math.min(points, Integer.highestOneBit(VALUES / replicates));
        List<BigDecimal> sums;
        try (Scheduler scheduler =
                new Scheduler(BackendChoice.installed(_ -> {}).cpu(), integrand, settings)) {
            sums = scheduler
                    .sum(0, replicates, 0, surveyed, () -> false, _ -> {})
                    .orElseThrow();
        }
        Spread survey = Spread.of(integrand.means(sums, surveyed), surveyed, function.steps(0));
        // What the survey has missed was met at least once in each replicate, or the replicates would show it. So it
        // is a step of at most the surprise times the points.
        return integrand.withGuard(integrand.guard().and(sample -> {
            double surprise = Math.abs(sample.mean() - survey.mean());
            return sample.points() > surveyed && surprise > SURPRISE * survey.stdError()
                    ? surprise * (double) sample.points() * sample.twoPoints()
                    : 0;
        }));
    }
}
