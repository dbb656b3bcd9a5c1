package org.revbound.internal.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.revbound.ClosedForms;
import org.revbound.Values;

/** Runs a peer's script. Python is outside JMH, so the script times itself. */
record PythonPeer(String interpreter, Path script) {
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");

    static PythonPeer scipy(Path root) {
        return new PythonPeer(PYTHON, root.resolve("bench/scipy_peer.py"));
    }

    /** Numba often needs an older NumPy than SciPy is fastest with, so it may have an interpreter of its own. */
    static PythonPeer numba(Path root) {
        return new PythonPeer(
                Objects.requireNonNullElse(System.getenv("NUMBA_PYTHON"), PYTHON), root.resolve("bench/numba_peer.py"));
    }

    /** The versions of the script's libraries, if Python has them. */
    Optional<String> versions() {
        try {
            return Optional.of(call(Map.of("workload", "versions")).asText());
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** What describes an integral to the script. */
    static Map<String, Object> request(Workload workload, int m) {
        boolean menu = workload.task == Workload.Task.MENU;
        return new HashMap<>(Map.of(
                "workload",
                workload.label(),
                "m",
                m,
                "prices",
                menu ? workload.prices(m) : workload.postedPrices(m),
                "allocations",
                menu ? Workload.allocations(m) : List.of(),
                "goods",
                workload.other == null ? List.of() : workload.other.distinct(m),
                "shape",
                workload.shape(),
                "gammaStar",
                ClosedForms.of(Values.parse("exp", m)).gammaStar().orElseThrow()));
    }

    /** The script's answer: its rate, and the way and the chunk size that gave it. */
    JsonNode tune(Contender contender, Workload workload, int m, double seconds) {
        Map<String, Object> request = request(workload, m);
        request.put("seconds", seconds);
        request.put("bounds", contender == Contender.NUMPY_BOUNDS);
        JsonNode answer = call(request);
        ThroughputBenchmark.check(contender, workload, m, answer.path("mean").asDouble());
        return answer;
    }

    Measurement measure(Contender contender, Workload workload, int m, double seconds) {
        return new Measurement(
                contender,
                workload,
                m,
                tune(contender, workload, m, seconds).path("rate").asDouble(),
                Double.NaN,
                Double.NaN);
    }

    JsonNode call(Map<String, Object> request) {
        ProcessBuilder builder =
                new ProcessBuilder(interpreter, script.toString()).redirectError(ProcessBuilder.Redirect.DISCARD);
        List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
                .forEach(name -> builder.environment().put(name, "1"));
        // These would keep NumPy from the best code for this CPU.
        builder.environment()
                .keySet()
                .removeAll(List.of(
                        "OPENBLAS_CORETYPE",
                        "OPENBLAS_L2_SIZE",
                        "NPY_DISABLE_CPU_FEATURES",
                        "MKL_ENABLE_INSTRUCTIONS"));
        try {
            Process python = builder.start();
            ObjectMapper json = new ObjectMapper();
            json.writeValue(python.getOutputStream(), request);
            JsonNode answer = json.readTree(python.getInputStream());
            if (answer.isMissingNode()) {
                throw new IOException(script + " gave no answer");
            }
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
