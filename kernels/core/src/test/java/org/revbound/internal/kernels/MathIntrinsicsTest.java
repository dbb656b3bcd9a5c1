package org.revbound.internal.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.installed.Backends;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;

/**
 * The last bit of {@code Math.log}, {@code exp} and {@code pow} may differ from one kind of node to another. A second JVM, with
 * HotSpot's own versions of them turned off, stands for another kind. See "Unlike nodes" in docs/batches.md.
 */
class MathIntrinsicsTest {
    /** Each point is taken alone, since a sum of many would round a last bit away. */
    private static final int POINTS = 32;

    private static final int ARGUMENTS = 1000;
    private static final int MOST_DIMENSIONS = 5;

    /** Numbers that both JVMs compute. */
    private record Probe(String name, boolean sameBits, Supplier<double[]> numbers) {}

    private static List<Probe> probes() {
        Stream<Probe> kernels = KernelCases.all()
                .filter(test -> test.kernel().dimensions() <= MOST_DIMENSIONS)
                .map(test -> new Probe(test.toString(), promisesSameBits(test.kernel()), () -> values(test.kernel())));
        // Goods of several families take their values from tables. A payment would hide the last bits of those.
        Stream<Probe> tables = Stream.<Law>of(new ExponentialLaw(3), new UniformLaw(1, 2))
                .map(law -> new Probe("the table of " + law, true, () -> sample(QuantileTable.of(law)::quantile)));
        return Stream.concat(kernels, tables).toList();
    }

    private static boolean promisesSameBits(Kernel kernel) {
        return switch (kernel) {
            case Kernel.UniformDual _, Kernel.TrivialDual _, Kernel.OptimalDual _, Kernel.Custom _ -> true;
            case Kernel.ExponentialDual dual -> !dual.goods().radial();
            case Kernel.Revenue revenue ->
                !revenue.goods().radial()
                        && revenue.goods().laws().stream()
                                .allMatch(law ->
                                        law instanceof UniformLaw || law instanceof ExponentialLaw || law.discrete());
            case Kernel.Programmed _, Kernel.Together _, Kernel.ScoreDual _, Kernel.Diagonal _, Kernel.Tail _ -> false;
        };
    }

    private static double[] values(Kernel kernel) {
        try (Backend.Session session = Backends.vector().open(kernel, BackendBasics.SOBOL)) {
            Backend.Worker worker = session.workers(1).getFirst();
            return IntStream.range(0, POINTS)
                    .mapToDouble(i -> BackendBasics.sum(worker, 0, i, i + 1L).doubleValue())
                    .toArray();
        }
    }

    private static double[] sample(DoubleUnaryOperator function) {
        return Arrays.stream(KernelCases.random(ARGUMENTS, 1, 0, 1))
                .map(function)
                .toArray();
    }

    /** The second JVM prints a line of logarithms, and then one for each probe. */
    public static void main(String[] args) {
        print(sample(Math::log));
        probes().forEach(probe -> print(probe.numbers().get()));
    }

    private static void print(double[] numbers) {
        System.out.println(Arrays.stream(numbers).mapToObj(Double::toHexString).collect(Collectors.joining(" ")));
    }

    private static List<double[]> onAnUnlikeNode() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:-UseLibmIntrinsic",
                        "-Drevbound.code=scalar",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MathIntrinsicsTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return out.lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void plainValuesKeepTheirBitsAndAllOthersTwelveDigits() throws IOException, InterruptedException {
        List<double[]> lines = onAnUnlikeNode();
        assumeFalse(Arrays.equals(lines.getFirst(), sample(Math::log)), "this JVM has no logarithm of its own");
        List<Probe> probes = probes();
        assertThat(lines).hasSize(1 + probes.size());
        for (int i = 0; i < probes.size(); i++) {
            Probe probe = probes.get(i);
            double[] here = probe.numbers().get();
            double size = Arrays.stream(here).map(Math::abs).max().orElseThrow();
            assertThat(lines.get(1 + i))
                    .as(probe.name())
                    .containsExactly(here, within(probe.sameBits() ? 0 : 1e-12 * size));
        }
    }
}
