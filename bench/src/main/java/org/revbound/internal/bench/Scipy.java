package org.revbound.internal.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.revbound.ClosedForms;
import org.revbound.Values;

/** Runs {@code scipy_peer.py}. Python is outside JMH, so the script times itself. */
record Scipy(Path script) {
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");

    /** The versions of SciPy and NumPy, if Python has them. */
    Optional<String> versions() {
        try {
            return Optional.of(call(Map.of("workload", "versions")).asText());
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    Measurement measure(Workload workload, int m, double seconds) {
        boolean menu = workload == Workload.MENU;
        JsonNode answer = call(Map.of(
                "workload",
                workload.label(),
                "m",
                m,
                "seconds",
                seconds,
                "prices",
                menu ? Workload.prices(m) : workload.problem(m).prices(),
                "allocations",
                menu ? Workload.allocations(m) : List.of(),
                "gammaStar",
                ClosedForms.of(Values.parse("exp", m)).gammaStar().orElseThrow()));
        ThroughputBenchmark.check(
                Contender.SCIPY, workload, m, answer.path("mean").asDouble());
        return new Measurement(Contender.SCIPY, workload, m, answer.path("rate").asDouble(), Double.NaN, Double.NaN);
    }

    private JsonNode call(Map<String, Object> request) {
        ProcessBuilder builder =
                new ProcessBuilder(PYTHON, script.toString()).redirectError(ProcessBuilder.Redirect.DISCARD);
        List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
                .forEach(name -> builder.environment().put(name, "1"));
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
