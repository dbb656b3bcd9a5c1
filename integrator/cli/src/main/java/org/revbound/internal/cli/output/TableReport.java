package org.revbound.internal.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Aligned columns. One that is empty in every row is left out. */
final class TableReport implements Report {
    private final PrintWriter out;
    private final Runnable flush;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final List<String> footers = new ArrayList<>();

    TableReport(PrintWriter out, Runnable flush) {
        this.out = out;
        this.flush = flush;
    }

    @Override
    public void add(Row row) {
        rows.add(row.cells());
    }

    @Override
    public void footer(String text) {
        footers.add(text);
    }

    @Override
    public void close() {
        if (rows.isEmpty()) {
            return;
        }
        flush.run();
        Map<String, Integer> widths = new LinkedHashMap<>();
        rows.forEach(row -> row.forEach((heading, cell) -> widths.merge(heading, cell.length(), Math::max)));
        widths.values().removeIf(width -> width == 0);
        widths.replaceAll((heading, width) -> Math.max(width, heading.length()));
        print(widths, heading -> heading);
        rows.forEach(row -> print(widths, heading -> row.getOrDefault(heading, "")));
        footers.forEach(text -> out.append(text).append('\n'));
        rows.clear();
        flush.run();
    }

    private void print(Map<String, Integer> widths, UnaryOperator<String> cells) {
        StringBuilder line = new StringBuilder();
        widths.forEach((heading, width) -> line.append(cells.apply(heading))
                .repeat(' ', width + 2 - cells.apply(heading).length()));
        out.append(line.toString().stripTrailing()).append('\n');
    }
}
