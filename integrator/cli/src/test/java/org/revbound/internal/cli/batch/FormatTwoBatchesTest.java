package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.cli.Run;

/** Half-finished batches that 4452c0e wrote. See {@code released/4452c0e/README.md}. */
class FormatTwoBatchesTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/4452c0e");
    private static final Path STORED = RELEASE.resolve("batches");

    static List<String> batches() throws IOException {
        return FrozenBatch.names(STORED);
    }

    private static JsonNode plan(String name) throws IOException {
        Path upgraded = STORED.resolve(name).resolve("upgraded.json");
        Path file = Files.exists(upgraded) ? upgraded : STORED.resolve(name).resolve("plan.json");
        return new ObjectMapper().readTree(file.toFile()).get("content");
    }

    @ParameterizedTest
    @MethodSource("batches")
    void resumeAndMergeToTheReleasedEstimates(String name, @TempDir Path parent) throws IOException {
        FrozenBatch.copy(STORED.resolve(name), parent).resumesAsReleased();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("batches")
    void extendAndMergeToTheReleasedEstimates(String name, @TempDir Path parent) throws IOException {
        FrozenBatch batch = FrozenBatch.copy(STORED.resolve(name), parent);
        Run.of("batch run % --shard 1", batch.folder()).exits(0);

        JsonNode plan = plan(name);
        JsonNode points = plan.get("rounds").get(plan.get("rounds").size() - 1);
        long extended =
                2 * points.valueStream().mapToLong(JsonNode::asLong).max().orElseThrow();
        double done = 0;
        double whole = 0;
        for (int i = 0; i < points.size(); i++) {
            double cost = plan.get("integrals").get(i).at("/cuts/cost").asDouble();
            done += cost * points.get(i).asDouble();
            whole += cost * (double) extended;
        }
        // An extension adds nothing to integrals that have met their tolerance.
        batch.extendsAsReleased(extended, plan.get("tolerance").asBoolean() ? 1 : done / whole);
    }

    @Test
    void everyKindThatTheReleaseKnewHasABatch() throws IOException {
        List<String> known = Files.readAllLines(RELEASE.resolve("kinds.txt"));
        Set<String> frozen = new TreeSet<>();
        for (String name : batches()) {
            JsonNode plan = plan(name);
            for (String field : List.of("estimator", "kind", "dual", "form", "sampler")) {
                plan.findValuesAsText(field).forEach(value -> frozen.add(field + " " + value));
            }
        }
        assertThat(frozen).containsExactlyInAnyOrderElementsOf(known);
    }
}
