package org.revbound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.estimate.BackendChoice;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.Scheduler;
import org.revbound.internal.estimate.Spread;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.DeviceException;

/**
 * One problem, prepared. {@link #run} integrates it here. To spread it over machines, have each {@link #sum} some ranges, add
 * up the results and pass them to {@link #estimate}: the bits are those of {@link #run} on the same back end.
 *
 * <p>The back end starts when it is first needed. An instance serves one thread at a time.
 */
public final class Integration implements AutoCloseable {
    private final Problem problem;
    private final Settings settings;
    private final Integrand integrand;
    private final StoppingRule rule;
    private final double quantile;
    private @Nullable Backend backend;
    private @Nullable Scheduler scheduler;
    private long setupNanos;
    private long summingNanos;

    Integration(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        this.integrand = new Pilot(settings).choose(problem);
        this.rule = new StoppingRule(settings, integrand);
        this.quantile = Spread.quantile(1 - settings.confidence, settings.replicates);
    }

    /** Integrates from the first point until the stopping rule is met. */
    public Estimate run() {
        return run(new TreeMap<>());
    }

    /** Runs, and leaves the sums of each stage in {@code stages}. */
    Estimate run(NavigableMap<Long, List<BigDecimal>> stages) {
        scheduler();
        summingNanos = 0;
        long start = System.nanoTime();
        BooleanSupplier stop = () -> settings.monitor.cancelled()
                || (!settings.timeLimit.isZero() && System.nanoTime() - start > settings.timeLimit.toNanos());
        Optional<Estimate.Outcome> outcome = Optional.empty();
        while (outcome.isEmpty()) {
            outcome = advance(stages, stages.isEmpty() ? () -> false : stop);
        }
        return report(stages, outcome.get(), execution());
    }

    /** Does one more stage, and says why the run ends here, if it does. */
    private Optional<Estimate.Outcome> advance(NavigableMap<Long, List<BigDecimal>> stages, BooleanSupplier stop) {
        long from = stages.isEmpty() ? 0 : stages.lastKey();
        long to = rule.stageAfter(from);
        long total = Math.max(to, rule.firstLook()) * settings.replicates;
        AtomicLong done = new AtomicLong(from * settings.replicates);
        Optional<List<BigDecimal>> more = sums(
                0,
                settings.replicates,
                from,
                to,
                stop,
                points -> settings.monitor.progress(problem, done.addAndGet(points), total));
        if (more.isEmpty()) {
            return Optional.of(rule.cutShort(from, rule.spread(stages), !settings.monitor.cancelled()));
        }
        List<BigDecimal> before = stages.isEmpty()
                ? Collections.nCopies(settings.replicates, BigDecimal.ZERO)
                : stages.lastEntry().getValue();
        stages.put(
                to,
                IntStream.range(0, before.size())
                        .mapToObj(r -> before.get(r).add(more.get().get(r)))
                        .toList());
        return to < rule.firstLook() ? Optional.empty() : rule.verdict(to, rule.spread(stages), quantile);
    }

    /** The method that was chosen: {@link Method#DIRECT} or {@link Method#SMOOTH}. */
    public Method method() {
        return integrand.smooth() ? Method.SMOOTH : Method.DIRECT;
    }

    public int replicates() {
        return settings.replicates;
    }

    /** The rough time of one point, relative to other problems. */
    public double cost() {
        return integrand.kernel().cost();
    }

    /** Ranges may be cut at multiples of this, and at powers of two from 64 on, without changing a bit. */
    public long grain() {
        return Chunks.of(integrand.kernel()).largest();
    }

    /** Whether the run stops at a tolerance rather than at a budget. */
    public boolean hasTolerance() {
        return settings.hasTolerance();
    }

    /** The budget or, with a tolerance, a power of two that a pilot run expects to be enough for each replicate. */
    public long expectedPoints() {
        if (!settings.hasTolerance()) {
            return rule.firstLook();
        }
        // Four times over, for the pilot's own noise and the stopping rule's caution.
        double predicted = 4 * new Pilot(settings).points(integrand, 0x1p25);
        double points = Math.max(
                (double) rule.firstLook(),
                Math.min(Double.isInfinite(predicted) ? rule.blindPoints() : predicted, (double) rule.mostPoints()));
        return Long.highestOneBit(2 * (long) points - 1);
    }

    /** The exact sum of the integrand over the points {@code [from, to)} of one replicate; empty if the monitor cancelled it. */
    public Optional<BigDecimal> sum(int replicate, long from, long to) {
        if (replicate < 0 || replicate >= settings.replicates || from < 0 || from >= to || to > Integrator.MAX_POINTS) {
            throw new InputException("there are no points " + from + " to " + to + " in replicate " + replicate);
        }
        return sums(replicate, replicate + 1, from, to, settings.monitor::cancelled, _ -> {})
                .map(List::getFirst);
    }

    /**
     * Replays the stopping rule on sums made elsewhere.
     *
     * @param stages for numbers of points n, each replicate's sum over its first n points. A fixed budget needs only the last;
     *     a tolerance needs every power of two from 64 on.
     */
    public Estimate estimate(NavigableMap<Long, List<BigDecimal>> stages, Estimate.Execution execution) {
        for (long points : settings.hasTolerance() ? stages.keySet() : Set.of(stages.lastKey())) {
            NavigableMap<Long, List<BigDecimal>> seen = stages.headMap(points, true);
            Optional<Estimate.Outcome> outcome = rule.verdict(points, rule.spread(seen), quantile);
            if (outcome.isPresent()) {
                return report(seen, outcome.get(), execution);
            }
        }
        return report(stages, rule.cutShort(stages.lastKey(), rule.spread(stages), false), execution);
    }

    /** An estimate from unfinished work: the mean of the integrand in each of two or more replicates, over at least {@code points} points. */
    public Estimate estimateSoFar(double[] means, long points, Estimate.Execution execution) {
        Spread spread = Spread.of(
                Arrays.stream(means).map(mean -> mean * integrand.scale()).toArray(), points, integrand);
        return report(spread, points, means.length, Estimate.Outcome.INCOMPLETE, execution);
    }

    /** The back end, and the time spent on it since the last {@link #run} began. */
    public Estimate.Execution execution() {
        Backend chosen = backend();
        return new Estimate.Execution(
                chosen.name(), chosen.device(), scheduler().workers(), summingNanos * 1e-9, setupNanos * 1e-9);
    }

    @Override
    public void close() {
        if (scheduler != null) {
            scheduler.close();
        }
        scheduler = null;
    }

    private Estimate report(
            NavigableMap<Long, List<BigDecimal>> stages, Estimate.Outcome outcome, Estimate.Execution execution) {
        return report(rule.spread(stages), stages.lastKey(), settings.replicates, outcome, execution);
    }

    private Estimate report(
            Spread spread, long points, int replicates, Estimate.Outcome outcome, Estimate.Execution execution) {
        double spans =
                replicates == settings.replicates ? quantile : Spread.quantile(1 - settings.confidence, replicates);
        return new Estimate(
                problem.quantity(),
                problem.values(),
                problem.m(),
                spread.mean(),
                spread.stdError(),
                spans * spread.stdError(),
                settings.confidence,
                problem.exact(),
                points,
                replicates,
                settings.seed,
                method(),
                integrand.transform(),
                settings.sampler,
                problem.prices(),
                outcome,
                execution);
    }

    StoppingRule rule() {
        return rule;
    }

    private Backend backend() {
        if (backend == null) {
            backend = onBackend(() -> BackendChoice.installed(settings.monitor::note)
                    .choose(
                            settings.engine,
                            settings.devices,
                            integrand.kernel(),
                            () -> new Pilot(settings).work(integrand) / settings.threads));
        }
        return backend;
    }

    private Scheduler scheduler() {
        if (scheduler == null) {
            Backend chosen = backend();
            long start = System.nanoTime();
            scheduler = onBackend(
                    () -> new Scheduler(chosen, integrand.kernel(), settings.pointSource(), settings.threads));
            setupNanos = System.nanoTime() - start;
        }
        return scheduler;
    }

    private Optional<List<BigDecimal>> sums(
            int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
        Scheduler ready = scheduler();
        long start = System.nanoTime();
        Optional<List<BigDecimal>> sums = onBackend(() -> ready.sum(first, end, from, to, stop, progress));
        summingNanos += System.nanoTime() - start;
        return sums;
    }

    private static <T> T onBackend(Supplier<T> work) {
        try {
            return work.get();
        } catch (DeviceException e) {
            throw new BackendException(e);
        }
    }
}
