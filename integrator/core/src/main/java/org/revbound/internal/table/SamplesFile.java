package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.DiscreteLaw;

/** Reads observed values, a column for each good, as independent empirical distributions. */
public final class SamplesFile {
    private static final Keys KEYS = new Keys(Set.of(), _ -> false);

    /** Columns that say how often a row was seen, or who it is. */
    private static final Pattern NOT_A_GOOD = Pattern.compile(
            "(.* )?(weights?|counts?|frequency|freq|probability|prob|total|sum)|n|age|year|respondent|customer|user|buyer|subject|participant");

    /** So many values that count up one by one are no observations. */
    private static final int COUNTING = 12;

    private SamplesFile() {}

    public static ValuesFile read(Path file) {
        Table table = Labels.withAnyHeader(TableFiles.read(file, KEYS), _ -> true);
        List<Integer> labels = new ArrayList<>();
        List<Integer> goods = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            (Labels.isLabel(table, column) ? labels : goods).add(column);
        }
        goods.forEach(column -> check(table, column));
        SamplesLayout.check(table, goods, labels);
        if (goods.isEmpty()) {
            throw table.error("there is no column of numbers");
        }
        double[][] columns = values(table, goods, labels);
        List<String> names = table.header().isEmpty()
                ? List.of()
                : goods.stream().map(table.header()::get).toList();
        List<Law> laws = IntStream.range(0, columns.length)
                .parallel()
                .<Law>mapToObj(j -> DiscreteLaw.observed(columns[j]))
                .toList();
        long missing = Arrays.stream(columns)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        List<String> parts = new ArrayList<>(List.of(
                Words.count(columns[0].length, "row") + " of observed values",
                names.isEmpty() || Labels.madeUp(names) ? Words.count(goods.size(), "good") : Words.goods(names)));
        parts.addAll(missing == 0 ? List.of() : List.of(Words.count(missing, "missing value") + " left out"));
        Optional<String> correlation = Correlation.clearest(columns)
                .map(pair -> String.format(
                        Locale.ROOT,
                        "in %s, %s and %s are correlated (rank correlation %.2f); the results are for independent goods, and not for these buyers",
                        table.name(),
                        table.title(goods.get(pair.first())),
                        table.title(goods.get(pair.second())),
                        pair.rho()));
        return new ValuesFile(
                laws,
                names.isEmpty() ? List.of() : List.of(names),
                Stream.concat(Stream.of(table.reading(parts, labels)), correlation.map("warning: "::concat).stream())
                        .toList(),
                Optional.of(new Samples(table.name(), names, columns, correlation)));
    }

    private static void check(Table table, int column) {
        String name = table.header().isEmpty() ? "" : table.header().get(column);
        if (!table.header().isEmpty() && (name.isEmpty() || table.header().indexOf(name) != column)) {
            throw table.error("column " + (column + 1) + " of the header needs a name of its own");
        }
        boolean counts = table.width() > 1 && table.preview().size() >= COUNTING && Labels.counts(table, column);
        if (counts || NOT_A_GOOD.matcher(CellText.words(name)).matches()) {
            throw table.error(table.title(column) + " may not hold values of a good, "
                    + (counts ? "since it numbers the rows" : "by its name")
                    + "; delete it or name it 'id', or if it does, " + (counts ? "shuffle the rows" : "rename it"));
        }
    }

    /** NaN for a missing value. */
    private static double[][] values(Table table, List<Integer> goods, List<Integer> labels) {
        List<DoubleStream.Builder> columns =
                goods.stream().map(_ -> DoubleStream.builder()).toList();
        long[] cells = {0};
        table.forEachRow(Limits.SAMPLES, "rows", labels, row -> {
            cells[0] += goods.size();
            if (cells[0] > Limits.SAMPLE_CELLS) {
                throw table.error("rows times goods exceed the limit of " + Limits.SAMPLE_CELLS);
            }
            for (int j = 0; j < goods.size(); j++) {
                int column = goods.get(j);
                double value = CellText.isMissing(row.get(column)) ? Double.NaN : table.money(row, column);
                if (value < 0 || value > Numbers.LARGEST) {
                    table.at(row, column, () -> Numbers.inRange("a value", value, 0, Numbers.LARGEST));
                }
                columns.get(j).add(value);
            }
        });
        double[][] values =
                columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
        IntStream.range(0, values.length)
                .filter(j -> Arrays.stream(values[j]).allMatch(Double::isNaN))
                .findFirst()
                .ifPresent(j -> {
                    throw table.error(table.title(goods.get(j)) + " has no values");
                });
        return values;
    }
}
