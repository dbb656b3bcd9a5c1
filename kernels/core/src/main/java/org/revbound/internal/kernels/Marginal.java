package org.revbound.internal.kernels;

import org.apache.commons.numbers.gamma.Erfc;

/** The distribution of one good's value, by its quantile function. Equal marginals share their fitted tables. */
public interface Marginal {
    /** The value that a share {@code u} of buyers stays below. */
    double quantile(double u);

    /** The value that a share {@code q} of buyers exceeds; exact also where {@code 1 - q} would round to 1. */
    double upperQuantile(double q);

    /** Whether the quantile is continuous and so slow that a fitted table is worth building. */
    default boolean slow() {
        return false;
    }

    /** The value whose normal score is {@code t}. */
    default double atNormalScore(double t) {
        // Clamped, because the quantile at 0 may be infinite.
        double tail = Math.max(0.5 * Erfc.value(Math.abs(t) / Math.sqrt(2)), Double.MIN_NORMAL);
        return t < 0 ? quantile(tail) : upperQuantile(tail);
    }

    record Uniform(double low, double high) implements Marginal {
        @Override
        public double quantile(double u) {
            return low + (high - low) * u;
        }

        @Override
        public double upperQuantile(double q) {
            return high - (high - low) * q;
        }
    }

    record Exponential(double rate) implements Marginal {
        @Override
        public double quantile(double u) {
            return -Math.log1p(-u) / rate;
        }

        @Override
        public double upperQuantile(double q) {
            return -Math.log(q) / rate;
        }
    }
}
