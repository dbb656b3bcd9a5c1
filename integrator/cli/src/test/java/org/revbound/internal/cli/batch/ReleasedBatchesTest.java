package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.cli.Run;

/** Half-finished batches of format 1, which 838b645 wrote. See {@code released/README.md}. */
class ReleasedBatchesTest {
    private static final Path STORED = Path.of("src/test/resources/released/batches");

    @TempDir
    Path parent;

    private Path copy(String name) throws IOException {
        return FrozenBatch.copy(STORED.resolve(name), parent).folder();
    }

    static List<String> soundBatches() throws IOException {
        return FrozenBatch.names(STORED).stream()
                .filter(name -> !name.startsWith("wrong-"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("soundBatches")
    void resumeExtendAndMergeToTheReleasedEstimates(String name) throws IOException {
        FrozenBatch batch = FrozenBatch.copy(STORED.resolve(name), parent);
        batch.resumesAsReleased();
        if (Files.exists(batch.folder().resolve(FrozenBatch.EXTENDED))) {
            boolean validation = name.equals("validate");
            batch.extendsAsReleased(validation ? 1 << 19 : 1 << 14, validation ? 0.5 : 0.25);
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
        assertThat(new FrozenBatch(folder).progress()).isGreaterThan(0.45);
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
