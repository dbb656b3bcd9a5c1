package org.revbound.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.Dual;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.cli.job.EstimateResults;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Terminal;

class CommandsTest {
    private static final List<String> FIELDS = List.of(
            "quantity",
            "values",
            "m",
            "estimate",
            "stdError",
            "ciLow",
            "ciHigh",
            "confidence",
            "exact",
            "points",
            "replicates",
            "seed",
            "method",
            "sampler",
            "backend",
            "device",
            "threads",
            "seconds",
            "converged",
            "version");

    @TempDir
    Path folder;

    @Test
    void integratePrintsOneObjectALineThatRoundTrips() {
        Run run = Run.of("integrate dual --m 2,9..10 --points 1e3 --seed 5 --format json")
                .exits(0);
        assertThat(run.out().lines()).hasSize(3);
        assertThat(run.err()).contains("up to 1024");
        JsonNode last = run.json().getLast();
        assertThat(last.fieldNames()).toIterable().containsAll(FIELDS);
        assertThat(last.get("estimate").asDouble())
                .isEqualTo(Integrator.create()
                        .withPoints(1024)
                        .withSeed(5)
                        .integrate(Problem.dual(Values.uniform(10), Dual.paper()))
                        .estimate());
        assertThat(last.get("converged").isNull()).isTrue();
    }

    @Test
    void validateAddsAVerdictToEveryRow() {
        List<JsonNode> rows = Run.of("validate --m 2 --format json").exits(0).json();
        assertThat(rows).hasSizeGreaterThan(50).allSatisfy(row -> {
            assertThat(row.fieldNames()).toIterable().containsAll(FIELDS);
            assertThat(row.get("passed").asBoolean()).isTrue();
        });
        assertThat(Run.of("validate --values exp(3),exp(1),exp(2) --format csv")
                        .exits(0)
                        .out()
                        .lines()
                        .skip(1))
                .allMatch(line -> line.contains(",passed,"));
    }

    @Test
    void exactGivesNullForWhatDoesNotExist() {
        JsonNode exponential = Run.of("exact --values exp(2),exp(1) --format json")
                .exits(0)
                .json()
                .getFirst();
        assertThat(exponential.get("bundlePrice").asDouble()).isCloseTo(1.211882150966692, within(1e-12));
        assertThat(exponential.get("proportionalRatio").asDouble()).isCloseTo(1.5, within(1e-12));
        Run heavy = Run.of("exact --values lomax(0.5) --m 2 --format json").exits(0);
        assertThat(heavy.json().getFirst().get("upperBound").isNull()).isTrue();
        assertThat(heavy.err()).contains("no dual");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|name one of",
                "integrate|dual, revenue",
                "validat|did you mean validate",
                "integrate dual|--m",
                "integrate dual --m 0|from 1 to 1000000",
                "integrate dual --m 1000001|from 1 to 1000000",
                "integrate dual --m 2.5|whole number",
                "integrate dual --m 5..2|2..5",
                "integrate dual --m 1..1000000|limit",
                "integrate dual --m 2 --points 2^49|--points",
                "integrate dual --m 2 --points -4|--points",
                "integrate dual --m 2 --rel-tol NaN|--rel-tol: 'NaN'",
                "integrate dual --m 2 --rel-tol 0|tolerance",
                "integrate dual --m 2 --replicates 1|replicates",
                "integrate dual --m 2 --confidence 100|confidence",
                "integrate dual --m 2 --threads 0|threads",
                "integrate dual --m 2 --time-limit -1|--time-limit",
                "integrate dual --m 3 --values exp(1),exp(2)|lists 2 goods",
                "integrate dual --m 2 --values exp(0)|a rate",
                "integrate dual --m 2 --values uniform(2,1)|low < high",
                "integrate dual --m 2 --values normal|not a distribution",
                "integrate dual --m 2 --values uniform(1,2)|surplus bounds the revenue by 3",
                "integrate dual --m 3 --dual optimal|only for m = 2",
                "integrate dual --m 2 --method smooth|no smooth method",
                "integrate dual --m 2 --backend vector --device 0:0|only the tornado",
                "integrate revenue --m 2|exactly one of",
                "integrate revenue --m 2 --mechanism proportional|needs exponential",
                "integrate revenue --m 2 --mechanism bundle --price -1|a price",
                "integrate revenue --m 2 --mechanism sja --price 1|--price goes only",
                "integrate revenue --m 65 --mechanism sja|from 1 to 64",
                "integrate revenue --m 3 --size-prices 1,2|for 2 goods",
                "integrate revenue --menu missing.csv|does not exist",
                "integrate revenue --m 2 --mechanism bundle --values discrete(1:0.5,2:0.4)|add up to 0.9",
                "integrate revenue --m 2 --mechanism bundle --values beta(2,2) --form utility|utility form",
                "integrate revenue --m 2 --mechanism separate --values lomax(1)|no best price",
                "certify dual --m 5001|5000",
                "points --m 21202 --points 1 --scramble none|21201",
                "batch status nowhere|holds no batch"
            })
    void badInputExitsTwoWithOneMessage(String line, String cause) {
        Run run = Run.of(line == null ? "" : line).exits(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("revbound: ")
                .contains(cause)
                .doesNotContain("Exception");
    }

    @Test
    void otherExitCodes() {
        assertThat(Run.of("integrate dual --m 2 --backend tornado").exits(3).err())
                .contains("TORNADOVM_HOME");
        assertThat(Run.of("backends").exits(0).out()).contains("TORNADOVM_HOME");
        JsonNode unreached = Run.of(
                        "integrate revenue --mechanism bundle --m 100 --method direct --rel-tol 1e-12 --time-limit 0.05 --format json")
                .exits(4)
                .json()
                .getFirst();
        assertThat(unreached.get("converged").asBoolean(true)).isFalse();
        assertThat(Run.of(
                                "integrate revenue --mechanism bundle --m 2 --values exp --price 30 --method direct --abs-tol 0.01")
                        .exits(4)
                        .err())
                .contains("every sample was zero");
    }

    @Test
    void weakChecksAndUntrustedIntervalsExitFour() {
        Run weak = Run.of("validate --m 2 --values uniform --replicates 2 --format json")
                .exits(4);
        assertThat(weak.err()).contains("INCONCLUSIVE");
        assertThat(weak.json())
                .anyMatch(row -> row.get("verdict").asText().equals("inconclusive")
                        && !row.get("passed").asBoolean());
        Run rounded = Run.of(
                        "integrate revenue --mechanism separate --values beta(1,0.01) --m 1 --price 1 --points 64 --format json")
                .exits(4);
        assertThat(rounded.err()).contains("cannot be trusted");
        assertThat(rounded.json().getFirst().get("trusted").asBoolean(true)).isFalse();
    }

    @Test
    void aContradictionOfTheExactValueExitsOne() {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new StringWriter(), err);
        Estimate wrong = Integrator.create()
                .integrate(Problem.dual(Values.uniform(2), Dual.paper()).withExact(0.56));
        assertThat(new EstimateResults(1).print(_ -> wrong, Format.JSON.open(terminal), terminal))
                .isEqualTo(1);
        assertThat(err.toString()).contains("contradicts the exact value 0.56");
    }

    @Test
    void certifyReportsEachCondition() {
        JsonNode feasible = Run.of("certify dual --m 10 --effort 0.1 --format json")
                .exits(0)
                .json()
                .getFirst();
        assertThat(feasible.get("upperBound").asDouble()).isCloseTo(505.0 / 121, within(1e-12));
        JsonNode scaled = Run.of("certify dual --m 10 --effort 0.1 --scale 0.999 --format json")
                .exits(1)
                .json()
                .getFirst();
        assertThat(scaled.get("upperBound").isNull()).isTrue();
        assertThat(scaled.at("/conditions/2/margin").asDouble()).isCloseTo(-0.001, within(1e-12));
        assertThat(scaled.at("/conditions/2/point")).hasSize(10);
        assertThat(Run.of("certify mechanism --mechanism sja --m 5").exits(0).err())
                .contains("not a proof");
        assertThat(Run.of("certify mechanism --mechanism proportional --values exp --m 5 --charge-everyone")
                        .exits(1)
                        .out())
                .containsPattern("individuallyRational +VIOLATED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform-optimal.csv|--values=uniform|0.549201004620229",
                "exponential-lottery.csv|--values=exp(2),exp(1)|0.614832435857",
                "unequal-lottery.csv|--values-file=../../examples/unequal-goods.csv|9.777777777777779",
                "discrete-ties.csv|--values=discrete(0:1/3,1:1/3,2:1/3)|1.4444444444444444"
            })
    void theExampleMenusEarnWhatTheySay(String menu, String values, double revenue) {
        List<JsonNode> ranking = Run.of(
                        "compare --menu % % --points 2^16 --format json", "../../examples/" + menu, values)
                .exits(0)
                .json();
        assertThat(ranking.getFirst().get("estimate").asDouble()).isCloseTo(revenue, withinPercentage(0.02));
        assertThat(ranking)
                .filteredOn(row -> row.get("mechanism").asText().equals(menu))
                .singleElement()
                .satisfies(
                        row -> assertThat(row.get("differenceCiLow").asDouble()).isNotPositive());
    }

    @Test
    void theOrderOfAMenusColumnsIsNotedWhereItIsAGuess() throws IOException {
        Path menu = Files.writeString(folder.resolve("menu.csv"), "tea,milk,price\n1,0,0.5\n");
        assertThat(Run.of("integrate revenue --menu % --values exp(1),exp(2) --points 64", menu)
                        .exits(0)
                        .err())
                .contains("from 'tea' to 'milk'");
        assertThat(Run.of("integrate revenue --menu % --values exp --points 64", menu)
                        .exits(0)
                        .err())
                .contains("goods tea, milk")
                .doesNotContain("in their order");
    }

    @Test
    void namesFromFilesStayTextInCsv() throws IOException {
        Path menu = Files.writeString(folder.resolve("=1+1"), "1,1,0.8\n");
        assertThat(Run.of("compare --menu % --points 64 --format csv", menu)
                        .exits(0)
                        .out())
                .contains(",'=1+1,");
        Path goods = Files.writeString(folder.resolve("goods.csv"), "name,rate\n@SUM(A1),1\n");
        assertThat(Run.of("certify dual --values-file % --effort 0.01 --format csv", goods)
                        .exits(0)
                        .out())
                .contains(",'@SUM(A1),");
    }

    @Test
    void unscrambledPointsStartAsScipysDo() {
        assertThat(Run.of("points --m 3 --points 3 --start 1 --scramble none")
                        .exits(0)
                        .out())
                .isEqualTo("0.5,0.5,0.5\n0.75,0.25,0.25\n0.25,0.75,0.75\n");
        assertThat(Run.of("points --m 2 --points 2 --start 1099511627775").out())
                .endsWith(
                        Run.of("points --m 2 --points 1 --start 2^40").exits(0).out());
    }

    @Test
    void figuresAreWrittenInEveryForm() throws IOException {
        Run.of("figures --out %", folder).exits(0);
        for (String name : List.of("figure1", "figure2", "figure3", "convergence")) {
            assertThat(javax.imageio.ImageIO.read(folder.resolve(name + ".png").toFile())
                            .getWidth())
                    .isGreaterThan(1500);
            assertThat(folder.resolve(name + ".svg")).content().contains("viewBox");
        }
        assertThat(folder.resolve("figure1.csv")).content().contains("separate,3,1.25,1.2");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("data:image/svg+xml")
                .doesNotContain("src=\"http", "href=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "validate",
                "integrate revenue",
                "exact",
                "certify dual",
                "compare",
                "figures",
                "points",
                "backends",
                "batch plan",
                "batch submit"
            })
    void helpHasExamples(String command) {
        assertThat(Run.of(command + " --help").exits(0).out()).contains("Example");
    }

    @Test
    void aGermanLocaleChangesNothing() throws IOException {
        assertThat(Run.await(Run.start(List.of("-Duser.language=de", "-Duser.country=DE"), "exact", "--m", "1000"))
                        .out())
                .isEqualTo(Run.of("exact --m 1000").out())
                .contains("499.001997004");
    }

    @Test
    void autoSaysWhyItTakesTheReference() throws IOException {
        Run slow = Run.await(Run.start(
                        List.of("--add-modules=jdk.incubator.vector", "-XX:TieredStopAtLevel=1"),
                        "integrate",
                        "dual",
                        "--m",
                        "2",
                        "--points",
                        "64"))
                .exits(0);
        assertThat(slow.err()).contains("using the reference back end: the C2 compiler is off");
        assertThat(Run.await(Run.start(List.of(), "integrate", "dual", "--m", "2", "--backend", "vector"))
                        .exits(3)
                        .err())
                .contains("--add-modules");
    }

    /** The first line shows that the run is under way; the signal then cuts the second integral short. */
    @Test
    void aSignalPrintsTheEstimateSoFar() throws IOException {
        Process process = Run.start(
                List.of("--add-modules=jdk.incubator.vector"),
                "integrate",
                "revenue",
                "--mechanism",
                "bundle",
                "--method",
                "direct",
                "--m",
                "1,100000",
                "--rel-tol",
                "1e-6",
                "--format",
                "json");
        BufferedReader lines = process.inputReader(UTF_8);
        assertThat(lines.readLine()).contains("\"converged\":true");
        process.toHandle().destroy();
        assertThat(lines.lines()).allMatch(line -> line.contains("\"converged\":false"));
        assertThat(process.onExit().join().exitValue()).isEqualTo(4);
    }
}
