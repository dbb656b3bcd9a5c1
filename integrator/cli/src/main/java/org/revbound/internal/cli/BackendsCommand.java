package org.revbound.internal.cli;

import org.jspecify.annotations.Nullable;
import org.revbound.EngineStatus;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "backends",
        description = "Lists the back ends and devices, and says why one is unavailable.",
        footerHeading = "%nExample:%n",
        footer = "  revbound backends --format json")
final class BackendsCommand implements Action {
    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public int run(Terminal terminal) {
        try (Report report = format.open(terminal)) {
            for (EngineStatus status : EngineStatus.list()) {
                report.add(new Row()
                        .both("backend", Rows.lower(status.engine()))
                        .both("available", status.available())
                        .both("id", orNull(status.deviceId()))
                        .both("device", orNull(status.device()))
                        .data("note", orNull(status.note())));
                if (!status.note().isEmpty()) {
                    report.footer((status.deviceId().isEmpty() ? Rows.lower(status.engine()) : status.deviceId()) + ": "
                            + status.note());
                }
            }
        }
        return Exit.DONE;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
