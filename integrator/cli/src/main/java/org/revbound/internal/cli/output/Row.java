package org.revbound.internal.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One result: its fields for JSON and CSV, and its cells for a table. A value that does not exist is null. */
public final class Row {
    private static final int LONGEST_LIST = 4;

    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private final Map<String, String> shown = new LinkedHashMap<>();

    /** A field: a string, a number, a boolean, a row or a list of those. */
    public Row data(String name, @Nullable Object value) {
        data.put(name, existing(value));
        return this;
    }

    public Row shown(String heading, @Nullable Object value) {
        shown.put(
                heading,
                switch (existing(value)) {
                    case null -> "";
                    case Double number -> digits(number, 12);
                    case Boolean yes -> yes ? "yes" : "no";
                    case Object other -> other.toString().replaceAll("\\p{Cc}", " ");
                });
        return this;
    }

    public Row both(String name, @Nullable Object value) {
        return data(name, value).shown(name, value);
    }

    /** Adds another row's fields and cells after this one's. */
    public Row with(Row more) {
        data.putAll(more.data);
        shown.putAll(more.shown);
        return this;
    }

    private static @Nullable Object existing(@Nullable Object value) {
        return switch (value) {
            case OptionalDouble number -> number.isPresent() ? existing(number.getAsDouble()) : null;
            case Double number when !Double.isFinite(number) -> null;
            case null, default -> value;
        };
    }

    /** A number to so many significant digits, without trailing zeros. */
    public static String digits(double value, int digits) {
        return digits(value, digits, RoundingMode.HALF_UP);
    }

    /** A text of at most so many characters, with its middle left out if need be. */
    public static String shortened(String text, int most) {
        int tail = (most - 3) / 3;
        return text.length() <= most
                ? text
                : text.substring(0, most - 3 - tail) + "..." + text.substring(text.length() - tail);
    }

    /** The numbers of a list, or their range if there are many. */
    public static String list(List<Double> numbers, int digits) {
        return numbers.size() <= LONGEST_LIST
                ? numbers.stream().map(number -> digits(number, digits)).collect(Collectors.joining(", "))
                : numbers.size() + " from " + digits(Collections.min(numbers), digits) + " to "
                        + digits(Collections.max(numbers), digits);
    }

    public static String digits(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "infinite";
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, rounding))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 15
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    Map<String, @Nullable Object> fields() {
        return data;
    }

    Map<String, String> cells() {
        return shown;
    }
}
