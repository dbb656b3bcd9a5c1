package org.revbound.internal.cli.options;

import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Option;

/** Whether a validation lists every check. */
public final class AllOption {
    @Option(
            names = "--all",
            description = "Lists every check also on a terminal, which otherwise gets a summary by claim.")
    boolean all;

    public boolean wantsSummary(Format format, Terminal terminal) {
        return !all && format == Format.TABLE && terminal.screen().interactive();
    }
}
