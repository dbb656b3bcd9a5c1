package org.revbound;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.revbound.internal.estimate.BackendChoice;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.Scheduler;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;

/** Short runs on replicates of their own, which choose a method and predict a job's size. No clock is read, so they repeat. */
record Pilot(Settings settings) {
    private static final int REPLICATES = 8;

    /** Below this much work, the direct method ends before the other would have been tried. */
    private static final double TRIFLE = 0x1p29;

    Integrand choose(Problem problem) {
        Optional<Integrand> smooth = problem.smooth();
        return switch (settings.method) {
            case DIRECT -> problem.direct();
            case SMOOTH ->
                smooth.orElseThrow(
                        () -> new InputException(
                                "there is no smooth method for " + problem.quantity() + " with the values "
                                        + problem.values()
                                        + ": it needs exponential values, or one option and continuous values; use --method direct"));
            case AUTO -> smooth.filter(candidate -> beats(candidate, problem)).orElseGet(problem::direct);
        };
    }

    private boolean beats(Integrand smooth, Problem problem) {
        if (!settings.hasTolerance()) {
            return problem.m() > 1
                    && !(smooth.kernel() instanceof Kernel.Revenue revenue
                            && !(revenue.offer() instanceof Offer.Single));
        }
        double direct = work(problem.direct());
        return direct > TRIFLE && work(smooth) < direct;
    }

    /** The expected work of the whole job, in the units of {@link Kernel#cost}. */
    double work(Integrand integrand) {
        return points(integrand, 0x1p21)
                * settings.replicates
                * integrand.kernel().cost();
    }

    /**
     * The points that each replicate is expected to need, from the pilot's error and the rate at which it fell.
     *
     * @param budget the work for each of the pilot's replicates
     */
    double points(Integrand integrand, double budget) {
        if (!settings.hasTolerance()) {
            return settings.timeLimit.isZero()
                    ? (double) settings.points
                    : settings.timeLimit.toMillis()
                            * 3e7
                            * settings.threads
                            / settings.replicates
                            / integrand.kernel().cost();
        }
        long points = Math.clamp(
                Long.highestOneBit((long) (budget / integrand.kernel().cost())), Chunks.SMALLEST, (long)
                        (budget / 1024));
        Backend cpu = BackendChoice.installed(_ -> {}).cpu();
        try (Scheduler scheduler = new Scheduler(cpu, integrand.kernel(), settings.pointSource(), settings.threads)) {
            Spread spread = spread(scheduler, integrand, points);
            // The measured rate is noisy, so it is trusted only in part.
            double measured = points < 16 * Chunks.SMALLEST
                    ? 0
                    : Math.log(spread(scheduler, integrand, points / 16).sampling() / spread.sampling()) / Math.log(16);
            double rate = measured > 0.65 ? Math.min(measured - 0.15, 1) : 0.5;
            double allowed =
                    settings.target(spread.mean()) / Spread.quantile(1 - settings.confidence, settings.replicates);
            double share = (double) REPLICATES / settings.replicates;
            double growth = Math.max(
                    Math.pow(spread.sampling() * Math.sqrt(share) / allowed, 1 / rate),
                    spread.floor() * share / allowed);
            double first = (double) new StoppingRule(settings, integrand).firstLook();
            // Without a sale to go by, a relative tolerance may need any number of points.
            return allowed == 0
                    ? (spread.blind() ? Double.POSITIVE_INFINITY : first)
                    : Math.max(growth * (double) points, first);
        }
    }

    private static Spread spread(Scheduler scheduler, Integrand integrand, long points) {
        List<BigDecimal> sums = scheduler
                .sum(Integrator.MAX_REPLICATES, Integrator.MAX_REPLICATES + REPLICATES, 0, points, () -> false, _ -> {})
                .orElseThrow();
        return Spread.of(integrand.means(sums, points), points, integrand);
    }
}
