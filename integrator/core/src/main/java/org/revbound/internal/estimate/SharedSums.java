package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.revbound.Estimate;
import org.revbound.Method;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.integrands.Definitions;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.support.ExactSum;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;

/**
 * Sums several integrands together, as the outputs of one kernel, so that they share the points and whatever they have in common. Each
 * estimate still has its own stopping rule. It takes its sums from here, and the first that needs a stage has it summed for all.
 */
final class SharedSums implements AutoCloseable {
    /** A group has at most so many integrands, and about so many operations for one good, so that it fits a device. */
    private static final int MOST_OUTPUTS = 16;

    private static final double MOST_OPERATIONS = 300;

    private record Stage(long from, long to) {}

    private final Summation summation;
    private final int outputs;
    private final Map<Stage, ExactSum[][]> known = new HashMap<>();

    private SharedSums(List<Integrand> integrands, Settings settings) {
        // Any of the formulas may be the one that is not finite.
        Guard culprits = new Guard() {
            @Override
            public double unseen(Sample sample) {
                return 0;
            }

            @Override
            public Optional<String> whyNotFinite(double[] point) {
                return integrands.stream()
                        .flatMap(each -> each.guard().whyNotFinite(point).stream())
                        .findFirst();
            }
        };
        Integrand together = integrands
                .getFirst()
                .withKernel(new Kernel.Together(
                        integrands.stream().map(Integrand::kernel).toList()))
                .withGuard(culprits);
        this.summation = new Summation(
                new Pilot(settings, integrands.getFirst()),
                together,
                settings,
                BackendChoice.installed(settings.monitor()::note));
        this.outputs = integrands.size();
    }

    /** The first of the integrals, as many as can be summed together: programs on the same goods, by the direct method. It may be only one. */
    static List<Integral> group(List<Integral> integrals, Settings settings) {
        List<Integral> group = new ArrayList<>(List.of(integrals.getFirst()));
        if (settings.method() != Method.DIRECT || settings.goal().timeLimit() != null || integrals.size() == 1) {
            return group;
        }
        double size = size(group.getFirst());
        while (group.size() < Math.min(integrals.size(), MOST_OUTPUTS) && size < MOST_OPERATIONS) {
            Integral next = integrals.get(group.size());
            size += next.goods().equals(group.getFirst().goods()) ? size(next) : Double.POSITIVE_INFINITY;
            if (size <= MOST_OPERATIONS) {
                group.add(next);
            }
        }
        return group;
    }

    private static double size(Integral integral) {
        return Definitions.of(integral.integrands().of(Estimator.DIRECT).kernel())
                .map(Program::size)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For a {@link #group}. */
    static SharedSums of(List<Integral> integrals, Settings settings) {
        return new SharedSums(
                integrals.stream()
                        .map(integral -> integral.integrands().of(Estimator.DIRECT))
                        .toList(),
                settings);
    }

    /** The sums of one of the integrals. The time that it reports is its share of the group's. */
    Sums output(int output) {
        return new Sums() {
            @Override
            public void restart() {
                summation.start();
            }

            @Override
            public void expect(double points) {}

            @Override
            public Optional<List<BigDecimal>> sum(
                    int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress) {
                Stage stage = new Stage(from, to);
                if (!known.containsKey(stage)) {
                    summation.sumAll(first, end, from, to, stop, progress).ifPresent(sums -> known.put(stage, sums));
                }
                return Optional.ofNullable(known.get(stage)).map(sums -> Scheduler.values(sums, output));
            }

            @Override
            public Estimate.Execution execution() {
                Estimate.Execution all = summation.execution();
                return new Estimate.Execution(
                        all.backend(),
                        all.device(),
                        all.threads(),
                        all.seconds() / outputs,
                        all.setupSeconds() / outputs);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        summation.close();
    }
}
