package org.revbound.internal.convolve;

import java.util.List;
import java.util.OptionalDouble;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

/** The grid on which discrete values lie, such as whole cents or thirds. Each good's values are measured from its least one. */
final class CommonUnit {
    private static final double FINEST_DECIMAL = 1e9;

    /** A grid of fractions with more steps than this is of no use. */
    private static final double MOST_STEPS = 1e9;

    /** The roundings that a weighted value may have been through, in its last digits. */
    private static final int ROUNDINGS = 4;

    /** A ratio this close to a whole number is one. */
    private static final double WHOLE = 1e-13;

    private CommonUnit() {}

    /** The greatest unit of which all the terms' values are whole multiples, if there is one of any use. */
    static OptionalDouble of(List<Term> terms) {
        if (!terms.stream().allMatch(term -> term.law().discrete())) {
            return OptionalDouble.empty();
        }
        OptionalDouble decimal = decimal(terms);
        return decimal.isPresent() ? decimal : fraction(terms);
    }

    /** A discrete term's atoms in units. Those that miss a whole number only by rounding get it. */
    static Atoms atoms(Term term, double unit) {
        DiscreteLaw law = (DiscreteLaw) term.law();
        double[] steps = law.values().clone();
        for (int i = 0; i < steps.length; i++) {
            double rounding = ROUNDINGS * Math.ulp(term.weight() * steps[i]) / unit;
            steps[i] = term.weight() * (steps[i] - law.low()) / unit;
            if (isWhole(steps[i], rounding + WHOLE * steps[i])) {
                steps[i] = Math.rint(steps[i]);
            }
        }
        return new Atoms(steps, law.probabilities());
    }

    /** Takes the values as they were written, since a difference such as 1000.01 - 1000 has lost digits. */
    private static OptionalDouble decimal(List<Term> terms) {
        double scale = 1;
        double divisor = 0;
        for (Term term : terms) {
            Cancellation.check();
            double least = term.weight() * term.law().low();
            for (double value : values(term)) {
                double weighted = term.weight() * value;
                while (!isWhole(weighted * scale, ROUNDINGS * Math.ulp(weighted * scale))) {
                    if (scale == FINEST_DECIMAL) {
                        return OptionalDouble.empty();
                    }
                    scale *= 10;
                    divisor *= 10;
                }
                divisor = greatestDivisor(divisor, Math.rint(weighted * scale) - Math.rint(least * scale));
            }
        }
        return OptionalDouble.of(Math.max(divisor, 1) / scale);
    }

    private static double greatestDivisor(double a, double b) {
        return a == 0 ? b : a == 1 ? 1 : greatestDivisor(b % a, a);
    }

    private static OptionalDouble fraction(List<Term> terms) {
        double unit = 0;
        double largest = 0;
        for (Term term : terms) {
            Cancellation.check();
            for (double value : values(term)) {
                double above = term.weight() * (value - term.law().low());
                largest = Math.max(largest, above);
                if (unit == 0) {
                    unit = above;
                } else if (above > 0) {
                    double larger = Math.max(above, unit);
                    unit = larger / numerator(larger / Math.min(above, unit));
                    if (largest > MOST_STEPS * unit) {
                        return OptionalDouble.empty();
                    }
                }
            }
        }
        return OptionalDouble.of(unit == 0 ? 1 : unit);
    }

    /** Of the simplest fraction that equals the ratio, by continued fractions. The search ends past {@link #MOST_STEPS}. */
    private static double numerator(double ratio) {
        double denominator = 1;
        double previous = 0;
        double rest = ratio;
        while (ratio * denominator <= MOST_STEPS && !isWhole(ratio * denominator, WHOLE * ratio * denominator)) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + previous;
            previous = denominator;
            denominator = next;
        }
        return Math.rint(ratio * denominator);
    }

    private static boolean isWhole(double x, double tolerance) {
        return Math.abs(x - Math.rint(x)) <= tolerance;
    }

    private static double[] values(Term term) {
        return ((DiscreteLaw) term.law()).values();
    }
}
