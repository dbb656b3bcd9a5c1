package org.revbound.internal.cli.output;

import java.io.PrintWriter;

/** The forms of output. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    public Report open(Terminal terminal) {
        return this == TABLE
                ? new TableReport(terminal.out(), terminal::flush, terminal.screen())
                : open(terminal.out(), terminal::flush);
    }

    /** {@code flush} is called before and after each thing printed. */
    public Report open(PrintWriter out, Runnable flush) {
        return switch (this) {
            case TABLE -> new TableReport(out, flush, Screen.NONE);
            case JSON -> new JsonReport(out, flush);
            case CSV -> new CsvReport(out, flush);
        };
    }
}
