package org.revbound.internal.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.cli.Run;

class TableLayoutTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?");

    private static Set<String> numbers(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static String cell(int kind, SplittableRandom random) {
        double size = Math.pow(10, random.nextInt(-8, 8));
        return switch (kind) {
            case 0 -> Rounded.digits(size * random.nextDouble(), 12);
            case 1 -> Rounded.both(size * random.nextDouble(), size * 1e-5);
            case 2 ->
                Rounded.prices(
                        random.doubles(random.nextInt(1, 30), 1, 100).boxed().toList());
            case 3 -> "menu-" + random.nextInt(100_000) + "-of-the-solver.csv";
            default -> "beta(2.25,3.125),lognormal(0.5,1.75) x" + random.nextInt(2);
        };
    }

    @Property(tries = 200)
    void everyNumberSurvivesWholeAtAnyWidth(
            @ForAll long seed,
            @ForAll @IntRange(min = 40, max = 160) int width,
            @ForAll @IntRange(min = 1, max = 4) int rows) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Column> columns = new ArrayList<>();
        random.ints(random.nextInt(1, 9), 0, 5)
                .forEach(kind -> columns.add(new Column(
                        "heading " + (char) ('a' + columns.size()),
                        Stream.generate(() -> cell(kind, random)).limit(rows).toList())));
        List<String> lines = new TableLayout(columns, Set.of(), new Screen(width, true)).lines();
        String cells =
                columns.stream().flatMap(column -> column.cells().stream()).collect(Collectors.joining(" "));
        assertThat(numbers(String.join("\n", lines))).isEqualTo(numbers(cells));
        assertThat(lines).allMatch(line -> line.length() <= width && !line.endsWith("+-"));
    }

    @Property(tries = 60)
    void aLongDescriptionLosesOnlyWholeItems(@ForAll @IntRange(min = 10, max = 100) int width) {
        String spec = IntStream.range(1000, 1100)
                .mapToObj(i -> i + ".25:0.01")
                .collect(Collectors.joining(",", "discrete(", ")"));
        String shortened = Phrases.shortened(spec, width);
        assertThat(shortened).endsWith(",...,1099.25:0.01)").hasSizeLessThanOrEqualTo(Math.max(width, 39));
        assertThat(spec).startsWith(shortened.substring(0, shortened.indexOf("...")));
    }

    @ParameterizedTest
    @CsvSource({"40", "60", "80", "100"})
    void theComparisonOfTheReadmeKeepsItsFiguresAndPrices(int width) {
        String command = "compare --values exp(2),exp(1) --menu ../../examples/exponential-lottery.csv --points 1024";
        String narrow =
                Run.on(new Screen(width, true), _ -> {}, command).exits(0).out();
        assertThat(numbers(narrow)).isEqualTo(numbers(Run.of(command).out()));
        assertThat(narrow).contains("1.211882151", "0.5, 1").doesNotContain("...");
    }

    @Test
    void aMinorColumnThatIsLeftOutIsNamed() {
        List<Column> columns = List.of(
                new Column("a", List.of("1".repeat(30), "2")), new Column("seconds", List.of("0.123456789", "2")));
        assertThat(new TableLayout(columns, Set.of("seconds"), new Screen(40, true)).lines())
                .hasSize(4)
                .last()
                .isEqualTo("left out to fit the screen: seconds");
    }

    @Test
    void everyPriceIsShownAndATypedOneInFull() {
        assertThat(Rounded.prices(List.of(123_456.78, 2.0 / 3, 3.0, 4.0, 5.0, 6.0, 1e-7)))
                .isEqualTo("123456.78, 0.666667, 3, 4, 5, 6, 0.0000001");
    }

    @Test
    void boundGivesItsMechanismsPrice() {
        String command = "bound --values exp --m 2";
        // The bundle of two such goods earns p (1 + p) exp(-p), which peaks at the golden ratio.
        assertThat(Run.of(command).out()).contains("price", "1.618033989");
        assertThat(Run.of(command + " --format json")
                        .json()
                        .getFirst()
                        .get("prices")
                        .toString())
                .matches("\\[1\\.61803398\\d*]");
    }

    @Test
    void validateNamesEveryClaimInWords() {
        Run run = Run.of("validate --m 2 --points 64 --format json");
        assertThat(run.json())
                .hasSizeGreaterThan(50)
                .noneMatch(row -> row.get("claimInWords").asText().isEmpty());
        assertThat(run.json().getFirst().get("claim").asText()).isEqualTo("Theorem 4");
        assertThat(Run.of("validate --m 1 --values uniform --points 64").out())
                .contains("(22): separate ratio, uniform");
    }
}
