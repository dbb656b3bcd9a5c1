package org.revbound.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** The signs that a column of samples holds something other than a good's values. */
final class SampleDoubts {
    /** So many rows make it unlikely that a column counts up, or rises, by chance. */
    private static final int FEWEST_RISING = 12;

    /** So many rows make it unlikely that a good has one value, or only 0 and 1, by chance. */
    private static final int FEWEST_ALIKE = 5;

    private static final int FEWEST_SUMMED = 3;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2050;

    /** How far, as a share, rounding may have moved a sum. */
    private static final double ROUNDING = 1e-3;

    private final Table table;
    private final int columns;
    private final boolean someVary;
    private final boolean someAreGraded;
    private final boolean someFall;
    private final Optional<Column> money;
    private final Optional<String> series;
    private final double[] rowSums;

    /** {@code candidates} are the columns that are no labels. */
    SampleDoubts(Table table, List<Column> candidates) {
        this.table = table;
        this.columns = candidates.size();
        this.someVary = candidates.stream().anyMatch(column -> !isConstant(column));
        this.someAreGraded = candidates.stream().anyMatch(column -> !isFlag(column));
        this.someFall = candidates.stream().anyMatch(column -> !rises(column));
        List<Column> signed = candidates.stream().filter(SampleDoubts::hasSigns).toList();
        this.money = candidates.stream()
                .filter(column -> SampleNames.speaksOfMoney(column.name()) && !SampleNames.isNoGood(column.name()))
                .findFirst()
                .or(() -> signed.size() > 1 ? Optional.of(signed.getFirst()) : Optional.empty());
        this.series = Labels.perGoodSeries(candidates.stream().map(Column::name).toList());
        this.rowSums = table.preview().stream()
                .mapToDouble(row -> candidates.stream()
                        .mapToDouble(column -> amount(row, column))
                        .sum())
                .toArray();
    }

    /** Why the column may be no good, in words that follow "since". */
    Optional<String> about(Column column) {
        if (column.isMixed()) {
            return column.first(CellKind.MIXED)
                    .map(cell -> Numbers.quote(cell) + " mixes digits with other text (a value is a plain number)");
        }
        if (SampleNames.isNoGood(column.name())) {
            return Optional.of("its name is not a good's");
        }
        if (table.mergesRows(column.index())) {
            return Optional.of("its cells are merged over several rows, as those of an index are");
        }
        // pandas merges the cells of each level of an index but the last.
        if (table.mergesRows(column.index() - 1) && column.allNumbers(x -> x % 1 == 0)) {
            return Optional.of("it follows a column of merged cells, as the last level of an index does");
        }
        return byItsCells(column).or(() -> byTheOthers(column));
    }

    private Optional<String> byItsCells(Column column) {
        List<String> cells = column.cells();
        boolean many = cells.size() >= FEWEST_RISING;
        if (Stamps.areTimes(column) || (cells.size() > 2 && Stamps.mayBeDays(column) && isSorted(column))) {
            return Optional.of("its numbers look like dates or times");
        }
        if (cells.size() > 2 && column.allNumbers(x -> x % 1 == 0 && x >= FIRST_YEAR && x <= LAST_YEAR)) {
            return Optional.of("its numbers look like years");
        }
        if (many && table.width() > 1 && (Labels.counts(table, column.index()) || (rises(column) && someFall))) {
            return Optional.of("it numbers the rows");
        }
        return example(column, cell -> cell.matches("0\\d+|\\+\\d{7,}"), "looks like a code")
                .or(() -> example(column, cell -> cell.endsWith("%") && CellText.isNumber(cell), "is a percentage"))
                .or(() ->
                        example(column, cell -> cell.matches("\\d\\d?/(19|20)\\d\\d|0\\d/\\d+"), "looks like a date"));
    }

    private static Optional<String> example(Column column, Predicate<String> test, String finding) {
        return column.cells().stream()
                .filter(cell -> cell.indexOf('.') < 0 || cell.endsWith("%"))
                .filter(test)
                .findFirst()
                .map(cell -> Numbers.quote(cell) + " " + finding);
    }

    private Optional<String> byTheOthers(Column column) {
        boolean enough = column.cells().size() >= FEWEST_ALIKE;
        if (enough && isFlag(column) && someAreGraded) {
            return Optional.of("it holds nothing but 0 and 1, unlike other columns");
        }
        if (enough && isConstant(column) && someVary) {
            return Optional.of("it is the same in every row");
        }
        if (isSumOfTheOthers(column)) {
            return Optional.of("it is the sum of the other columns");
        }
        if (money.isPresent() && !hasSigns(column) && !SampleNames.speaksOfMoney(column.name())) {
            return Optional.of(table.title(money.get().index()) + " is marked as money and it is not");
        }
        return series.filter(stem -> !stem.equals(Labels.stem(column.name())))
                .map(stem -> "the goods seem to be " + stem.replace("#", "1") + " and so on");
    }

    private static boolean hasSigns(Column column) {
        return column.isAll(CellKind.NUMBER)
                && column.cells().stream()
                        .noneMatch(cell -> CellText.currency(cell).isEmpty());
    }

    private static boolean isConstant(Column column) {
        return column.isAll(CellKind.NUMBER)
                && column.cells().stream().allMatch(column.cells().getFirst()::equals);
    }

    private static boolean isFlag(Column column) {
        return column.allNumbers(x -> x == 0 || x == 1);
    }

    private static boolean isSorted(Column column) {
        return Arrays.equals(
                column.numbers().toArray(), column.numbers().sorted().toArray());
    }

    /** Whether it holds whole numbers, each above the last. */
    private static boolean rises(Column column) {
        return column.allNumbers(x -> x % 1 == 0)
                && isSorted(column)
                && column.numbers().distinct().count() == column.cells().size();
    }

    private boolean isSumOfTheOthers(Column column) {
        List<Cells> rows = table.preview();
        return columns > 2
                && column.cells().size() >= FEWEST_SUMMED
                && Arrays.stream(rowSums).anyMatch(sum -> sum > 0)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> Math.abs(2 * amount(rows.get(i), column) - rowSums[i]) <= ROUNDING * rowSums[i]);
    }

    private static double amount(Cells row, Column column) {
        String cell = row.get(column.index());
        return DecimalMarks.lenient(cell)
                .orElseGet(() -> DecimalMarks.lenient(CellText.amount(cell)).orElse(0));
    }
}
