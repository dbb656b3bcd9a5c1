package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.kernels.installed.Backends;
import org.revbound.internal.kernels.points.Points;

/** What every back end but the reference must do: the basics, and to agree with the reference on every case. */
public abstract class BackendContract extends BackendBasics {
    static Stream<KernelCases.Case> all() {
        return KernelCases.all();
    }

    /** Compares on ranges given as pairs of ends. The tolerance is relative to the sum of the values' sizes. */
    void agreesWithReference(Kernel kernel, Points points, long... ends) {
        if (rightlyRefuses(kernel)) {
            return;
        }
        try (Backend.Session actual = backend().open(kernel, points);
                Backend.Session expected = Backends.reference().open(kernel, points)) {
            Backend.Worker reference = expected.workers(1).getFirst();
            Backend.Worker worker = actual.workers(1).getFirst();
            double total = 0;
            for (int i = 0; i < ends.length; i += 2) {
                double[] values = LongStream.range(ends[i], ends[i + 1])
                        .mapToDouble(at -> sum(reference, 3, at, at + 1).doubleValue())
                        .toArray();
                double size = Arrays.stream(values).map(Math::abs).sum();
                assertThat(sum(worker, 3, ends[i], ends[i + 1]).doubleValue())
                        .as("points %d to %d", ends[i], ends[i + 1])
                        .isCloseTo(Arrays.stream(values).sum(), within(1e-12 * size));
                total += size;
            }
            assertThat(total).as("a case that is zero everywhere shows nothing").isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void agreesWithReferenceFromTheStartAndFarOut(KernelCases.Case test) {
        long far = (1L << 40) + 37;
        boolean costly = test.kernel().cost() > 1e6;
        agreesWithReference(test.kernel(), SOBOL, 0, costly ? 8 : 256, far, far + (costly ? 4 : 100));
    }

    @ParameterizedTest
    @MethodSource("onePerPath")
    void agreesWithReferenceOnRandomPointsAndTinyRanges(KernelCases.Case test) {
        agreesWithReference(test.kernel(), new Points(Points.Kind.RANDOM, 7), 0, 1, 0, 2, 0, 16, 5, 9, 63, 65, 0, 500);
    }

    static Stream<ProgramCases.Function> functions() {
        return ProgramCases.functions();
    }

    @ParameterizedTest
    @MethodSource("functions")
    void eachFunctionIsRightAtItsCorners(ProgramCases.Function function) {
        Kernel kernel = function.atEachArgument();
        try (Backend.Session actual = backend().open(kernel, SOBOL);
                Backend.Session expected = Backends.reference().open(kernel, SOBOL)) {
            Backend.Worker worker = actual.workers(1).getFirst();
            Backend.Worker reference = expected.workers(1).getFirst();
            for (int point = 0; point < 32; point++) {
                double value = sum(reference, 0, point, point + 1).doubleValue();
                assertThat(sum(worker, 0, point, point + 1).doubleValue())
                        .as("point %d", point)
                        .isCloseTo(value, within(2e-12 * Math.max(Math.abs(value), function.floor())));
            }
        }
    }

    /** A real device takes seconds to compile each. */
    protected int randomPrograms() {
        return Integer.getInteger("revbound.randomPrograms", 40);
    }

    @TestFactory
    Stream<DynamicTest> agreesWithReferenceOnRandomPrograms() {
        return IntStream.range(0, randomPrograms())
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> {
                    Kernel kernel = new Kernel.Programmed(RandomPrograms.of(seed));
                    Points points = seed % 8 == 7 ? new Points(Points.Kind.RANDOM, 7) : SOBOL;
                    double[] actual = sums(backend(), kernel, points);
                    double[] expected = sums(Backends.reference(), kernel, points);
                    for (int output = 0; output < kernel.outputs(); output++) {
                        if (Double.isFinite(expected[output])) {
                            assertThat(actual[output])
                                    .isCloseTo(
                                            expected[output],
                                            within(1e-10 * (Math.abs(expected[output]) + 64.0 * kernel.dimensions())));
                        } else {
                            assertThat(Double.isFinite(actual[output]))
                                    .as("%s is finite", actual[output])
                                    .isFalse();
                        }
                    }
                }));
    }

    private static double[] sums(Backend backend, Kernel kernel, Points points) {
        double[] sums = new double[kernel.outputs()];
        try (Backend.Session session = backend.open(kernel, points)) {
            session.workers(1).getFirst().sum(1, 1, 60, 128, 128, (_, output, sum) -> sums[output] += sum);
        }
        return sums;
    }
}
