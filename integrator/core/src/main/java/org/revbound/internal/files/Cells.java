package org.revbound.internal.files;

import java.util.List;
import java.util.regex.Pattern;

/** A row without its trailing empty cells; {@code line} counts from 1 at the top of the file. */
public record Cells(long line, List<String> cells) {
    /** As in a spreadsheet, it marks a number that is stored as text. */
    public static final String TEXT_MARK = "'";

    private static final Pattern POINT_MAY_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    /**
     * The cell for a text, in a format that tells texts from numbers. The number 1.234 is a decimal there, but the text 1.234 may be
     * thousands, so it gets the {@link #TEXT_MARK}.
     */
    static String ofText(String text) {
        String plain = text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
        return POINT_MAY_GROUP.matcher(plain).matches() ? TEXT_MARK + plain : plain;
    }

    public static Cells trimmed(long line, List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return new Cells(line, end == cells.size() ? cells : cells.subList(0, end));
    }

    /** Empty past the row's end, and for the column -1. */
    public String get(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int size() {
        return cells.size();
    }
}
