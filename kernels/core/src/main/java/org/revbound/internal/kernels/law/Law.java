package org.revbound.internal.kernels.law;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;

/** The distribution of one good's value, which is never negative. Equal laws share their fitted tables. */
public interface Law {
    /** The name of its family in a spec, such as {@code beta}. */
    String family();

    /** The numbers from which its family makes this very law again. */
    double[] parameters();

    /** The value that a share {@code u} of buyers stays below. */
    double quantile(double u);

    /** The value that a share {@code q} of buyers exceeds; exact also where {@code 1 - q} would round to 1. */
    double upperQuantile(double q);

    /** The probability that the value is at least {@code x}. */
    double survival(double x);

    /** The probability that the value is below {@code x}; exact also where it is tiny. */
    double cdf(double x);

    /** The probability that the value is at most {@code x}. */
    default double atMost(double x) {
        if (x < low() || x >= high()) {
            return x < low() ? 0 : 1;
        }
        return cdf(discrete() ? Math.nextUp(x) : x);
    }

    /** The density of a continuous law. It may be infinite. */
    double density(double x);

    /** How fast the value rises with the quantile, where a {@code share} of the buyers lies below it or, if {@code upper}, above. */
    default double spacing(double share, boolean upper) {
        double x = upper ? upperQuantile(share) : quantile(share);
        Law fromTop = x > (low() + high()) / 2 ? reflected().orElse(null) : null;
        return 1
                / (fromTop == null
                        ? density(x)
                        : fromTop.density(upper ? fromTop.quantile(share) : fromTop.upperQuantile(share)));
    }

    /** The low end of the values' range. */
    default double low() {
        return quantile(0);
    }

    /** The high end of the values' range, which may be infinite. */
    default double high() {
        return upperQuantile(0);
    }

    /** The law of {@code high() - value}, if it is known. It tells apart values that would round to the high end. */
    default Optional<Law> reflected() {
        return Optional.empty();
    }

    /** May be infinite. */
    double mean();

    /** The price that attains (3); empty if revenue rises with the price for ever. */
    OptionalDouble bestPrice();

    /** Whether the law has finitely many values. Otherwise it is continuous. */
    default boolean discrete() {
        return false;
    }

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
}
