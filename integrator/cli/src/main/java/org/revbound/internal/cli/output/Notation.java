package org.revbound.internal.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How numbers are written. An estimate and the figures beside it share one notation, so that their digits can be compared. */
public enum Notation {
    PLAIN,
    SCIENTIFIC;

    private static final double LEAST_PLAIN = 1e-6;
    private static final double LEAST_TOO_LARGE = 1e15;
    private static final int MOST_DIGITS = 15;
    private static final int MOST_ZEROS = 20;

    /** The notation that suits the largest of some figures. */
    public static Notation of(double... figures) {
        double size = 0;
        for (double figure : figures) {
            size = Double.isFinite(figure) ? Math.max(size, Math.abs(figure)) : size;
        }
        return size >= LEAST_PLAIN && size < LEAST_TOO_LARGE ? PLAIN : SCIENTIFIC;
    }

    /** To so many significant digits, without trailing zeros. */
    public String digits(double value, int digits) {
        return digits(value, digits, RoundingMode.HALF_UP);
    }

    public String digits(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "infinite";
        }
        return written(BigDecimal.valueOf(value)
                .round(new MathContext(digits, rounding))
                .stripTrailingZeros());
    }

    /** A half-width, rounded up to two digits. */
    public String error(double halfWidth) {
        return Double.isFinite(halfWidth) ? written(twoDigits(halfWidth)) : digits(halfWidth, 2);
    }

    /** An estimate, to the place of its half-width's last digit. */
    public String within(double value, double halfWidth) {
        if (!Double.isFinite(value + halfWidth) || halfWidth <= 1e-12 * Math.abs(value)) {
            return digits(value, Double.isFinite(halfWidth) ? 14 : 3);
        }
        return written(BigDecimal.valueOf(value)
                .setScale(twoDigits(halfWidth).scale(), RoundingMode.HALF_UP)
                .round(new MathContext(MOST_DIGITS)));
    }

    /** A figure that is known to within an error, without the digits that the error puts in doubt. */
    public String known(double value, double error) {
        return digits(value, error > 0 ? (int) Math.clamp(Math.log10(Math.abs(value) / error + 1) + 1, 2, 12) : 12);
    }

    public String both(double value, double halfWidth) {
        return within(value, halfWidth) + " +- " + error(halfWidth);
    }

    private static BigDecimal twoDigits(double halfWidth) {
        return BigDecimal.valueOf(halfWidth).round(new MathContext(2, RoundingMode.UP));
    }

    private String written(BigDecimal rounded) {
        if (rounded.signum() == 0) {
            return "0";
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        // A figure such as 1e-200 beside a plain one would fill the line with zeros.
        return this == PLAIN && exponent >= -MOST_ZEROS
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
