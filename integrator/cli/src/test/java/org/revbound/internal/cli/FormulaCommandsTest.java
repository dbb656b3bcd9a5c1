package org.revbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed formulas in each command that takes them. */
class FormulaCommandsTest {
    private static final String JSON = " --points 2^11 --format json";

    @TempDir
    Path folder;

    private static void covers(JsonNode row, double exact) {
        assertThat(exact)
                .as("%s", row)
                .isBetween(row.get("ciLow").asDouble(), row.get("ciHigh").asDouble());
    }

    @Test
    void aFormulaMayComeFromAFileAndStartWithAMinus() throws IOException {
        Path file = Files.writeString(folder.resolve("f.txt"), "\ufeffw = sum(x)\r\nw * a\r\n");
        covers(
                Run.of("integrate formula % --m 4 --param a=3" + JSON, "@" + file)
                        .exits(0)
                        .json()
                        .getFirst(),
                6);
        covers(Run.of("integrate formula -sum(x) --m 4" + JSON).exits(0).json().getFirst(), -2);
    }

    @Test
    void aSweepGivesWhatEachValueGivesAlone() throws IOException {
        Path figure = folder.resolve("sweep.svg");
        String command = "integrate revenue --m 2 --utility max(0,sum(x)-p)" + JSON + " --param p=";
        List<JsonNode> rows =
                Run.of(command + "0.2..1:0.2 --plot %", figure).exits(0).json();
        assertThat(rows).hasSize(5).allSatisfy(row -> {
            double p = row.get("parameters").get("p").asDouble();
            covers(row, p * (1 - p * p / 2));
            assertThat(Run.of(command + p)
                            .exits(0)
                            .json()
                            .getFirst()
                            .get("estimate")
                            .asDouble())
                    .isCloseTo(row.get("estimate").asDouble(), within(1e-14));
        });
        assertThat(Files.readString(figure)).contains("<svg");
    }

    @Test
    void aViolationNamesThePointAndExitsWithOne() {
        Run run = Run.of("integrate dual --m 2 --formula max(3*x-2,0)" + JSON).exits(1);
        assertThat(run.err()).contains("not a bound", "x = ");
        assertThat(run.json().getFirst().get("trusted").asBoolean()).isFalse();
        assertThat(run.json().getFirst().get("violationPoint")).hasSize(2);
        assertThat(Run.of("integrate revenue --m 2 --allocation 1 --payment sum(x)" + JSON)
                        .exits(1)
                        .err())
                .contains("not truthful");
        Run.of("batch plan % --shards 2 -- integrate revenue --m 2 --utility sum(x)-1" + JSON, folder.resolve("batch"))
                .exits(1);
    }

    @Test
    void certifyTakesFormulas() {
        Run.of("certify dual --values gamma(2,1)x2 --effort 0.05 --formula max(x-(1-u)/(m*pdf(x)),0)")
                .exits(0);
        Run.of("certify dual --values gamma(2,1)x2 --effort 0.05 --formula max(x-3,0)")
                .exits(1);
        Run.of("certify mechanism --m 2 --effort 0.05 --utility sum(x^2)/2").exits(0);
        Run.of("certify mechanism --m 2 --effort 0.05 --utility sum(x^2)").exits(1);
    }

    @Test
    void compareAndBreakdownTakeFormulas() {
        assertThat(Run.of("compare --m 2 --utility sum(max(x-0.5,0))" + JSON)
                        .exits(0)
                        .json())
                .anySatisfy(row -> assertThat(row.toString()).contains("formula"));
        assertThat(Run.of("integrate revenue --m 2 --utility sum(max(x-[0.5,0.75],0)) --breakdown --points 2^11")
                        .exits(0)
                        .out())
                .containsPattern("1, 0 +0.5 +37.5")
                .containsPattern("1, 1 +1.25 +12.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formula sum(a*x^2) --values gamma(2,1),exp(3) --param a=1,2",
                "dual --formula max(x-(1-x)/m,0) --m 3",
                "revenue --utility max(0,sum(x)-p) --param p=1.5 --values discrete(0.5:0.5,1:0.5)x2",
                "revenue --allocation x>0.5 --payment sum(x>0.5)/2 --m 3"
            })
    void batchesMergeAsTheyRun(String command) {
        Path batch = folder.resolve("batch");
        String whole = "integrate " + command + JSON;
        Run.of("batch plan % --shards 2 -- " + whole, batch).exits(0);
        Run.of("batch run % --shard 0", batch).exits(0);
        Run.of("batch run % --shard 1", batch).exits(0);
        Function<Run, List<String>> results = run -> run.exits(0).json().stream()
                .map(row -> row.get("estimate") + " " + row.get("ciLow") + " " + row.get("parameters"))
                .toList();
        assertThat(results.apply(Run.of("batch merge %", batch))).isNotEmpty().isEqualTo(results.apply(Run.of(whole)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formula sum(x*a) --m 2                               | --param a=NUMBER
            formula sum(x) --m 2 --param a=1                     | 'a'
            formula a*b --m 2 --param a=1,2 --param b=1,2        | one parameter
            formula a --m 2 --param a=1 --param a=2              | twice
            revenue --m 2 --allocation 1                         | --payment
            revenue --m 2 --utility 0 --mechanism bundle         | --mechanism
            dual --values discrete(1:1)x2 --formula x            | density
            """)
    void refusals(String command, String message) {
        assertThat(Run.of("integrate " + command).exits(2).err()).contains(message);
    }
}
