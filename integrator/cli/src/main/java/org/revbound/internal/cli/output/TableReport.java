package org.revbound.internal.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Aligned columns. One that is empty in every row is left out. */
final class TableReport implements Report {
    private final PrintWriter out;
    private final Runnable flush;
    private final Screen screen;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Set<String> minor = new HashSet<>();
    private final List<String> footers = new ArrayList<>();

    TableReport(PrintWriter out, Runnable flush, Screen screen) {
        this.out = out;
        this.flush = flush;
        this.screen = screen;
    }

    @Override
    public void add(Row row) {
        if (!row.cells().isEmpty()) {
            rows.add(row.cells());
        }
        minor.addAll(row.minorHeadings());
    }

    @Override
    public void footer(String text) {
        footers.add(text);
    }

    @Override
    public void close() {
        if (rows.isEmpty() && footers.isEmpty()) {
            return;
        }
        flush.run();
        List<Column> columns = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .map(heading -> new Column(
                        heading,
                        rows.stream().map(row -> row.getOrDefault(heading, "")).toList()))
                .filter(column -> !column.cells().stream().allMatch(String::isEmpty))
                .toList();
        if (!columns.isEmpty()) {
            new TableLayout(columns, minor, screen)
                    .lines()
                    .forEach(line -> out.append(line).append('\n'));
        }
        footers.forEach(text -> out.append(screen.wrapped(text, 2)).append('\n'));
        rows.clear();
        footers.clear();
        flush.run();
    }
}
