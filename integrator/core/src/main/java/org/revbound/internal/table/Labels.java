package org.revbound.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** Tells the columns that only label their rows, and the headers that programs make up. */
final class Labels {
    private static final Set<String> ALWAYS =
            Set.of("name", "option", "label", "id", "index", "comment", "note", "notes");
    private static final Pattern INDEX = Pattern.compile(
            "unnamed \\d+( level \\d+)?|level \\d|idx|no|nr|num|rows?|rownames?|rowname|sku|code|barcode|ean|isbn|(.+ )?(id|no|nr|number|index|name|label)");
    private static final Pattern REMARK =
            Pattern.compile("remarks?|comments?|notes?|description|desc|info|details|source|status|unit|currency");
    private static final Pattern DATE = Pattern.compile(
            "day|ts|epoch|created|updated|submitted|(.+ )?(date|time|datetime|timestamp)|timestamp .+|.+ (at|on)");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})(\\D*)");
    private static final Set<String> MADE_UP =
            Set.of("#", "V#", "X#", "Var#", "Column#", "Column #", "column_#", "col#");

    /** The stems of numbered columns that are plainly one for each good. */
    private static final Pattern PER_GOOD = Pattern.compile(
            "(|[agpqvxz]|good|item|alloc|allocations?|prob|probability|value|val|type|theta)[ _.\\[]*#]?");

    private Labels() {}

    /** Whether its name, or the lack of one, says that it holds no data, and its cells agree. */
    static boolean isLabelByName(Table table, Column column) {
        if (table.header().isEmpty()) {
            List<String> before = table.preview().getFirst().cells().subList(0, column.index());
            return !table.isUsed(column.index()) && before.stream().allMatch(String::isEmpty);
        }
        String name = column.name();
        if (name.isEmpty()) {
            boolean leads = table.header().subList(0, column.index()).stream().allMatch(String::isEmpty);
            return !table.isUsed(column.index()) || (leads && holdsNoAmounts(column));
        }
        if (ALWAYS.contains(CellText.key(name)) || name.equals("...1")) {
            return true;
        }
        if (isIndexName(name)) {
            return holdsNoAmounts(column);
        }
        String words = column.words();
        if (DATE.matcher(words).matches()) {
            return !column.has(CellKind.NUMBER) || Stamps.areTimes(column) || Stamps.mayBeDays(column);
        }
        return REMARK.matcher(words).matches() && !column.isAll(CellKind.NUMBER);
    }

    static boolean isIndexName(String name) {
        return INDEX.matcher(CellText.words(name)).matches() || name.matches(".*\\p{Ll}ID");
    }

    /** Whether its numbers are whole, and have no currency sign. */
    private static boolean holdsNoAmounts(Column column) {
        return column.cells().stream()
                .filter(cell -> CellKind.of(cell) == CellKind.NUMBER)
                .allMatch(cell -> DecimalMarks.lenient(cell).orElse(Double.NaN) % 1 == 0);
    }

    /** Whether the first rows are numbered one by one in this column, from 0 or from 1. */
    static boolean counts(Table table, int column) {
        List<Cells> rows = table.preview();
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, rows.size())
                        .allMatch(i ->
                                DecimalMarks.lenient(rows.get(i).get(column)).orElse(-1) == first + i));
    }

    /** A name that holds one number, with # in its place. */
    static Optional<String> series(String name) {
        Matcher parts = NUMBERED.matcher(name);
        return parts.matches() ? Optional.of(parts.group(1) + "#" + parts.group(3)) : Optional.empty();
    }

    /** The name's series or, if it has none, its key. */
    static String stem(String name) {
        return series(CellText.key(name)).orElse(CellText.key(name));
    }

    /** The stem of a series such as a1, a2 among the names, which is plainly one for each good. */
    static Optional<String> perGoodSeries(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream()
                .map(Labels::stem)
                .filter(stem -> !seen.add(stem) && PER_GOOD.matcher(stem).matches())
                .findFirst();
    }

    /** Whether the names are those that pandas, R or a spreadsheet gives columns without any: 0, 1, 2 or V1, V2, V3. */
    static boolean madeUp(List<String> names) {
        String stem = names.isEmpty() ? "" : series(names.getFirst()).orElse("");
        return MADE_UP.contains(stem)
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, names.size())
                                .allMatch(j -> names.get(j).equals(stem.replace("#", Integer.toString(first + j)))));
    }

    /**
     * Takes a first row of words, or of 0, 1, 2, as the header.
     *
     * @param couldBeData whether a row of so many such numbers could also be data
     */
    static Table withAnyHeader(Table table, Predicate<List<String>> couldBeData) {
        List<Cells> rows = table.preview();
        if (!table.header().isEmpty() || rows.isEmpty()) {
            return table;
        }
        List<String> first =
                rows.getFirst().cells().stream().dropWhile(String::isEmpty).toList();
        boolean words = first.stream().noneMatch(cell -> CellText.isNumber(cell) || CellText.isError(cell));
        if (words || rows.size() == 1) {
            return words ? table.headedAt(0) : table;
        }
        List<String> below = rows.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (!madeUp(first)) {
            // No program writes 1 in one row and 1.0 in the others.
            if (first.stream().allMatch(Labels::isWhole)
                    && below.stream().noneMatch(Labels::isWhole)
                    && below.stream().anyMatch(cell -> cell.endsWith(".0"))) {
                throw mayBeHeader(table);
            }
            return table;
        }
        boolean indexed =
                rows.getFirst().get(0).isEmpty() && !rows.get(1).get(0).isEmpty();
        // pandas writes every float with a point, and so would have written this row.
        boolean floats = below.stream().noneMatch(Labels::isWhole);
        if (indexed || !couldBeData.test(first) || (floats && first.getFirst().equals("0"))) {
            return table.headedAt(0);
        }
        if (first.getFirst().equals("0")) {
            throw mayBeHeader(table);
        }
        return table;
    }

    static InputException mayBeHeader(Table table) {
        Cells first = table.preview().getFirst();
        return table.error(
                first,
                0,
                "the row " + Numbers.quote(String.join(",", first.cells()))
                        + " may be data, or a header of numbers such as pandas makes up; give the columns names, in its place or above it, or if it is a header, list its names in quotes with --columns");
    }

    /** Whether it is written with digits alone. */
    static boolean isWhole(String cell) {
        return !cell.isEmpty() && cell.chars().allMatch(Character::isDigit);
    }

    /** Whether the first column has distinct whole numbers, and the others have nearly none. */
    static boolean startsWithIndex(Table table) {
        List<Cells> rows = table.preview();
        long distinct = rows.stream()
                .map(row -> row.get(0))
                .filter(Labels::isWhole)
                .distinct()
                .count();
        List<String> others = rows.stream()
                .flatMap(row -> row.cells().stream().skip(1))
                .filter(CellText::isNumber)
                .toList();
        return rows.size() > 1 && distinct == rows.size() && fewAreWhole(others.stream(), others.size());
    }

    /** Whether under a tenth of so many cells are written with digits alone. */
    static boolean fewAreWhole(Stream<String> cells, long count) {
        return cells.filter(Labels::isWhole).count() * 10 < count;
    }
}
