package org.revbound.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.files.Sheet;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Lists;

/** A header, which may be missing, and rows. Its messages name the file, the row and the column. */
final class Table {
    /** What a column holds is told from so many rows, or from as many as have so many cells. */
    private static final int PREVIEW_ROWS = 200;

    private static final int PREVIEW_CELLS = 200_000;

    private static final String TITLE = "title ";

    private final Sheet sheet;
    private final Thousands.Convention convention;

    /** For a transposed table, the line in the file of each column. */
    private final long @Nullable [] lines;

    private final Lazy<List<Cells>> preview = new Lazy<>(this::firstRows);

    Table(Sheet sheet, Thousands.Convention convention) {
        this(sheet, convention, null);
    }

    private Table(Sheet sheet, Thousands.Convention convention, long @Nullable [] lines) {
        this.sheet = sheet;
        this.convention = convention;
        this.lines = lines;
    }

    String name() {
        return sheet.name();
    }

    Thousands.Convention convention() {
        return convention;
    }

    Table with(Thousands.Convention other) {
        return new Table(sheet, other, lines);
    }

    /** Empty if the table has none. */
    List<String> header() {
        return sheet.header();
    }

    /** A column's name in quotes or, without one, its number. */
    String title(int column) {
        return isNamed(column) ? Numbers.quote(header().get(column)) : "column " + (column + 1);
    }

    private boolean isNamed(int column) {
        return column < header().size() && !header().get(column).isEmpty();
    }

    /** Whether the column has a name, or a cell in the first rows. */
    boolean isUsed(int column) {
        return isNamed(column)
                || preview().stream().anyMatch(row -> !row.get(column).isEmpty());
    }

    /** Whether one of the column's cells below the header is merged over several rows. */
    boolean mergesRows(int column) {
        return !preview().isEmpty()
                && sheet.merged().getOrDefault(column, 0L)
                        >= preview().getFirst().line();
    }

    /** The first rows. */
    List<Cells> preview() {
        return preview.get();
    }

    private List<Cells> firstRows() {
        List<Cells> rows = new ArrayList<>();
        scan(row -> rows.add(row)
                && rows.size() < PREVIEW_ROWS
                && (rows.size() < 3 || (long) rows.size() * row.size() < PREVIEW_CELLS));
        return rows;
    }

    int width() {
        return header().isEmpty() && !preview().isEmpty() ? preview().getFirst().size() : header().size();
    }

    /** Visits rows for as long as {@code goOn} says so. */
    void scan(Predicate<Cells> goOn) {
        long line = 0;
        try {
            for (Iterator<Cells> rows = sheet.rows().get().iterator(); rows.hasNext(); ) {
                Cells row = rows.next();
                line = row.line();
                if (CellText.isError(row.get(0))) {
                    throw error(row, 0, "the cell holds a spreadsheet's error; mend it there");
                }
                if (!goOn.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            throw new InputException(
                    name() + (line > 0 ? ", after row " + line : ", in its first row")
                            + ": a quote is not closed, or text follows its end; mend the quotes",
                    e);
        }
    }

    Table remarking(String remark) {
        return new Table(sheet.remarking(List.of(remark)), convention, lines);
    }

    boolean hasRemark(String remark) {
        return sheet.remarks().contains(remark);
    }

    /** With this one of its first rows as the header. What stands above that is a title. */
    Table headedAt(int index) {
        List<String> above = Stream.concat(
                        Stream.of(header()), preview().stream().limit(index).map(Cells::cells))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> String.join(",", cells))
                .toList();
        List<String> names = preview().get(index).cells();
        List<String> upper = index == 0 ? header() : preview().get(index - 1).cells();
        // In a header of two rows, only the upper one may name the last columns.
        List<String> all =
                Stream.concat(names.stream(), upper.stream().skip(names.size())).toList();
        boolean reached = preview().stream().skip(index + 1L).anyMatch(row -> row.size() == all.size());
        Sheet rest = withoutFirst(index + 1).withHeader(reached ? all : names).sheet;
        return new Table(rest.remarking(titled(above)), convention, lines);
    }

    Table withoutFirst(int rows) {
        return new Table(sheet.with(header(), () -> sheet.rows().get().skip(rows), sheet.remarks()), convention, lines);
    }

    Table withHeader(List<String> header) {
        return new Table(sheet.with(header, sheet.rows(), sheet.remarks()), convention, lines);
    }

    /** Whether a row has such a name, and no column has. */
    boolean isTransposed(Predicate<String> isKey) {
        List<String> names = new ArrayList<>();
        if (header().stream().noneMatch(isKey)) {
            scan(row -> names.add(row.get(0)) && !CellText.isNumber(row.get(0)) && names.size() <= Limits.GOODS + 2);
        }
        return names.stream().anyMatch(isKey);
    }

    /** The remarks of a sheet above which these lines were skipped. */
    static List<String> titled(List<String> skipped) {
        return skipped.isEmpty() ? List.of() : List.of(TITLE + Words.quoted(skipped));
    }

    boolean hasTitle() {
        return sheet.remarks().stream().anyMatch(remark -> remark.startsWith(TITLE));
    }

    /** With its first column as the header. */
    Table transposed() {
        List<Cells> rows = new ArrayList<>(header().isEmpty() ? List.of() : List.of(new Cells(1, header())));
        long[] cells = {0};
        scan(row -> rows.add(row)
                && Numbers.inRange(
                                name() + ": the number of cells",
                                (double) (cells[0] += row.size()),
                                0,
                                2.0 * Limits.MENU_CELLS)
                        > 0);
        int width = rows.stream().mapToInt(Cells::size).max().orElse(0);
        IntFunction<List<String>> column =
                j -> Lists.onDemand(rows.size(), i -> rows.get(i).get(j));
        Sheet turned = new Sheet(
                name(),
                column.apply(0),
                () -> IntStream.range(1, width)
                        .mapToObj(j -> Cells.trimmed(j + 1L, column.apply(j)))
                        .filter(row -> row.size() > 0),
                sheet.remarks());
        return new Table(
                        turned, convention, rows.stream().mapToLong(Cells::line).toArray())
                .remarking("transposed");
    }

    /** The column with this key, or -1. */
    int column(String key) {
        int[] found = IntStream.range(0, header().size())
                .filter(i -> CellText.key(header().get(i)).equals(key))
                .toArray();
        if (found.length > 1) {
            throw error("columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named " + key
                    + "; keep one, or choose by position with --columns");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Visits at most {@code limit} rows. */
    void forEachRow(int limit, String things, Consumer<Cells> action) {
        int width = width();
        int[] count = {0};
        scan(row -> {
            if (++count[0] > limit) {
                throw error("there are more than " + limit + " " + things + ", the limit");
            }

            if (row.size() > width) {
                throw error(
                        row,
                        width,
                        header().isEmpty()
                                ? "the row is longer than the first one, which has " + width + " cells"
                                : "the header has only " + width + " columns; quote a cell that holds the separator");
            }
            action.accept(row);
            return true;
        });
        if (count[0] == 0) {
            throw error("there are no " + things);
        }
    }

    String text(Cells row, int column) {
        String cell = row.get(column);
        if (cell.isEmpty()) {
            throw error(
                    row,
                    column,
                    column >= row.size() ? "the row is too short; fill in the cell" : "the cell is empty; fill it in");
        }
        return cell;
    }

    /** Runs a check, and gives its message this cell's position. */
    <T> T at(Cells row, int column, Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw error(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** Says how the file was read. The {@code unused} columns are labels, unless the user has {@code chosen} the others. */
    String reading(List<String> parts, List<Integer> unused, boolean chosen) {
        List<Integer> filled = unused.stream().filter(this::isUsed).toList();
        Stream<String> rest = filled.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        chosen
                                ? "left out "
                                        + Words.listed(
                                                filled.stream().map(this::title).toList())
                                : labels(filled));
        return name() + ": "
                + Stream.of(parts.stream(), rest, sheet.remarks().stream())
                        .flatMap(part -> part)
                        .collect(Collectors.joining("; "));
    }

    /** Labels that mix digits with other text might be amounts, so each such column is named, with one of its cells. */
    private String labels(List<Integer> indices) {
        List<String> plain = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (int index : indices) {
            Column column = Column.of(this, index);
            if (column.has(CellKind.MIXED) && !Labels.isLabelByName(this, column)) {
                parts.add(title(index) + " (such as "
                        + Numbers.quote(column.first(CellKind.MIXED).orElseThrow()) + ")");
            } else {
                plain.add(title(index));
            }
        }
        if (!plain.isEmpty()) {
            parts.addFirst(Words.listed(plain));
        }
        return "labels in " + String.join(", ", parts);
    }

    InputException error(String message) {
        return new InputException(name() + ": " + message);
    }

    InputException error(Cells row, int column, String message) {
        String heading = isNamed(column) ? " (" + title(column) + ")" : "";
        String place = lines == null
                ? "row " + row.line() + ", column " + (column + 1) + heading
                : "row " + lines[Math.min(column, lines.length - 1)] + heading + ", column " + row.line();
        return new InputException(name() + ", " + place + ": " + message);
    }
}
