package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revbound.internal.input.Words;

/**
 * What each column of a menu is.
 *
 * @param goods in the file's order, unless their names number or letter them
 */
record MenuColumns(List<Integer> goods, int price, List<Integer> labels) {
    private static final Pattern PRICE = Pattern.compile(
            "(.+ )?(prices?|payments?)|(prices?|payments?) .+|pay|paid|costs?|fees?|charges?|transfers?|amount|tariff|p|t|preis|prix|precio|prezzo|preço|prijs");

    /** Figures that describe an option, and that might pass for a good's probabilities. */
    private static final Pattern FIGURE = Pattern.compile(
            "(.* )?(rev|revenues?|profits?|utility|surplus|welfare|buyers?|margin|loss|chosen|selected|frequency|freq|count|sales|demand|discount|tax|vat)( .*)?"
                    + "|(market |type |choice |purchase )?(shares?|mass|weights?|probability|prob|density|active|used|values?|type|score|total|sum|size|rank|epoch|step|slack|dual)");

    /** The stems of numbered columns that are plainly one for each good. */
    private static final Pattern PER_GOOD = Pattern.compile(
            "(|[agpqvxz]|good|item|alloc|allocations?|prob|probability|value|val|type|theta)[ _.\\[]*#]?");

    static final Keys KEYS = new Keys(Set.of("price"), MenuColumns::isPrice);

    static boolean isPrice(String name) {
        return PRICE.matcher(CellText.words(name)).matches();
    }

    static MenuColumns of(Table table) {
        int named = priceColumn(table);
        List<Integer> labels = new ArrayList<>();
        List<Integer> data = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            boolean index = data.isEmpty()
                    && column < table.width() - 2
                    && Labels.counts(table, column)
                    && DecimalMarks.lenient(table.preview().getLast().get(column))
                                    .orElse(0)
                            > 1;
            index |= column == 0
                    && table.header().isEmpty()
                    && table.width() > 2
                    && Labels.startsWithIndex(table)
                    && table.preview().stream()
                            .anyMatch(row -> row.cells().stream().anyMatch(cell -> cell.matches("[01]\\.0")));
            if (column != named) {
                (index || Labels.isLabel(table, column) ? labels : data).add(column);
            }
        }
        int price = named >= 0 ? named : lastColumn(table, data, labels);
        if (data.isEmpty()) {
            throw table.error("an option needs a probability for each good as well as a price");
        }
        return new MenuColumns(
                table.header().isEmpty() ? data : ordered(table, checked(table, data, price)), price, labels);
    }

    /** The one named price or, without that, by another word for it; else -1. A letter counts only if no word does. */
    private static int priceColumn(Table table) {
        List<Integer> found = IntStream.range(0, table.header().size())
                .filter(j -> isPrice(table.header().get(j)))
                .boxed()
                .toList();
        List<Integer> words = found.stream()
                .filter(j -> CellText.words(table.header().get(j)).length() > 1)
                .toList();
        List<Integer> best = words.isEmpty() ? found : words;
        if (table.column("price") >= 0 || best.isEmpty()) {
            return table.column("price");
        }
        if (best.size() > 1) {
            throw table.error(
                    "any of " + Words.listed(best.stream().map(table::title).toList())
                            + " may be the price; name that one 'price'");
        }
        return best.getFirst();
    }

    private static int lastColumn(Table table, List<Integer> data, List<Integer> labels) {
        List<String> names = table.header().isEmpty()
                ? List.of()
                : data.stream().map(table.header()::get).toList();
        if (data.isEmpty() || (!names.isEmpty() && !Labels.madeUp(names))) {
            throw table.error("no column of the header " + Words.quoted(table.header())
                    + " is the price; name its price column 'price'");
        }
        if (!names.isEmpty()
                && labels.stream()
                        .anyMatch(column -> table.preview().stream()
                                .anyMatch(row -> !row.get(column).matches("[\\d.]*")))) {
            throw table.error(
                    "its rows have names and its columns none, so it may be transposed; name the row or the column of prices 'price'");
        }
        return data.removeLast();
    }

    private static List<Integer> checked(Table table, List<Integer> goods, int price) {
        Set<String> seen = new HashSet<>();
        Map<String, Long> series =
                goods.stream().collect(Collectors.groupingBy(j -> stem(table, j), Collectors.counting()));
        Optional<String> perGood = goods.stream()
                .map(j -> stem(table, j))
                .filter(stem -> series.getOrDefault(stem, 0L) > 1
                        && PER_GOOD.matcher(stem).matches())
                .findFirst();
        boolean lettered = goods.stream().allMatch(j -> table.header().get(j).length() == 1);
        for (int column : goods) {
            String name = table.header().get(column);
            if (name.isEmpty() || !seen.add(CellText.key(name))) {
                throw table.error("column " + (column + 1) + " of the header needs a name of its own");
            }
            String words = CellText.words(name);
            String doubt = goods.size() == 1
                    ? ""
                    : FIGURE.matcher(words).matches() || (isPrice(name) && words.length() > 1)
                            ? "its name is not a good's"
                            : perGood.filter(stem -> !stem.equals(stem(table, column)))
                                            .isPresent()
                                    ? "the goods seem to be " + perGood.get().replace("#", "1") + " and so on"
                                    : column > price && goods.getFirst() < price && perGood.isEmpty() && !lettered
                                            ? "the other goods come before the price"
                                            : "";
            if (!doubt.isEmpty()) {
                throw table.error("the column " + table.title(column) + " may not be a good, since " + doubt
                        + "; delete it or, if it is one, give it a name and a place like the others'");
            }
        }
        return goods;
    }

    private static String stem(Table table, int column) {
        String key = CellText.key(table.header().get(column));
        return Labels.series(key).orElse(key);
    }

    static List<Integer> ordered(Table table, List<Integer> goods) {
        Function<Integer, String> key = column -> CellText.key(table.header().get(column));
        boolean oneSeries = goods.stream()
                .map(column -> Labels.series(key.apply(column)))
                .distinct()
                .toList()
                .equals(List.of(Optional.of(stem(table, goods.getFirst()))));
        boolean lettered = goods.stream().allMatch(column -> key.apply(column).length() == 1);
        return oneSeries || lettered
                ? goods.stream()
                        .sorted(Comparator.comparing(
                                key, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
                        .toList()
                : goods;
    }
}
