package org.revbound.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Estimates how often a value in a column of samples would equal a given number by chance. */
final class Coincidence {
    /** The density at a value is told from so many of the nearest others. */
    private static final int NEIGHBOURS = 3;

    /** How round a column's numbers are is told from so many of them. */
    private static final int SAMPLED = 200;

    private final double[] sorted;

    /** A quarter of the values are at least this round. */
    private final double usualStep;

    /** The smallest unit of a last digit, among all values but the finest one. */
    private final double usualDigit;

    /** The column has some value, and NaN for those that are missing. */
    Coincidence(double[] column) {
        sorted = Arrays.stream(column).filter(x -> !Double.isNaN(x)).sorted().toArray();
        double[] some = Arrays.stream(column).filter(x -> x > 0).limit(SAMPLED).toArray();
        double[] steps = Arrays.stream(some).map(Coincidence::step).sorted().toArray();
        usualStep = steps.length == 0 ? 1 : steps[steps.length * 3 / 4];
        usualDigit = Arrays.stream(some)
                .map(Coincidence::lastDigit)
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(0);
    }

    /** The unit of the last digit that is not 0, such as 0.01 for 32.75. */
    static double lastDigit(double value) {
        return Math.pow(10, -BigDecimal.valueOf(value).stripTrailingZeros().scale());
    }

    /** The same, but five times as much if that digit is a 5, since people favour round numbers. */
    private static double step(double value) {
        double digit = lastDigit(value);
        return Math.rint(value / digit) % 5 == 0 ? 5 * digit : digit;
    }

    /** The chance of coming as near to the target as this one of the column's values does. */
    double of(double value, double target) {
        int n = sorted.length;
        int low = firstWhere(i -> sorted[i] >= value);
        int high = firstWhere(i -> sorted[i] > value);
        double repeats = (high - low - 1.0) / Math.max(1, n - 1);
        double radius = 0;
        while (high - low <= NEIGHBOURS && high - low < n) {
            boolean down = high == n || (low > 0 && value - sorted[low - 1] <= sorted[high] - value);
            radius = down ? value - sorted[--low] : sorted[high++] - value;
        }
        // A mean often has more decimals than any observation.
        boolean finest = lastDigit(value) < Math.min(1, usualDigit);
        double step = finest ? lastDigit(value) / n : Math.min(step(value), usualStep);
        double width = Math.max(step, 2 * Math.abs(value - target));
        double near = (double) (high - low) / n * width / (2 * radius + width);
        return Math.max(repeats, near);
    }

    private int firstWhere(IntPredicate holds) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
