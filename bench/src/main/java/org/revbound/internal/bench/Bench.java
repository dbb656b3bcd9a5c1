package org.revbound.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.revbound.Engine;
import org.revbound.EngineStatus;
import org.revbound.internal.cli.figures.FigureFiles;
import org.revbound.internal.cli.figures.Style;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code scripts/bench}. */
@Command(
        name = "scripts/bench",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Benchmarks revbound against SSJ, Hipparchus, SciPy and Numba.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  scripts/bench --quick",
            "  scripts/bench --suite throughput --integrand uniform-dual --m 100 --contender vector,ssj"
        })
public final class Bench implements Callable<Integer> {
    enum Suite {
        THROUGHPUT,
        TOLERANCE,
        STARTUP
    }

    @Option(names = "--quick", description = "Short iterations, fewer integrands, and m = 10 and 100.")
    boolean quick;

    @Option(
            names = "--suite",
            split = ",",
            description = "throughput, tolerance, startup. Default: all, or throughput if contenders are named.")
    List<Suite> suites = List.of();

    @Option(
            names = "--integrand",
            split = ",",
            description = "Parts of names: dual, uniform-bundle, beta, menu, typed and so on.")
    List<String> integrands = List.of();

    @Option(names = "--m", split = ",", description = "Default: 2,10,100,1000,10000.")
    List<Integer> goods = List.of();

    @Option(
            names = "--contender",
            split = ",",
            description =
                    "vector, reference, tornado, ssj, hipparchus, scipy, numba; at m = 100 also vector-2, reference-2, vector-shared, numpy-bounds.")
    List<String> contenders = List.of();

    @Option(names = "--avx2", description = "Runs the Java contenders' throughput with -XX:UseAVX=2.")
    boolean avx2;

    @Option(
            names = "--avx512",
            description = "The same with -XX:UseAVX=3, for processors on which the JVM defaults to AVX2.")
    boolean avx512;

    @Option(names = "--out", description = "Where JMH's JSON and the plot go. Default: bench-results.")
    Path out = Path.of("bench-results");

    @Option(names = "--root", hidden = true)
    Path root = Path.of("");

    @Option(names = "--tornado-flag", hidden = true)
    List<String> tornadoFlags = List.of();

    private final Terminal terminal =
            new Terminal(new OutputStreamWriter(System.out, UTF_8), new OutputStreamWriter(System.err, UTF_8));

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        List<Workload> workloads =
                Arrays.stream(Workload.values()).filter(this::wanted).toList();
        if (workloads.isEmpty()
                || !Arrays.stream(Contender.values())
                        .map(Contender::label)
                        .toList()
                        .containsAll(contenders)) {
            terminal.note("no such integrand or contender; see scripts/bench --help");
            return Exit.BAD_INPUT;
        }
        if (suites.isEmpty()) {
            suites = contenders.isEmpty() ? List.of(Suite.values()) : List.of(Suite.THROUGHPUT);
        }
        if (contenders.contains(Contender.TORNADO.label()) && tornadoFlags.isEmpty()) {
            terminal.note("no TornadoVM SDK found; see docs/gpu.md");
            return Exit.NO_BACKEND;
        }
        PythonPeer python = PythonPeer.scipy(root);
        Optional<String> numbaVersion = PythonPeer.numba(root).versions();
        Optional<String> versions = python.versions();
        terminal.out()
                .println(hardware() + "; " + versions.orElse("no SciPy") + "; " + numbaVersion.orElse("no Numba"));
        if (suites.contains(Suite.THROUGHPUT)) {
            throughput(workloads, versions.map(_ -> python), numbaVersion.map(_ -> PythonPeer.numba(root)));
        }
        if (suites.contains(Suite.TOLERANCE)) {
            tolerance(workloads, new TimeToTolerance(versions.map(_ -> python), quick));
        }
        if (suites.contains(Suite.STARTUP)) {
            startup(workloads, versions.map(_ -> python));
        }
        terminal.flush();
        return Exit.DONE;
    }

    private boolean wanted(Workload workload) {
        if (!integrands.isEmpty()) {
            return integrands.stream().anyMatch(workload.label()::contains);
        }
        return !quick
                || !Set.of(Workload.MIXED_SEPARATE, Workload.MIXED_PROPORTIONAL, Workload.SIZE_PRICES)
                        .contains(workload);
    }

    private boolean wanted(Contender contender, Workload workload, int m) {
        boolean asked = contenders.isEmpty()
                ? !(quick && contender == Contender.TORNADO && workload != Workload.UNIFORM_DUAL)
                : contenders.contains(contender.label());
        return asked
                && workload.supports(m)
                && (!contender.extra() || m == 100)
                && workload.runsOn(contender)
                && (!tornadoFlags.isEmpty() || contender != Contender.TORNADO);
    }

    private void throughput(List<Workload> workloads, Optional<PythonPeer> scipy, Optional<PythonPeer> numba)
            throws IOException {
        Style.requireFonts();
        Files.createDirectories(out);
        Jmh jmh = new Jmh(quick);
        List<Measurement> measurements = new ArrayList<>();
        for (Workload workload : workloads) {
            for (int m : !goods.isEmpty() ? goods : quick ? List.of(10, 100) : List.of(2, 10, 100, 1000, 10_000)) {
                if (workload.supports(m)) {
                    terminal.note("measuring " + workload.label() + " at m = " + m);
                }
                for (Contender contender : Arrays.stream(Contender.values())
                        .filter(contender -> wanted(contender, workload, m))
                        .toList()) {
                    if (contender == Contender.SCIPY
                            || contender == Contender.NUMPY_BOUNDS
                            || contender == Contender.NUMBA) {
                        (contender == Contender.NUMBA ? numba : scipy)
                                .ifPresent(peer ->
                                        measurements.add(peer.measure(contender, workload, m, quick ? 0.15 : 0.6)));
                    } else {
                        measurements.add(jmh.measure(contender, workload, m, flags(contender)));
                        // After each one, so that a long run that is cut short keeps what it measured.
                        jmh.writeJson(out.resolve("jmh.json"));
                    }
                }
            }
        }
        if (measurements.isEmpty()) {
            terminal.note("the filters leave nothing that can run here");
            return;
        }
        ThroughputReport report = new ThroughputReport(measurements);
        print(
                "10^9 coordinates a second"
                        + instructions().map(flag -> ", Java with " + flag).orElse("")
                        + ". Ratios are for vector unless named.",
                report.rows());
        FigureFiles.write(report.figure(), out);
        terminal.note("wrote jmh.json and the plot to " + out);
    }

    private Optional<String> instructions() {
        return avx2 || avx512 ? Optional.of("-XX:UseAVX=" + (avx2 ? 2 : 3)) : Optional.empty();
    }

    private List<String> flags(Contender contender) {
        List<String> flags =
                new ArrayList<>(List.of("--add-modules=jdk.incubator.vector", "--sun-misc-unsafe-memory-access=allow"));
        flags.addAll(contender == Contender.TORNADO ? tornadoFlags : List.of());
        // Hipparchus allocates every point, and runs several times faster on this collector than on the default one.
        flags.addAll(contender.peer() ? List.of("-XX:+UseSerialGC") : List.of());
        flags.addAll(instructions().stream().toList());
        return flags;
    }

    private void tolerance(List<Workload> workloads, TimeToTolerance study) {
        List<Integer> sizes = !goods.isEmpty() ? goods : quick ? List.of(100) : List.of(100, 1000);
        print(
                "One thread's time to a relative half-width of 1e-6; ~ marks an extrapolation from the measured rate.",
                workloads.stream()
                        .filter(Set.of(Workload.UNIFORM_BUNDLE, Workload.EQUAL_DUAL, Workload.MIXED_DUAL)::contains)
                        .flatMap(workload -> sizes.stream().map(m -> study.measure(workload, m)))
                        .toList());
    }

    private void startup(List<Workload> workloads, Optional<PythonPeer> scipy) {
        FromTheShell shell = new FromTheShell(root.resolve("scripts/revbound"), scipy, quick ? 1 : 5);
        print(
                "From the shell, start to finish, " + (tornadoFlags.isEmpty() ? "without" : "with")
                        + " a TornadoVM SDK.",
                shell.ordinary());
        print(
                "Seconds from the shell on one thread, at m = 100. The excess is vector's time beyond its work at full speed.",
                workloads.stream()
                        .filter(FromTheShell.COMMANDS::containsKey)
                        .limit(quick ? 1 : Long.MAX_VALUE)
                        .flatMap(workload -> shell.sizes(workload).stream())
                        .toList());
    }

    private void print(String heading, List<Row> rows) {
        if (!rows.isEmpty()) {
            terminal.out().println("\n" + heading);
        }
        try (Report table = Format.TABLE.open(terminal)) {
            rows.forEach(table::add);
        }
    }

    private static String hardware() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        String cpu = (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 2))
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        String devices = EngineStatus.list().stream()
                .filter(status -> status.available() && status.engine() != Engine.REFERENCE)
                .map(status -> Rows.lower(status.engine()) + " on " + status.device())
                .collect(Collectors.joining(", "));
        return cpu + ", " + Runtime.getRuntime().availableProcessors() + " cores; JDK " + Runtime.version() + "; "
                + devices;
    }
}
