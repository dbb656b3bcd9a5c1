package org.revbound.internal.cli.batch;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revbound.Version;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.batch.BatchRows;
import org.revbound.internal.batch.Ledger;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description = "Shows what is done, what is missing and the estimates so far. Exits 4 while shards are missing.",
        footerHeading = "%nExample:%n",
        footer = "  revbound batch status big")
final class StatusCommand extends InFolder {
    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    IndependentOption independent = new IndependentOption();

    @Override
    public int run(Terminal terminal) {
        Batch batch = openForResults(terminal);
        Ledger ledger = Ledger.read(batch);
        int shards = batch.plan().shards();
        int done = shards - ledger.missing().size();
        String missing = Ledger.ranges(ledger.missing());
        Row summary = new Row()
                .data("shards", shards)
                .data("done", done)
                .data("started", ledger.started())
                .data("progress", ledger.progress());
        BatchRows rows = independent.rows(batch, terminal);
        List<Row> estimates = IntStream.range(0, batch.plan().integrals().size())
                .mapToObj(i -> ledger.estimateSoFar(i).map(estimate -> rows.added(i, estimate)))
                .flatMap(Optional::stream)
                .map(Rows::of)
                .toList();
        try (Report report = format.open(terminal)) {
            switch (format.value()) {
                case JSON ->
                    report.add(summary.data("missing", ledger.missing())
                            .data("damaged", ledger.damaged())
                            .data("estimates", estimates)
                            .data("version", Version.current()));
                case CSV ->
                    report.add(summary.data("missing", missing)
                            .data("damaged", ledger.damaged().size()));
                case TABLE -> {
                    terminal.out()
                            .printf(
                                    Locale.ROOT,
                                    "%d of %d shards and %.1f%% of the work are done%s\n",
                                    done,
                                    shards,
                                    Math.floor(1000 * ledger.progress()) / 10,
                                    missing.isEmpty()
                                            ? ""
                                            : "; missing: " + missing + " (" + ledger.started() + " begun)");
                    estimates.forEach(report::add);
                }
            }
        }
        ledger.damaged().forEach(terminal::note);
        return missing.isEmpty() ? Exit.DONE : Exit.INCOMPLETE;
    }
}
