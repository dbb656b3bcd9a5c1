package org.revbound.internal.bench.inspect;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.revbound.BackendException;
import org.revbound.Dual;
import org.revbound.Engine;
import org.revbound.Formula;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.bench.TypedFormulas;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.kernels.Goods;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind {@code scripts/inspect-kernels}. */
@Command(
        name = "scripts/inspect-kernels",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description =
                "Compiles the code that the installed TornadoVM SDK generates for gfx90a and sm_80, and counts its inner loops.",
        footer =
                "%nIt needs ptxas. An OpenCL device also needs clang with ROCm's device libraries and libclc (on Debian: clang-15, rocm-device-libs, libclc-15), and a CUDA device needs nvcc.")
public final class Inspection implements Callable<Integer> {
    private static final int GOODS = 100;

    /** A kernel, and how many points a work item takes through each turn of its inner loops. Those with 0 have loops within loops, and are not counted. */
    private record Subject(String name, String values, Function<Values, Problem> problem, Method method, int points) {}

    private static final List<Subject> SUBJECTS = List.of(
            direct("uniform-bundle", "uniform", revenue(Mechanism.bundle(45)), 16),
            direct("uniform-separate", "uniform", revenue(Mechanism.separate()), 16),
            direct("uniform-dual", "uniform", values -> Problem.dual(values, Dual.paper()), 16),
            direct(
                    "typed-uniform-dual",
                    "uniform",
                    values -> Problem.dual(values, Dual.of(Formula.parse(TypedFormulas.UNIFORM_DUAL))),
                    16),
            direct("equal-dual", "exp", values -> Problem.dual(values, Dual.paper()), 16),
            direct("equal-proportional", "exp", revenue(Mechanism.proportional()), 16),
            direct("mixed-bundle", "exp(2..1)", revenue(Mechanism.bundle(60)), 4),
            direct("mixed-dual", "exp(2..1)", values -> Problem.dual(values, Dual.paper()), 4),
            direct("beta-bundle", "beta(2,3)", revenue(Mechanism.bundle(38)), 0),
            direct(
                    "menu",
                    "uniform",
                    revenue(Mechanism.menu(
                            "menu",
                            new double[][] {Goods.filled(GOODS, 1), Goods.filled(GOODS, 0.5)},
                            new double[] {45, 20})),
                    0),
            new Subject("diagonal", "uniform", revenue(Mechanism.bundle(45)), Method.SMOOTH, 0));

    @Option(
            names = "--device",
            paramLabel = "ID",
            description = "Whose generator to ask; see `revbound backends`. Default: the device of --backend tornado.")
    List<String> devices = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the code and the assembly go. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("bench-results", "kernels");

    @Option(names = "--clang", paramLabel = "COMMAND", description = "Default: ${DEFAULT-VALUE}.")
    String clang = "clang-15";

    @Option(names = "--rocm-bitcode", paramLabel = "DIR", description = "Default: where Debian puts it.")
    Path rocm = Path.of("/usr/lib/x86_64-linux-gnu/amdgcn/bitcode");

    @Option(
            names = "--libclc",
            paramLabel = "FILE",
            description = "libclc's bitcode for nvptx64--nvidiacl. Default: where Debian puts it.")
    Path libclc = Path.of("/usr/lib/clc/nvptx64--nvidiacl.bc");

    private final Terminal terminal = new Terminal(
            new OutputStreamWriter(System.out, StandardCharsets.UTF_8),
            new OutputStreamWriter(System.err, StandardCharsets.UTF_8));

    public static void main(String[] args) {
        System.exit(new CommandLine(new Inspection()).setExpandAtFiles(false).execute(args));
    }

    private static Subject direct(String name, String values, Function<Values, Problem> problem, int points) {
        return new Subject(name, values, problem, Method.DIRECT, points);
    }

    private static Function<Values, Problem> revenue(Mechanism mechanism) {
        return values -> Problem.revenue(values, mechanism);
    }

    @Override
    public Integer call() {
        try {
            inspect();
            return Exit.DONE;
        } catch (IOException | BackendException e) {
            terminal.note(String.valueOf(e.getMessage()));
            return Exit.BAD_INPUT;
        } finally {
            terminal.flush();
        }
    }

    private void inspect() throws IOException {
        Path dump = Files.createDirectories(out).resolve("generated.txt");
        System.setProperty("tornado.printKernel", "true");
        System.setProperty("tornado.print.kernel.dir", dump.toAbsolutePath().toString());
        Compilers compilers = new Compilers(out, clang, rocm, libclc);
        Integrator integrator = Integrator.create()
                .withEngine(Engine.TORNADO)
                .withDevices(devices)
                .withPoints(64);
        List<Row> rows = new ArrayList<>();
        String device = "";
        for (Subject subject : SUBJECTS) {
            Files.deleteIfExists(dump);
            device = integrator
                    .withMethod(subject.method)
                    .integrate(subject.problem.apply(Values.parse(subject.values, GOODS)))
                    .execution()
                    .device();
            for (Compilers.Compiled compiled : compilers.compile(subject.name, firstCopy(Files.readString(dump)))) {
                rows.add(row(subject, compiled));
            }
        }
        Files.delete(dump);
        terminal.out()
                .println("Generated for " + device
                        + ". Instructions are for each coordinate, in all passes; on sm_80 they are PTX's.");
        terminal.out().println("They are not counted where they depend on the values or the menu.");
        try (Report table = Format.TABLE.open(terminal)) {
            rows.forEach(table::add);
        }
    }

    /** TornadoVM may print a kernel twice. */
    private static String firstCopy(String printed) {
        int again = printed.indexOf(printed.substring(0, Math.min(printed.length(), 400)), 1);
        return again < 0 ? printed : printed.substring(0, again);
    }

    /** A pass over the goods is a loop with an XOR for each of its points, and three for the first. */
    private static Row row(Subject subject, Compilers.Compiled compiled) {
        Row row = new Row()
                .shown("kernel", subject.name)
                .shown("target", compiled.target())
                .shown("registers", Integer.toString(compiled.registers()))
                .shown("spills", Integer.toString(compiled.spills()));
        List<Listing.Loop> passes = compiled.listing().innermostLoops().stream()
                .filter(loop -> subject.points > 0 && loop.xors() > subject.points)
                .toList();
        Function<ToIntFunction<Listing.Loop>, String> each = count -> passes.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%.1f",
                        (double) passes.stream().mapToInt(count).sum() / subject.points);
        return row.shown("passes", passes.isEmpty() ? "" : Integer.toString(passes.size()))
                .shown("instructions", each.apply(Listing.Loop::instructions))
                .shown("fp64", each.apply(Listing.Loop::doubles));
    }
}
