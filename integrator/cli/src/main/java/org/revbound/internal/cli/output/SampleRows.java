package org.revbound.internal.cli.output;

import java.util.Optional;
import org.revbound.RowRevenue;

/** The fields, cells and notes for what the rows of samples pay. */
public final class SampleRows {
    private SampleRows() {}

    /** The fields {@code rowRevenue} and {@code rowRevenueStdError}, which are null for other values than samples. */
    public static Row fields(Optional<RowRevenue> onRows) {
        return fields("rowRevenue", onRows);
    }

    public static Row fields(String name, Optional<RowRevenue> onRows) {
        return new Row()
                .data(name, onRows.map(RowRevenue::revenue).orElse(null))
                .data(name + "StdError", onRows.map(RowRevenue::stdError).orElse(null));
    }

    /** The same figures as a cell. Its error is one standard error, and says so, since the other errors of a table are half-widths. */
    public static String cell(Optional<RowRevenue> onRows, Notation notation) {
        return onRows.map(rows -> rows.rows() < 2
                        ? notation.digits(rows.revenue(), 7)
                        : notation.within(rows.revenue(), rows.stdError()) + " (s.e. " + notation.error(rows.stdError())
                                + ")")
                .orElse("");
    }

    /** Says so if the figure is not from every complete row. */
    public static void explain(RowRevenue onRows, Terminal terminal) {
        if (onRows.completeRows() == 0) {
            terminal.note(
                    "there is no rowRevenue, since every row of the samples lacks a value; so the revenue could not be held against the rows");
        } else if (onRows.rows() > 0 && onRows.rows() < onRows.completeRows()) {
            terminal.note("rowRevenue is from " + onRows.rows() + " of the " + onRows.completeRows()
                    + " complete rows, drawn at random, since all would take too long with this mechanism");
        }
    }
}
