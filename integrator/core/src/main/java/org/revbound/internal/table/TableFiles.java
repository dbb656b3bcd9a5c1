package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;
import org.revbound.internal.files.Content;
import org.revbound.internal.files.JsonTables;
import org.revbound.internal.files.Sheet;
import org.revbound.internal.files.TextFile;
import org.revbound.internal.input.Words;

/** Opens a file of any format as a table. */
final class TableFiles {
    private TableFiles() {}

    static Table read(Path path, Keys keys) {
        Content file = Content.read(path).unpacked();
        List<Sheet> sheets = file.sheets();
        if (sheets.isEmpty()) {
            String text = TextFile.read(file);
            if (!JsonTables.isJson(text)) {
                return new TextTable(file.name(), text, keys, true).table();
            }
            sheets = List.of(JsonTables.read(file.name(), text, keys.any()));
        }
        List<Sheet> headed =
                sheets.stream().map(sheet -> withHeader(sheet, keys)).toList();
        List<Sheet> fitting = headed.size() == 1
                ? headed
                : headed.stream().filter(sheet -> !sheet.header().isEmpty()).toList();
        List<String> names = sheets.stream()
                .map(sheet -> sheet.name().substring(file.name().length()).replaceFirst("^, sheet ", ""))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(file.name() + " has the sheets " + Words.listed(names)
                    + ", and it is not clear which is meant; save that one alone");
        }
        Table table = new Table(fitting.getFirst(), false);
        return sheets.size() == 1
                ? table
                : table.remarking("the only one with such a header, of the sheets " + Words.listed(names));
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
                Table.titled(skipped));
    }
}
