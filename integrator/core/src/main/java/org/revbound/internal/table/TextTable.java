package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.files.Sheet;

/** Finds the dialect, the header and the rows of a text, past any title and comments. */
final class TextTable {
    /** A header or the first row of numbers is sought in this many lines that are neither empty nor comments. */
    static final int LINES_SEARCHED = 50;

    /** A last row, which a quote that is never closed swallows. */
    private static final String END = "\u0001";

    /** A line that is one number if its table has one column, though it holds what could be separators. */
    private static final Pattern ONE_NUMBER = Pattern.compile(
            "\\p{Sc}?((\\d+|[1-9]\\d{0,2}([ .]\\d{3})+)(,\\d+)?|[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?)( ?\\p{Sc})?");

    /** A line that starts with what may be a number of thousands without its quotes. */
    private static final Pattern STARTS_GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}(\\D.*)?");

    private static final Pattern SPACED_DIGITS = Pattern.compile("\\d \\d");

    private final String name;
    private final String text;
    private final Keys keys;
    private final boolean strict;
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> comments = new ArrayList<>();

    private record Line(long number, int start, int end, String text) {}

    /** Unless {@code strict}, it reads as {@link FirstRelease} needs. */
    TextTable(String name, String text, Keys keys, boolean strict) {
        this.name = name;
        this.text = text;
        this.keys = keys;
        this.strict = strict;
        Matcher next = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n|\\r|\\n|$)").matcher(text);
        for (long number = 1; lines.size() < LINES_SEARCHED && next.find(); number++) {
            Line line = new Line(number, next.start(), next.end(), next.group(1));
            if (CellText.startsComment(line.text)) {
                comments.add(line);
            } else if (line.text.chars().anyMatch(Character::isLetterOrDigit)) {
                lines.add(line);
            }
        }
    }

    Table table() {
        if (lines.isEmpty()) {
            throw new InputException(name + " has no rows");
        }
        int numbers = IntStream.range(0, lines.size())
                .filter(i -> numberDialect(lines.get(i).text).isPresent())
                .findFirst()
                .orElse(lines.size());
        return headed(numbers, keys::isUsual)
                .or(() -> strict ? headed(numbers, keys.any()) : Optional.empty())
                .orElseGet(() -> numbers < lines.size()
                        ? headless(
                                numbers, numberDialect(lines.get(numbers).text).orElseThrow())
                        : labelled());
    }

    private Optional<Table> headed(int end, Predicate<String> isKey) {
        for (int i = 0; i < end; i++) {
            Line line = lines.get(i);
            Dialect dialect = separatorIn(line.text);
            List<String> cells = withRowNames(i, dialect);
            if (cells.stream().anyMatch(isKey)
                    && (i + 1 == lines.size() || heads(i, cells, dialect, isKey))
                    && !(strict && isTransposedRow(i, cells, dialect))) {
                refuseDataAbove(i, cells.size(), dialect);
                return Optional.of(table(dialect, cells, line.end, line.number + 1, i, false));
            }
        }
        return Optional.empty();
    }

    /**
     * Whether a line that holds a column's name is the header, rather than a title that happens to use the word. A line whose
     * words are separated only by spaces, or that has only a rare name, must have as many as the next line has cells. And without a clear separator, such as a
     * comma, it is a title if the next line holds a column's name too.
     */
    private boolean heads(int i, List<String> cells, Dialect dialect, Predicate<String> isKey) {
        String next = lines.get(i + 1).text;
        boolean alike = dialect == separatorIn(next.replaceAll("(?<=\\d),(?=\\d)", ".")) || dialect.occursIn(next);
        boolean fits = dialect == Dialect.SPACES
                ? dialect == separatorIn(next.replaceAll("(?<=\\d),(?=\\d)", "."))
                        && cells.size() == dialect.cells(next).size()
                : cells.stream().anyMatch(keys::isUsual)
                        || (alike && cells.size() >= dialect.cells(next).size());
        return fits
                && (separatorIn(next).cells(next).stream().noneMatch(isKey)
                        || (dialect != Dialect.NONE && dialect != Dialect.SPACES));
    }

    /** A name and then numbers, as in {@code price,1,2}, with no row of numbers below. */
    private boolean isTransposedRow(int i, List<String> cells, Dialect dialect) {
        return cells.size() > 1
                && cells.stream().skip(1).allMatch(CellText::isNumber)
                && (i + 1 == lines.size()
                        || dialect.cells(lines.get(i + 1).text).stream()
                                .limit(1)
                                .noneMatch(CellText::isNumber));
    }

    private void refuseDataAbove(int header, int width, Dialect dialect) {
        for (Line line : lines.subList(0, strict && width > 1 ? header : 0)) {
            List<String> cells = dialect.cells(line.text);
            if (cells.size() == width && cells.stream().skip(1).allMatch(CellText::isNumber)) {
                throw new InputException(name + ", row " + line.number
                        + ": this looks like data, but the header is below it; move or delete it");
            }
        }
    }

    /** A line's cells. R's {@code write.table} and pandas' {@code to_string} give the names of the rows no heading, so they get an empty one. */
    private List<String> withRowNames(int i, Dialect dialect) {
        List<String> cells = dialect.cells(lines.get(i).text);
        if (!strict
                || i + 1 == lines.size()
                || cells.isEmpty()
                || cells.stream().anyMatch(cell -> cell.isEmpty() || CellText.isNumber(cell))
                || dialect.cells(lines.get(i + 1).text).size() != cells.size() + 1) {
            return cells;
        }
        List<String> names = lines.stream()
                .skip(i + 1L)
                .map(line -> dialect.cells(line.text))
                .filter(row -> !row.isEmpty())
                .map(List::getFirst)
                .toList();
        boolean counting =
                IntStream.range(0, names.size()).allMatch(row -> names.get(row).equals(Integer.toString(row + 1)));
        // No probability is a whole number above 1. Between commas, though, such a number may be the start of a
        // decimal.
        boolean numbered = names.stream().allMatch(cell -> cell.matches("\\d+"))
                && names.stream().distinct().count() == names.size()
                && names.stream().anyMatch(cell -> !cell.matches("[01]"))
                && (dialect != Dialect.COMMA || (counting && !allMatch(i + 1, STARTS_GROUPED)));
        // Under a single name, 1 200 is more likely one number than a row's number and a value.
        if (cells.size() == 1 && allMatch(i + 1, ONE_NUMBER) && !(counting && names.size() > 2)) {
            return cells;
        }
        boolean quoted =
                lines.get(i).text.startsWith("\"") && lines.get(i + 1).text.startsWith("\"");
        boolean indented = dialect == Dialect.SPACES
                && lines.get(i).text.startsWith(" ")
                && !lines.get(i + 1).text.startsWith(" ");
        return quoted || numbered || indented
                ? Stream.concat(Stream.of(""), cells.stream()).toList()
                : cells;
    }

    /**
     * NumPy's {@code savetxt} writes its header as a comment. A line above the first row of numbers is not skipped as a title if it has
     * as many cells as that row. It is then a header or a faulty row.
     */
    private Table headless(int numbers, Dialect dialect) {
        int width = dialect.cells(lines.get(numbers).text).size();
        if (strict && numbers > 0) {
            Line above = lines.get(numbers - 1);
            List<String> cells = withRowNames(numbers - 1, dialect);
            if (keys.usual().isEmpty()
                    && above.text.strip().matches("\"[^\"]*\"|[^\\s,;]+")
                    && allMatch(numbers, ONE_NUMBER)
                    && cells.size() == 1) {
                return from(numbers - 1, Dialect.NONE, List.of());
            }
            if (width > 2 && cells.size() == width - 1 && cells.stream().anyMatch(keys::isUsual)) {
                throw new InputException(
                        name + ", row " + above.number
                                + ": this may be a title, or a header that lacks a name for the first column; add that name, or delete the row");
            }
        }
        int first = IntStream.range(0, numbers)
                .filter(i -> {
                    List<String> cells = withRowNames(i, dialect);
                    return cells.size() == width
                            || CellText.isError(lines.get(i).text.stripLeading())
                            || (!cells.isEmpty() && CellText.isNumber(cells.getFirst()))
                            || (strict && width > 2 && cells.size() >= width - 1 && dialect != Dialect.SPACES);
                })
                .findFirst()
                .orElse(numbers);
        List<String> header = comments.reversed().stream()
                .filter(comment -> comment.number < lines.get(numbers).number)
                .map(comment -> comment.text.stripLeading().substring(1).strip())
                .map(comment -> separatorIn(comment).cells(comment))
                .filter(cells -> cells.stream().anyMatch(keys::isUsual)
                        ? cells.size() == width || cells.size() == 1
                        : strict && cells.size() == width && cells.stream().anyMatch(keys.any()))
                .findFirst()
                .orElse(List.of());
        return from(first, header.size() == 1 ? Dialect.NONE : dialect, header);
    }

    private boolean allMatch(int firstLine, Pattern pattern) {
        return lines.stream()
                .skip(firstLine)
                .allMatch(line -> pattern.matcher(line.text.strip()).matches());
    }

    /** Every row holds some text. */
    private Table labelled() {
        int digits = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).text.chars().anyMatch(Character::isDigit))
                .findFirst()
                .orElse(0);
        Dialect dialect = separatorIn(lines.getLast().text);
        int width = dialect.cells(lines.getLast().text).size();
        IntPredicate tabular = i -> withRowNames(i, dialect).size() >= width
                || (i >= digits && dialect.occursIn(lines.get(i).text) && dialect != Dialect.SPACES);
        return from(IntStream.range(0, lines.size()).filter(tabular).findFirst().orElse(digits), dialect, List.of());
    }

    private Table from(int first, Dialect dialect, List<String> header) {
        Line line = lines.get(first);
        return table(
                dialect,
                header,
                line.start,
                line.number,
                first,
                withRowNames(first, dialect).size() > dialect.cells(line.text).size());
    }

    private Table table(Dialect dialect, List<String> header, int start, long firstLine, int titles, boolean indented) {
        String body = text.substring(start) + (strict && text.indexOf('"', start) >= 0 ? "\n" + END : "");
        Supplier<Stream<Cells>> rows = () -> dialect.rows(body, firstLine)
                .filter(row -> !row.cells().equals(List.of(END)) && !isComment(row, dialect, header))
                .map(row -> strict ? closed(row, dialect) : row)
                .map(row -> indented && row.line() == firstLine
                        ? new Cells(
                                firstLine,
                                Stream.concat(Stream.of(""), row.cells().stream())
                                        .toList())
                        : row);
        List<String> skipped = lines.subList(0, titles).stream()
                .map(Line::text)
                .filter(line -> !line.startsWith("sep="))
                .toList();
        return new Table(
                new Sheet(name, header, rows, Table.titled(skipped)),
                dialect == Dialect.SEMICOLON ? Thousands.Convention.DECIMAL_COMMA : Thousands.Convention.DECIMAL_POINT);
    }

    /** Refuses a quoted cell that runs to the end, or over what looks like a row. */
    private Cells closed(Cells row, Dialect dialect) {
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            boolean open = cell.endsWith(END)
                    || ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                            && cell.lines()
                                    .skip(1)
                                    .map(dialect::cells)
                                    .anyMatch(cells -> cells.size() > 1
                                            && (cells.size() == row.size()
                                                    || cells.stream()
                                                                    .filter(CellText::isNumber)
                                                                    .count()
                                                            > 1)));
            if (open) {
                throw new InputException(name + ", row " + row.line() + ", column " + (column + 1)
                        + ": the quote is not closed in its row; close or delete it");
            }
        }
        return row;
    }

    private boolean isComment(Cells row, Dialect dialect, List<String> header) {
        String first = row.get(0);
        if (!CellText.startsComment(first)) {
            return false;
        }
        boolean named = !header.isEmpty() && CellText.key(header.getFirst()).equals("name");
        if (row.size() == header.size() && (named || (strict && row.size() > 1))) {
            return false;
        }
        List<String> cells = dialect.cells(first.substring(1));
        if (first.matches("#\\S.*")
                && cells.size() == header.size()
                && (named || (strict && cells.size() > 1 && firstColumnIsText(dialect)))) {
            throw new InputException(
                    name + ", row " + row.line()
                            + ", column 1: this may be a comment or a name that starts with #; quote the name, or put a space after the #");
        }
        return true;
    }

    private boolean firstColumnIsText(Dialect dialect) {
        return dialect.cells(lines.getLast().text).stream().limit(1).anyMatch(CellText::isText);
    }

    private static Optional<Dialect> numberDialect(String line) {
        return Arrays.stream(Dialect.values())
                .filter(dialect -> dialect == Dialect.NONE || dialect.occursIn(line))
                // In 1 100,5 the space parts two numbers, and groups no thousands.
                .filter(dialect ->
                        dialect != Dialect.COMMA || !SPACED_DIGITS.matcher(line).find())
                .filter(dialect -> {
                    List<String> cells = dialect.cells(line);
                    return !cells.isEmpty()
                            && cells.stream().dropWhile(String::isEmpty).allMatch(CellText::isNumber);
                })
                .findFirst();
    }

    private static Dialect separatorIn(String line) {
        return Arrays.stream(Dialect.values())
                .filter(dialect -> dialect.occursIn(line))
                .findFirst()
                .orElse(Dialect.NONE);
    }
}
