package org.revbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --columns}, {@code --sheet} and {@code --prices}. */
class OwnInputTest {
    private static final Path BOOK = Path.of("../core/src/test/resources/files/chosen/book.xlsx");
    private static final String QUICK = " --points 2^10 --format json";

    @TempDir
    Path folder;

    private Path survey;
    private Path menu;

    @BeforeEach
    void writeFiles() throws IOException {
        survey = Files.writeString(folder.resolve("survey.csv"), "Progress,\"Tea, green\"\n100,4\n100,6\n80,5\n");
        menu = Files.writeString(folder.resolve("menu.csv"), "tea,old,new\n1,4,5\n");
    }

    private static double exact(Run run) {
        return run.exits(0).json().getFirst().get("exact").asDouble();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bound",
                "exact",
                "compare --points 2^10",
                "validate --points 2^12",
                "certify mechanism --mechanism bundle --effort 0.01",
                "integrate revenue --mechanism separate --points 2^10"
            })
    void everyCommandTakesColumns(String command) {
        assertThat(Run.of(command + " --samples %", survey).exits(2).err()).contains("'Progress'", "--columns");
        assertThat(Run.of(command + " --columns 2 --samples % --format json", survey)
                        .json())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get("m").asInt()).isEqualTo(1));
    }

    /** Two of the three buyers pay 5. */
    @Test
    void eachChoiceBelongsToTheFileBeforeIt() {
        Run run = Run.of(
                "integrate revenue --samples % --columns % --menu % --columns tea,new" + QUICK,
                survey,
                "tea=\"Tea, green\"",
                menu);
        assertThat(exact(run)).isCloseTo(10.0 / 3, within(1e-12));
    }

    @Test
    void aBatchTakesTwoSheetsOfOneWorkbook() {
        String command =
                "integrate revenue --menu % --sheet Menu --values-file % --sheet 2 --columns low=Floor,high=Cap"
                        + QUICK;
        Path batch = folder.resolve("batch");
        Run.of("batch plan % --shards 1 -- " + command, batch, BOOK, BOOK).exits(0);
        Run.of("batch run % --shard 0", batch).exits(0);
        JsonNode merged = Run.of("batch merge %", batch).exits(0).json().getFirst();
        assertThat(merged.get("values").asText()).isEqualTo("uniform(0,2),uniform");
        assertThat(merged.get("estimate"))
                .isEqualTo(Run.of(command, BOOK, BOOK).json().getFirst().get("estimate"));
    }

    @Test
    void compareTellsMenusOfOneFileApart() {
        List<JsonNode> rows = Run.of(
                        "compare --menu % --columns tea,old --menu % --columns tea,new --samples % --columns 2" + QUICK,
                        menu,
                        menu,
                        survey)
                .json();
        assertThat(exactOf(rows, menu + "[tea,old]")).isCloseTo(4, within(1e-12));
        assertThat(exactOf(rows, menu + "[tea,new]")).isCloseTo(10.0 / 3, within(1e-12));
    }

    @Test
    void aChoiceAfterSeveralMenusIsForEach() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "new,tea\n6,1\n");
        List<JsonNode> rows = Run.of(
                        "compare --menu % % --columns tea,new --samples % --columns 2" + QUICK, menu, other, survey)
                .json();
        assertThat(exactOf(rows, "menu.csv")).isCloseTo(10.0 / 3, within(1e-12));
        assertThat(exactOf(rows, "other.csv")).isCloseTo(2, within(1e-12));
    }

    private static double exactOf(List<JsonNode> rows, String mechanism) {
        return rows.stream()
                .filter(row -> row.get("mechanism").asText().equals(mechanism))
                .findFirst()
                .orElseThrow()
                .get("exact")
                .asDouble();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bound --m 2 --columns a|goes only with a file",
                "validate --sheet a|goes only with a file",
                "compare --sheet a --menu x --samples y|after the one that it is for",
                "bound --samples x --columns a --columns b|given twice",
                "integrate revenue --prices 1,2 --mechanism bundle|--prices gives each good",
                "integrate revenue --prices 1,2 --mechanism separate --price 1|--prices gives each good",
                "integrate revenue --prices 1,2 --size-prices 1,2|exactly one",
                "integrate revenue --prices 1,2 --m 3|for 2 goods",
                "integrate revenue --prices 1,-2|a price must be",
                "certify mechanism --mechanism separate --price 1,2 --m 2|write --prices"
            })
    void faultyChoicesAreRefused(String command, String message) {
        assertThat(Run.of(command).exits(2).err()).contains(message);
    }

    /** On U[0,b] the price p earns p(1 - p/b), and on exp(r) it earns p exp(-rp). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--values U[0,1],U[0,2] --mechanism separate --prices 0.5,1|0.75",
                "--prices 0.5,0.9,2|0.34",
                "--prices 0.5,0.9,2 --form utility|0.34",
                "--prices 0.5,0.9,0 --backend reference|0.34",
                "--values exp --prices 1,2|0.638550007644668",
                "--values exp --prices 1,2 --form utility|0.638550007644668"
            })
    void eachGoodHasItsOwnPrice(String options, double revenue) {
        Run run = Run.of("integrate revenue " + options + QUICK);
        JsonNode row = run.json().getFirst();
        assertThat(exact(run)).isCloseTo(revenue, within(1e-12));
        assertThat(row.get("estimate").asDouble())
                .isCloseTo(revenue, within(5 * row.get("stdError").asDouble() + 1e-9));
    }

    @Test
    void pricesServeEveryCommandThatTakesAMechanism() {
        Run.of("certify --prices 0.5,0.9 --effort 0.01").exits(0);
        assertThat(exactOf(Run.of("compare --prices 0.5,0.9" + QUICK).exits(0).json(), "prices"))
                .isCloseTo(0.34, within(1e-12));
        Path batch = folder.resolve("batch");
        Run.of("batch plan % --shards 1 -- integrate revenue --prices 0.5,0.9" + QUICK, batch)
                .exits(0);
        Run.of("batch run % --shard 0", batch).exits(0);
        assertThat(Run.of("batch merge %", batch).exits(0).json().getFirst().get("prices"))
                .hasToString("[0.5,0.9]");
    }

    @Test
    void typedListsAreCheckedInRunsAndInPlans() {
        assertThat(Run.of("integrate revenue --mechanism bundle --m 3 --price 12,500 --points 64")
                        .err())
                .contains("read as a list of 2");
        String command = "integrate revenue --size-prices 1,200,2,000";
        assertThat(Run.of(command).exits(2).err()).contains("thousands");
        Run.of("batch plan % --shards 1 -- " + command, folder.resolve("batch")).exits(2);
    }

    @Test
    void aListThatMayBeAPriceForEachGoodSaysHowItIsRead() {
        String command = "integrate revenue --mechanism separate --price 0.5,1 --points 64 --m ";
        assertThat(Run.of(command + 2).err()).contains("read as 2 runs", "--prices");
        assertThat(Run.of(command + 3).err()).doesNotContain("--prices");
    }
}
