package org.revbound.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** Gathers what a table's numbers show of its marks, to tell whether a cell such as 1,200 is a decimal or a number of thousands. */
final class Thousands {
    /** What the file's format suggests. */
    enum Convention {
        DECIMAL_POINT,

        /** A semicolon between cells is the mark of a locale with decimal commas. */
        DECIMAL_COMMA,

        /** The format stores numbers as such, so only its texts can be ambiguous. */
        TYPED,

        /** No single mark groups thousands. */
        NEVER_GROUPED
    }

    enum Reading {
        DECIMAL,
        THOUSANDS,
        UNCLEAR
    }

    /** The first ambiguous cell with some mark. */
    record Example(Cells row, int column, String digits) {
        String shown() {
            return Numbers.quote(row.get(column).replace(Cells.TEXT_MARK, ""));
        }

        String asThousands() {
            return digits.replaceAll("[.,']", "");
        }

        String asDecimal() {
            return digits.replace(Cells.TEXT_MARK, "").replace(',', '.') + "0";
        }
    }

    /** What is known of the point, or of the comma. */
    private static final class Mark {
        boolean surelyDecimal;
        boolean surelyGroups;

        @Nullable
        Example example;

        /** The columns of its ambiguous cells. */
        final BitSet columns = new BitSet();

        /** Whether one of those has a currency sign. Few amounts of money have three decimals. */
        boolean money;

        /** Whether one of those ends in 0, which as a decimal needs a format that would write no whole numbers. */
        boolean padded;
    }

    /** Where these stand before an amount, a comma groups its thousands. */
    private static final List<String> POINT_CURRENCIES = List.of("$", "US$", "£", "¥", "₹");

    private final Convention convention;
    private final Mark point = new Mark();
    private final Mark comma = new Mark();

    /** The columns with a whole number, and those with one of three digits or more. */
    private final BitSet whole = new BitSet();

    private final BitSet hundreds = new BitSet();

    Thousands(Convention convention) {
        this.convention = convention;
    }

    private Mark of(char mark) {
        return mark == ',' ? comma : point;
    }

    /** Whether the cell's reading depends on the rest of the table. {@code digits} is the cell without its currency sign. */
    boolean dependsOnOthers(String cell, String digits) {
        return DecimalMarks.isAmbiguous(digits) && tellsOfMarks(cell, digits);
    }

    /** A point in a number that the format stores as one says nothing of how its author writes. */
    private boolean tellsOfMarks(String cell, String digits) {
        boolean stored = convention == Convention.TYPED
                && cell.length() == digits.length()
                && digits.indexOf(',') < 0
                && digits.indexOf('.') == digits.lastIndexOf('.')
                && !digits.startsWith(Cells.TEXT_MARK);
        return convention != Convention.NEVER_GROUPED && !stored;
    }

    /** No probability is in the thousands. */
    void seeProbability(String cell) {
        char mark = DecimalMarks.lastMark(cell);
        if (mark != DecimalMarks.NONE && tellsOfMarks(cell, cell)) {
            of(mark).surelyDecimal = true;
        }
    }

    void seeAmount(Cells row, int column, String digits) {
        String cell = row.get(column);
        char last = DecimalMarks.lastMark(digits);
        if (last == DecimalMarks.NONE) {
            whole.set(column);
            hundreds.set(column, hundreds.get(column) || (digits.length() >= "100".length() && Labels.isWhole(digits)));
        } else if (dependsOnOthers(cell, digits)) {
            Mark mark = of(last);
            mark.example = mark.example == null ? new Example(row, column, digits) : mark.example;
            mark.columns.set(column);
            mark.money |= cell.length() > digits.length();
            mark.padded |= digits.endsWith("0");
            mark.surelyGroups |= last == ',' && POINT_CURRENCIES.stream().anyMatch(cell::startsWith);
        } else if (tellsOfMarks(cell, digits)) {
            char grouping = DecimalMarks.grouping(digits);
            if (DecimalMarks.isMark(grouping)) {
                of(grouping).surelyGroups = true;
            }
            of(last).surelyDecimal |= last != grouping;
        }
    }

    boolean isSurelyDecimal(char mark) {
        return of(mark).surelyDecimal;
    }

    Stream<Example> examples() {
        return Stream.concat(Stream.ofNullable(comma.example), Stream.ofNullable(point.example));
    }

    /** How to read the ambiguous cells with this mark. */
    Reading reading(char character) {
        Mark mark = of(character);
        Mark other = mark == comma ? point : comma;
        if (mark.surelyGroups) {
            return mark.surelyDecimal || other.surelyGroups ? Reading.UNCLEAR : Reading.THOUSANDS;
        }
        if (mark.surelyDecimal) {
            return other.surelyDecimal ? Reading.UNCLEAR : Reading.DECIMAL;
        }
        if (other.surelyGroups) {
            return Reading.DECIMAL;
        }
        if (other.surelyDecimal) {
            // A decimal point strays into a table of decimal commas more easily than the reverse.
            return mark == comma || mark.money || hundreds.intersects(mark.columns)
                    ? Reading.THOUSANDS
                    : Reading.UNCLEAR;
        }
        if (other.example != null) {
            return Reading.UNCLEAR;
        }
        boolean likelyGroups = mark.money || (mark == comma) != (convention == Convention.DECIMAL_COMMA);
        if (likelyGroups) {
            return hundreds.intersects(mark.columns) ? Reading.THOUSANDS : Reading.UNCLEAR;
        }
        return !hundreds.isEmpty() || (mark.padded && whole.intersects(mark.columns))
                ? Reading.UNCLEAR
                : Reading.DECIMAL;
    }
}
