package org.revbound.internal.convolve;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.Term;
import org.revbound.internal.numeric.GaussRule;

/** Turns terms into the parts of a {@link DiscreteSum}, in multiples of a unit. */
final class DiscreteParts {
    /** A continuous law is cut into about this many cells. */
    private static final int CELLS = 1 << 13;

    /** Where the cells hold less than this, the survival function is so straight that its middle gives its mean. */
    private static final double THIN = 1e-4;

    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(4);

    private DiscreteParts() {}

    static DiscreteSum of(Term term, double unit) {
        return term.law().discrete()
                ? DiscreteSum.exactly(CommonUnit.atoms(term, unit).merge(Atoms.NONE))
                : rounded(term);
    }

    /** A bounded continuous law, rounded without bias. */
    private static DiscreteSum rounded(Term term) {
        Law law = term.law();
        double width = term.weight() * (law.high() - law.low());
        if (Double.isInfinite(width)) {
            throw new OutOfReach("a lattice needs bounded values");
        }
        double step = Math.scalb(1.0, Math.getExponent(width / CELLS));
        return new DiscreteSum(Atoms.NONE, lattice(term, law.low(), width, step).atoms(), step * step / 4, step);
    }

    /**
     * A continuous term's weighted excess over the value {@code origin}, rounded without bias: a cell's edge gets the fall in the
     * survival function's mean from cell to cell. Lower values are left out, and the excess counts as {@code width} at most.
     */
    static Lattice lattice(Term term, double origin, double width, double step) {
        Law law = term.law();
        int cells = (int) Math.ceil(width / step);
        DoubleUnaryOperator survival = x -> law.survival(origin + x / term.weight());
        double[] masses = new double[cells + 1];
        double before = law.survival(origin);
        for (int i = 0; i <= cells; i++) {
            Cancellation.check();
            double from = i * step;
            double to = Math.min(from + step, width);
            double integral;
            if (i == cells) {
                integral = 0;
            } else if (i == 0) {
                integral = graded(survival, from, to);
            } else if (i >= cells - 2) {
                integral = graded(survival, to, from);
            } else if (masses[i - 1] < THIN) {
                integral = step * survival.applyAsDouble(from + step / 2);
            } else {
                integral = step * RULE.integrate(t -> survival.applyAsDouble(from + t * step));
            }
            masses[i] = Math.max(before - integral / step, 0);
            before -= masses[i];
        }
        return new Lattice(step, 0, masses);
    }

    /** The density may be singular at either end of its range, so those cells are cut ever finer towards it. */
    private static double graded(DoubleUnaryOperator f, double singular, double other) {
        double integral = 0;
        for (int level = 1; level <= 40; level++) {
            double length = Math.scalb(other - singular, -level);
            integral += Math.abs(length) * RULE.integrate(t -> f.applyAsDouble(singular + length * (1 + t)));
        }
        return integral;
    }
}
