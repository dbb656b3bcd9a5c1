package org.revbound.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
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

    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total");

    private static final String TITLE = "title ";

    private final Sheet sheet;
    private final boolean commaExpected;
    private final DecimalMarks marks;

    /** For a transposed table, the line in the file of each column. */
    private final long @Nullable [] lines;

    private final Lazy<List<Cells>> preview = new Lazy<>(this::firstRows);
    private String currency = "";

    /** A semicolon between cells makes a decimal comma {@code commaExpected}. */
    Table(Sheet sheet, boolean commaExpected) {
        this(sheet, commaExpected, null);
    }

    private Table(Sheet sheet, boolean commaExpected, long @Nullable [] lines) {
        this.sheet = sheet;
        this.commaExpected = commaExpected;
        this.marks = new DecimalMarks(commaExpected);
        this.lines = lines;
    }

    String name() {
        return sheet.name();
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
        return new Table(
                new Sheet(
                        name(),
                        header(),
                        sheet.rows(),
                        Stream.concat(sheet.remarks().stream(), Stream.of(remark))
                                .toList()),
                commaExpected,
                lines);
    }

    /** With its first row as the header. */
    Table headed() {
        return new Table(
                new Sheet(
                        name(),
                        preview().getFirst().cells(),
                        () -> sheet.rows().get().skip(1),
                        sheet.remarks()),
                commaExpected,
                lines);
    }

    Table withHeader(List<String> header) {
        return new Table(new Sheet(name(), header, sheet.rows(), sheet.remarks()), commaExpected, lines);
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
                        turned,
                        commaExpected,
                        rows.stream().mapToLong(Cells::line).toArray())
                .remarking("transposed");
    }

    /** The column with this key, or -1. */
    int column(String key) {
        int[] found = IntStream.range(0, header().size())
                .filter(i -> CellText.key(header().get(i)).equals(key))
                .toArray();
        if (found.length > 1) {
            throw error(
                    "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " are both named " + key + "; keep one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    /** Visits at most {@code limit} rows. None of the {@code labels} may call its row a total. */
    void forEachRow(int limit, String things, List<Integer> labels, Consumer<Cells> action) {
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
            labels.stream()
                    .filter(column -> TOTALS.contains(CellText.key(row.get(column))))
                    .findFirst()
                    .ifPresent(column -> {
                        throw error(row, column, "this looks like a row of totals; delete it, or give it another name");
                    });
            action.accept(row);
            return true;
        });
        if (count[0] == 0) {
            throw error("there are no " + things);
        }
        Optional<DecimalMarks.Doubt> doubt = marks.doubt();
        if (doubt.isPresent()) {
            throw error(doubt.get().row(), doubt.get().column(), doubt.get().reason());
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

    /** True and false count as 1 and 0. */
    double probability(Cells row, int column) {
        String cell = text(row, column);
        OptionalDouble truth = Character.isLetter(cell.charAt(0)) ? CellText.truth(cell) : OptionalDouble.empty();
        return truth.orElseGet(() -> number(row, column, cell));
    }

    /** It may have a currency sign, which is the same throughout the table. */
    double money(Cells row, int column) {
        String cell = text(row, column);
        if (Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1))) {
            return number(row, column, cell);
        }
        String sign = CellText.currency(cell);
        currency = currency.isEmpty() ? sign : currency;
        if (!sign.isEmpty() && !sign.equals(currency)) {
            throw error(
                    row,
                    column,
                    "this is in " + sign + ", but an earlier amount is in " + currency
                            + "; convert them to one currency");
        }
        return number(row, column, CellText.amount(cell));
    }

    private double number(Cells row, int column, String cell) {
        marks.see(row, column, cell);
        return DecimalMarks.lenient(cell)
                .orElseThrow(() -> error(
                        row,
                        column,
                        Numbers.quote(row.get(column))
                                + (cell.startsWith("=")
                                        ? " is a formula without a value; open the file in a spreadsheet and save it"
                                        : " is not a finite number; write one like 0.25, 1e-3 or 2/3")));
    }

    /** Runs a check, and gives its message this cell's position. */
    <T> T at(Cells row, int column, Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw error(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** Says how the file was read. */
    String reading(List<String> parts, List<Integer> labels) {
        List<Integer> filled = labels.stream()
                .filter(column -> isNamed(column)
                        || preview().stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toList();
        Stream<String> unused = filled.isEmpty()
                ? Stream.empty()
                : Stream.of("labels in "
                        + Words.listed(filled.stream().map(this::title).toList()));
        return name() + ": "
                + Stream.of(parts.stream(), unused, sheet.remarks().stream())
                        .flatMap(part -> part)
                        .collect(Collectors.joining("; "));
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
