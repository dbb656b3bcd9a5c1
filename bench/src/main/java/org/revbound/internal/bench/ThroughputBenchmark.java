package org.revbound.internal.bench;

import java.util.EnumSet;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.revbound.Engine;
import org.revbound.Estimate;
import org.revbound.Integration;
import org.revbound.Integrator;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Sampler;

/**
 * Points generated and summed. For revbound one operation is a whole {@link Integration#run} by the direct method. Reading
 * direction numbers, scrambling them and compiling are set-up, for every contender.
 */
@State(Scope.Benchmark)
public class ThroughputBenchmark {
    @Param("VECTOR")
    public Contender contender = Contender.VECTOR;

    @Param("UNIFORM_DUAL")
    public Workload workload = Workload.UNIFORM_DUAL;

    @Param("100")
    public int m;

    private DoubleSupplier operation = () -> 0;
    private @Nullable Integration integration;
    private long points;
    private double setupSeconds;

    /** JMH reports this field as a rate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Work {
        public long coordinates;
    }

    /** JMH reports this field summed over the iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Facts {
        public double setupSeconds;
    }

    @Setup
    public void prepare() {
        if (contender.peer()) {
            JavaPeer peer = new JavaPeer(contender, workload, m);
            points = Math.max(
                    64,
                    Long.highestOneBit((1L << 22)
                            / (workload.task == Workload.Task.MENU
                                            || (workload.other != null && workload.task == Workload.Task.BUNDLE)
                                    ? 64L * m
                                    : m)));
            operation = () -> peer.mean(points);
            check(contender, workload, m, peer.mean(Math.max(1 << 13, 4 * points)));
            return;
        }
        if (contender == Contender.VECTOR_SHARED) {
            runOthers();
        }
        Integrator integrator = Integrator.create()
                .withEngine(contender.engine)
                .withThreads(contender.threads)
                .withMethod(workload.method());
        Problem problem = workload.problem(m);
        // Some tens of milliseconds an operation.
        double work =
                switch (contender.engine) {
                    case VECTOR -> 0x1p31;
                    case TORNADO -> 0x1p30;
                    default -> 0x1p25;
                };
        int replicates = contender == Contender.REFERENCE ? 2 : 16;
        try (Integration sizing = integrator.open(problem)) {
            points = replicates * Math.max(64, Long.highestOneBit((long) (work / sizing.cost() / replicates)));
        }
        if (contender == Contender.TORNADO) {
            points = pointsThatFill(integrator.withReplicates(replicates), problem, points / replicates) * replicates;
        }
        Integration opened = integrator
                .withReplicates(replicates)
                .withPoints(points / replicates)
                .open(problem);
        integration = opened;
        operation = () -> opened.run().estimate();
        Estimate first = opened.run();
        setupSeconds = Math.max(setupSeconds, first.execution().setupSeconds());
        // The vector back end starts on scalar code. Start-up has a suite of its own.
        long nanos = contender.engine == Engine.VECTOR ? 2_500_000_000L : 0;
        for (long until = System.nanoTime() + nanos; System.nanoTime() < until; ) {
            first = opened.run();
        }

        if (Math.abs(first.estimate() - workload.truth(m)) > 8 * first.stdError() + 0.05 * Math.abs(first.estimate())) {
            throw new IllegalStateException("wrong integral: " + first);
        }
    }

    /** A GPU is thousands of times faster than a CPU device, so the points grow until a run takes 0.2 s. The first run compiles. */
    private long pointsThatFill(Integrator integrator, Problem problem, long least) {
        for (long tried = least; ; tried *= 2) {
            Estimate.Execution run =
                    integrator.withPoints(tried).integrate(problem).execution();
            setupSeconds = Math.max(setupSeconds, run.setupSeconds());
            if (run.seconds() > 0.2) {
                return tried;
            }
        }
    }

    /** A contender that computes another integral would make the ratios meaningless. */
    static void check(Contender contender, Workload workload, int m, double mean) {
        if (Double.isNaN(mean) || Math.abs(mean / workload.truth(m) - 1) > 0.02) {
            throw new IllegalStateException(contender.label() + " gives " + mean + " for " + workload.label()
                    + " at m = " + m + ", not " + workload.truth(m));
        }
    }

    private static void runOthers() {
        for (Workload other : EnumSet.range(Workload.UNIFORM_DUAL, Workload.BETA_SEPARATE)) {
            for (Sampler sampler : Sampler.values()) {
                Integrator.create()
                        .withEngine(Engine.VECTOR)
                        .withSampler(sampler)
                        .withPoints(1 << 14)
                        .integrate(other.problem(10));
                Integrator.create()
                        .withEngine(Engine.VECTOR)
                        .withSampler(sampler)
                        .withMethod(Method.DIRECT)
                        .withPoints(1 << 14)
                        .integrate(other.problem(10));
            }
        }
    }

    @Benchmark
    public double integrate(Work work, Facts facts) {
        work.coordinates += points * m;
        facts.setupSeconds = setupSeconds;
        return operation.getAsDouble();
    }

    @TearDown
    public void close() {
        if (integration != null) {
            integration.close();
        }
    }
}
