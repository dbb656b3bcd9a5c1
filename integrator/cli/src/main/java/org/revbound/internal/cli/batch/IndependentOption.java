package org.revbound.internal.cli.batch;

import org.revbound.internal.batch.Batch;
import org.revbound.internal.batch.BatchRows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Option;

/** Lets a batch for samples be accepted after its work is done, so that it need not be planned again. */
final class IndependentOption {
    @Option(
            names = "--independent",
            description = "Trusts a revenue for independent goods even if the rows of the samples earn something else.")
    boolean independent;

    BatchRows rows(Batch batch, Terminal terminal) {
        return new BatchRows(batch, independent ? BatchRows.Warnings.DROP : BatchRows.Warnings.KEEP, terminal);
    }
}
