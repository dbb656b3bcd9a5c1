package org.revbound.internal.table;

import java.util.List;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Words;

/** Refuses the tables of samples whose layout would be read as something else. */
final class SamplesLayout {
    private static final int FEW_ROWS = 100;

    private SamplesLayout() {}

    static void check(Table table, List<Integer> goods, List<Integer> labels) {
        if (table.header().isEmpty() && !table.preview().isEmpty()) {
            refuseHiddenHeadings(table);
        }
        refuseTransposed(table, goods, labels);
        if (goods.size() == 1 && !table.header().isEmpty()) {
            labels.forEach(label -> refuseLongForm(table, goods.getFirst(), label));
        }
    }

    /** A table that seems to have no header may have one of numbers, a short one, or an index. */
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
        if (Labels.startsWithIndex(table)) {
            throw table.error("column 1 may be an index; add a header that names it 'id', or as a good");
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
            throw table.error("it has " + Words.count(rows.size(), "row") + " of " + goods.size()
                    + " unnamed columns, so it may be transposed; give each good a column, and a name in the header");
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
                            + " seems to say which good each value is for; pivot the table to a column for each good, or delete that column");
        }
    }
}
