package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.revbound.Selection;
import org.revbound.internal.files.JsonTables;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Words;

/**
 * A menu as read from a table.
 *
 * @param goods the names of the goods' columns; empty without a header
 * @param options each option's label, which may be empty
 * @param notes how the file was read
 */
public record MenuFile(
        double[][] allocations, double[] prices, List<String> goods, List<String> options, List<String> notes) {
    public static MenuFile read(Path file) {
        return read(file, Selection.automatic());
    }

    public static MenuFile read(Path file, Selection selection) {
        if (FirstRelease.isReading()) {
            return FirstRelease.menu(file);
        }
        Table raw = TableFiles.read(file, MenuColumns.KEYS, selection);
        if (selection.columns().isEmpty()) {
            Table table = withOptions(upright(raw));
            return read(table, MenuColumns.of(table));
        }
        ChosenColumns chosen = ChosenColumns.of(raw, selection.columns(), table -> withOptions(upright(table)));
        return read(chosen.table(), MenuColumns.of(chosen), true);
    }

    /** Refuses an empty table, and JSON whose last row looks more like prices than its last column does. */
    private static Table withOptions(Table table) {
        if (table.preview().isEmpty()) {
            throw table.error("there are no options");
        }
        if (table.hasRemark(JsonTables.MAY_BE_TRANSPOSED)) {
            List<String> row =
                    table.preview().getLast().cells().stream().skip(1).toList();
            if (shareOfSure(row)
                    < shareOfSure(Column.of(table, table.width() - 1).cells())) {
                throw table.error("its outer keys may be the options or the columns; name the prices 'price'");
            }
        }
        return table;
    }

    /** The share of the cells that are 0 or 1, as probabilities often are and prices seldom. */
    private static double shareOfSure(List<String> cells) {
        return cells.stream()
                .mapToInt(cell -> cell.matches("[01](\\.0)?") ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static Table upright(Table table) {
        if (!table.isTransposed(MenuColumns::isPrice)) {
            // Only 0,1,2 is a possible option that sells, and 1,2 for one good.
            return Labels.withAnyHeader(
                    table, numbers -> numbers.size() == 1 || numbers.getLast().equals("2"));
        }
        Table turned = table.transposed();
        boolean corner = CellText.words(turned.header().getFirst()).matches("goods?|items?|products?|variables?");
        return corner
                ? turned.withHeader(
                        Stream.concat(Stream.of(""), turned.header().stream().skip(1))
                                .toList())
                : turned;
    }

    static MenuFile read(Table table, MenuColumns columns) {
        return read(table, columns, false);
    }

    private static MenuFile read(Table table, MenuColumns columns, boolean chosen) {
        NumberCells numbers = new NumberCells(
                table,
                Stream.concat(columns.goods().stream(), Stream.of(columns.price()))
                        .toList(),
                chosen ? columns.labels() : List.of());
        List<double[]> allocations = new ArrayList<>();
        DoubleStream.Builder prices = DoubleStream.builder();
        List<String> options = new ArrayList<>();
        int label = columns.labels().stream()
                .filter(column -> !CellText.isNumber(table.preview().getFirst().get(column)))
                .findFirst()
                .orElse(-1);
        table.forEachRow(Limits.OPTIONS, "options", row -> {
            Totals.refuseByLabel(table, row, columns.labels());
            if ((allocations.size() + 1L) * columns.goods().size() > Limits.MENU_CELLS) {
                throw table.error("options times goods exceed the limit of " + Limits.MENU_CELLS);
            }
            allocations.add(columns.goods().stream()
                    .mapToDouble(column -> {
                        double chance = numbers.probability(row, column);
                        return chance >= 0 && chance <= 1
                                ? chance
                                : table.at(row, column, () -> Limits.nearProbability(chance));
                    })
                    .toArray());
            double price = numbers.money(row, columns.price());
            prices.add(table.at(row, columns.price(), () -> Limits.menuPrice(price)));
            options.add(row.get(label));
        });
        List<String> goods = table.header().isEmpty()
                ? List.of()
                : columns.goods().stream().map(table.header()::get).toList();
        List<String> parts = new ArrayList<>(List.of(
                Words.count(options.size(), "option"),
                chosen ? chosenSources(table, columns) : sources(table, columns, goods)));
        parts.addAll(numbers.settled());
        String reading = table.reading(parts, columns.labels(), chosen);
        return new MenuFile(
                allocations.toArray(double[][]::new), prices.build().toArray(), goods, options, List.of(reading));
    }

    private static String chosenSources(Table table, MenuColumns columns) {
        return (columns.goods().size() == 1 ? "good " : "goods ")
                + Words.listed(columns.goods().stream().map(table::title).toList()) + "; price from "
                + table.title(columns.price());
    }

    /** Where the goods and the price were taken from. */
    private static String sources(Table table, MenuColumns columns, List<String> goods) {
        if (!goods.isEmpty() && MenuColumns.isPrice(table.header().get(columns.price()))) {
            boolean asWritten =
                    columns.goods().equals(columns.goods().stream().sorted().toList());
            return Words.goods(goods) + (asWritten ? "" : ", in the order of their numbers or letters")
                    + "; price from " + table.title(columns.price());
        }
        List<String> header =
                table.header().stream().filter(name -> !name.isEmpty()).toList();
        return Words.count(columns.goods().size(), "good") + "; price from the last column"
                + (goods.isEmpty() ? "" : ", under the header " + Words.named(header));
    }
}
