package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.Selection;
import org.revbound.internal.files.Cells;
import org.revbound.internal.files.Content;
import org.revbound.internal.files.JsonTables;
import org.revbound.internal.files.Sheet;
import org.revbound.internal.files.TextFile;
import org.revbound.internal.files.Wanted;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.support.Lists;

/** Opens a file of any format as a table. */
final class TableFiles {
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*[ \\t]*$");

    private TableFiles() {}

    static Table read(Path path, Keys keys, Selection selection) {
        Content file = Content.read(path).unpacked();
        Set<String> names = ChosenColumns.names(selection.columns());
        Predicate<String> isKey = keys.any().or(name -> names.contains(CellText.key(name)));
        Wanted wanted = new Wanted(selection.sheet(), isKey, name -> !names.isEmpty() && !isKey.test(name));
        List<Sheet> sheets = file.sheets(wanted);
        if (sheets.isEmpty()) {
            String text = withoutFence(TextFile.read(file));
            if (JsonTables.isJson(text)) {
                sheets = List.of(JsonTables.read(file.name(), text, wanted));
            } else if (selection.sheet().isPresent()) {
                throw Content.hasNoSheets(file.name());
            } else {
                return new TextTable(file.name(), text, keys, true).table();
            }
        }
        Sheet sheet = sheets.size() == 1
                ? sheets.getFirst()
                : onlyFitting(file.name(), sheets, new Keys(keys.usual(), isKey));
        refuseHidden(sheet, !selection.columns().isEmpty());
        return new Table(withHeader(sheet, keys), Thousands.Convention.TYPED);
    }

    /** Without the lines that enclose a table that was copied from Markdown. The rows keep their numbers. */
    private static String withoutFence(String text) {
        return text.startsWith("```") ? FENCE.matcher(text).replaceAll("") : text;
    }

    /** The only sheet with a header that the reader knows, unless one of bare numbers could be meant too; or else the only one with numbers. */
    private static Sheet onlyFitting(String file, List<Sheet> sheets, Keys keys) {
        Map<Boolean, List<Sheet>> headed = sheets.stream()
                .collect(Collectors.partitioningBy(
                        sheet -> !withHeader(sheet, keys).header().isEmpty()));
        List<Sheet> known = headed.getOrDefault(true, List.of());
        List<Sheet> others = headed.getOrDefault(false, List.of());
        List<Sheet> fitting = known.isEmpty()
                ? others.stream()
                        .filter(sheet -> sheet.rows().get().anyMatch(TableFiles::hasNumber))
                        .toList()
                : Stream.concat(known.stream(), others.stream().filter(sheet -> isBare(withHeader(sheet, keys))))
                        .toList();
        String names = Words.listed(sheets.stream()
                .map(sheet -> sheet.name().substring(file.length()).replaceFirst("^, sheet ", ""))
                .toList());
        if (fitting.size() != 1) {
            throw new InputException(
                    file + " has the sheets " + names + ", and it is not clear which is meant; name it with --sheet");
        }
        String sign = known.isEmpty() ? "numbers" : "such a header";
        return fitting.getFirst().remarking(List.of("the only one with " + sign + ", of the sheets " + names));
    }

    private static boolean hasNumber(Cells row) {
        return row.cells().stream().anyMatch(CellText::isNumber);
    }

    /** Whether it starts with a row of several numbers. */
    private static boolean isBare(Sheet sheet) {
        return sheet.rows()
                .get()
                .limit(1)
                .anyMatch(row -> row.cells().stream().filter(CellText::isNumber).count() > 1);
    }

    /** Whoever hid or filtered a row may have meant it to count, or not. A hidden column matters only if it could be data. */
    private static void refuseHidden(Sheet sheet, boolean columnsAreChosen) {
        List<String> rows = Lists.onDemand(
                sheet.hidden().rows().size(), i -> sheet.hidden().rows().get(i).toString());
        if (!rows.isEmpty()) {
            throw new InputException(
                    sheet.name() + ": " + (rows.size() == 1 ? "row " : "rows ") + Words.listed(rows)
                            + (rows.size() == 1 ? " is" : " are")
                            + " hidden or filtered out; show what should count and delete the rest, or copy the visible rows to a sheet that you name with --sheet");
        }
        for (int column : columnsAreChosen ? List.<Integer>of() : sheet.hidden().columns()) {
            List<String> cells = sheet.rows()
                    .get()
                    .map(row -> row.get(column))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (!Labels.isIndexName(cells.getFirst()) && cells.stream().anyMatch(CellText::isNumber)) {
                throw new InputException(sheet.name() + ": column " + (column + 1) + ", which starts with "
                        + Numbers.quote(cells.getFirst())
                        + ", is hidden; show or delete it, or list the columns that count with --columns");
            }
        }
    }

    private static long filled(Cells row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether the upper row only names groups of the columns that the lower one names. */
    private static boolean namesGroups(Cells upper, Cells lower, Keys keys) {
        return upper.cells().stream().noneMatch(keys.any())
                && !hasNumber(upper)
                && filled(lower) > filled(upper)
                && lower.cells().stream().allMatch(cell -> cell.isEmpty() || CellText.isText(cell));
    }

    /** Rows above the header, or without one above the first wide row, are titles if they have one cell or name groups of columns. */
    private static Sheet withHeader(Sheet sheet, Keys keys) {
        if (!sheet.header().isEmpty()) {
            return sheet;
        }
        List<Cells> top = sheet.rows().get().limit(TextTable.LINES_SEARCHED).toList();
        if (top.stream().allMatch(row -> row.size() == 0)) {
            throw new InputException(sheet.name() + " has no rows");
        }
        boolean wide = top.stream().anyMatch(row -> filled(row) > 1);
        int titles = (int) top.stream()
                .takeWhile(row -> filled(row) == 1
                        && !CellText.isNumber(row.cells().getLast())
                        && (wide
                                || (row.cells().stream().noneMatch(keys.any())
                                        && top.stream()
                                                .anyMatch(other ->
                                                        other.cells().stream().anyMatch(keys.any())))))
                .count();
        if (titles + 1 < top.size() && namesGroups(top.get(titles), top.get(titles + 1), keys)) {
            titles++;
        }
        List<String> first = top.get(titles).cells();
        boolean transposed = first.size() > 1 && first.stream().skip(1).allMatch(CellText::isNumber);
        boolean heads = !transposed && first.stream().anyMatch(keys.any());
        List<String> skipped = top.subList(0, titles).stream()
                .map(row -> row.cells().getLast())
                .toList();
        return sheet.with(
                        heads ? first : List.of(),
                        () -> sheet.rows()
                                .get()
                                .skip(skipped.size() + (heads ? 1L : 0L))
                                .filter(row -> row.size() > 1 || !CellText.startsComment(row.get(0))),
                        Table.titled(skipped))
                .remarking(sheet.remarks());
    }
}
