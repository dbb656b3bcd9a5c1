package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.ExactSum;
import org.revbound.internal.model.Integrand;

/** Shares ranges of points among a session's workers, and adds their sums exactly. */
final class Scheduler implements AutoCloseable {
    /** Less work than this is done before a second thread would have woken up. */
    private static final double WORK_FOR_THREADS = 0x1p21;

    private static final int HUGE_TABLES = 1 << 16;

    /** The points {@code [from, to)} of {@code count} replicates, from a wave's {@code first} on. */
    private record Task(int first, int count, long from, long to) {}

    private final Integrand integrand;
    private final Points sequences;
    private final Backend.Session session;
    private final List<Backend.Worker> workers;
    private @Nullable ExecutorService pool;

    /** The points that the session has heard of, and has not yet summed. */
    private double announced;

    Scheduler(Backend backend, Integrand integrand, Settings settings) {
        this.integrand = integrand;
        this.sequences = settings.sampling().points();
        this.session = backend.open(
                integrand.kernel(),
                settings.sampling().points(),
                integrand.cuts().chunks());
        this.workers = session.workers(settings.hardware().threadCount());
    }

    int workers() {
        return workers.size();
    }

    /**
     * The sums over {@code [from, to)} in the replicates from {@code first} up to {@code end}; empty if {@code stop} cut the
     * work short. {@code progress} hears of each batch of points done, from any thread.
     */
    Optional<List<BigDecimal>> sum(
            int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
        return sumAll(first, end, from, to, stop, progress).map(sums -> values(sums, 0));
    }

    /** One output's sum for each replicate. */
    static List<BigDecimal> values(ExactSum[][] sums, int output) {
        return Arrays.stream(sums).map(outputs -> outputs[output].value()).toList();
    }

    /** The sums for each replicate and each of the kernel's outputs. */
    Optional<ExactSum[][]> sumAll(int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
        List<ExactSum[]> sums = new ArrayList<>();
        double points = (double) (to - from) * (end - first);
        expect(points);
        announced -= points;
        int together = session.replicatesTogether(to);
        int capacity = together > 1
                ? together
                : ReplicateCache.capacity(integrand.kernel().dimensions());
        for (int start = first; start < end; start += capacity) {
            Wave wave = new Wave(start, Math.min(capacity, end - start), together, from, to, stop, progress);
            if (!wave.run()) {
                return Optional.empty();
            }
            sums.addAll(Arrays.asList(wave.sums));
        }
        return Optional.of(sums.toArray(ExactSum[][]::new));
    }

    /** Tells the session that at least so many more points will come. */
    void expect(double points) {
        session.expect(Math.max(points - announced, 0));
        announced = Math.max(announced, points);
    }

    private ExactSum[] zeros() {
        return Stream.generate(ExactSum::new)
                .limit(integrand.kernel().outputs())
                .toArray(ExactSum[]::new);
    }

    private ExecutorService pool() {
        if (pool == null) {
            pool = Executors.newCachedThreadPool(
                    Thread.ofPlatform().daemon().name("revbound-", 1).factory());
        }
        return pool;
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
        session.close();
    }

    /** As many replicates as have room for their tables at once. */
    private final class Wave {
        private final int first;
        private final int together;
        private final long to;
        private final double work;
        private final BooleanSupplier stop;
        private final LongConsumer progress;
        private final ExactSum[][] sums;

        /** For each replicate, the first point that no worker has taken. */
        private final long[] next;

        private int current;
        private volatile boolean abandoned;

        Wave(int first, int replicates, int together, long from, long to, BooleanSupplier stop, LongConsumer progress) {
            this.first = first;
            this.together = Math.min(together, replicates);
            this.to = to;
            this.work = integrand.cost() * (double) (to - from) * replicates;
            this.stop = stop;
            this.progress = progress;
            this.sums = Stream.generate(Scheduler.this::zeros).limit(replicates).toArray(ExactSum[][]::new);
            this.next = new long[replicates];
            Arrays.fill(next, from);
        }

        boolean run() {
            long useful = work < WORK_FOR_THREADS
                    ? 1
                    : Math.ceilDiv(to - next[0], integrand.cuts().grain()) * sums.length;
            List<CompletableFuture<Void>> helpers = workers.stream()
                    .limit(useful)
                    .skip(1)
                    .map(worker -> CompletableFuture.runAsync(() -> work(worker), pool()))
                    .toList();
            try {
                work(workers.getFirst());
            } finally {
                CompletableFuture.allOf(helpers.toArray(CompletableFuture<?>[]::new))
                        .exceptionally(_ -> null)
                        .join();
            }
            for (CompletableFuture<Void> helper : helpers) {
                if (helper.isCompletedExceptionally()) {
                    Throwable failure = helper.exceptionNow();
                    if (failure instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) failure;
                }
            }
            return !abandoned;
        }

        private void work(Backend.Worker worker) {
            ExactSum[][] own = new ExactSum[sums.length][];
            try {
                if (Cancellation.during(stop, () -> sumTasks(worker, own)).isEmpty()) {
                    abandoned = true;
                }
            } catch (RuntimeException | Error e) {
                abandoned = true;
                throw e;
            }
            synchronized (this) {
                IntStream.range(0, own.length)
                        .filter(r -> own[r] != null)
                        .forEach(r -> IntStream.range(0, own[r].length)
                                .forEach(output -> sums[r][output].add(own[r][output])));
            }
        }

        private ExactSum[][] sumTasks(Backend.Worker worker, ExactSum[][] own) {
            int[] notFinite = {-1};
            for (Task task = take(worker); task != null && !abandoned; task = take(worker)) {
                Cancellation.check();
                int offset = task.first;
                worker.sum(first + offset, task.count, task.from, task.to, to, (replicate, output, sum) -> {
                    if (own[offset + replicate] == null) {
                        own[offset + replicate] = zeros();
                    }
                    if (Double.isFinite(sum)) {
                        own[offset + replicate][output].add(sum);
                    } else {
                        notFinite[0] = first + offset + replicate;
                    }
                });
                if (notFinite[0] >= 0) {
                    throw integrand.guard().notFinite(culprit(worker, notFinite[0], task.from, task.to));
                }
                progress.accept((task.to - task.from) * task.count);
            }
            return own;
        }

        /** Halves a range whose sum is not finite, down to one point. */
        private double[] culprit(Backend.Worker worker, int replicate, long from, long to) {
            long low = from;
            long high = to;
            while (high - low > 1) {
                long middle = low + (high - low) / 2;
                double[] total = {0};
                worker.sum(replicate, 1, low, middle, middle, (_, _, sum) -> total[0] += sum);
                low = Double.isFinite(total[0]) ? middle : low;
                high = Double.isFinite(total[0]) ? high : middle;
            }
            return DigitalSequence.point(
                    sequences, replicate, integrand.kernel().dimensions(), low);
        }

        /**
         * Threads normally work through one replicate together, so that its tables stay in the cache. Huge tables take long to
         * build, so then each thread starts on a replicate of its own.
         */
        private synchronized @Nullable Task take(Backend.Worker worker) {
            for (int tried = 0; next[current] == to; tried++) {
                if (tried == next.length) {
                    return null;
                }
                current = (current + together) % next.length;
            }
            long span = Math.max(worker.span(together), integrand.cuts().grain());
            Task task = new Task(current, together, next[current], Math.min(to, (next[current] / span + 1) * span));
            next[current] = task.to;
            current = integrand.kernel().dimensions() > HUGE_TABLES ? (current + together) % next.length : current;
            return task;
        }
    }
}
