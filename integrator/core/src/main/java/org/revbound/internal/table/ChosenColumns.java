package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/**
 * The columns that {@code --columns} names.
 *
 * @param table with the new names that the user gave
 * @param columns in the user's order
 */
record ChosenColumns(Table table, List<Integer> columns) {
    private static final Pattern ENTRY = Pattern.compile("(?s)(?:([^=\"]+)=)?\\s*(?:\"(.*)\"|(.+))");
    private static final Pattern POSITIONS = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|[-:])(\\d{1,9}))?");

    /** @param newName empty if the column keeps its own */
    private record Entry(String newName, String column, boolean quoted) {
        static Entry parse(String text) {
            Matcher parts = ENTRY.matcher(text.strip());
            if (!parts.matches()) {
                throw new InputException("--columns has an empty entry; write a list such as tea,milk or 2..4");
            }
            boolean quoted = parts.group(2) != null;
            return new Entry(parts.group(1) == null ? "" : parts.group(1).strip(), parts.group(quoted ? 2 : 3), quoted);
        }

        boolean mayBePositions() {
            return !quoted && POSITIONS.matcher(column).matches();
        }

        /** From 0. None unless it names positions that a table of this width has. */
        List<Integer> positions(int width) {
            Matcher ends = POSITIONS.matcher(column);
            if (quoted || !ends.matches()) {
                return List.of();
            }
            int first = Integer.parseInt(ends.group(1));
            int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
            return first < 1 || last > width
                    ? List.of()
                    : IntStream.range(first - 1, last).boxed().toList();
        }
    }

    /** The keys of the entries that can only be names. */
    static Set<String> names(List<String> given) {
        return given.stream()
                .map(Entry::parse)
                .filter(entry -> !entry.mayBePositions())
                .map(entry -> CellText.key(entry.column))
                .collect(Collectors.toSet());
    }

    /** {@code heading} is the reader's own search for a header, which runs unless the names have shown where that is. */
    static ChosenColumns of(Table raw, List<String> given, UnaryOperator<Table> heading) {
        List<Entry> entries = given.stream().map(Entry::parse).toList();
        Table table = heading.apply(underNames(raw, entries));
        Map<String, List<Integer>> byName = new HashMap<>();
        IntStream.range(0, table.header().size())
                .forEach(j -> byName.computeIfAbsent(CellText.key(table.header().get(j)), _ -> new ArrayList<>())
                        .add(j));
        boolean numbersAreNames = numbersAreNames(table, entries, byName);
        List<Integer> columns = new ArrayList<>();
        Map<Integer, String> newNames = new HashMap<>();
        for (Entry entry : entries) {
            List<Integer> positions = entry.positions(table.width());
            List<Integer> found =
                    positions.isEmpty() || numbersAreNames ? List.of(named(table, entry, byName)) : positions;
            if (!entry.newName.isEmpty()) {
                if (found.size() > 1) {
                    throw table.error("--columns gives the one name " + Numbers.quote(entry.newName) + " to a range");
                }
                newNames.put(found.getFirst(), entry.newName);
            }
            columns.addAll(found);
        }
        Set<Integer> distinct = new HashSet<>();
        columns.stream().filter(column -> !distinct.add(column)).findFirst().ifPresent(column -> {
            throw table.error("--columns lists " + table.title(column) + " twice");
        });
        return new ChosenColumns(table, columns).renamed(newNames);
    }

    /** Takes as the header the row that has all the names, or else the first column. */
    private static Table underNames(Table table, List<Entry> entries) {
        Set<String> names = entries.stream()
                .filter(entry -> entry.positions(table.width()).isEmpty())
                .map(entry -> CellText.key(entry.column))
                .collect(Collectors.toSet());
        if (names.isEmpty() || keys(table.header()).containsAll(names)) {
            return table;
        }
        // A number may turn up in any row of data, so it names a column only in a first row that could be a header.
        boolean numbers = names.stream().allMatch(CellText::isNumber);
        List<Cells> rows = table.preview();
        int searched = !numbers ? rows.size() : table.header().isEmpty() ? Math.min(rows.size(), 1) : 0;
        for (int i = 0; i < searched; i++) {
            Set<String> row = keys(rows.get(i).cells());
            if (numbers ? entries.stream().allMatch(entry -> row.contains(entry.column)) : row.containsAll(names)) {
                return table.headedAt(i);
            }
        }
        Set<String> first = keys(rows.stream().map(row -> row.get(0)).toList());
        return !numbers && first.containsAll(names) && first.size() == rows.size() ? table.transposed() : table;
    }

    private static Set<String> keys(List<String> names) {
        return names.stream().map(CellText::key).collect(Collectors.toSet());
    }

    /** Under a header of numbers, such as pandas' 0,1,2, the entries that are numbers are all names or all positions. */
    private static boolean numbersAreNames(Table table, List<Entry> entries, Map<String, List<Integer>> byName) {
        List<Entry> numbers = entries.stream().filter(Entry::mayBePositions).toList();
        if (!numbers.stream().allMatch(entry -> byName.containsKey(entry.column))) {
            return false;
        }
        if (numbers.stream().allMatch(entry -> !entry.positions(table.width()).isEmpty())) {
            numbers.stream()
                    .filter(entry -> !entry.positions(table.width()).equals(byName.get(entry.column)))
                    .findFirst()
                    .ifPresent(entry -> {
                        throw table.error("in --columns, " + entry.column + " may be a name or a position; write \""
                                + entry.column + "\", with the quotes, for the name, or a range such as "
                                + (entry.positions(table.width()).getFirst() + 1) + ".."
                                + (entry.positions(table.width()).getLast() + 1) + " for the position");
                    });
        }
        return true;
    }

    private static int named(Table table, Entry entry, Map<String, List<Integer>> byName) {
        List<Integer> found = byName.getOrDefault(CellText.key(entry.column), List.of());
        if (found.size() > 1) {
            throw table.error("columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both named "
                    + Numbers.quote(entry.column) + "; give --columns the position of the one that is meant");
        }
        if (found.isEmpty()) {
            throw table.error("--columns names " + Numbers.quote(entry.column) + ", but the table has only "
                    + Words.count(table.width(), "column") + ", counted from 1"
                    + (table.header().isEmpty() ? ", and no header" : ": " + Words.quoted(table.header())));
        }
        return found.getFirst();
    }

    /** Unless the table stays without a header, each chosen column ends up with a name that no other column has. */
    private ChosenColumns renamed(Map<Integer, String> newNames) {
        if (table.header().isEmpty() && newNames.isEmpty()) {
            return this;
        }
        List<String> header =
                new ArrayList<>(table.header().isEmpty() ? Collections.nCopies(table.width(), "") : table.header());
        Set<String> taken = new HashSet<>();
        for (int column : columns) {
            String name = newNames.getOrDefault(column, header.get(column));
            header.set(column, name.isEmpty() ? table.title(column) : name);
            if (!taken.add(CellText.key(header.get(column)))) {
                throw table.error("two of the chosen columns are named " + Numbers.quote(name)
                        + "; give one another name, as in --columns NAME=" + (column + 1));
            }
        }
        leftOut().stream()
                .filter(column -> taken.contains(CellText.key(header.get(column))))
                .forEach(column -> header.set(column, ""));
        return new ChosenColumns(table.withHeader(header), columns);
    }

    List<Integer> leftOut() {
        Set<Integer> chosen = Set.copyOf(columns);
        return IntStream.range(0, table.width())
                .filter(column -> !chosen.contains(column))
                .boxed()
                .toList();
    }
}
