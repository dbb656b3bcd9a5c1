package org.revbound.internal.kernels.compiler;

import java.util.function.IntFunction;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.LawTables;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Term;

/** The functions of the goods' laws: by formulas for uniform and exponential goods, and otherwise from fitted tables. */
final class LawFunctions {

    private final PerGood<Law> laws;

    LawFunctions(PerGood<Law> laws) {
        this.laws = laws;
    }

    private boolean all(Class<? extends Law> family) {
        return laws.items().stream().allMatch(family::isInstance);
    }

    boolean continuous() {
        return laws.items().stream().noneMatch(Law::discrete);
    }

    private Term low() {
        return laws.column(Law::low);
    }

    private Term high() {
        return laws.column(Law::high);
    }

    private Term rate() {
        return laws.column(law -> ((ExponentialLaw) law).rate());
    }

    /** The value at {@link Term#RANK} or at a coordinate. */
    Term value(Term rank) {
        if (all(UniformLaw.class)) {
            return rank.times(high().minus(low())).plus(low());
        }
        if (all(ExponentialLaw.class)) {
            Term standard = rank.op() == Op.RANK
                    ? Term.of(Op.STANDARD_EXPONENTIAL)
                    : Term.ONE.minus(rank).apply(Op.LOG).negated();
            return standard.over(rate());
        }
        if (rank.op() == Op.RANK && LawTables.haveFewValues(laws.items())) {
            return steps(laws.map(AtomTable::of));
        }
        return inRange(rank.apply(Op.AT_RANK, laws.map(LawTables::values)));
    }

    /** A fit may overshoot the end of the range, where a formula such as {@code sqrt(1 - x)} has no value. */
    private Term inRange(Term fitted) {
        return fitted.within(0, QuantileTable.LARGEST).max(low()).min(high());
    }

    /** A good with fewer values than the others repeats its last. */
    private static Term steps(PerGood<AtomTable> atoms) {
        int count = atoms.items().stream()
                .mapToInt(table -> table.values().length)
                .max()
                .orElseThrow();
        IntFunction<Term> value = k -> atoms.column(table -> table.values()[Math.min(k, table.values().length - 1)]);
        Term steps = value.apply(count - 1);
        for (int k = count - 1; k > 0; k--) {
            int next = k;
            Term start = atoms.column(table -> table.starts()[Math.min(next, table.values().length)]);
            steps = Term.ifLess(Term.RANK, start, value.apply(k - 1), steps);
        }
        return steps;
    }

    /** The density at each good's own value. */
    Term densityAtValue() {
        if (all(UniformLaw.class)) {
            return Term.ONE.over(high().minus(low()));
        }
        return all(ExponentialLaw.class)
                ? Term.ONE.minus(Term.RANK).times(rate())
                : Term.RANK
                        .apply(Op.AT_RANK, laws.map(LawTables::densitiesAtRank))
                        .within(0, QuantileTable.LARGEST);
    }

    Term density(Term x) {
        Term inside;
        if (all(UniformLaw.class)) {
            inside = densityAtValue();
        } else if (all(ExponentialLaw.class)) {
            inside = x.times(rate()).negated().apply(Op.EXP).times(rate());
        } else {
            Term fitted =
                    onAxis(x).apply(Op.LOOK_UP, laws.map(LawTables::densities)).max(Term.ZERO);
            Term atEnd = Term.ifEqual(x, low(), low().apply(Op.PDF, laws), high().apply(Op.PDF, laws));
            inside = Term.ifLess(low(), x, Term.ifLess(x, high(), fitted, atEnd), atEnd);
        }
        return x.unlessNaN(Term.ifLess(x, low(), Term.ZERO, Term.ifLess(high(), x, Term.ZERO, inside)));
    }

    Term distribution(Term x) {
        Term inside;
        if (all(UniformLaw.class)) {
            inside = x.minus(low()).over(high().minus(low()));
        } else if (all(ExponentialLaw.class)) {
            inside = Term.ONE.minus(x.times(rate()).negated().apply(Op.EXP));
        } else {
            inside = ifDiscrete(x, onAxis(x)).apply(Op.LOOK_UP, laws.map(LawTables::distribution));
        }
        Term ends = Term.ifLess(x, low(), Term.ZERO, Term.ifLess(x, high(), inside.clamped(0, 1), Term.ONE));
        return x.unlessNaN(ends);
    }

    Term quantile(Term share) {
        Term inside;
        if (all(UniformLaw.class)) {
            inside = value(share);
        } else if (all(ExponentialLaw.class)) {
            // Dividing by what the subtraction really took away keeps the digits of a small share.
            Term rest = Term.ONE.minus(share);
            Term standard = rest.apply(Op.LOG).times(share.over(rest.minus(1)));
            inside = Term.ifEqual(rest, Term.ONE, share.max(Term.literal(Interpreter.LEAST_SHARE)), standard)
                    .over(rate());
        } else {
            inside = inRange(ifDiscrete(share, SpecialFunctions.logOdds(share))
                    .apply(Op.LOOK_UP, laws.map(LawTables::quantiles)));
        }
        return SpecialFunctions.ofShare(share, low(), inside, high());
    }

    private Term ifDiscrete(Term then, Term otherwise) {
        return Term.ifEqual(laws.column(law -> law.discrete() ? 1 : 0), Term.ONE, then, otherwise);
    }

    /** See {@link LawTables.Axis}. */
    private Term onAxis(Term x) {
        Term toTop = Term.ifLess(high(), Elementary.INFINITY, high().minus(x), Term.ONE);
        Term unit = laws.map(
                        law -> law.discrete() ? 1.0 : LawTables.Axis.of(law).unit())
                .column(Double::doubleValue);
        return x.minus(low()).over(toTop.times(unit)).apply(Op.LOG);
    }
}
