package org.revbound.internal.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fits a table to the screen, and never cuts a number to do so. One row that is too wide becomes a list. Otherwise, for as long as it is too
 * wide: columns that never vary move to a line above, minor columns are left out and named, long cells take several lines, and at last the
 * table is cut into parts.
 */
final class TableLayout {
    private static final int GAP = 2;

    /** On any screen, a longer description loses its middle items and a longer list of numbers takes several lines. */
    private static final int WIDEST_CELL = 80;

    /** The widths at which cells are wrapped, if that saves cutting the table into parts. */
    private static final int[] NARROWER_CELLS = {48, 36, 24};

    private final Screen screen;
    private final Set<String> minor;
    private final List<Column> columns;

    TableLayout(List<Column> columns, Set<String> minor, Screen screen) {
        this.columns = new ArrayList<>(columns.stream()
                .map(column -> column.shortened(WIDEST_CELL).wrapped(WIDEST_CELL))
                .toList());
        this.minor = minor;
        this.screen = screen;
    }

    List<String> lines() {
        if (rows() == 1 && !fits(columns)) {
            return list(0);
        }
        List<String> lines = new ArrayList<>(takeConstants());
        List<String> leftOut = takeMinorColumns();
        lines.addAll(table());
        if (!leftOut.isEmpty()) {
            lines.add(screen.wrapped("left out to fit the screen: " + String.join(", ", leftOut), GAP));
        }
        return lines;
    }

    private int rows() {
        return columns.getFirst().cells().size();
    }

    /** Removes columns that never vary, and returns the lines that state them. */
    private List<String> takeConstants() {
        List<String> constants = new ArrayList<>();
        for (Column column : List.copyOf(columns)) {
            if (!fits(columns) && column.isConstant() && columns.size() > 1) {
                columns.remove(column);
                constants.add(column.heading().strip() + ": " + column.cells().getFirst());
            }
        }
        List<String> lines = new ArrayList<>();
        if (!constants.isEmpty()) {
            Phrases.wrapped(String.join(", ", constants), screen.width() - GAP)
                    .forEach(line -> lines.add((lines.isEmpty() ? "" : " ".repeat(GAP)) + line));
        }
        return lines;
    }

    /** Removes minor columns from the right, and returns their headings. */
    private List<String> takeMinorColumns() {
        List<String> headings = new ArrayList<>();
        for (Column column : List.copyOf(columns).reversed()) {
            if (!fits(wrapped(columns, NARROWER_CELLS[0])) && minor.contains(column.heading()) && columns.size() > 1) {
                columns.remove(column);
                headings.addFirst(column.heading());
            }
        }
        return headings;
    }

    private List<String> table() {
        if (fits(columns)) {
            return joined(columns);
        }
        for (int width : NARROWER_CELLS) {
            if (fits(wrapped(columns, width))) {
                return joined(wrapped(columns, width));
            }
        }
        List<List<Column>> parts = parts();
        List<List<String>> blocks = parts.stream().allMatch(this::fits)
                ? parts.stream().map(TableLayout::joined).toList()
                : IntStream.range(0, rows()).mapToObj(this::list).toList();
        List<String> lines = new ArrayList<>();
        for (List<String> block : blocks) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.addAll(block);
        }
        return lines;
    }

    /** Each part starts with the columns that name the rows. */
    private List<List<Column>> parts() {
        List<Column> key = key();
        int room = screen.width() - width(key) - GAP;
        List<List<Column>> parts = new ArrayList<>(List.of(new ArrayList<>(key)));
        for (Column column : wrapped(columns.subList(key.size(), columns.size()), room)) {
            List<Column> part = parts.getLast();
            if (part.size() > key.size() && width(part) + GAP + column.width() > screen.width()) {
                List<Column> next = new ArrayList<>(key);
                // An error stays beside its figure.
                if (column.isError() && part.size() > key.size() + 1) {
                    next.add(part.removeLast());
                }
                parts.add(next);
            }
            parts.getLast().add(column);
        }
        return parts;
    }

    /** The first columns, as many as tell the rows apart or fill half of the screen. */
    private List<Column> key() {
        List<Column> narrow = wrapped(columns, screen.width() / 2);
        int count = 1;
        while (count < narrow.size()
                && !tellRowsApart(narrow.subList(0, count))
                && width(narrow.subList(0, count + 1)) <= screen.width() / 2) {
            count++;
        }
        return narrow.subList(0, count);
    }

    private boolean tellRowsApart(List<Column> some) {
        return IntStream.range(0, rows())
                        .mapToObj(row -> some.stream()
                                .map(column -> column.cells().get(row))
                                .toList())
                        .distinct()
                        .count()
                == rows();
    }

    private static List<Column> wrapped(List<Column> some, int width) {
        return some.stream().map(column -> column.wrapped(width)).toList();
    }

    private static int width(List<Column> some) {
        return some.stream().mapToInt(column -> column.width() + GAP).sum() - GAP;
    }

    private boolean fits(List<Column> some) {
        return screen.width() == Integer.MAX_VALUE || width(some) <= screen.width();
    }

    /** One row, with a line for each cell. */
    private List<String> list(int row) {
        int indent = columns.stream()
                        .mapToInt(column -> column.heading().strip().length())
                        .max()
                        .orElseThrow()
                + GAP;
        List<String> lines = new ArrayList<>();
        for (Column column : columns) {
            String cell = column.cells().get(row);
            String heading = column.heading().strip();
            for (String line : cell.isEmpty() ? List.<String>of() : Phrases.wrapped(cell, screen.width() - indent)) {
                if (indent + Screen.length(line) <= screen.width()) {
                    lines.add(heading + " ".repeat(indent - heading.length()) + line);
                } else {
                    lines.addAll(heading.isEmpty() ? List.of() : List.of(heading));
                    lines.add(" ".repeat(GAP) + line);
                }
                heading = "";
            }
        }
        return lines;
    }

    private static List<String> joined(List<Column> part) {
        List<List<List<String>>> padded = part.stream().map(Column::lines).toList();
        List<String> blanks =
                part.stream().map(column -> " ".repeat(column.width())).toList();
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < padded.getFirst().size(); row++) {
            int at = row;
            List<List<String>> cells =
                    padded.stream().map(column -> column.get(at)).toList();
            int height = cells.stream().mapToInt(List::size).max().orElseThrow();
            IntStream.range(0, height)
                    .mapToObj(line -> IntStream.range(0, cells.size())
                            .mapToObj(c ->
                                    line < cells.get(c).size() ? cells.get(c).get(line) : blanks.get(c))
                            .collect(Collectors.joining(" ".repeat(GAP)))
                            .stripTrailing())
                    .forEach(lines::add);
        }
        return lines;
    }
}
