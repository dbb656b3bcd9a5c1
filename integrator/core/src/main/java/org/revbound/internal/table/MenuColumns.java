package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Text around what may be a probability, such as "1 unit", "1/0" or "ca. 0.5". */
    private static final Pattern MISTYPED =
            Pattern.compile("[01]\\D*|[01][.,/]\\d+\\D*|\\D*(0?[.,]\\d+|1[.,]0+|\\d+ ?(%|pct|percent))\\D*");

    /** The letters of a column of ticks, of yes and no, of true and false, or of a mistyped 0 or 1. */
    private static final List<Pattern> TICKS = Stream.of("[xX]", "[yYnN]", "[tTfF]", "[oOlI]")
            .map(Pattern::compile)
            .toList();

    /** What a column that names the options may be called. */
    private static final Pattern OF_OPTIONS =
            Pattern.compile("(.+ )?(bundle|tier|plan|offer|package|menu|option|contract|lottery|item|product|title)s?");

    static final Keys KEYS = new Keys(Set.of("price"), MenuColumns::isPrice);

    static boolean isPrice(String name) {
        return PRICE.matcher(CellText.words(name)).matches();
    }

    static MenuColumns of(Table table) {
        int named = priceColumn(
                table, IntStream.range(0, table.header().size()).boxed().toList());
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
                (index || isLabel(table, Column.of(table, column), named < 0 && column == table.width() - 1)
                                ? labels
                                : data)
                        .add(column);
            }
        }
        int price = named >= 0 ? named : lastColumn(table, data, labels);
        if (data.isEmpty()) {
            throw table.error("an option needs a probability for each good as well as a price");
        }
        return new MenuColumns(
                table.header().isEmpty() ? data : ordered(table, checked(table, data, price)), price, labels);
    }

    /** The goods are the chosen columns, in their order. The price is the one named for it, or else the table's own, or else the last. */
    static MenuColumns of(ChosenColumns chosen) {
        Table table = chosen.table();
        List<Integer> goods = new ArrayList<>(chosen.columns());
        List<Integer> others = new ArrayList<>(chosen.leftOut());
        int listed = priceColumn(table, goods);
        int unlisted = listed >= 0 ? -1 : priceColumn(table, others);
        if (unlisted >= 0 && goods.getFirst() < unlisted && goods.getLast() > unlisted) {
            throw table.error(table.title(goods.getLast()) + " may be a good or the price; add " + table.title(unlisted)
                    + " to --columns, or write price=" + (goods.getLast() + 1) + " in its place");
        }
        int price = listed >= 0 ? listed : unlisted >= 0 ? unlisted : goods.getLast();
        goods.removeIf(column -> column == price);
        others.removeIf(column -> column == price);
        if (goods.isEmpty()) {
            throw table.error("--columns lists only the price; list a column for each good before it");
        }
        return new MenuColumns(goods, price, others);
    }

    /** Whether it is a label by its name, or holds text that is no slip for probabilities or prices. */
    private static boolean isLabel(Table table, Column column, boolean mayBePrice) {
        if (Labels.isLabelByName(table, column)) {
            return true;
        }
        if (!(column.isPlain() || column.isMixed()) || hasNumbersInItsSeries(table, column)) {
            return false;
        }
        boolean slip = column.has(CellKind.TRUTH)
                || (mayBePrice && column.isMixed())
                || TICKS.stream().anyMatch(tick -> column.cells().stream().allMatch(tick.asMatchPredicate()))
                || mayBeNumberTurnedDate(column)
                || column.cells().stream().allMatch(MISTYPED.asMatchPredicate());
        return !slip || OF_OPTIONS.matcher(column.words()).matches();
    }

    /** A spreadsheet turns 1/2 into a date. Beside other numbers that shows, but not if every option has the same one. */
    private static boolean mayBeNumberTurnedDate(Column column) {
        return column.isAll(CellKind.MOMENT)
                && column.cells().stream().distinct().count() == 1
                && !column.cells().getFirst().contains(":");
    }

    private static boolean hasNumbersInItsSeries(Table table, Column column) {
        Optional<String> series = Labels.series(column.name());
        return series.isPresent()
                && IntStream.range(0, table.header().size())
                        .anyMatch(other -> Labels.series(table.header().get(other))
                                        .equals(series)
                                && CellText.isNumber(table.preview().getFirst().get(other)));
    }

    /** Among these columns, the one named price or, without that, by another word for it; else -1. A letter counts only if no word does. */
    private static int priceColumn(Table table, List<Integer> columns) {
        List<Integer> found = columns.stream()
                .filter(j -> !table.header().isEmpty() && isPrice(table.header().get(j)))
                .toList();
        List<Integer> words = found.stream()
                .filter(j -> CellText.words(table.header().get(j)).length() > 1)
                .toList();
        List<Integer> best = words.isEmpty() ? found : words;
        if (best.stream().anyMatch(j -> CellText.key(table.header().get(j)).equals("price"))) {
            return table.column("price");
        }
        if (best.size() > 1) {
            throw table.error(
                    "any of " + Words.listed(best.stream().map(table::title).toList())
                            + " may be the price; name that one 'price', or write price=NAME in --columns");
        }
        return best.isEmpty() ? -1 : best.getFirst();
    }

    private static int lastColumn(Table table, List<Integer> data, List<Integer> labels) {
        List<String> names = table.header().isEmpty()
                ? List.of()
                : data.stream().map(table.header()::get).toList();
        if (data.isEmpty() || (!names.isEmpty() && !Labels.madeUp(names))) {
            throw table.error(
                    "no column of the header " + Words.quoted(table.header())
                            + " is the price; name its price column 'price', or list the goods and then the price with --columns");
        }
        if (!names.isEmpty()
                && labels.stream()
                        .anyMatch(column -> table.preview().stream()
                                .anyMatch(row -> !row.get(column).matches("[\\d.]*")))) {
            throw table.error(
                    "its rows have names and its columns none, so it may be transposed; name the row or the column of prices 'price', or list the goods and then the price with --columns");
        }
        return data.removeLast();
    }

    private static List<Integer> checked(Table table, List<Integer> goods, int price) {
        Set<String> seen = new HashSet<>();
        Optional<String> perGood =
                Labels.perGoodSeries(goods.stream().map(table.header()::get).toList());
        boolean lettered = goods.stream().allMatch(j -> table.header().get(j).length() == 1);
        for (int column : goods) {
            String name = table.header().get(column);
            if (name.isEmpty() || !seen.add(CellText.key(name))) {
                throw table.error("column " + (column + 1)
                        + " of the header needs a name of its own; give it one, or list the goods with --columns");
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
                        + "; delete it, or list the goods with --columns");
            }
        }
        return goods;
    }

    private static String stem(Table table, int column) {
        return Labels.stem(table.header().get(column));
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
