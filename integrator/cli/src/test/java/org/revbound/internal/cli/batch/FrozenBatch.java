package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.revbound.internal.cli.Run;

/** A working copy of a batch that a release left with shard 0 of 2 finished. See {@code released/README.md}. */
record FrozenBatch(Path folder) {
    static final String EXTENDED = "expected-extended.jsonl";

    /** The order of additions and the fitted tables may change from one release to the next. */
    private static final double RELATIVE_ERROR = 1e-12;

    /** What names an integral. Error bars and exact values are left out, since a release may mend them. */
    private static final List<String> IDENTITY = List.of(
            "quantity", "values", "m", "prices", "points", "replicates", "seed", "sampler", "transform", "claim");

    static List<String> names(Path batches) throws IOException {
        try (Stream<Path> folders = Files.list(batches)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    static FrozenBatch copy(Path stored, Path parent) throws IOException {
        Path folder = parent.resolve(stored.getFileName());
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file)));
            }
        }
        return new FrozenBatch(folder);
    }

    double progress() {
        return status().get("progress").asDouble();
    }

    private JsonNode status() {
        return Run.of("batch status % --format json", folder).json().getFirst();
    }

    /** The finished shard counts, and the other completes it. */
    void resumesAsReleased() throws IOException {
        assertThat(status().get("missing")).hasToString("[1]");
        Run.of("batch run % --shard 1", folder).exits(0);
        mergesTo("expected.jsonl");
    }

    /** {@code kept} is the share of the extended batch that was done before. */
    void extendsAsReleased(long points, double kept) throws IOException {
        Run.of("batch extend % --points %", folder, points).exits(0);
        assertThat(progress()).isCloseTo(kept, within(1e-12));
        Run.of("batch run % --shard 0", folder).exits(0);
        Run.of("batch run % --shard 1", folder).exits(0);
        mergesTo(EXTENDED);
    }

    private void mergesTo(String file) throws IOException {
        List<JsonNode> released = integrals(new Run(0, Files.readString(folder.resolve(file)), ""));
        List<JsonNode> merged = integrals(Run.of("batch merge %", folder).exits(0));
        assertThat(merged).isNotEmpty().hasSameSizeAs(released);
        for (int i = 0; i < merged.size(); i++) {
            JsonNode actual = merged.get(i);
            JsonNode expected = released.get(i);
            assertThat(actual.propertyStream().map(Map.Entry::getKey))
                    .containsAll(
                            expected.propertyStream().map(Map.Entry::getKey).toList());
            assertThat(identity(actual)).isEqualTo(identity(expected));
            double estimate = expected.get("estimate").asDouble();
            assertThat(actual.get("estimate").asDouble())
                    .as("%s of %s", identity(expected), file)
                    .isCloseTo(estimate, within(RELATIVE_ERROR * Math.abs(estimate)));
        }
    }

    private static List<JsonNode> integrals(Run run) {
        return run.json().stream().filter(row -> !row.get("points").isNull()).toList();
    }

    private static List<JsonNode> identity(JsonNode row) {
        return IDENTITY.stream().map(row::path).toList();
    }
}
