package org.revbound.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.revbound.InputException;

/** Numbers as users write them, the same in every locale. */
public final class Numbers {
    /** Values, rates and prices stay within this size, so that squares and sums of them cannot overflow. */
    public static final double LARGEST = 1e100;

    private Numbers() {}

    /** Parses a decimal or a fraction such as {@code 2/3}; empty if the text is neither, or not finite. */
    public static OptionalDouble tryParse(String text) {
        int slash = text.indexOf('/');
        double value =
                slash < 0 ? decimal(text) : decimal(text.substring(0, slash)) / decimal(text.substring(slash + 1));
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    public static double parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new InputException(
                        quote(text.strip()) + " is not a finite number; write one like 0.25, 1e-3 or 2/3"));
    }

    /** The JDK's parser also takes hexadecimal, "NaN" and type suffixes such as "1d", which here would be typing slips. */
    private static double decimal(String text) {
        String plain = text.strip().replace('\u2212', '-');
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if ((c < '0' || c > '9') && ".eE+-".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(plain);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The shortest text that reads back as the same number. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** To so many significant digits. */
    public static String rounded(double value, int digits) {
        return format(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    public static double inRange(String what, double value, double low, double high) {
        if (value >= low && value <= high) {
            return value;
        }
        throw new InputException(
                what + " must be from " + format(low) + " to " + format(high) + ", not " + format(value));
    }

    /** A user's text, shortened and on one line, for a message. */
    public static String quote(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
    }
}
