package org.revbound.internal.cli.batch;

import java.nio.file.Path;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.formatone.FormatOne;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Parameters;

/** A command on a batch's folder. */
abstract class InFolder implements Action {
    @Parameters(index = "0", paramLabel = "DIR", description = "The batch's folder.")
    Path folder = Path.of("");

    /** Opens the batch, and names any work in it that does not count. */
    Batch open(Terminal terminal) {
        Batch batch = Batch.open(folder, new FormatOne());
        batch.redone().forEach(terminal::note);
        return batch;
    }

    /** The same, with a warning on each result if today's release reads the batch's input otherwise. */
    Batch openForResults(Terminal terminal) {
        Batch batch = open(terminal);
        return ChangedReading.doubt(batch).map(batch::doubted).orElse(batch);
    }
}
