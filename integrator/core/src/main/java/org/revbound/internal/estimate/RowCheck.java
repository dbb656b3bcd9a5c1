package org.revbound.internal.estimate;

import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.RowRevenue;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.model.Integral;
import org.revbound.internal.rows.ObservedRows;

/** Holds an estimate for independent goods against the rows of the samples that the goods were made from. */
public final class RowCheck {
    /** The rows get this long even if the time is up, which is enough for all but large files. */
    private static final long GRACE_NANOS = 500_000_000;

    private RowCheck() {}

    /** What the rows pay. Like the exact value, that may not take the time that the estimate needs. */
    public static Optional<RowRevenue> within(Deadline deadline, Integral integral) {
        long start = System.nanoTime();
        return Cancellation.during(
                        () -> System.nanoTime() - start > GRACE_NANOS && deadline.passedForExact(), integral::onRows)
                .orElseGet(() -> integral.goods().rows().map(ObservedRows::unfinished));
    }

    /** The estimate with the rows' revenue. If that has a warning, the estimate is neither trusted nor complete. */
    public static Estimate added(Estimate estimate, Optional<RowRevenue> onRows) {
        Optional<String> warning = onRows.flatMap(RowRevenue::warning);
        return new Estimate(
                estimate.quantity(),
                estimate.values(),
                estimate.m(),
                estimate.estimate(),
                estimate.stdError(),
                estimate.halfWidth(),
                estimate.confidence(),
                estimate.exact(),
                estimate.points(),
                estimate.replicates(),
                estimate.seed(),
                estimate.method(),
                estimate.transform(),
                estimate.sampler(),
                estimate.prices(),
                warning.isPresent() && estimate.complete() ? Estimate.Outcome.INCOMPLETE : estimate.outcome(),
                estimate.execution(),
                estimate.exactError(),
                estimate.warning().or(() -> warning),
                onRows,
                estimate.formula());
    }
}
