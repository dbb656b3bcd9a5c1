package org.revbound.internal.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of the JSON form under a header. A list is one cell, with spaces between its items. */
final class CsvReport implements Report {
    private final PrintWriter out;
    private final Runnable flush;
    private boolean headed;

    CsvReport(PrintWriter out, Runnable flush) {
        this.out = out;
        this.flush = flush;
    }

    @Override
    public void add(Row row) {
        StringWriter lines = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(lines)) {
            if (!headed) {
                csv.writeRecord(row.fields().keySet());
            }
            csv.writeRecord(row.fields().values().stream().map(CsvReport::cell).toList());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write CSV", e);
        }
        headed = true;
        flush.run();
        out.append(lines.toString());
        flush.run();
    }

    private static String cell(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case List<?> list -> list.stream().map(String::valueOf).collect(Collectors.joining(" "));
            case Row row ->
                row.fields().entrySet().stream()
                        .map(field -> field.getKey() + "=" + field.getValue())
                        .collect(Collectors.joining(" "));
            // A spreadsheet would run text that starts like a formula, and such text can come from a user's file.
            case String text when text.length() > 1 && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 -> "'" + text;
            default -> value.toString();
        };
    }
}
