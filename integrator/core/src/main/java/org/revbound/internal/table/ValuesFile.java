package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.law.Specs;

/**
 * Goods as read from a table.
 *
 * @param names for each column of text, every good's name in it; the likeliest column first
 * @param notes how the file was read
 * @param samples the rows, if the file holds observed values
 */
public record ValuesFile(List<Law> laws, List<List<String>> names, List<String> notes, Optional<Samples> samples) {
    private static final Pattern DISTRIBUTION = Pattern.compile("(value )?distributions?|dist|distr|family|law|spec");
    private static final Pattern NAME = Pattern.compile("((good|item|product) ?)?(name)?s?");

    /** A column that names one of these is about distributions too, and must not pass for labels. */
    private static final Pattern OTHER_FAMILY = Pattern.compile(
            "(?i)(poisson|triang(le|ular)?|(negative )?binomial|bernoulli|geometric|logistic|laplace|cauchy|gumbel|rayleigh|erlang|chi.?(2|squared?)|l(og)?norm|half.?normal|zipf)(\\(.*)?");

    /** Such as {@code (0, 10)} or {@code a=2}. */
    private static final Pattern NUMBERS = Pattern.compile("[\\[({]?\\s*[-+$.]?\\d[\\d.,;:%/eE )\\]}-]*|.*=.*");

    /** Numbers that say nothing of a good's value. */
    private static final Pattern CATALOGUE = Pattern.compile("(in )?stock|inventory|year|version|aisle|shelf");

    static final Keys KEYS = new Keys(
            Set.of("rate", "low", "high", "distribution"),
            name -> DISTRIBUTION.matcher(CellText.words(name)).matches()
                    || (name.length() > 2 && ParameterColumns.isParameter(name)));

    ValuesFile(List<Law> laws, List<List<String>> names, List<String> notes) {
        this(laws, names, notes, Optional.empty());
    }

    public static ValuesFile read(Path file) {
        if (FirstRelease.isReading()) {
            return FirstRelease.values(file);
        }
        Table table = headed(TableFiles.read(file, KEYS));
        int distribution = distributionColumn(table);
        List<Integer> parameters = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            String name = table.header().get(column);
            if (column != distribution && ParameterColumns.isParameter(name)) {
                parameters.add(table.column(CellText.key(name)));
            } else if (column != distribution) {
                labels.add(checkedLabel(table, column));
            }
        }
        List<Integer> naming = labels.stream()
                .filter(column ->
                        CellText.key(table.header().get(column)).equals("name") || !Labels.counts(table, column))
                .filter(column -> table.preview().stream()
                        .anyMatch(row -> !row.get(column).isEmpty()))
                .sorted(Comparator.comparingInt(column -> column != table.column("name")
                        ? NAME.matcher(CellText.words(table.header().get(column)))
                                        .matches()
                                ? 1
                                : 2
                        : 0))
                .toList();
        return read(table, new ParameterColumns(table, parameters), distribution, parameters, naming, labels);
    }

    private static ValuesFile read(
            Table table,
            ParameterColumns columns,
            int distribution,
            List<Integer> parameters,
            List<Integer> naming,
            List<Integer> labels) {
        List<Law> laws = new ArrayList<>();
        List<List<String>> names =
                naming.stream().<List<String>>map(_ -> new ArrayList<>()).toList();
        table.forEachRow(Limits.GOODS, "goods", labels, row -> {
            laws.add(columns.law(row, distribution));
            IntStream.range(0, naming.size()).forEach(i -> names.get(i).add(row.get(naming.get(i))));
        });
        List<String> shown = Lists.onDemand(
                laws.size(), j -> (names.isEmpty() ? "" : names.getFirst().get(j) + " ") + Specs.shown(laws.get(j)));
        List<String> sources = Stream.concat(Stream.of(distribution).filter(column -> column >= 0), parameters.stream())
                .map(table::title)
                .toList();
        String reading = table.reading(
                List.of(Words.count(laws.size(), "good") + ": " + Words.named(shown), "from " + Words.listed(sources)),
                labels);
        return new ValuesFile(
                List.copyOf(laws), names.stream().map(List::copyOf).toList(), List.of(reading));
    }

    /** One column of specs needs no header. */
    private static Table headed(Table table) {
        if (table.header().isEmpty()
                && table.width() == 1
                && Specs.startsWithFamily(table.preview().getFirst().get(0))) {
            return table.withHeader(List.of("distribution"));
        }
        if (table.isTransposed(KEYS::isUsual)) {
            return table.transposed();
        }
        if (table.header().stream().noneMatch(KEYS.any()) && distributionColumn(table) < 0) {
            throw table.error("it needs a header with a column named rate, or low and high, or distribution");
        }
        return table;
    }

    /** By its name or else by what it holds; -1 if there is none. */
    private static int distributionColumn(Table table) {
        List<Integer> found = IntStream.range(0, table.header().size())
                .filter(column -> DISTRIBUTION
                                .matcher(CellText.words(table.header().get(column)))
                                .matches()
                        || (!table.preview().isEmpty()
                                && !NAME.matcher(CellText.words(table.header().get(column)))
                                        .matches()
                                && table.preview().stream()
                                        .anyMatch(row -> Specs.startsWithFamily(row.get(column))
                                                || OTHER_FAMILY
                                                        .matcher(row.get(column))
                                                        .matches())))
                .boxed()
                .toList();
        if (found.size() > 1 && table.column("distribution") < 0) {
            throw table.error(
                    "any of " + Words.listed(found.stream().map(table::title).toList())
                            + " may be the distribution; name that one 'distribution'");
        }
        return found.size() == 1 ? found.getFirst() : table.column("distribution");
    }

    private static int checkedLabel(Table table, int column) {
        String words = CellText.words(table.header().get(column));
        boolean text = table.preview().stream()
                .map(row -> row.get(column))
                .noneMatch(cell -> CellText.isNumber(cell)
                        || (NUMBERS.matcher(cell).matches() && !cell.matches("\\d+[-/.]\\d+[-/.]\\d+( .*)?")));
        if (!text
                && !CATALOGUE.matcher(words).matches()
                && !(Labels.isLabel(table, column) && !words.matches("param.*|args?"))
                && !NAME.matcher(words).matches()
                && !(column == 0 && Labels.counts(table, 0) && table.preview().size() > 1 && words.equals("x"))) {
            throw table.error("the column " + table.title(column)
                    + " holds numbers, but is no parameter of a distribution; delete it, or name it 'note'");
        }
        return column;
    }
}
