package org.revbound.internal.batch;

import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.InputException;
import org.revbound.Monitor;
import org.revbound.RowRevenue;
import org.revbound.Selection;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.plan.PlannedIntegral;
import org.revbound.internal.batch.plan.StoredRows;
import org.revbound.internal.estimate.RowCheck;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.table.SamplesFile;

/**
 * Sets the rows' revenue beside a batch's estimates for samples. A plan of version 2 does not hold it, so there it comes from the
 * batch's copy of the samples.
 */
public final class BatchRows {
    /** What to do with a warning that the rows pay something else. */
    public enum Warnings {
        KEEP,
        DROP
    }

    private final Batch batch;
    private final Warnings warnings;
    private final Monitor monitor;
    private final Lazy<Optional<NamedGoods>> copied = new Lazy<>(this::readCopy);
    private boolean warned;

    public BatchRows(Batch batch, Warnings warnings, Monitor monitor) {
        this.batch = batch;
        this.warnings = warnings;
        this.monitor = monitor;
    }

    /** The estimate of one integral, as one machine would report it. */
    public Estimate added(int index, Estimate estimate) {
        Optional<RowRevenue> rows = of(index).map(this::asWanted);
        warned |= rows.flatMap(RowRevenue::warning).isPresent();
        return RowCheck.added(estimate, rows);
    }

    /** Whether any estimate so far got a warning from its rows. */
    public boolean warned() {
        return warned;
    }

    private RowRevenue asWanted(RowRevenue rows) {
        return warnings == Warnings.KEEP
                ? rows
                : new RowRevenue(
                        rows.samples(),
                        rows.completeRows(),
                        rows.rows(),
                        rows.revenue(),
                        rows.stdError(),
                        Optional.empty());
    }

    private Optional<RowRevenue> of(int index) {
        PlannedIntegral planned = batch.plan().integrals().get(index);
        StoredRows stored = planned.rows();
        if (stored != null) {
            return Optional.of(stored.restore());
        }
        return copied.get()
                .flatMap(goods -> new Integral(
                                planned.quantity(), goods, batch.integral(index)::subject, Optional::empty)
                        .onRows());
    }

    /** The copy that reads as the very goods of the plan. A batch for samples has the same goods in every integral. */
    private Optional<NamedGoods> readCopy() {
        if (!batch.plan().origin().namesSamples()) {
            return Optional.empty();
        }
        NamedGoods planned = batch.goods(batch.plan().integrals().getFirst());
        Optional<NamedGoods> found = batch.plan().origin().inputs().values().stream()
                .flatMap(input -> read(input).stream())
                .filter(goods -> goods.laws().equals(planned.laws()))
                .findFirst();
        if (found.isEmpty()) {
            monitor.note(
                    "there is no rowRevenue: an earlier release planned this batch, and its samples are read differently"
                            + " today; the results are for independent goods, and were not held against the rows");
        }
        return found;
    }

    private Optional<NamedGoods> read(Plan.Input input) {
        try {
            return Optional.of(
                    NamedGoods.of(SamplesFile.read(batch.root().resolve(input.path()), Selection.automatic())));
        } catch (InputException e) {
            // It is a menu, or today's rules refuse it.
            return Optional.empty();
        }
    }
}
