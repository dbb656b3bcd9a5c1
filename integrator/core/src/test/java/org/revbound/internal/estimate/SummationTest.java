package org.revbound.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.revbound.BackendException;
import org.revbound.Dual;
import org.revbound.Engine;
import org.revbound.Integrator;
import org.revbound.Monitor;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;

class SummationTest {
    private final List<String> notes = new ArrayList<>();

    /** Takes no time, so that it wins the contest, and fails from the call that {@link #callsLeft} says. */
    private static final class Failing implements Backend, Backend.Session, Backend.Worker {
        private int callsLeft;

        Failing(int callsLeft) {
            this.callsLeft = callsLeft;
        }

        @Override
        public String name() {
            return "tornado";
        }

        @Override
        public String device() {
            return "a GPU";
        }

        @Override
        public Session open(Kernel kernel, Points points, Chunks chunks) {
            return this;
        }

        @Override
        public List<Worker> workers(int threads) {
            return List.of(this);
        }

        @Override
        public long span(int replicates) {
            return 1L << 50;
        }

        @Override
        public void sum(int first, int count, long from, long to, long end, Sink sink) {
            if (callsLeft-- <= 0) {
                throw new DeviceException("the device broke; use --backend vector");
            }
            sink.add(0, 0, 1);
        }
    }

    private Summation summation(Engine engine, Backend gpu) {
        Settings settings = Facades.inside(Integrator.create()
                        .withEngine(engine)
                        .withPoints(1L << 40)
                        .withReplicates(2))
                .with(new Monitor() {
                    @Override
                    public void note(String note) {
                        notes.add(note);
                    }
                });
        Integral integral = Facades.inside(Problem.dual(Values.uniform(10), Dual.paper()));
        return new Summation(
                new Pilot(settings, integral.integrands().of(Estimator.DIRECT)),
                settings,
                new BackendChoice(() -> true, List::of, notes::add) {
                    @Override
                    Backend choose(Engine asked, List<String> ids, Kernel kernel) {
                        return asked == Engine.TORNADO ? gpu : cpu();
                    }

                    @Override
                    Optional<Backend> challenger(Kernel kernel, DoubleSupplier work) {
                        return Optional.of(gpu);
                    }
                });
    }

    private static List<BigDecimal> sums(Summation summation, LongConsumer progress) {
        return summation.sum(0, 2, 0, 1024, () -> false, progress).orElseThrow();
    }

    @Test
    void autoRedoesTheRangeOnTheCpuWhenItsDeviceFails() {
        Failing gpu = new Failing(Integer.MAX_VALUE);
        try (Summation auto = summation(Engine.AUTO, gpu);
                Summation cpu = summation(Engine.VECTOR, gpu)) {
            assertThat(auto.execution().backend()).isEqualTo("tornado");
            gpu.callsLeft = 1;
            AtomicLong done = new AtomicLong();
            assertThat(sums(auto, done::addAndGet)).isEqualTo(sums(cpu, _ -> {}));
            assertThat(done).hasValue(2048);
            assertThat(auto.execution().backend()).isEqualTo("vector");
            assertThat(notes).containsExactly("going on with the CPU, because the device broke");
        }
    }

    @Test
    void autoStaysOnTheCpuWhenTheDeviceFailsAtOnce() {
        try (Summation auto = summation(Engine.AUTO, new Failing(0))) {
            assertThat(auto.execution().backend()).isEqualTo("vector");
            assertThat(notes).hasSize(1);
        }
    }

    @Test
    void aDeviceThatWasAskedForIsNotReplaced() {
        try (Summation asked = summation(Engine.TORNADO, new Failing(0))) {
            assertThatThrownBy(() -> sums(asked, _ -> {}))
                    .isInstanceOf(BackendException.class)
                    .hasMessageContaining("the device broke");
        }
    }
}
