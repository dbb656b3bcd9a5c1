package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.revbound.Estimate;

/** Where an {@link Estimation} gets its sums. */
public interface Sums extends AutoCloseable {
    /** Starts the back end if need be, before a run. */
    void restart();

    /** Says that at least so many more points will be asked for. */
    void expect(double points);

    /** See {@link Scheduler#sum}. */
    Optional<List<BigDecimal>> sum(int first, int end, long from, long to, BooleanSupplier stop, LongConsumer progress);

    Estimate.Execution execution();

    @Override
    void close();
}
