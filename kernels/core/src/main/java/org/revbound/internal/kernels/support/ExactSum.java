package org.revbound.internal.kernels.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sum of doubles without rounding. An addition costs a few nanoseconds, where one of {@link BigDecimal}s costs hundreds. */
public final class ExactSum {
    private static final int DIGIT_BITS = 26;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

    /** Digit i counts multiples of {@code 2^(26 i - 1075)}. Each has room for 2^36 additions, so none need carry. */
    private long @Nullable [] digits;

    /** The sum for as long as a double holds it exactly, as it does a count. A kernel may have a million such outputs. */
    private double plain;

    /** The term must be finite. */
    public void add(double term) {
        double sum = plain + term;
        if (sum - plain == term && sum - term == plain) {
            plain = sum;
        } else {
            add(term, digits());
        }
    }

    private long[] digits() {
        if (digits == null) {
            digits = new long[2048 / DIGIT_BITS + 3];
        }
        return digits;
    }

    private static void add(double term, long[] digits) {
        long bits = Double.doubleToRawLongBits(term);
        int exponent = (int) (bits >>> 52) & 0x7FF;
        long mantissa = (bits & ((1L << 52) - 1)) | (exponent == 0 ? 0 : 1L << 52);
        int at = Math.max(exponent, 1) / DIGIT_BITS;
        int shift = Math.max(exponent, 1) % DIGIT_BITS;
        long sign = bits < 0 ? -1 : 1;
        digits[at] += sign * ((mantissa << shift) & DIGIT_MASK);
        digits[at + 1] += sign * ((mantissa >>> (DIGIT_BITS - shift)) & DIGIT_MASK);
        digits[at + 2] += sign * (mantissa >>> (2 * DIGIT_BITS - shift));
    }

    public void add(ExactSum other) {
        add(other.plain);
        long[] more = other.digits;
        if (more != null) {
            long[] own = digits();
            Arrays.setAll(own, i -> own[i] + more[i]);
        }
    }

    public BigDecimal value() {
        return digits == null ? new BigDecimal(plain) : value(digits).add(new BigDecimal(plain));
    }

    private static BigDecimal value(long[] digits) {
        BigInteger whole = BigInteger.ZERO;
        int lowest = 0;
        while (lowest < digits.length - 1 && digits[lowest] == 0) {
            lowest++;
        }
        for (int i = digits.length - 1; i >= lowest; i--) {
            whole = whole.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[i]));
        }
        int power = DIGIT_BITS * lowest - 1075;
        return power >= 0 || whole.signum() == 0
                ? new BigDecimal(whole.shiftLeft(Math.max(power, 0)))
                : new BigDecimal(whole.multiply(BigInteger.valueOf(5).pow(-power)), -power);
    }
}
