package org.revbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.store.Sealed;

/** The commands on correlated samples. See the README beside the file. */
class SampleCommandsTest {
    private static final Path SURVEY = Path.of("src/test/resources/samples/correlated-survey.csv");
    private static final String BUNDLE = "integrate revenue --mechanism bundle --price 72 --points 256 --samples %";

    @TempDir
    Path folder;

    private static void assertBundle(JsonNode row, boolean trusted) {
        assertThat(row.get("exact").asDouble()).isCloseTo(61.5753706, within(1e-6));
        assertThat(row.get("rowRevenue").asDouble()).isCloseTo(47.232, within(1e-10));
        assertThat(row.get("rowRevenueStdError").asDouble())
                .isCloseTo(72 * Math.sqrt(0.656 * 0.344 / 499), within(1e-10));
        assertThat(row.get("trusted").asBoolean()).isEqualTo(trusted);
        assertThat(row.get("values").asText()).startsWith("samples(500 from 2 to 48),");
    }

    private static JsonNode bundle(Run run) {
        return run.json().stream()
                .filter(row -> row.get("quantity").asText().equals("revenue:bundle"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BUNDLE,
                BUNDLE + " --breakdown",
                "compare --points 256 --samples %",
                "validate --points 2^15 --samples %"
            })
    void aRevenueThatTheRowsContradictNeedsTheUsersWord(String command) {
        Run doubted = Run.of(command + " --format json", SURVEY).exits(4);
        assertBundle(bundle(doubted), false);
        assertThat(doubted.err()).containsOnlyOnce("--independent").doesNotContain("want of points");
        assertBundle(
                bundle(Run.of(command + " --independent --format json", SURVEY).exits(0)), true);
        assertThat(Run.of(command, SURVEY).out())
                .contains("correlated-survey.csv: coffee, tea, grinder", "47.2 (s.e. 1.6)")
                .doesNotContain("samples(");
    }

    @ParameterizedTest
    @CsvSource({"bound,rowRevenue", "exact,bundleRowRevenue"})
    void boundAndExactCarryTheWarning(String command, String field) {
        JsonNode row = Run.of(command + " --samples % --format json", SURVEY)
                .exits(0)
                .json()
                .getFirst();
        assertThat(row.get("warning").asText()).contains("correlated");
        assertThat(row.get(field).asDouble()).isCloseTo(47.232, within(1e-10));
        assertThat(Run.of(command + " --samples % --independent --format json", SURVEY)
                        .json()
                        .getFirst()
                        .get("warning")
                        .isNull())
                .isTrue();
        assertThat(Run.of(command + " --samples %", SURVEY).out()).contains("correlated-survey.csv: coffee");
    }

    @ParameterizedTest
    @CsvSource({
        "revenue --mechanism bundle,warning",
        "revenue --mechanism bundle --breakdown,buyers",
        "compare,warning",
        "validate --values uniform,'verdict,claimInWords'"
    })
    void theNewColumnsComeLast(String command, String before) {
        assertThat(Run.of(command + " --m 1 --points 64 --format csv")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .containsPattern(
                        "," + before
                                + ",rowRevenue,rowRevenueStdError(,formula,allocationFormula,parameters,violation,violationPoint)?$");
    }

    private Path finishedBatch(String command) {
        Path batch = folder.resolve("batch");
        Run.of("batch plan % --shards 1 -- " + command + " --format json", batch, SURVEY)
                .exits(0);
        Run.of("batch run % --shard 0", batch).exits(0);
        return batch;
    }

    private static Sealed.Content plan(Path batch) throws IOException, Sealed.DamagedException {
        return Sealed.read(batch.resolve("plan.json"), Plan.FORMAT);
    }

    @Test
    void aBatchKeepsTheRowsRevenueInAPlanOfVersionThree() throws IOException, Sealed.DamagedException {
        Path batch = finishedBatch(BUNDLE);
        Run merged = Run.of("batch merge %", batch).exits(4);
        assertBundle(bundle(merged), false);
        assertThat(merged.err()).doesNotContain("batch extend");
        assertBundle(
                Run.of("batch status % --format json", batch).json().getFirst().at("/estimates/0"), false);
        assertBundle(bundle(Run.of("batch merge % --independent", batch).exits(0)), true);
        Run.of("batch extend % --points 512", batch).exits(0);
        assertThat(plan(batch).version()).isEqualTo(3);
    }

    @Test
    void aBatchKeepsTheUsersWord() {
        assertBundle(
                bundle(Run.of("batch merge %", finishedBatch(BUNDLE + " --independent"))
                        .exits(0)),
                true);
    }

    @Test
    void anyOtherPlanIsStillOneOfVersionTwo() throws IOException, Sealed.DamagedException {
        Sealed.Content plan = plan(finishedBatch("integrate dual --m 2 --points 64"));
        assertThat(plan.version()).isEqualTo(2);
        assertThat(plan.tree().at("/integrals/0").has("rows")).isFalse();
    }

    @Test
    void aPlanOfVersionTwoGetsTheRowsRevenueFromItsCopyOfTheSamples() throws IOException, Sealed.DamagedException {
        Path batch = finishedBatch(BUNDLE);
        JsonNode plan = plan(batch).tree();
        ((ObjectNode) plan.at("/integrals/0")).remove("rows");
        Sealed.write(batch.resolve("plan.json"), Plan.FORMAT, plan);
        assertBundle(bundle(Run.of("batch merge %", batch).exits(4)), false);

        // As if the release had read the copy in another way.
        ObjectNode input = (ObjectNode) plan.at("/origin/inputs").elements().next();
        Path copy = Files.writeString(batch.resolve(input.get("path").asText()), "a,b,c,d,e,f\n9,5,7,3,8,4\n");
        input.put("sha256", Sealed.sha256(Files.readAllBytes(copy)));
        Sealed.write(batch.resolve("plan.json"), Plan.FORMAT, plan);
        Run merged = Run.of("batch merge %", batch).exits(4);
        assertThat(bundle(merged).get("rowRevenue").isNull()).isTrue();
        assertThat(merged.err()).contains("not held against the rows", "misread one of its files");
    }
}
