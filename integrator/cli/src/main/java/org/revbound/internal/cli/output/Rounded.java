package org.revbound.internal.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers that stand alone in a table or a message, each in the {@link Notation} that suits it. */
public final class Rounded {
    private static final int LONGEST_LIST = 6;
    private static final int MOST_PRICES = 100;

    /** A price with at most so many digits may have been typed, and keeps them all. */
    private static final int TYPED_DIGITS = 13;

    private static final int DIGITS_OF_ONE_PRICE = 10;
    private static final int DIGITS_OF_SEVERAL_PRICES = 6;

    private Rounded() {}

    /** To so many significant digits, without trailing zeros. */
    public static String digits(double value, int digits) {
        return Notation.of(value).digits(value, digits);
    }

    public static String digits(double value, int digits, RoundingMode rounding) {
        return Notation.of(value).digits(value, digits, rounding);
    }

    /** An estimate and its half-width. */
    public static String both(double value, double halfWidth) {
        return Notation.of(value, halfWidth).both(value, halfWidth);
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

    /** Every price, or their number if there are over 100. */
    public static String prices(List<Double> prices) {
        if (prices.size() > MOST_PRICES) {
            return counted(prices.size());
        }
        Notation notation =
                Notation.of(prices.stream().mapToDouble(price -> price).toArray());
        int digits = prices.size() == 1 ? DIGITS_OF_ONE_PRICE : DIGITS_OF_SEVERAL_PRICES;
        return prices.stream()
                .map(price -> notation.digits(price, isTyped(price) ? TYPED_DIGITS : digits))
                .collect(Collectors.joining(", "));
    }

    static String counted(int prices) {
        return "(" + prices + " prices)";
    }

    private static boolean isTyped(double price) {
        return BigDecimal.valueOf(price).stripTrailingZeros().precision() <= TYPED_DIGITS;
    }
}
