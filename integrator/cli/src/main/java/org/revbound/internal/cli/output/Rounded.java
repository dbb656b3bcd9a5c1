package org.revbound.internal.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as tables show them. */
public final class Rounded {
    private static final int LONGEST_LIST = 6;
    private static final int MOST_DIGITS = 15;

    private Rounded() {}

    /** To so many significant digits, without trailing zeros. */
    public static String digits(double value, int digits) {
        return digits(value, digits, RoundingMode.HALF_UP);
    }

    public static String digits(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "infinite";
        }
        return written(
                BigDecimal.valueOf(value)
                        .round(new MathContext(digits, rounding))
                        .stripTrailingZeros(),
                -3);
    }

    private static String written(BigDecimal rounded, int leastPlainExponent) {
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.signum() == 0
                ? "0"
                : exponent >= leastPlainExponent && exponent < 15
                        ? rounded.toPlainString()
                        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** A half-width, rounded up to two digits. */
    public static String error(double halfWidth) {
        return Double.isFinite(halfWidth) ? written(twoDigits(halfWidth), -5) : digits(halfWidth, 2);
    }

    private static BigDecimal twoDigits(double halfWidth) {
        return BigDecimal.valueOf(halfWidth).round(new MathContext(2, RoundingMode.UP));
    }

    /** An estimate, to the place of its half-width's last digit. */
    public static String within(double value, double halfWidth) {
        if (!Double.isFinite(value + halfWidth) || halfWidth <= 1e-12 * Math.abs(value)) {
            return digits(value, Double.isFinite(halfWidth) ? 14 : 3);
        }
        return written(
                BigDecimal.valueOf(value)
                        .setScale(twoDigits(halfWidth).scale(), RoundingMode.HALF_UP)
                        .round(new MathContext(MOST_DIGITS)),
                -3);
    }

    /** A figure that is known to within an error, without the digits that the error puts in doubt. */
    public static String known(double value, double error) {
        return digits(value, error > 0 ? (int) Math.clamp(Math.log10(Math.abs(value) / error + 1) + 1, 2, 12) : 12);
    }

    public static String both(double value, double halfWidth) {
        return within(value, halfWidth) + " +- " + error(halfWidth);
    }

    /** A share that is guaranteed, rounded down. */
    public static String atLeast(double share) {
        return String.format(Locale.ROOT, ">= %.3f%%", Math.floor(1e5 * share + 1e-7) / 1e3);
    }

    /** The numbers of a list, or their range if there are many. */
    public static String list(List<Double> numbers, int digits) {
        return numbers.size() <= LONGEST_LIST
                ? numbers.stream().map(number -> digits(number, digits)).collect(Collectors.joining(", "))
                : digits(Collections.min(numbers), digits) + " to " + digits(Collections.max(numbers), digits);
    }
}
