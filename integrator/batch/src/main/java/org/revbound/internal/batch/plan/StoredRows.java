package org.revbound.internal.batch.plan;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revbound.RowRevenue;

/** A {@link RowRevenue} as a plan holds it, with null for a figure that does not exist. */
public record StoredRows(
        String samples,
        int completeRows,
        int rows,
        @Nullable Double revenue,
        @Nullable Double stdError,
        @Nullable String warning) {

    static StoredRows of(RowRevenue onRows) {
        return new StoredRows(
                onRows.samples(),
                onRows.completeRows(),
                onRows.rows(),
                Double.isNaN(onRows.revenue()) ? null : onRows.revenue(),
                Double.isNaN(onRows.stdError()) ? null : onRows.stdError(),
                onRows.warning().orElse(null));
    }

    public RowRevenue restore() {
        return new RowRevenue(
                samples,
                completeRows,
                rows,
                Objects.requireNonNullElse(revenue, Double.NaN),
                Objects.requireNonNullElse(stdError, Double.NaN),
                Optional.ofNullable(warning));
    }
}
