package org.revbound.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.internal.files.Cells;
import org.revbound.internal.files.JsonTables;
import org.revbound.internal.input.Words;

/** Refuses the tables of samples whose layout would be read as something else. */
final class SamplesLayout {
    private static final int FEW_ROWS = 100;

    /** A survey's export has up to so many rows below the header that describe the columns. */
    private static final int MOST_DESCRIPTIONS = 2;

    /** With so many rows, and twice as many as columns, a table is unlikely to be transposed. */
    private static final int ENOUGH_ROWS = 30;

    /** No name, or what pandas writes for none. */
    private static final Pattern UNNAMED = Pattern.compile("|Unnamed: \\d+");

    private SamplesLayout() {}

    /** With the header that it has, if any, and without the rows that only describe its columns. */
    static Table headed(Table raw) {
        Table table = Labels.withAnyHeader(raw, _ -> true);
        if (table.preview().isEmpty()) {
            throw table.error("there are no rows");
        }
        if (table.header().isEmpty()) {
            refuseHiddenHeadings(table);
            return table;
        }
        List<Cells> descriptions =
                table.preview().stream().takeWhile(row -> describes(table, row)).toList();
        int count = descriptions.size();
        if (count == 0 || count > MOST_DESCRIPTIONS || count == table.preview().size()) {
            return table;
        }
        List<String> lines =
                descriptions.stream().map(row -> "row " + row.line()).toList();
        return table.withoutFirst(count)
                .withHeader(names(table.header(), descriptions.getFirst()))
                .remarking("descriptions of the columns in " + String.join(" and ", lines));
    }

    /** A row of text. If it has gaps, some of its text must stand above numbers, unlike the name of a buyer who gave no answer. */
    private static boolean describes(Table table, Cells row) {
        if (row.size() < 2 || !row.cells().stream().allMatch(cell -> cell.isEmpty() || mayDescribe(cell))) {
            return false;
        }
        if (row.size() == table.width() && !row.cells().contains("")) {
            return true;
        }
        return IntStream.range(0, row.size())
                .filter(column -> !row.get(column).isEmpty())
                .mapToObj(column -> Column.of(table, column))
                .anyMatch(column -> column.has(CellKind.NUMBER) && !Labels.isLabelByName(table, column));
    }

    /** A question that spans several columns stands above the first of them, and the row below names each. */
    private static List<String> names(List<String> header, Cells below) {
        Cells above = new Cells(0, header);
        IntPredicate spanned = column -> UNNAMED.matcher(above.get(column)).matches()
                && !below.get(column).isEmpty();
        return IntStream.range(0, Math.max(above.size(), below.size()))
                .mapToObj(column -> spanned.test(column)
                                || (spanned.test(column + 1)
                                        && !below.get(column).isEmpty())
                        ? below.get(column)
                        : above.get(column))
                .toList();
    }

    /** Words, with digits only if they are several words or Qualtrics' JSON, so that no amount such as "Rp 40" passes. */
    private static boolean mayDescribe(String cell) {
        CellKind kind = CellKind.of(cell);
        return kind == CellKind.WORDS
                || (kind == CellKind.MIXED && cell.matches("(?s)\\{.*}|.*\\p{L}\\s+\\p{L}.*|Q\\d+\\w*"));
    }

    /** Refuses an object of objects in JSON, unless its shape or the user's {@code names} show which keys are the goods. */
    static void refuseUnclearKeys(Table table, Set<String> names) {
        int rows = table.preview().size();
        List<String> columns = table.header().stream().skip(1).toList();
        if (!table.hasRemark(JsonTables.MAY_BE_TRANSPOSED) || !names.isEmpty()) {
            return;
        }
        boolean numbered = columns.stream().allMatch(CellText::isNumber);
        boolean plausible = numbered
                ? Column.of(table, 0).isAll(CellKind.NUMBER) && Labels.madeUp(columns) && rows >= columns.size()
                : rows >= Math.max(ENOUGH_ROWS, 2 * columns.size());
        if (!plausible) {
            throw table.error("its outer keys " + Words.quoted(columns) + " may be the goods or the buyers; "
                    + "save the table with orient='split' or, if the goods have names, list those with --columns");
        }
    }

    static void check(Table table, List<Integer> goods, List<Integer> labels) {
        refuseTransposed(table, goods, labels);
        if (goods.size() == 1 && !table.header().isEmpty()) {
            labels.forEach(label -> refuseLongForm(table, goods.getFirst(), label));
        }
    }

    /** A table that seems to have no header may have one of numbers, or a short one. */
    private static void refuseHiddenHeadings(Table table) {
        List<Cells> rows = table.preview();
        Cells first = rows.getFirst();
        List<String> below = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().skip(first.get(0).isEmpty() ? 1 : 0))
                .toList();
        if (rows.size() > 2
                && first.cells().stream().allMatch(cell -> cell.isEmpty() || Labels.isWhole(cell))
                && Labels.fewAreWhole(below.stream(), below.size())) {
            throw Labels.mayBeHeader(table);
        }
        if (table.hasTitle()) {
            throw table.error(
                    first,
                    0,
                    "the row above has fewer cells than this one; give each column a name, and quote numbers with decimal commas");
        }
    }

    static void refuseHiddenIndex(Table table) {
        if (table.header().isEmpty() && Labels.startsWithIndex(table)) {
            throw table.error(
                    "column 1 may be an index; add a header that names it 'id', or list the goods with --columns");
        }
    }

    private static void refuseTransposed(Table table, List<Integer> goods, List<Integer> labels) {
        List<Cells> rows = table.preview();
        boolean unnamed = table.header().isEmpty()
                || Labels.madeUp(goods.stream().map(table.header()::get).toList());
        boolean namedRows =
                labels.stream().anyMatch(column -> rows.stream().allMatch(row -> CellText.isText(row.get(column))));
        if (unnamed
                && goods.size() > rows.size()
                && rows.size() < FEW_ROWS
                && (namedRows || goods.size() > 2 * rows.size() + 2)) {
            throw table.error(
                    "it has " + Words.count(rows.size(), "row") + " of " + goods.size()
                            + " unnamed columns, so it may be transposed; give each good a column, and a name in the header, or list the goods with --columns");
        }
    }

    private static void refuseLongForm(Table table, int values, int label) {
        List<Cells> rows = table.preview();
        boolean groups = rows.stream().map(row -> row.get(label)).distinct().count() * 2 <= rows.size();
        if (groups
                && (CellText.words(table.header().get(label))
                                .matches("(goods?|items?|products?|variable|sku|key)( .*)?|name")
                        || CellText.words(table.header().get(values)).matches("values?|wtp"))) {
            throw table.error(
                    table.title(label)
                            + " seems to say which good each value is for; pivot the table to a column for each good, or if all are for one good, name its column with --columns");
        }
    }
}
