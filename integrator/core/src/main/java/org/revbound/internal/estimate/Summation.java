package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.revbound.BackendException;
import org.revbound.Engine;
import org.revbound.Estimate;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.ExactSum;
import org.revbound.internal.model.Integrand;

/** Sums one integrand on the back end that the settings ask for. The back end starts when it is first needed. */
final class Summation implements Sums {
    private final Pilot pilot;
    private final Integrand integrand;
    private final Settings settings;
    private final BackendChoice choice;
    private @Nullable Started running;

    /** The CPU, while a device that nobody asked for does its work. */
    private @Nullable Backend reserve;

    private long setupNanos;
    private long summingNanos;

    Summation(Pilot pilot, Settings settings, BackendChoice choice) {
        this(pilot, pilot.integrand(), settings, choice);
    }

    /** For an integrand with several outputs, of which the pilot knows one. */
    Summation(Pilot pilot, Integrand integrand, Settings settings, BackendChoice choice) {
        this.integrand = integrand;
        this.pilot = pilot;
        this.settings = settings;
        this.choice = choice;
    }

    /** Starts the back end if need be, and sets the time spent summing to 0. */
    @Override
    public void restart() {
        running();
        summingNanos = 0;
    }

    void start() {
        running();
    }

    @Override
    public void expect(double points) {
        running().scheduler().expect(points);
    }

    @Override
    public Optional<List<BigDecimal>> sum(
            int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
        return sumAll(first, end, from, to, stop, progress).map(sums -> Scheduler.values(sums, 0));
    }

    /** See {@link Scheduler#sumAll}. */
    Optional<ExactSum[][]> sumAll(int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
        Started ready = running();
        AtomicLong reported = new AtomicLong();
        long start = System.nanoTime();
        try {
            return ready.scheduler().sumAll(first, end, from, to, stop, points -> {
                reported.addAndGet(points);
                progress.accept(points);
            });
        } catch (DeviceException e) {
            if (reserve == null) {
                throw failure(e);
            }
            noteFailure(e);
            ready.close();
            running = new Started(reserve);
            reserve = null;
            // The sums before this range passed their checks. Its progress is not reported twice.
            return running.scheduler()
                    .sumAll(
                            first,
                            end,
                            from,
                            to,
                            stop,
                            points -> progress.accept(Math.clamp(-reported.addAndGet(-points), 0, points)));
        } finally {
            summingNanos += System.nanoTime() - start;
        }
    }

    @Override
    public Estimate.Execution execution() {
        Started ready = running();
        return new Estimate.Execution(
                ready.backend.name(),
                ready.backend.device(),
                ready.scheduler().workers(),
                summingNanos * 1e-9,
                setupNanos * 1e-9);
    }

    @Override
    public void close() {
        if (running != null) {
            running.close();
        }
    }

    private Started running() {
        try {
            long start = System.nanoTime();
            boolean ready = running != null && running.scheduler != null;
            if (running == null) {
                running = choose();
            }
            running.scheduler();
            setupNanos += ready ? 0 : System.nanoTime() - start;
            return running;
        } catch (DeviceException e) {
            throw failure(e);
        }
    }

    private Started choose() {
        Hardware hardware = settings.hardware();
        Kernel kernel = integrand.kernel();
        Started chosen = new Started(choice.choose(hardware.engine(), hardware.devices(), kernel));
        if (hardware.engine() != Engine.AUTO || hardware.needsDevice()) {
            return chosen;
        }
        return choice.challenger(kernel, () -> pilot.work() / hardware.threadCount())
                .map(gpu -> faster(chosen, new Started(gpu)))
                .orElse(chosen);
    }

    private Started faster(Started cpu, Started gpu) {
        boolean won = false;
        try {
            won = Contest.deviceWins(cpu, gpu, pilot.work() / pilot.integrand().cost() / settings.replicates());
        } catch (DeviceException e) {
            noteFailure(e);
        } finally {
            (won ? cpu : gpu).close();
        }
        reserve = won ? cpu.backend : null;
        return won ? gpu : cpu;
    }

    private void noteFailure(DeviceException e) {
        settings.monitor()
                .note("going on with the CPU, because "
                        + String.valueOf(e.getMessage()).replaceFirst("; use [^;]*$", ""));
    }

    private static BackendException failure(DeviceException e) {
        return new BackendException(String.valueOf(e.getMessage()), e);
    }

    /** A back end, and its scheduler from its first use until it is closed. */
    private final class Started implements Contest.Runner {
        private final Backend backend;
        private @Nullable Scheduler scheduler;

        Started(Backend backend) {
            this.backend = backend;
        }

        Scheduler scheduler() {
            if (scheduler == null) {
                scheduler = new Scheduler(backend, integrand, settings);
            }
            return scheduler;
        }

        @Override
        public double setUp() {
            long start = System.nanoTime();
            scheduler();
            return (double) (System.nanoTime() - start) * 1e-9;
        }

        @Override
        public double time(long points) {
            long start = System.nanoTime();
            if (scheduler()
                    .sum(0, settings.replicates(), 0, points, Cancellation.current(), _ -> {})
                    .isEmpty()) {
                throw Cancellation.stopped();
            }
            return (double) (System.nanoTime() - start) * 1e-9;
        }

        void close() {
            if (scheduler != null) {
                scheduler.close();
            }
            scheduler = null;
        }
    }
}
