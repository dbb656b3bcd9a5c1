package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
        if (FirstRelease.isReading()) {
            return FirstRelease.menu(file);
        }
        Table table = upright(TableFiles.read(file, MenuColumns.KEYS));
        if (table.preview().isEmpty()) {
            throw table.error("there are no options");
        }
        return read(table, MenuColumns.of(table));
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
        List<double[]> allocations = new ArrayList<>();
        DoubleStream.Builder prices = DoubleStream.builder();
        List<String> options = new ArrayList<>();
        int label = columns.labels().stream()
                .filter(column -> !CellText.isNumber(table.preview().getFirst().get(column)))
                .findFirst()
                .orElse(-1);
        table.forEachRow(Limits.OPTIONS, "options", FirstRelease.isReading() ? List.of() : columns.labels(), row -> {
            if ((allocations.size() + 1L) * columns.goods().size() > Limits.MENU_CELLS) {
                throw table.error("options times goods exceed the limit of " + Limits.MENU_CELLS);
            }
            allocations.add(columns.goods().stream()
                    .mapToDouble(column -> {
                        double chance = table.probability(row, column);
                        return chance >= 0 && chance <= 1
                                ? chance
                                : table.at(row, column, () -> Limits.nearProbability(chance));
                    })
                    .toArray());
            double price = table.money(row, columns.price());
            prices.add(table.at(row, columns.price(), () -> Limits.menuPrice(price)));
            options.add(row.get(label));
        });
        List<String> goods = table.header().isEmpty()
                ? List.of()
                : columns.goods().stream().map(table.header()::get).toList();
        String reading = table.reading(
                List.of(Words.count(options.size(), "option"), sources(table, columns, goods)), columns.labels());
        return new MenuFile(
                allocations.toArray(double[][]::new), prices.build().toArray(), goods, options, List.of(reading));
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
