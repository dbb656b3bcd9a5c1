package org.revbound.internal.files;

import java.util.List;

/** A row without its trailing empty cells; {@code line} counts from 1 at the top of the file. */
public record Cells(long line, List<String> cells) {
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
