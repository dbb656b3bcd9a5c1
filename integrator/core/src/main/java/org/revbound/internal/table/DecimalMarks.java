package org.revbound.internal.table;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** Reads numbers with decimal commas or points, and with marks between their thousands. {@link Thousands} settles a cell such as 1,234. */
final class DecimalMarks {
    /** Stands for no mark. */
    static final char NONE = '\0';

    private static final int SHORTEST_GROUPED = "1,234".length();
    private static final int LONGEST_AMBIGUOUS = "'-123,456".length();

    private static final Pattern AMBIGUOUS = Pattern.compile("'?[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Groups of three digits, or in India of two and then three, and perhaps decimals after another mark. */
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}(?=([,. '\u2019\u2009]))(?:(?:\\1\\d{3})+|(?:,\\d\\d)+,\\d{3})(?:(?!\\1)[.,]\\d+)?");

    private DecimalMarks() {}

    /** A number with either decimal mark, a fraction or a percentage. An {@linkplain #isAmbiguous ambiguous} cell is a decimal here. */
    static OptionalDouble lenient(String cell) {
        String digits = cell.startsWith(Cells.TEXT_MARK) ? cell.substring(1) : cell;
        char grouping = grouping(digits);
        String plain = (grouping == NONE ? digits : digits.replace(String.valueOf(grouping), "")).replace(',', '.');
        return Numbers.tryParse(plain.endsWith("%") ? plain.substring(0, plain.length() - 1) + "/100" : plain);
    }

    /** Whether its one mark may as well group thousands, as in 1,234 or 1.234. */
    static boolean isAmbiguous(String cell) {
        return cell.length() >= SHORTEST_GROUPED
                && cell.length() <= LONGEST_AMBIGUOUS
                && isMark(cell.charAt(cell.length() - ",234".length()))
                && AMBIGUOUS.matcher(cell).matches();
    }

    /** The mark that surely groups its thousands, as in 1,234,567 or 1.234,5 or 1'234; else {@link #NONE}. */
    static char grouping(String cell) {
        if (cell.length() < SHORTEST_GROUPED || hasOneMarkAtMost(cell)) {
            return NONE;
        }
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() ? grouped.group(1).charAt(0) : NONE;
    }

    /** Whether it is digits, with a point or a comma at most. Nearly every cell is, so this spares them the pattern. */
    private static boolean hasOneMarkAtMost(String cell) {
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (isMark(c) ? ++marks > 1 : c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }

    /** Its last point or comma; else {@link #NONE}. */
    static char lastMark(String cell) {
        int at = Math.max(cell.lastIndexOf(','), cell.lastIndexOf('.'));
        return at < 0 ? NONE : cell.charAt(at);
    }

    static boolean isMark(char c) {
        return c == '.' || c == ',';
    }
}
