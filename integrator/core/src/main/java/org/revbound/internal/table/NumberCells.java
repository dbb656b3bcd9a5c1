package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** Reads the numbers in some columns of a table, and sees to it that they have one currency and one meaning for each mark. */
final class NumberCells {
    private final Table table;
    private final List<Integer> columns;
    private final List<Integer> leftOut;
    private final Thousands seen;

    /** How the ambiguous cells with each mark have been read. */
    private final Map<Character, Thousands.Reading> taken = new HashMap<>();

    private String currency = "";

    /** The columns that the user {@code leftOut} are not read, but still show what the table's marks mean. */
    NumberCells(Table table, List<Integer> columns, List<Integer> leftOut) {
        this.leftOut = leftOut;
        this.table = table;
        this.columns = columns;
        this.seen = new Thousands(table.convention());
    }

    /** True and false count as 1 and 0. */
    double probability(Cells row, int column) {
        String cell = table.text(row, column);
        OptionalDouble truth = Character.isLetter(cell.charAt(0)) ? CellText.truth(cell) : OptionalDouble.empty();
        seen.seeProbability(cell);
        return truth.orElseGet(() -> number(row, column, cell));
    }

    /** It may have a currency sign. */
    double money(Cells row, int column) {
        String cell = table.text(row, column);
        String digits = digits(cell);
        double value = number(row, column, digits);
        if (digits.length() < cell.length()) {
            requireOneCurrency(row, column, CellText.currency(cell));
        }
        seen.seeAmount(row, column, digits);
        boolean grouped = seen.dependsOnOthers(cell, digits)
                && taken.computeIfAbsent(DecimalMarks.lastMark(digits), this::lookAhead) == Thousands.Reading.THOUSANDS;
        return grouped ? number(row, column, digits.replaceAll("[.,]", "")) : value;
    }

    private static String digits(String cell) {
        boolean bare = Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1));
        return bare ? cell : CellText.amount(cell);
    }

    private void requireOneCurrency(Cells row, int column, String sign) {
        currency = currency.isEmpty() ? sign : currency;
        if (!sign.equals(currency)) {
            throw table.error(
                    row,
                    column,
                    "this is in " + sign + ", but an earlier amount is in " + currency
                            + "; convert them to one currency");
        }
    }

    /** Goes through the table until some cell shows that the mark is the decimal one. {@link #settled} checks the rest. */
    private Thousands.Reading lookAhead(char mark) {
        Thousands ahead = new Thousands(table.convention());
        List<Integer> witnesses = witnesses();
        table.scan(row -> {
            show(ahead, row, columns);
            show(ahead, row, witnesses);
            return !ahead.isSurelyDecimal(mark);
        });
        return ahead.reading(mark);
    }

    private static void show(Thousands evidence, Cells row, List<Integer> columns) {
        for (int column : columns) {
            String digits = row.get(column).isEmpty() ? "" : digits(row.get(column));
            if (DecimalMarks.lenient(digits).isPresent()) {
                evidence.seeAmount(row, column, digits);
            }
        }
    }

    /** The left-out columns that may hold amounts. Ids, times and codes such as network addresses say nothing of the marks. */
    private List<Integer> witnesses() {
        return leftOut.stream()
                .map(index -> Column.of(table, index))
                .filter(column -> !column.isPlain() && !column.has(CellKind.MIXED))
                .filter(column -> !Labels.isLabelByName(table, column) && !Stamps.areTimes(column))
                .map(Column::index)
                .toList();
    }

    private double number(Cells row, int column, String digits) {
        return DecimalMarks.lenient(digits)
                .orElseThrow(
                        () -> table.error(
                                row,
                                column,
                                Numbers.quote(row.get(column))
                                        + (digits.startsWith("=")
                                                ? " is a formula without a value; recalculate the file in a spreadsheet and save it, or type the value"
                                                : " is not a finite number; write one like 0.25, 1e-3 or 2/3, or leave the column out with --columns")));
    }

    /** Call it after the last row. It refuses an ambiguous cell that the table does not settle, and says how the others were read. */
    List<String> settled() {
        List<String> remarks = new ArrayList<>();
        List<Thousands.Example> examples = seen.examples().toList();
        List<Character> marks = examples.stream()
                .map(example -> DecimalMarks.lastMark(example.digits()))
                .toList();
        // A left-out column, such as a latitude, may follow another convention, so it cannot turn thousands into
        // decimals.
        List<Character> groupedAlone = marks.stream()
                .filter(mark -> seen.reading(mark) == Thousands.Reading.THOUSANDS)
                .toList();
        List<Character> sureAlone = marks.stream().filter(seen::isSurelyDecimal).toList();
        List<Integer> witnesses = examples.isEmpty() ? List.of() : witnesses();
        if (!witnesses.isEmpty()) {
            table.scan(row -> {
                show(seen, row, witnesses);
                return true;
            });
        }
        for (Thousands.Example example : examples) {
            char mark = DecimalMarks.lastMark(example.digits());
            Thousands.Reading reading = seen.reading(mark);
            boolean grouped = reading == Thousands.Reading.THOUSANDS;
            if (reading == Thousands.Reading.UNCLEAR
                    || (!grouped && groupedAlone.contains(mark))
                    || grouped != (taken.get(mark) == Thousands.Reading.THOUSANDS)) {
                throw table.error(
                        example.row(),
                        example.column(),
                        example.shown() + " may be a decimal or a number of thousands; write " + example.asDecimal()
                                + " or " + example.asThousands());
            }
            if (!sureAlone.contains(mark)) {
                remarks.add(example.shown() + " is read as " + (grouped ? example.asThousands() : "a decimal"));
            }
        }
        return remarks;
    }
}
