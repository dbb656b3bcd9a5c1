package org.revbound.internal.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.revbound.Engine;
import org.revbound.Integrator;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;

/** Whole processes, start to finish, on one thread: revbound's launcher, and Python with SciPy. */
record FromTheShell(Path launcher, Optional<PythonPeer> scipy, int runs) {
    private static final int GOODS = 100;
    private static final int REPLICATES = 16;

    /** A contender that has taken this long is spared the next size, which would take it ten times longer. */
    private static final double PATIENCE_SECONDS = 2.5;

    static final Map<Workload, String> COMMANDS = Map.of(
            Workload.UNIFORM_DUAL, "integrate dual",
            Workload.MIXED_DUAL, "integrate dual --values exp(2..1)",
            Workload.BETA_BUNDLE, "integrate revenue --mechanism bundle --values beta(2,3)");

    /** Commands with their defaults. */
    List<Row> ordinary() {
        return Stream.of(
                        "integrate dual --m 10",
                        "integrate dual --m 10 --formula " + TypedFormulas.UNIFORM_DUAL.replace(" ", ""),
                        "integrate revenue --mechanism bundle --m 10",
                        "integrate revenue --mechanism bundle --price 4 --m 10 --method direct --points 4096",
                        "integrate revenue --utility max(0,sum(x)-4) --m 10 --points 4096")
                .map(command -> new Row()
                        .shown("command", command)
                        .shown("median s", Rounded.digits(median(() -> run(command)), 2)))
                .toList();
    }

    /** From 10^5 to 10^11 coordinates. The excess is the time beyond the job's work at the speed of a warm JVM. */
    List<Row> sizes(Workload workload) {
        double fullSpeed = fullSpeed(workload);
        Optional<Map<String, Object>> request = scipy.map(peer -> {
            JsonNode tuned = peer.tune(Contender.SCIPY, workload, GOODS, 0.3);
            Map<String, Object> fixed = PythonPeer.request(workload, GOODS);
            fixed.putAll(Map.of(
                    "way",
                    tuned.path("way").asInt(),
                    "chunk",
                    tuned.path("chunk").asInt()));
            return fixed;
        });
        List<Row> rows = new ArrayList<>();
        double[] seconds = {0, 0, scipy.isPresent() ? 0 : Double.NaN};
        for (int power = 5; power <= 11 && seconds[0] < 2 * PATIENCE_SECONDS; power++) {
            long points = 1L << Math.round(Math.log(Math.pow(10, power) / GOODS / REPLICATES) / Math.log(2));
            String command = COMMANDS.get(workload) + " --m " + GOODS + " --method direct --threads 1 --points "
                    + points + " --backend ";
            seconds[0] = median(() -> run(command + "vector"));
            seconds[1] = seconds[1] < PATIENCE_SECONDS ? median(() -> run(command + "reference")) : Double.NaN;
            request.ifPresent(fixed -> fixed.put("points", points * REPLICATES));
            seconds[2] = seconds[2] < PATIENCE_SECONDS
                    ? median(() -> scipy.orElseThrow().call(request.orElseThrow()))
                    : Double.NaN;
            double coordinates = (double) points * REPLICATES * GOODS;
            rows.add(new Row()
                    .shown("integrand", workload.label())
                    .shown("coordinates", String.format(Locale.ROOT, "%.1e", coordinates))
                    .shown("vector", shown(seconds[0]))
                    .shown("reference", shown(seconds[1]))
                    .shown("python", shown(seconds[2]))
                    .shown("vector/reference", shown(seconds[0] / seconds[1]))
                    .shown("excess", shown(seconds[0] - coordinates / fullSpeed)));
        }
        return rows;
    }

    private static String shown(double x) {
        return Double.isNaN(x) ? "" : String.format(Locale.ROOT, "%.2f", x);
    }

    /** The median of five runs, after five others that take the JVM from scalar code to compiled SIMD code. */
    private static double fullSpeed(Workload workload) {
        Problem problem = workload.problem(GOODS);
        Integrator integrator =
                Integrator.create().withEngine(Engine.VECTOR).withThreads(1).withMethod(Method.DIRECT);
        List<Double> rates = new ArrayList<>();
        for (long points = 1 << 20; rates.size() < 10; ) {
            double seconds =
                    integrator.withPoints(points).integrate(problem).execution().seconds();
            if (seconds < 0.5) {
                points *= 2;
            } else {
                rates.add((double) points * REPLICATES * GOODS / seconds);
            }
        }
        return rates.stream().skip(5).sorted().toList().get(2);
    }

    /** A long job runs once. */
    private double median(Runnable job) {
        List<Double> seconds = new ArrayList<>();
        while (seconds.isEmpty() || (seconds.size() < runs && seconds.getFirst() < 2 * PATIENCE_SECONDS)) {
            long start = System.nanoTime();
            job.run();
            seconds.add((double) (System.nanoTime() - start) * 1e-9);
        }
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    private void run(String command) {
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of(launcher.toString()), Arrays.stream(command.split(" ")))
                                    .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException("`revbound " + command + "` failed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
