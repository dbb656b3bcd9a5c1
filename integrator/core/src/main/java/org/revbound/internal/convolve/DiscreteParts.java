package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;
import org.revbound.internal.numeric.GaussRule;

/** Turns terms into the parts of a {@link DiscreteSum}, in multiples of a unit. */
final class DiscreteParts {
    /** A continuous law is cut into about this many cells. */
    private static final int CELLS = 1 << 13;

    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(4);

    private DiscreteParts() {}

    /** The greatest unit of which all the terms' values are whole multiples, such as a cent; or 1 if there is none of any use. */
    static double unit(List<Term> terms) {
        if (!terms.stream().allMatch(term -> term.law().discrete())) {
            return 1;
        }
        double[] values = terms.stream()
                .flatMapToDouble(term -> Arrays.stream(values(term)))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        double unit = values.length == 0 ? 1 : values[0];
        for (double value : values) {
            int parts = 1;
            // Continued fractions give the least denominator of value / unit.
            for (double rest = value / unit, previous = 0; !isWhole(value / unit * parts); ) {
                rest = 1 / (rest - Math.floor(rest));
                double next = Math.floor(rest) * parts + previous;
                if (next * value / unit > 1e9) {
                    return 1;
                }
                previous = parts;
                parts = (int) next;
            }
            unit = value / Math.rint(value / unit * parts);
        }
        return unit;
    }

    private static boolean isWhole(double x) {
        return Math.abs(x - Math.rint(x)) <= 1e-13 * x;
    }

    private static double[] values(Term term) {
        double low = term.law().low();
        return Arrays.stream(((DiscreteLaw) term.law()).values())
                .map(value -> term.weight() * (value - low))
                .toArray();
    }

    static DiscreteSum of(Term term, double unit) {
        if (term.law() instanceof DiscreteLaw law) {
            double[] values = Arrays.stream(values(term))
                    .map(value -> isWhole(value / unit) ? Math.rint(value / unit) : value / unit)
                    .toArray();
            return DiscreteSum.exactly(new Atoms(values, law.probabilities()).merge(Atoms.NONE));
        }
        return rounded(term);
    }

    /** A bounded continuous law, rounded without bias: a cell's edge gets the fall in the survival function's mean from cell to cell. */
    private static DiscreteSum rounded(Term term) {
        Law law = term.law();
        double width = term.weight() * (law.high() - law.low());
        if (Double.isInfinite(width)) {
            throw new OutOfReach("a lattice needs bounded values");
        }
        double step = Math.scalb(1.0, Math.getExponent(width / CELLS));
        return new DiscreteSum(
                Atoms.NONE, new Lattice(step, 0, masses(term, width, step)).atoms(), step * step / 4, step);
    }

    /** The masses at the multiples of the step, above the lowest value. Values count as {@code width} at most. */
    static double[] masses(Term term, double width, double step) {
        Law law = term.law();
        int cells = (int) Math.ceil(width / step);
        DoubleUnaryOperator survival = x -> law.survival(law.low() + x / term.weight());
        double[] masses = new double[cells + 1];
        double before = 1;
        for (int i = 0; i <= cells; i++) {
            Cancellation.check();
            double from = i * step;
            double to = Math.min(from + step, width);
            // The density may be singular at either end, so those cells are cut ever finer towards it.
            double integral = i == cells
                    ? 0
                    : i == 0
                            ? graded(survival, from, to)
                            : i >= cells - 2
                                    ? graded(survival, to, from)
                                    : (to - from) * RULE.integrate(t -> survival.applyAsDouble(from + t * (to - from)));
            masses[i] = Math.max(before - integral / step, 0);
            before -= masses[i];
        }
        return masses;
    }

    private static double graded(DoubleUnaryOperator f, double singular, double other) {
        double integral = 0;
        for (int level = 1; level <= 40; level++) {
            double length = Math.scalb(other - singular, -level);
            integral += Math.abs(length) * RULE.integrate(t -> f.applyAsDouble(singular + length * (1 + t)));
        }
        return integral;
    }
}
