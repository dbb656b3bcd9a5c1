package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.cli.Run;

/** Half-finished batches that 838b645 wrote. See {@code released/README.md}. */
class ReleasedBatchesTest {
    private static final Path STORED = Path.of("src/test/resources/released/batches");

    @TempDir
    Path parent;

    private Path copy(String name) throws IOException {
        Path stored = STORED.resolve(name);
        Path folder = parent.resolve(name);
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(stored.relativize(file).toString()));
            }
        }
        return folder;
    }

    /** What the sums decide. The error bars are left out, since a release may mend them. */
    private static List<String> integrals(Run run) {
        return run.json().stream()
                .filter(row -> !row.get("points").isNull())
                .map(row -> Stream.of("quantity", "values", "m", "estimate", "prices", "points", "transform", "claim")
                        .map(field -> field.equals("estimate") && fitted(row)
                                ? String.format(
                                        Locale.ROOT, "%.11e", row.get(field).asDouble())
                                : row.path(field).toString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Fitted tables may change the last bits from one release to the next. */
    private static boolean fitted(JsonNode row) {
        return row.path("transform").asText().equals("diagonal")
                && !row.path("values").asText().equals("uniform");
    }

    private static List<String> expected(Path folder, String file) throws IOException {
        return integrals(new Run(0, Files.readString(folder.resolve(file)), ""));
    }

    private static JsonNode status(Path folder) {
        return Run.of("batch status % --format json", folder).json().getFirst();
    }

    static List<String> soundBatches() throws IOException {
        try (Stream<Path> folders = Files.list(STORED)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.startsWith("wrong-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("soundBatches")
    void resumeExtendAndMergeToTheReleasedBits(String name) throws IOException {
        Path folder = copy(name);
        assertThat(status(folder).get("missing")).hasToString("[1]");
        Run.of("batch run % --shard 1", folder).exits(0);
        assertThat(integrals(Run.of("batch merge %", folder).exits(0)))
                .isNotEmpty()
                .isEqualTo(expected(folder, "expected.jsonl"));
        if (Files.exists(folder.resolve("expected-extended.jsonl"))) {
            String points = name.equals("validate") ? "2^19" : "2^14";
            Run.of("batch extend % --points %", folder, points).exits(0);
            assertThat(status(folder).get("progress").asDouble()).isEqualTo(name.equals("validate") ? 0.5 : 0.25);
            Run.of("batch run % --shard 0", folder).exits(0);
            Run.of("batch run % --shard 1", folder).exits(0);
            assertThat(integrals(Run.of("batch merge %", folder).exits(0)))
                    .isEqualTo(expected(folder, "expected-extended.jsonl"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wrong-diagonal,converged,0.007513148009015778",
        "wrong-price,best price,0.847455",
        "wrong-transposed,misread,0.549201",
        "wrong-mean,misread,7.357589",
        "wrong-names,misread,9.777778",
        "wrong-in-part,converged,199.9558594663"
    })
    void wrongWorkIsNamedAndRedone(String name, String cause, double firstRevenue) throws IOException {
        Path folder = copy(name);
        Run.of("batch run % --shard 1", folder).exits(0);
        Files.writeString(folder.resolve("results.jsonl"), "");
        Run refused = Run.of("batch merge %", folder).exits(4);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains(cause, "never merged", "results.jsonl", "missing: 0");
        Run.of("batch run % --shard 0", folder).exits(0);
        Run merged = Run.of("batch merge %", folder).exits(0);
        assertThat(merged.err()).doesNotContain("never merged");
        JsonNode first = merged.json().getFirst();
        assertThat(first.get("estimate").asDouble())
                .isCloseTo(firstRevenue, within(5 * first.get("stdError").asDouble() + 1e-6 * firstRevenue));
    }

    @Test
    void aFileThatIsRefusedTodayLeavesItsWorkInDoubt() throws IOException {
        Path folder = copy("wrong-column");
        Run.of("batch run % --shard 1", folder).exits(0);
        JsonNode merged = Run.of("batch merge %", folder).exits(4).json().getFirst();
        assertThat(merged.get("m").asInt()).isEqualTo(3);
        assertThat(merged.get("warning").asText()).contains("may have misread", "'revenue'");
    }

    @Test
    void soundWorkBesideWrongWorkIsKept() throws IOException {
        Path folder = copy("wrong-in-part");
        assertThat(Run.of("batch status %", folder).err()).contains("m = 1:").doesNotContain("m = 100:");
        assertThat(status(folder).get("progress").asDouble()).isGreaterThan(0.45);
    }

    @Test
    void salesThatRoundingMadeAreNotMerged() throws IOException {
        Path folder = copy("wrong-rounding");
        assertThat(Run.of("batch run % --shard 1", folder).exits(0).err()).contains("rounding");
        Run.of("batch run % --shard 0", folder).exits(0);
        assertThat(Run.of("batch merge %", folder)
                        .exits(0)
                        .json()
                        .getFirst()
                        .get("estimate")
                        .asDouble())
                .isZero();
    }

    /** Queued jobs of the release still read the plan. */
    @Test
    void runningLeavesTheOldPlanAsItWas() throws IOException {
        Path folder = copy("searched-price");
        Run.of("batch run % --shard 1", folder).exits(0);
        assertThat(folder.resolve("plan.json")).hasSameBinaryContentAs(STORED.resolve("searched-price/plan.json"));
        assertThat(folder.resolve("upgraded.json")).exists();
    }

    @Test
    void anExtensionIsNotAdvisedAloneForARareSale() {
        Path folder = parent.resolve("rare");
        Run.of(
                        "batch plan % --shards 1 -- integrate revenue --mechanism bundle --values exp(2),exp(1) --price 15 --method direct --rel-tol 0.01 --points 2^10",
                        folder)
                .exits(0);
        Run.of("batch run % --shard 0", folder).exits(0);
        assertThat(Run.of("batch merge %", folder).exits(4).err()).contains("--method auto");
    }
}
