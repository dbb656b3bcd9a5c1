package org.revbound.internal.files;

import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revbound.internal.input.Numbers;

/**
 * One of NumPy's plain types, such as {@code <f8}.
 *
 * @param size in bytes
 * @param unit of a date or a duration; otherwise empty
 */
record NumpyType(ByteOrder order, char kind, int size, String unit) {
    private static final Pattern CODE =
            Pattern.compile("([<>|=]?)(f[248]|[iu][1248]|b1|[USV]\\d{1,6}|[Mm]8)(?:\\[([YMWDhms]|[mun]s)])?");

    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "Y", ChronoUnit.YEARS,
            "M", ChronoUnit.MONTHS,
            "W", ChronoUnit.WEEKS,
            "D", ChronoUnit.DAYS,
            "h", ChronoUnit.HOURS,
            "m", ChronoUnit.MINUTES,
            "s", ChronoUnit.SECONDS,
            "ms", ChronoUnit.MILLIS,
            "us", ChronoUnit.MICROS,
            "ns", ChronoUnit.NANOS);

    /** NumPy's "not a time". */
    private static final long NO_TIME = Long.MIN_VALUE;

    /** Empty for a type that no cell can hold, such as a complex number. */
    static Optional<NumpyType> of(String code) {
        Matcher parts = CODE.matcher(code);
        if (!parts.matches()) {
            return Optional.empty();
        }
        char kind = parts.group(2).charAt(0);
        return Optional.of(new NumpyType(
                parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                kind,
                Integer.parseInt(parts.group(2).substring(1)) * (kind == 'U' ? Integer.BYTES : 1),
                Objects.requireNonNullElse(parts.group(3), "")));
    }

    /** Whether it is raw bytes, such as those that align the members of a record. */
    boolean isPadding() {
        return kind == 'V';
    }

    /** The cell for the element at this offset. {@code data} has this type's byte order. */
    String text(ByteBuffer data, int at) {
        return switch (kind) {
            case 'f' -> Numbers.format(real(data, at));
            case 'S' -> string(data, at, UTF_8);
            case 'U' -> string(data, at, order == ByteOrder.BIG_ENDIAN ? UTF_32BE : UTF_32LE);
            case 'M', 'm' -> time(data.getLong(at));
            case 'i' -> Long.toString(whole(data, at));
            default -> Long.toUnsignedString(whole(data, at) & (-1L >>> (Long.SIZE - Byte.SIZE * size)));
        };
    }

    private double real(ByteBuffer data, int at) {
        return switch (size) {
            case Double.BYTES -> data.getDouble(at);
            case Float.BYTES -> data.getFloat(at);
            default -> Float.float16ToFloat(data.getShort(at));
        };
    }

    private long whole(ByteBuffer data, int at) {
        return switch (size) {
            case Long.BYTES -> data.getLong(at);
            case Integer.BYTES -> data.getInt(at);
            case Short.BYTES -> data.getShort(at);
            default -> data.get(at);
        };
    }

    private String string(ByteBuffer data, int at, Charset charset) {
        return Cells.ofText(charset.decode(data.slice(at, size)).toString().replace("\0", ""));
    }

    /** A duration, or a date out of range, keeps its unit so that it cannot pass for a number. */
    private String time(long count) {
        if (count == NO_TIME) {
            return "";
        }
        ChronoUnit step = UNITS.get(unit);
        String counted = count + " " + (step == null ? "ticks" : unit);
        try {
            return kind == 'M' && step != null
                    ? LocalDate.EPOCH.atStartOfDay().plus(count, step).toString()
                    : counted;
        } catch (DateTimeException | ArithmeticException e) {
            return counted;
        }
    }
}
