package org.revbound.internal.files;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.support.Memo;

/** Tells the numbers that a workbook shows as dates or times. A spreadsheet turns 1/2 into a date, whose serial number must not pass for the value. */
final class WorkbookDates {
    /** What a number format holds besides its codes: quoted and escaped text, colours, currencies, and the decimals of seconds. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?<=s)[.,]0+|general");

    /** The ranges of built-in formats that are dates or times, with those of East Asian and Thai editions. */
    private static final int[][] BUILT_IN = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

    /** Excel counts a 29 February 1900, which never was, under this serial number. */
    private static final int FALSE_LEAP_DAY = 60;

    /** The serial number of a day after the year 9999, where dates end. */
    private static final int LAST_DAY = 3_000_000;

    private final boolean from1904;
    private final Memo<String, Boolean> formats = new Memo<>(64, format -> {
        String codes = LITERAL.matcher(format).replaceAll("");
        return codes.matches("(?i).*[dmyhs].*") && !codes.matches(".*[0#].*");
    });

    WorkbookDates(boolean from1904) {
        this.from1904 = from1904;
    }

    /** {@code format} is null or empty if the workbook does not spell it out. */
    boolean isDate(int id, @Nullable String format) {
        if (format != null && !format.isEmpty()) {
            return formats.get(format);
        }
        for (int[] range : BUILT_IN) {
            if (id >= range[0] && id <= range[1]) {
                return true;
            }
        }
        return false;
    }

    /** In ISO 8601. A number below 1 is a time of day. */
    String text(double serial) {
        if (serial < 0 || serial > LAST_DAY) {
            return "#NUM!";
        }
        LocalDate zero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime moment = zero.atStartOfDay().plusSeconds(Math.round(serial * TimeUnit.DAYS.toSeconds(1)));
        if (serial < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
