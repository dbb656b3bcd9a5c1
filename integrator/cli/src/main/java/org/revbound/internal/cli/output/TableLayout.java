package org.revbound.internal.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fits a table to the screen. One row that is too wide becomes a list. Otherwise, for as long as it is too wide: columns that never vary move
 * to a line above, texts are shortened, minor columns are left out, and at last the table is cut into parts.
 */
final class TableLayout {
    private static final int GAP = 2;
    private static final int LONGEST_TEXT = 64;
    private static final int[] SHORTER_TEXTS = {36, 24, 18};

    private final Screen screen;
    private final Set<String> minor;
    private final List<String> constants = new ArrayList<>();
    private List<Column> columns;

    TableLayout(List<Column> columns, Set<String> minor, Screen screen) {
        this.columns = new ArrayList<>(
                columns.stream().map(column -> column.shortened(LONGEST_TEXT)).toList());
        this.minor = minor;
        this.screen = screen;
    }

    List<String> lines() {
        if (!fits(columns) && columns.getFirst().cells().size() == 1) {
            return list();
        }
        for (Column column : List.copyOf(columns)) {
            if (!fits(columns) && column.isConstant() && columns.size() > 1) {
                columns.remove(column);
                constants.add(
                        column.heading() + ": " + Row.shortened(column.cells().getFirst(), screen.width() - 16));
            }
        }
        shorten(SHORTER_TEXTS[0]);
        for (Column column : List.copyOf(columns).reversed()) {
            if (!fits(columns) && minor.contains(column.heading())) {
                columns.remove(column);
            }
        }
        Arrays.stream(SHORTER_TEXTS).forEach(this::shorten);
        List<String> lines = new ArrayList<>(
                constants.isEmpty() ? List.of() : List.of(screen.wrapped(String.join(", ", constants), 2)));
        List<Column> part = new ArrayList<>();
        for (Column column : columns) {
            part.add(column);
            if (!fits(part) && part.size() > 2) {
                lines.addAll(joined(part.subList(0, part.size() - 1)));
                lines.add("");
                part = new ArrayList<>(List.of(columns.getFirst(), column));
            }
        }
        lines.addAll(joined(part));
        return lines;
    }

    private void shorten(int most) {
        columns = fits(columns)
                ? columns
                : new ArrayList<>(
                        columns.stream().map(column -> column.shortened(most)).toList());
    }

    private boolean fits(List<Column> some) {
        return screen.width() == Integer.MAX_VALUE
                || some.stream().mapToInt(column -> column.width() + GAP).sum() - GAP <= screen.width();
    }

    private List<String> list() {
        int width = columns.stream()
                        .mapToInt(column -> column.heading().length())
                        .max()
                        .orElseThrow()
                + GAP;
        return columns.stream()
                .map(column -> column.heading()
                        + " ".repeat(width - column.heading().length())
                        + Row.shortened(column.cells().getFirst(), Math.max(screen.width() - width, 18)))
                .toList();
    }

    private static List<String> joined(List<Column> part) {
        List<List<String>> padded = part.stream().map(Column::lines).toList();
        return IntStream.range(0, padded.getFirst().size())
                .mapToObj(i -> padded.stream()
                        .map(column -> column.get(i))
                        .collect(Collectors.joining(" ".repeat(GAP)))
                        .stripTrailing())
                .toList();
    }
}
