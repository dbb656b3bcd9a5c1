package org.revbound.internal.kernels.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * Keeps track of the terms that are linear in a good's rank, or in its standard exponential value. Such a term takes one multiply-add
 * however it was written, and its sum has a shortcut. Regrouping changes the last bits, which is harmless here because a rank takes no value with positive probability.
 */
final class Lines {
    /** What a line is linear in. */
    enum Variable {
        RANK,
        STANDARD_EXPONENTIAL
    }

    /** {@code slope * variable + offset}. The slope is a constant, and the offset does not depend on the variable. */
    record Line(Variable variable, Term slope, Term offset) {}

    /** A column this close to one number, relatively, is that number: a rate times the inverse of that rate counts as 1. */
    private static final double ROUNDING = 0x1p-50;

    private static final Range RANKS = Range.of(0x1p-52, 1 - 0x1p-52);
    private static final Range EXPONENTIALS = Range.of(0x1p-52, 37);

    private final Lowering lowering;
    private final Map<Term, Line> lines = new HashMap<>();

    Lines(Lowering lowering) {
        this.lowering = lowering;
    }

    Optional<Line> of(Term term) {
        return Optional.ofNullable(lines.get(term));
    }

    /** The rank as the target has it, with some of its digits flipped. */
    Term digits(long flipped) {
        Term digits = lowering.make(new Term(Op.DIGITS, List.of(), flipped));
        return flipped < 0
                ? lowering.within(digits, -2, -1)
                : lowering.onCpu() ? lowering.within(digits, 1, 2) : lowering.within(digits, 1, 0x1p52);
    }

    /** The {@link #digits} of a given rank. */
    Term inDigits(Term rank) {
        return lowering.lower(lowering.onCpu() ? rank.plus(1) : rank.times(0x1p52));
    }

    /** The variable itself. */
    Term make(Variable variable) {
        return make(variable, Term.ONE, Term.ZERO);
    }

    private Term make(Variable variable, Term givenSlope, Term givenOffset) {
        Term slope = lowering.lower(level(lowering.lower(givenSlope)));
        Term offset = lowering.lower(givenOffset);
        Term term;
        if (variable == Variable.STANDARD_EXPONENTIAL) {
            term = standardExponential().timesPlus(slope, offset);
        } else if (lowering.onCpu()) {
            term = digits(0).timesPlus(slope, lowering.lower(offset.minus(slope)));
        } else {
            term = digits(0).timesPlus(lowering.lower(slope.times(0x1p-52)), offset);
        }
        Line line = new Line(variable, slope, offset);
        Range range = range(line);
        Term made = lowering.within(lowering.make(term), range.low(), range.high());
        lines.putIfAbsent(made, line);
        return made;
    }

    private Range range(Line line) {
        Range variable = line.variable == Variable.RANK ? RANKS : EXPONENTIALS;
        return variable.times(lowering.range(line.slope)).plus(lowering.range(line.offset));
    }

    private Term level(Term slope) {
        Range range = lowering.range(slope);
        return slope.op() == Op.COLUMN && range.high() - range.low() <= ROUNDING * Math.abs(range.low())
                ? Term.number(slope.constant(0))
                : slope;
    }

    private Term standardExponential() {
        return lowering.onCpu()
                ? lowering.lower(Term.ONE.minus(Term.RANK).apply(Op.LOG).negated())
                : lowering.make(Term.of(Op.STANDARD_EXPONENTIAL, digits(Digits.FREE)));
    }

    /** An operation on lowered operands as a line, if it is one. */
    Optional<Term> rewrite(Term term) {
        Op op = term.op();
        if (op != Op.ADD && op != Op.SUBTRACT && op != Op.MULTIPLY && op != Op.DIVIDE) {
            return Optional.empty();
        }
        boolean first = lines.containsKey(term.operand(0));
        Term other = term.operand(first ? 1 : 0);
        Line line = lines.get(term.operand(first ? 0 : 1));
        if (line == null || other.scope() == Scope.GOOD || (op == Op.DIVIDE && !first)) {
            return Optional.empty();
        }
        if (op == Op.ADD || op == Op.SUBTRACT) {
            return Optional.of(
                    first || op == Op.ADD
                            ? make(line.variable, line.slope, Term.of(op, line.offset, other))
                            : make(line.variable, line.slope.negated(), other.minus(line.offset)));
        }
        if (!other.isConstant() || !line.offset.isConstant()) {
            return Optional.empty();
        }
        Term slope = lowering.lower(Term.of(op, line.slope, other));
        // Twice a larger slope might overflow where the line itself does not.
        return lowering.range(slope).finite() && lowering.range(slope).within(-1e300, 1e300)
                ? Optional.of(make(line.variable, slope, Term.of(op, line.offset, other)))
                : Optional.empty();
    }
}
