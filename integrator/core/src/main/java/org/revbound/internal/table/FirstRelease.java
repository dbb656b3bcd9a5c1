package org.revbound.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.files.Content;
import org.revbound.internal.files.TextFile;
import org.revbound.internal.input.Limits;
import org.revbound.internal.kernels.law.Law;

/** Reads files as 838b645 did, mistakes and all, to learn what a stored batch of format 1 has been summing. It refuses less than that did. */
public final class FirstRelease {
    private static final ScopedValue<Boolean> READING = ScopedValue.newInstance();
    private static final Set<String> LABELS =
            Set.of("name", "option", "label", "id", "index", "comment", "note", "notes");

    private FirstRelease() {}

    /** Runs work that reads menus and values files, and matches their names. */
    public static <T> T during(Supplier<T> work) {
        return ScopedValue.where(READING, true).call(work::get);
    }

    static boolean isReading() {
        return READING.isBound();
    }

    private static Table table(Path file, Keys keys) {
        return new TextTable(file.toString(), TextFile.read(Content.read(file)), keys, false)
                .table()
                .with(Thousands.Convention.NEVER_GROUPED);
    }

    static MenuFile menu(Path file) {
        Table table = table(file, MenuColumns.KEYS);
        List<String> first =
                table.header().isEmpty() ? table.preview().getFirst().cells() : table.header();
        int price = table.header().isEmpty() ? first.size() - 1 : table.column("price");
        List<Integer> goods = IntStream.range(0, first.size())
                .dropWhile(column -> first.get(column).isEmpty())
                .filter(column -> column != price && !LABELS.contains(CellText.key(first.get(column))))
                .boxed()
                .toList();
        return MenuFile.read(
                table,
                new MenuColumns(
                        table.header().isEmpty() ? goods : MenuColumns.ordered(table, goods), price, List.of()));
    }

    static ValuesFile values(Path file) {
        Table table = table(file, ValuesFile.KEYS);
        List<Integer> parameters = Stream.of("rate", "low", "high")
                .map(table::column)
                .filter(column -> column >= 0)
                .toList();
        ParameterColumns columns = new ParameterColumns(table, parameters, List.of());
        int distribution = table.column("distribution");
        int name = table.column("name");
        List<Law> laws = new ArrayList<>();
        List<String> names = new ArrayList<>();
        table.forEachRow(Limits.GOODS, "goods", row -> {
            laws.add(columns.law(row, distribution));
            names.add(row.get(name));
        });
        return new ValuesFile(laws, name < 0 ? List.of() : List.of(names), List.of());
    }
}
