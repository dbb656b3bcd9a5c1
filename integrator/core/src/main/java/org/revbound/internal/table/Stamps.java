package org.revbound.internal.table;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Tells dates and times that are written as plain numbers. */
final class Stamps {
    /** Seconds since 1970, from 1998 to 2042. */
    private static final double FIRST_SECOND = 9e8;

    private static final double LAST_SECOND = 2.3e9;

    /** A spreadsheet's days since 1900, over the same years. */
    private static final double FIRST_DAY = 36_000;

    private static final double LAST_DAY = 52_000;

    private static final Pattern RUN_TOGETHER =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])([0-3]\\d(\\d{4}|\\d{6})?)?(\\.0)?");

    private Stamps() {}

    /** Unix times, in seconds down to nanoseconds; or dates such as 20240301. */
    static boolean areTimes(Column column) {
        boolean unix = DoubleStream.of(1, 1e3, 1e6, 1e9)
                .anyMatch(unit -> column.allNumbers(x -> x >= FIRST_SECOND * unit && x <= LAST_SECOND * unit));
        return unix
                || (column.isAll(CellKind.NUMBER) && column.cells().stream().allMatch(RUN_TOGETHER.asMatchPredicate()));
    }

    /** A spreadsheet's serial numbers for dates, which could as well be the values of a car. */
    static boolean mayBeDays(Column column) {
        return column.allNumbers(x -> x >= FIRST_DAY && x <= LAST_DAY);
    }
}
