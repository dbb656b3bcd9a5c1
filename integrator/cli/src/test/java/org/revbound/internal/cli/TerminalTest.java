package org.revbound.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Screen;

class TerminalTest {
    private static final String LONG =
            IntStream.range(0, 500).mapToObj(i -> i + ":1/500").collect(Collectors.joining(",", "discrete(", ")"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "integrate dual --m 1,10,1000 --points 64",
                "integrate revenue --mechanism sja --m 6 --points 64 --breakdown",
                "exact --values exp",
                "exact --m 2",
                "compare --m 2,3 --points 64",
                "bound --m 2,50",
                "backends",
                "validate --m 2 --values uniform --all",
                "certify dual --m 5 --effort 0.01",
                "exact --m 1,2 --values %",
                "integrate revenue --mechanism separate --m 2,3 --points 64 --values %",
                "help",
                "help revenue",
                "batch plan --help"
            })
    void outputFitsTheScreen(String command) {
        for (int width : new int[] {80, 120}) {
            assertThat(Run.on(new Screen(width, true), _ -> {}, command, LONG)
                            .exits(0)
                            .out()
                            .lines())
                    .isNotEmpty()
                    .allMatch(line -> line.length() <= width);
        }
    }

    @Test
    void aNarrowValidationStillTellsItsMethodsApart() {
        assertThat(Run.on(new Screen(80, true), _ -> {}, "validate --values beta(2,3) --m 2 --all")
                        .exits(0)
                        .out())
                .contains("diagonal");
    }

    @Test
    void aTerminalGetsASummaryOfAValidation() {
        String command = "validate --m 2,3 --values uniform";
        assertThat(Run.on(new Screen(80, true), _ -> {}, command).exits(0).out())
                .contains("Theorem 4", "held", "--all")
                .doesNotContain("dual:paper");
        assertThat(Run.on(new Screen(120, true), _ -> {}, command + " --points 2 --replicates 2")
                        .exits(4)
                        .out())
                .contains("INCONCLUSIVE", "dual:paper");
        assertThat(Run.of(command).out()).contains("dual:paper");
    }

    @ParameterizedTest
    @CsvSource({
        "0.549208123,4.51e-5,0.549208 +- 0.000046",
        "1234.56,31,1235 +- 31",
        "123456,3100,123500 +- 3100",
        "5.6145e-12,1.21e-14,5.615e-12 +- 1.3e-14",
        "7.8e-4,4.4e-5,0.000780 +- 0.000044",
        "0.5,1.3e-8,0.500000000 +- 0.000000013",
        "2.5e16,1.2e13,2.5000e16 +- 1.2e13",
        "0.25,0,0.25 +- 0"
    })
    void estimatesHaveTheDigitsThatTheirIntervalsSupport(double value, double halfWidth, String shown) {
        assertThat(Rounded.both(value, halfWidth)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "revenue --mechanism bundle --m 1-3|m|1 2 3",
                "integrate --mechanism bundle --m 1,000|m|1000",
                "dual --m 2 --confidence 95|confidence|0.95",
                "dual --values U(0,2),Uniform[0,2]|m|2",
                "revenue --mechanism bundle --m 2 --price 0.1..0.3:0.1,1|prices|[0.1] [0.2] [0.3] [1.0]"
            })
    void slipsWithOneMeaningWork(String command, String field, String expected) {
        assertThat(Run.of(command + " --points 64 --format json").exits(0).json().stream()
                        .map(row -> row.get(field).toString())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exact --output x.csv|> FILE",
                "integrate --m 2|name one of dual, revenue",
                "revenue menu.csv|--menu",
                "exact --values exp(1)x1 --m 5|drop --m",
                "exact --values exp(1)\u00D71 --m 5|drop --m",
                "revenue --mechanism bundle --m 2 --price 0,8|decimal point",
                "revenue --mechanism bundle --m 2 --price 0:2:0.5|FIRST..LAST:STEP",
                "revenue --menu - --values-file -|only one file",
                "bound --m 2 --plot x.txt|.pdf"
            })
    void otherSlipsGetAHint(String command, String hint) {
        assertThat(Run.of(command).exits(2).err()).contains(hint).hasLineCount(1);
    }

    @Test
    void severalMenusFollowOneOption() throws IOException {
        Path a = Files.writeString(folder.resolve("a.csv"), "1,1,0.8");
        Path b = Files.writeString(folder.resolve("b.csv"), "1,1,0.9");
        assertThat(Run.of("compare --menu % % --points 64", a, b).exits(0).out())
                .contains("a.csv", "b.csv");
    }

    @Test
    void plotsAreWritten() throws IOException {
        Run.of("bound --m 1,2,100 --plot %", folder.resolve("bound.pdf")).exits(0);
        Run.of("revenue --mechanism bundle --m 2,3 --price 0..3 --plot %", folder.resolve("curve.svg"))
                .exits(0);
        assertThat(Files.readAllBytes(folder.resolve("bound.pdf")))
                .startsWith("%PDF".getBytes(UTF_8))
                .hasSizeGreaterThan(5000);
        assertThat(folder.resolve("curve.svg")).content().contains("<svg", "stroke-dasharray");
    }

    @Test
    void aMenuComesFromStandardInput() throws IOException {
        Process process = Run.start(List.of(), "revenue", "--menu", "-", "--points", "64", "--format", "json");
        try (OutputStream in = process.getOutputStream()) {
            in.write("[[1,1,0.8]]".getBytes(UTF_8));
        }
        assertThat(Run.await(process).exits(0).json().getFirst().get("exact").asDouble())
                .isCloseTo(0.544, within(1e-15));
    }
}
