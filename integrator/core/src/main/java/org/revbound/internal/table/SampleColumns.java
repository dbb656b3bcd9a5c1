package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/**
 * What each column of a table of samples is. A column that is no label is a good only if nothing suggests otherwise.
 *
 * @param plain those labels that are taken as such only because their first rows hold no number
 */
record SampleColumns(List<Integer> goods, List<Integer> labels, List<Integer> plain) {
    /** E-mail, web and network addresses, and UUIDs. */
    private static final Pattern ADDRESS = Pattern.compile(
            "\\S+@\\S+|\\w+://\\S+|(\\d{1,3}\\.){3}\\d{1,3}|\\p{XDigit}{8}(-?\\p{XDigit}{4}){4}\\p{XDigit}{8}");

    private record Doubt(int column, String reason) {}

    static SampleColumns of(Table table) {
        List<Column> candidates = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        List<Integer> plain = new ArrayList<>();
        for (int index = 0; index < table.width(); index++) {
            Column column = Column.of(table, index);
            if (Labels.isLabelByName(table, column) || describes(column) || identifies(column)) {
                labels.add(index);
            } else if (column.isPlain() || column.isAll(CellKind.TRUTH)) {
                labels.add(index);
                plain.add(index);
            } else {
                candidates.add(column);
            }
        }
        requireNames(table, candidates);
        SampleDoubts signs = new SampleDoubts(table, candidates);
        List<Doubt> doubts = new ArrayList<>();
        List<Integer> goods = new ArrayList<>();
        for (Column column : candidates) {
            signs.about(column)
                    .ifPresentOrElse(
                            reason -> doubts.add(new Doubt(column.index(), reason)), () -> goods.add(column.index()));
        }
        if (!doubts.isEmpty()) {
            throw refusal(table, doubts, goods);
        }
        return new SampleColumns(goods, labels, plain);
    }

    /** Such as an age group of 18-24. */
    private static boolean describes(Column column) {
        return SampleNames.describesBuyer(column.name()) && !column.has(CellKind.NUMBER);
    }

    /** Addresses, or names that count up as buyer1, buyer2 do. */
    private static boolean identifies(Column column) {
        List<String> cells = column.cells();
        if (!column.isMixed()) {
            return false;
        }
        Optional<String> series = Labels.series(cells.getFirst());
        boolean counted = cells.size() > 1
                && series.filter(stem -> stem.endsWith("#")).isPresent()
                && cells.stream().map(Labels::series).allMatch(series::equals)
                && IntStream.range(1, cells.size()).allMatch(i -> number(cells.get(i)) == number(cells.get(i - 1)) + 1)
                && number(cells.getFirst()) <= 1;
        return counted || cells.stream().allMatch(ADDRESS.asMatchPredicate());
    }

    private static int number(String name) {
        return Integer.parseInt(name.replaceAll("\\D", ""));
    }

    private static void requireNames(Table table, List<Column> columns) {
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            if (!table.header().isEmpty() && (column.name().isEmpty() || !seen.add(column.name()))) {
                throw table.error("column " + (column.index() + 1)
                        + " of the header needs a name of its own; give it one, or list the goods with --columns");
            }
        }
    }

    private static InputException refusal(Table table, List<Doubt> doubts, List<Integer> goods) {
        List<String> others =
                doubts.stream().skip(1).map(doubt -> table.title(doubt.column)).toList();
        return table.error(table.title(doubts.getFirst().column) + " may not hold values of a good, since "
                + doubts.getFirst().reason
                + (others.isEmpty() ? "" : "; also in doubt: " + Words.listed(others))
                + "; list the goods with --columns"
                + (goods.isEmpty()
                        ? ""
                        : " (not in doubt: "
                                + Words.listed(goods.stream().map(table::title).toList()) + ")"));
    }

    /** Refuses a number that turns up far down in a column of labels. */
    void check(Table table, Cells row) {
        for (int column : plain) {
            CellKind kind = CellKind.of(row.get(column));
            if (kind == CellKind.NUMBER || kind == CellKind.MIXED) {
                throw table.error(
                        row,
                        column,
                        Numbers.quote(row.get(column))
                                + " may be a value, but the column's first rows hold only labels; list the goods with --columns");
            }
        }
    }
}
