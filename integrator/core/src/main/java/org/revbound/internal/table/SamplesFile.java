package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.Selection;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.DiscreteLaw;

/** Reads observed values, a column for each good, as independent empirical distributions. */
public final class SamplesFile {
    private static final Keys KEYS = new Keys(Set.of(), _ -> false);

    private SamplesFile() {}

    public static ValuesFile read(Path file, Selection selection) {
        Table raw = TableFiles.read(file, KEYS, selection);
        if (!selection.columns().isEmpty()) {
            ChosenColumns chosen = ChosenColumns.of(raw, selection.columns(), SamplesLayout::headed);
            SamplesLayout.refuseUnclearKeys(chosen.table(), ChosenColumns.names(selection.columns()));
            return read(chosen.table(), new SampleColumns(chosen.columns(), chosen.leftOut(), List.of()), true);
        }
        Table table = SamplesLayout.headed(raw);
        SamplesLayout.refuseUnclearKeys(table, Set.of());
        SamplesLayout.refuseHiddenIndex(table);
        SampleColumns roles = SampleColumns.of(table);
        SamplesLayout.check(table, roles.goods(), roles.labels());
        if (roles.goods().isEmpty()) {
            throw table.error("there is no column of numbers; if one was taken for labels, name it with --columns");
        }
        return read(table, roles, false);
    }

    private static ValuesFile read(Table table, SampleColumns roles, boolean chosen) {
        List<Integer> goods = roles.goods();
        NumberCells numbers = new NumberCells(table, goods, chosen ? roles.labels() : List.of());
        Totals totals = new Totals(table, roles.labels(), goods, true);
        double[][] columns = values(table, roles, numbers, totals);
        List<String> marks = numbers.settled();
        totals.refuseSubtotals(columns);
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
        parts.addAll(marks);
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
                Stream.concat(
                                Stream.of(table.reading(parts, roles.labels(), chosen)),
                                correlation.map("warning: "::concat).stream())
                        .toList(),
                Optional.of(new Samples(table.name(), names, columns, correlation)));
    }

    /** NaN for a missing value. */
    private static double[][] values(Table table, SampleColumns roles, NumberCells numbers, Totals totals) {
        List<Integer> goods = roles.goods();
        double[] observed = new double[goods.size()];
        List<DoubleStream.Builder> columns =
                goods.stream().map(_ -> DoubleStream.builder()).toList();
        long[] cells = {0};
        table.forEachRow(Limits.SAMPLES, "rows", row -> {
            cells[0] += goods.size();
            if (cells[0] > Limits.SAMPLE_CELLS) {
                throw table.error("rows times goods exceed the limit of " + Limits.SAMPLE_CELLS);
            }
            roles.check(table, row);
            for (int j = 0; j < goods.size(); j++) {
                int column = goods.get(j);
                double value = CellText.isMissing(row.get(column)) ? Double.NaN : numbers.money(row, column);
                if (value < 0 || value > Numbers.LARGEST) {
                    table.at(row, column, () -> Numbers.inRange("a value", value, 0, Numbers.LARGEST));
                }
                columns.get(j).add(value);
                observed[j] = value;
            }
            totals.see(row, observed);
        });
        totals.finish();
        double[][] values =
                columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
        IntStream.range(0, values.length)
                .filter(j -> Arrays.stream(values[j]).allMatch(Double::isNaN))
                .findFirst()
                .ifPresent(j -> {
                    throw table.error(
                            table.title(goods.get(j)) + " has no values; delete it, or list the goods with --columns");
                });
        return values;
    }
}
