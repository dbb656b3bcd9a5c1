package org.revbound.internal.cli.options;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Option;

/** How results are printed. */
public final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "json is one object a line. Default: table.")
    @Nullable
    Format format;

    public Format value() {
        return or(Format.TABLE);
    }

    public Format or(Format byDefault) {
        return format == null ? byDefault : format;
    }

    public Report open(Terminal terminal) {
        return value().open(terminal);
    }
}
