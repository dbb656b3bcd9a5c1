package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.revbound.Certificate;
import org.revbound.Estimate;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.RowRevenue;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Limits;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;
import org.revbound.internal.model.Subject;

/** One integral with its estimator chosen. It sums here, or turns sums made elsewhere into an estimate. It serves one thread. */
public final class Estimation implements AutoCloseable {
    /** Hears, from any thread, that {@code done} of the {@code total} points that the run is likely to need are summed. */
    public interface Progress {
        void reached(long done, long total);
    }

    /**
     * An estimate, with what pairing its replicates with another's needs.
     *
     * @param means each replicate's estimate
     * @param floor see {@link Spread#floor}
     */
    public record Result(Estimate estimate, double[] means, double floor) {}

    private final Integral integral;
    private final Settings settings;
    private final Pilot pilot;
    private final Integrand integrand;
    private final StoppingRule rule;
    private final Sums summation;
    private Optional<String> doubt = Optional.empty();

    private Estimation(Integral integral, Settings settings, Pilot pilot) {
        this(
                integral,
                settings,
                pilot,
                new Summation(pilot, settings, BackendChoice.installed(settings.monitor()::note)));
    }

    private Estimation(Integral integral, Settings settings, Pilot pilot, Sums summation) {
        this.integral = integral;
        this.settings = settings;
        this.pilot = pilot;
        this.integrand = pilot.integrand();
        this.rule = new StoppingRule(settings, integrand);
        this.summation = summation;
    }

    /** Chooses the estimator, which may take a pilot run. */
    public static Estimation choose(Integral integral, Settings settings) {
        return new Estimation(
                integral, settings, EstimatorChoice.choose(integral, settings, EstimatorChoice.Smoothing.REQUIRED));
    }

    /** Does all from the search for prices to the estimate, under one deadline. */
    public static Result integrate(
            Integral integral, Settings settings, EstimatorChoice.Smoothing smoothing, Progress progress) {
        return withinDeadline(integral, settings, deadline -> {
            try (Estimation estimation =
                    new Estimation(integral, settings, EstimatorChoice.choose(integral, settings, smoothing))) {
                return estimation.run(deadline, progress);
            }
        });
    }

    /** The same by the direct method, with sums that other integrals share. */
    static Result integrate(Integral integral, Settings settings, Sums sums, Progress progress) {
        return withinDeadline(
                integral,
                settings,
                deadline -> new Estimation(
                                integral,
                                settings,
                                new Pilot(settings, integral.integrands().of(Estimator.DIRECT)),
                                sums)
                        .run(deadline, progress));
    }

    private static Result withinDeadline(Integral integral, Settings settings, Function<Deadline, Result> run) {
        long start = System.nanoTime();
        Deadline deadline = new Deadline(settings);
        return Cancellation.during(deadline::passedForSetUp, () -> run.apply(deadline))
                .orElseGet(() -> Reporter.nothing(integral, settings, (System.nanoTime() - start) * 1e-9));
    }

    /** Goes on with the estimator and the cuts that were chosen earlier. A {@code doubt} about the problem itself becomes the estimates' warning. */
    public static Estimation resume(
            Integral integral, Settings settings, Estimator estimator, Integrand.Cuts cuts, Optional<String> doubt) {
        Estimation resumed = new Estimation(
                integral,
                settings,
                new Pilot(settings, integral.integrands().of(estimator).withCuts(cuts)));
        resumed.doubt = doubt;
        return resumed;
    }

    public Integrand integrand() {
        return integrand;
    }

    public Settings settings() {
        return settings;
    }

    /** Integrates from the first point until the stopping rule is met. */
    public Result run(Progress progress) {
        return withinDeadline(integral, settings, deadline -> run(deadline, progress));
    }

    private Result run(Deadline deadline, Progress progress) {
        Optional<RowRevenue> onRows = RowCheck.within(deadline, integral);
        Optional<Optional<Exact>> exact = Cancellation.during(deadline::passedForExact, integral::exact);
        explain(exact);
        Optional<Certificate.Condition> violation = integral.violation();
        summation.restart();
        integrand.guard().learnsFrom().ifPresent(UserFunction::forget);
        Stages stages = new Stages();
        Optional<Estimate.Outcome> outcome = Optional.empty();
        while (outcome.isEmpty()) {
            outcome = advance(stages, deadline, progress);
        }
        Spread spread = uninterrupted(() -> rule.spread(stages));
        Reporter reporter =
                new Reporter(integral, exact.orElse(Optional.empty()), integrand.estimator(), doubt, violation);
        Estimate estimate = reporter.report(spread, stages.points(), settings.sampling(), outcome.get(), execution());
        return new Result(RowCheck.added(estimate, onRows), stages.means(integrand), spread.floor());
    }

    /** Once there are sums, the guards are not cut short, or the estimate would be lost. */
    private static <T> T uninterrupted(Supplier<T> work) {
        return Cancellation.during(() -> false, work).orElseThrow();
    }

    private void explain(Optional<Optional<Exact>> exact) {
        integral.notes().forEach(settings.monitor()::note);
        String which =
                integral.quantity() + " at m = " + integral.goods().m() + " has no exact value to stand beside: ";
        if (exact.isEmpty()) {
            settings.monitor().note(which + "finding it would have taken over half of the time");
        } else if (exact.get().isEmpty() && integral.subject() instanceof Subject.Revenue(Offer.Single _, Form _)) {
            settings.monitor().note(which + "the convolution cannot reach these values at this price");
        }
    }

    /** Does one more stage, and says why the run ends here, if it does. */
    private Optional<Estimate.Outcome> advance(Stages stages, Deadline deadline, Progress progress) {
        BooleanSupplier stop = stages.points() == 0 ? deadline::passedForSetUp : deadline::passed;
        int replicates = settings.replicates();
        long from = stages.points();
        long to = rule.stageAfter(from);
        long total = Math.max(to, rule.firstLook()) * replicates;
        AtomicLong done = new AtomicLong(from * replicates);
        double likely = Math.max((double) total, uninterrupted(() -> rule.likelyEnd(stages)) * replicates);
        summation.expect((double) (total - done.get()));
        Optional<List<BigDecimal>> more = summation.sum(0, replicates, from, to, stop, points -> {
            long reached = done.addAndGet(points);
            // A time limit may end the run sooner, and without a tolerance it is the only end.
            double byTime = (double) reached / deadline.share();
            progress.reached(
                    reached,
                    Math.max(
                            (long)
                                    (settings.goal().hasTolerance()
                                                    || settings.goal().fixedBudget()
                                            ? Math.min(likely, byTime)
                                            : byTime),
                            reached));
        });
        if (more.isPresent()) {
            stages.add(to, more.get());
            return uninterrupted(() -> rule.verdict(stages));
        }
        if (from == 0) {
            throw Cancellation.stopped();
        }
        return Optional.of(uninterrupted(
                () -> settings.monitor().cancelled() ? rule.interrupted(stages) : rule.outOfTime(stages)));
    }

    /** The budget or, with a tolerance, a power of two that a pilot run expects to be enough for each replicate. */
    public long expectedPoints() {
        if (!settings.goal().hasTolerance()) {
            return rule.firstLook();
        }
        // Four times over, for the pilot's own noise and the stopping rule's caution.
        double predicted = 4 * pilot.points(Pilot.THOROUGH);
        double points = Math.max(
                (double) rule.firstLook(),
                Math.min(Double.isInfinite(predicted) ? rule.blindPoints() : predicted, (double) rule.mostPoints()));
        return Long.highestOneBit(2 * (long) points - 1);
    }

    /** A power of two that a quick pilot expects to be enough for each replicate, within a minute's work. */
    public static long likelyPoints(Integral integral, Settings settings) {
        Pilot pilot = EstimatorChoice.choose(integral, settings, EstimatorChoice.Smoothing.REQUIRED);
        double most = StoppingRule.DEFAULT_WORK
                / settings.replicates()
                / pilot.integrand().cost();
        return Long.highestOneBit((long) Math.clamp(4 * pilot.points(Pilot.QUICK), 128, Math.max(most, 128)));
    }

    /** The exact sum of the integrand over the points {@code [from, to)} of one replicate; empty if the monitor cancelled it. */
    public Optional<BigDecimal> sum(int replicate, long from, long to) {
        if (replicate < 0 || replicate >= settings.replicates() || from < 0 || from >= to || to > Limits.POINTS) {
            throw new InputException("there are no points " + from + " to " + to + " in replicate " + replicate);
        }
        BooleanSupplier stop = settings.monitor()::cancelled;
        return Cancellation.during(stop, () -> summation.sum(replicate, replicate + 1, from, to, stop, _ -> {}))
                .flatMap(sums -> sums)
                .map(List::getFirst);
    }

    /**
     * Replays the stopping rule on sums made elsewhere, up to the first stage that meets the tolerance. Where a run would have given
     * up, the later stages are used all the same: their work is done.
     */
    public Estimate estimate(Stages stages, Estimate.Execution execution) {
        StoppingRule replay = new StoppingRule(settings, Survey.of(integrand, settings, stages.points()));
        Stages used = stages.all().stream()
                .map(stages::upTo)
                .filter(seen -> replay.verdict(seen).equals(Optional.of(Estimate.Outcome.CONVERGED)))
                .findFirst()
                .orElse(stages);
        Estimate estimate = reporter()
                .report(
                        replay.spread(used),
                        used.points(),
                        settings.sampling(),
                        replay.verdict(used).orElseGet(() -> replay.interrupted(used)),
                        execution);
        return RowCheck.added(estimate, integral.onRows());
    }

    /** An estimate from unfinished work: the mean of the kernel in each of two or more replicates, over at least {@code points} points. */
    public Estimate estimateSoFar(double[] means, long points, Estimate.Execution execution) {
        Spread spread = Spread.of(
                Arrays.stream(means).map(integrand::estimate).toArray(),
                points,
                Survey.of(integrand, settings, points).guard());
        Estimate estimate = reporter()
                .report(
                        spread,
                        points,
                        settings.sampling().withReplicates(means.length),
                        Estimate.Outcome.INCOMPLETE,
                        execution);
        return RowCheck.added(estimate, integral.onRows());
    }

    /** The back end, and the time spent on it since the last {@link #run} began. */
    public Estimate.Execution execution() {
        return summation.execution();
    }

    @Override
    public void close() {
        summation.close();
    }

    private Reporter reporter() {
        return new Reporter(integral, integral.exact(), integrand.estimator(), doubt, integral.violation());
    }
}
