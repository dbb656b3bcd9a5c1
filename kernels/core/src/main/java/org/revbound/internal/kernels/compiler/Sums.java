package org.revbound.internal.kernels.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/** Rewrites a sum over the goods, so that its loop does as little as it can for each good. */
final class Sums {
    /** Doubles from here on are whole numbers. */
    private static final double WHOLE = 0x1p52;

    private final Lowering lowering;
    private final Lines lines;
    private final int goods;

    Sums(Lowering lowering, Lines lines, int goods) {
        this.lowering = lowering;
        this.lines = lines;
        this.goods = goods;
    }

    /** The sum of a lowered term, which is not yet lowered itself. */
    Term of(Term term) {
        if (term.scope() == Scope.RUN) {
            return plain(term);
        }
        if (!term.scope().perGood()) {
            return term.times(Term.number(goods));
        }
        Optional<Lines.Line> line = lines.of(term);
        if (line.isPresent()) {
            Term sum = lowering.lower(
                    line.get().variable() == Lines.Variable.RANK ? ofRanks(line.get()) : ofExponentials(line.get()));
            Range range = Range.of(Term.of(Op.SUM, term), List.of(lowering.range(term)), goods);
            return lowering.within(sum, range.low(), range.high());
        }
        return withoutCommonParts(term)
                .or(() -> ofSteps(term))
                .or(() -> ofLargerRanks(term))
                .orElseGet(() -> plain(term));
    }

    private Term plain(Term... termAndStart) {
        return lowering.make(
                Term.of(Op.SUM, Arrays.stream(termAndStart).map(lowering::lower).toArray(Term[]::new)));
    }

    /** A factor, a divisor or a test that is the same for all goods moves out of the sum. */
    private static Optional<Term> withoutCommonParts(Term term) {
        List<Term> parts = term.operands();
        if ((term.op() == Op.MULTIPLY || term.op() == Op.DIVIDE) && common(parts.get(1))) {
            return Optional.of(Term.of(term.op(), parts.get(0).sum(), parts.get(1)));
        }
        if (term.op() == Op.MULTIPLY && common(parts.get(0))) {
            return Optional.of(parts.get(1).sum().times(parts.get(0)));
        }
        if (term.op().compares() && common(parts.get(0)) && common(parts.get(1))) {
            return Optional.of(Term.of(
                    term.op(),
                    parts.get(0),
                    parts.get(1),
                    parts.get(2).sum(),
                    parts.get(3).sum()));
        }
        return Optional.empty();
    }

    private static boolean common(Term term) {
        return !term.scope().perGood();
    }

    /** A device adds the digits as integers, if all have one weight. The CPU adds {@code 1 + u} with one multiply-add, and starts lower. */
    private Term ofRanks(Lines.Line line) {
        Term digits = lines.digits(0);
        Term slope = line.slope();
        Term sum;
        if (lowering.onCpu()) {
            sum = plain(lowering.make(digits.times(slope)), slope.sum().negated());
        } else {
            Term weight = lowering.lower(slope.times(0x1p-52));
            sum = common(slope) ? plain(digits).times(weight) : plain(lowering.make(digits.times(weight)));
        }
        return sum.plus(line.offset().sum());
    }

    private Term ofExponentials(Lines.Line line) {
        Term slope = line.slope();
        Term sum;
        if (common(slope)) {
            sum = ofStandardExponentials().times(slope);
        } else if (lowering.onCpu()) {
            Term weight = lowering.lower(slope.times(-Elementary.LN2));
            Term logarithm = lowering.lower(Elementary.roughLog2LessHalf(Term.ONE.minus(Term.RANK)));
            sum = plain(lowering.make(logarithm.times(weight)), weight.sum().times(0.5));
        } else {
            sum = plain(lowering.make(
                    lines.make(Lines.Variable.STANDARD_EXPONENTIAL).times(slope)));
        }
        return sum.plus(line.offset().sum());
    }

    /** One logarithm serves a whole run of goods. On the CPU, flipping the digits and the sign gives {@code u - 2}, and so each factor in one multiply-add. */
    private Term ofStandardExponentials() {
        Term factor = lowering.make(
                lowering.onCpu()
                        ? lines.digits(Long.MIN_VALUE | Digits.FREE).plus(lowering.lower(Term.ONE))
                        : lines.digits(Digits.FREE).times(lowering.lower(Term.literal(0x1p-52))));
        boolean oneRun = goods <= Digits.SAFE_FACTORS;
        Term size = lowering.lower(lowering.make(factor.apply(oneRun ? Op.PRODUCT : Op.RUN_PRODUCT))
                .apply(Op.ABS));
        Term exponential =
                lowering.within(size, Double.MIN_NORMAL, 1).apply(Op.LOG).negated();
        return oneRun ? exponential : plain(exponential);
    }

    /** A rising step function of the rank, such as a sale or a discrete value, is its lowest value plus a weighted count for each step. */
    private Optional<Term> ofSteps(Term term) {
        Optional<List<Term>> chain = Simplifier.steps(term);
        if (chain.isEmpty()
                || lowering.range(term).low() < 0
                || !lowering.range(term).finite()) {
            return Optional.empty();
        }
        Term sum = term.operand(2).sum();
        Term previous = lines.inDigits(Term.ZERO);
        for (Term step : chain.get()) {
            Term threshold = step.operand(1);
            Term above = step.operand(3);
            Term rise = lowering.lower((above.isConstant() ? above : above.operand(2)).minus(step.operand(2)));
            boolean onRank =
                    step.op() == Op.IF_LESS && step.operand(0).equals(lines.digits(0)) && threshold.isConstant();
            if (!onRank
                    || lowering.range(rise).low() < 0
                    || lowering.range(lowering.lower(threshold.minus(previous))).low() < 0) {
                return Optional.empty();
            }
            sum = sum.plus(
                    common(rise)
                            ? count(threshold).times(rise)
                            : plain(Term.ifLess(lines.digits(0), threshold, Term.ZERO, rise)));
            previous = threshold;
        }
        return Optional.of(sum);
    }

    /**
     * How many goods' digits reach a threshold. The CPU counts with one multiply-add: adding {@code y / (2t)} to a whole number from 2^52
     * on adds 1 if y is above t, and nothing if it is below. Ranks are odd multiples of 2^-52, so t is the even multiple just below the first
     * that counts. Rounding its inverse moves t by less than 2^-52, so the count is exact.
     */
    private Term count(Term threshold) {
        if (!lowering.onCpu()) {
            return plain(Term.ifLess(lines.digits(0), threshold, Term.ZERO, Term.ONE));
        }
        double[] weights = new double[common(threshold) ? 1 : goods];
        Arrays.setAll(
                weights,
                j -> 0.5
                        / Double.longBitsToDouble(
                                Double.doubleToLongBits(Math.clamp(threshold.constant(j), 1, 2)) & ~1L));
        Term counted =
                plain(lowering.make(lines.digits(0).times(lowering.lower(Term.column(weights)))), Term.literal(WHOLE));
        return lowering.within(lowering.lower(counted.minus(WHOLE)), 0, goods);
    }

    /** The sum of {@code max(u, c)}, from the digits as they are. */
    private Optional<Term> ofLargerRanks(Term term) {
        if (term.op() != Op.MAX
                || !term.operand(0).equals(lines.make(Lines.Variable.RANK))
                || !common(term.operand(1))
                || !lowering.range(term).within(0, 2)) {
            return Optional.empty();
        }
        Term sum = plain(lines.digits(0).max(lines.inDigits(term.operand(1))));
        return Optional.of(lowering.onCpu() ? sum.minus(Term.number(goods)) : sum.times(0x1p-52));
    }
}
