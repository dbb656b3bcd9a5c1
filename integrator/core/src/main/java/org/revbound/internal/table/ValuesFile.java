package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.Selection;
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

    /** What each column of a values file is. {@code distribution} is -1 if no column is that. */
    private record Roles(int distribution, List<Integer> parameters, List<Integer> naming, List<Integer> labels) {}

    public static ValuesFile read(Path file, Selection selection) {
        if (FirstRelease.isReading()) {
            return FirstRelease.values(file);
        }
        Table raw = TableFiles.read(file, KEYS, selection);
        if (selection.columns().isEmpty()) {
            Table table = upright(raw);
            return read(
                    table,
                    roles(
                            table,
                            IntStream.range(0, table.header().size()).boxed().toList()),
                    false);
        }
        ChosenColumns chosen = ChosenColumns.of(raw, selection.columns(), table -> headed(upright(table)));
        Table table = chosen.table();
        Roles listed = roles(table, chosen.columns());
        // Without their names, the goods would meet a menu's columns in the wrong order.
        List<Integer> texts = chosen.leftOut().stream()
                .filter(column -> !Column.of(table, column).has(CellKind.NUMBER) && !mayBeDistribution(table, column))
                .toList();
        List<Integer> naming = listed.naming.isEmpty() ? naming(table, texts) : listed.naming;
        List<Integer> labels = Stream.concat(listed.labels.stream(), chosen.leftOut().stream())
                .sorted()
                .toList();
        return read(table, new Roles(listed.distribution, listed.parameters, naming, labels), true);
    }

    private static Roles roles(Table table, List<Integer> columns) {
        int distribution = distributionColumn(table, columns);
        if (distribution < 0 && columns.stream().map(table.header()::get).noneMatch(KEYS.any())) {
            throw table.error("it needs a header with a column named rate, or low and high, or distribution; "
                    + "--columns can give those names, as in --columns low=2,high=3");
        }
        List<Integer> parameters = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (int column : columns) {
            String name = table.header().get(column);
            if (column != distribution && ParameterColumns.isParameter(name)) {
                parameters.add(table.column(CellText.key(name)));
            } else if (column != distribution) {
                labels.add(checkedLabel(table, column));
            }
        }
        return new Roles(distribution, parameters, naming(table, labels), labels);
    }

    /** Those of the labels that may name the goods, the likeliest first. */
    private static List<Integer> naming(Table table, List<Integer> labels) {
        return labels.stream()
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
    }

    private static ValuesFile read(Table table, Roles roles, boolean chosen) {
        List<Integer> naming = roles.naming;
        ParameterColumns columns = new ParameterColumns(table, roles.parameters, chosen ? roles.labels : List.of());
        Totals totals = new Totals(table, roles.labels, roles.parameters, false);
        List<Law> laws = new ArrayList<>();
        List<List<String>> names =
                naming.stream().<List<String>>map(_ -> new ArrayList<>()).toList();
        table.forEachRow(Limits.GOODS, "goods", row -> {
            totals.see(row, columns.numbers(row));
            laws.add(columns.law(row, roles.distribution));
            IntStream.range(0, naming.size()).forEach(i -> names.get(i).add(row.get(naming.get(i))));
        });
        totals.finish();
        List<String> shown = Lists.onDemand(
                laws.size(), j -> (names.isEmpty() ? "" : names.getFirst().get(j) + " ") + Specs.shown(laws.get(j)));
        List<String> sources = Stream.concat(
                        Stream.of(roles.distribution).filter(column -> column >= 0), roles.parameters.stream())
                .map(table::title)
                .toList();
        List<String> parts = new ArrayList<>(
                List.of(Words.count(laws.size(), "good") + ": " + Words.named(shown), "from " + Words.listed(sources)));
        parts.addAll(columns.settled());
        List<Integer> unused = roles.labels.stream()
                .filter(column -> !chosen || !naming.contains(column))
                .toList();
        String reading = table.reading(parts, unused, chosen);
        return new ValuesFile(
                List.copyOf(laws), names.stream().map(List::copyOf).toList(), List.of(reading));
    }

    /** One column of specs needs no header. */
    private static Table upright(Table table) {
        if (table.header().isEmpty()
                && table.width() == 1
                && Specs.startsWithFamily(table.preview().getFirst().get(0))) {
            return table.withHeader(List.of("distribution"));
        }
        return table.isTransposed(KEYS::isUsual) ? table.transposed() : table;
    }

    /** With a header, if only an empty one, so that the chosen columns can be given names. A first row of words and no spec is that. */
    private static Table headed(Table table) {
        if (!table.header().isEmpty() || table.preview().isEmpty()) {
            return table;
        }
        boolean specs = table.preview().getFirst().cells().stream().anyMatch(Specs::startsWithFamily);
        Table found = specs ? table : Labels.withAnyHeader(table, _ -> true);
        return found.header().isEmpty() ? found.withHeader(Collections.nCopies(found.width(), "")) : found;
    }

    /** Among these columns, by its name or else by what it holds; -1 if there is none. */
    private static int distributionColumn(Table table, List<Integer> columns) {
        List<Integer> found = columns.stream()
                .filter(column -> mayBeDistribution(table, column))
                .toList();
        if (found.size() > 1 && !found.contains(table.column("distribution"))) {
            throw table.error(
                    "any of " + Words.listed(found.stream().map(table::title).toList())
                            + " may be the distribution; name that one 'distribution', or choose with --columns");
        }
        return found.size() > 1 ? table.column("distribution") : found.isEmpty() ? -1 : found.getFirst();
    }

    private static boolean mayBeDistribution(Table table, int column) {
        String words = CellText.words(table.header().get(column));
        return DISTRIBUTION.matcher(words).matches()
                || (!NAME.matcher(words).matches()
                        && table.preview().stream()
                                .map(row -> row.get(column))
                                .anyMatch(cell -> Specs.startsWithFamily(cell)
                                        || OTHER_FAMILY.matcher(cell).matches()));
    }

    private static int checkedLabel(Table table, int column) {
        String words = CellText.words(table.header().get(column));
        boolean text = table.preview().stream()
                .map(row -> row.get(column))
                .noneMatch(cell -> CellText.isNumber(cell)
                        || (NUMBERS.matcher(cell).matches() && CellKind.of(cell) != CellKind.MOMENT));
        if (!text
                && !CATALOGUE.matcher(words).matches()
                && !(isLabel(table, Column.of(table, column)) && !words.matches("param.*|args?"))
                && !NAME.matcher(words).matches()
                && !(column == 0 && Labels.counts(table, 0) && table.preview().size() > 1 && words.equals("x"))) {
            throw table.error("the column " + table.title(column)
                    + " holds numbers, but is no parameter of a distribution; delete it, or list the columns that count with --columns, "
                    + "where high=" + (column + 1) + ", say, would read it as high");
        }
        return column;
    }

    private static boolean isLabel(Table table, Column column) {
        return Labels.isLabelByName(table, column)
                || (!column.has(CellKind.NUMBER) && column.cells().stream().anyMatch(CellText::isText));
    }
}
