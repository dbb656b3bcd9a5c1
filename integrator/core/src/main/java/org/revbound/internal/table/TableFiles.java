package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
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
    private TableFiles() {}

    static Table read(Path path, Keys keys, Selection selection) {
        Content file = Content.read(path).unpacked();
        Set<String> names = ChosenColumns.names(selection.columns());
        Predicate<String> isKey = keys.any().or(name -> names.contains(CellText.key(name)));
        Wanted wanted = new Wanted(selection.sheet(), isKey, name -> !names.isEmpty() && !isKey.test(name));
        List<Sheet> sheets = file.sheets(wanted);
        if (sheets.isEmpty()) {
            String text = TextFile.read(file);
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

    /** The one with a header that the reader knows. A sheet of bare numbers beside it could be meant as well. */
    private static Sheet onlyFitting(String file, List<Sheet> sheets, Keys keys) {
        List<Sheet> headed = sheets.stream()
                .filter(sheet -> !withHeader(sheet, keys).header().isEmpty())
                .toList();
        boolean bare = sheets.stream()
                .flatMap(sheet -> withHeader(sheet, keys).header().isEmpty()
                        ? withHeader(sheet, keys).rows().get().limit(1)
                        : Stream.empty())
                .anyMatch(row -> row.size() > 1
                        && row.cells().stream().allMatch(cell -> cell.isEmpty() || CellText.isNumber(cell)));
        String names = Words.listed(sheets.stream()
                .map(sheet -> sheet.name().substring(file.length()).replaceFirst("^, sheet ", ""))
                .toList());
        if (headed.size() != 1 || bare) {
            throw new InputException(
                    file + " has the sheets " + names + ", and it is not clear which is meant; name it with --sheet");
        }
        return headed.getFirst().remarking(List.of("the only one with such a header, of the sheets " + names));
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

    /** Rows above the header, or without one above the first wide row, are titles if they have one cell. */
    private static Sheet withHeader(Sheet sheet, Keys keys) {
        if (!sheet.header().isEmpty()) {
            return sheet;
        }
        List<Cells> top = sheet.rows().get().limit(TextTable.LINES_SEARCHED).toList();
        ToLongFunction<Cells> filled =
                row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        boolean wide = top.stream().anyMatch(row -> filled.applyAsLong(row) > 1);
        int titles = (int) top.stream()
                .takeWhile(row -> filled.applyAsLong(row) == 1
                        && !CellText.isNumber(row.cells().getLast())
                        && (wide
                                || (row.cells().stream().noneMatch(keys.any())
                                        && top.stream()
                                                .anyMatch(other ->
                                                        other.cells().stream().anyMatch(keys.any())))))
                .count();
        List<String> first = top.get(titles).cells();
        boolean transposed = first.size() > 1 && first.stream().skip(1).allMatch(CellText::isNumber);
        boolean heads = !transposed && first.stream().anyMatch(keys.any());
        List<String> skipped = top.subList(0, titles).stream()
                .map(row -> row.cells().getLast())
                .toList();
        return new Sheet(
                        sheet.name(),
                        heads ? first : List.of(),
                        () -> sheet.rows()
                                .get()
                                .skip(titles + (heads ? 1L : 0L))
                                .filter(row -> row.size() > 1 || !CellText.startsComment(row.get(0))),
                        Table.titled(skipped))
                .remarking(sheet.remarks());
    }
}
