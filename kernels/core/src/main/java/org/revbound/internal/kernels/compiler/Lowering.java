package org.revbound.internal.kernels.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.SaleThresholds;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * Rewrites a program in the operations that a code generator knows: constants, inputs, digits and coordinates, arithmetic, comparisons, the parts of a
 * double, look-ups and reductions.
 */
public final class Lowering {
    private record Shape(
            Op op, List<Term> operands, @Nullable Object data) {}

    private final Program program;
    private final Target target;
    private final Simplifier simplifier;
    private final Lines lines = new Lines(this);
    private final Sums sums;
    private final Map<Term, Term> lowered = new HashMap<>();
    private final Map<Shape, Term> rewritten = new HashMap<>();

    private Lowering(Program program, Target target) {
        this.program = program;
        this.target = target;
        this.simplifier = new Simplifier(program.goods());
        this.sums = new Sums(this, lines, program.goods());
    }

    public static Schedule compile(Program program, Target target) {
        Lowering lowering = new Lowering(program, target);
        List<Schedule.Output> outputs = program.outputs().stream()
                .map(lowering::lower)
                .map(lowering::withUnit)
                .toList();
        return Schedule.of(program, outputs);
    }

    public static double width(Program program) {
        double[] bounds = bounds(program.goods(), program.outputs().getFirst());
        return bounds.length == 0 ? Double.POSITIVE_INFINITY : bounds[1] - bounds[0];
    }

    /** Bounds on a term's values for all goods and buyers, or none if it has no finite ones. */
    public static double[] bounds(int goods, Term term) {
        Lowering lowering = new Lowering(new Program(goods, term.scope().perGood() ? term.sum() : term), Target.CPU);
        Range range = lowering.range(lowering.lower(term));
        return range.finite() ? new double[] {range.low(), range.high()} : new double[0];
    }

    /** A constant factor waits until a chunk is summed. So a sum of equal payments is a count, which is exact. */
    private Schedule.Output withUnit(Term term) {
        if (term.scope() == Scope.BUYER
                && term.op() == Op.MULTIPLY
                && term.operand(1).scope() == Scope.NUMBER) {
            return new Schedule.Output(term.operand(0), term.operand(1).constant(0));
        }
        for (int paid = 2; paid <= 3 && term.scope() == Scope.BUYER && term.op().compares(); paid++) {
            Term amount = term.operand(paid);
            if (amount.scope() == Scope.NUMBER
                    && range(amount).finite()
                    && term.operand(5 - paid).is(0)) {
                Term count = Term.of(
                        term.op(),
                        term.operand(0),
                        term.operand(1),
                        paid == 2 ? Term.ONE : Term.ZERO,
                        paid == 2 ? Term.ZERO : Term.ONE);
                return new Schedule.Output(lower(count), amount.constant(0));
            }
        }
        return new Schedule.Output(term, 1);
    }

    boolean onCpu() {
        return target == Target.CPU;
    }

    /** Lowers a term, any of whose parts may be lowered already. */
    Term lower(Term root) {
        for (Term term : Term.inOrder(List.of(root), known -> lowered.containsKey(known) || simplifier.made(known))) {
            Term plain = new Term(
                    term.op(), term.operands().stream().map(this::known).toList(), term.data());
            lowered.put(term, ofOwnValue(term, plain).orElseGet(() -> once(plain)));
        }
        return known(root);
    }

    private Term known(Term term) {
        return lowered.getOrDefault(term, term);
    }

    /** Makes a term of lowered operands, without rewriting it. */
    Term make(Term term) {
        return simplifier.make(new Term(term.op(), term.operands(), term.data()));
    }

    Range range(Term lowered) {
        return simplifier.range(lowered);
    }

    Term within(Term lowered, double low, double high) {
        return simplifier.within(lowered, low, high);
    }

    /** Much can be said of a good's own value without computing it. {@code plain} is the term with its operands lowered. */
    private Optional<Term> ofOwnValue(Term term, Term plain) {
        if (term.operands().isEmpty()) {
            return Optional.empty();
        }
        Term first = term.operand(0);
        boolean own = first.op() == Op.VALUE && Objects.equals(first.data(), term.data());
        if (own && term.op() == Op.PDF) {
            return Optional.of(once(new Term(Op.PDF, List.of(), term.data())));
        }
        if (own && term.op() == Op.CDF && new LawFunctions(term.laws()).continuous()) {
            return Optional.of(lower(Term.RANK));
        }
        for (int side = 0; side < 2 && (term.op() == Op.IF_LESS || term.op() == Op.IF_AT_MOST); side++) {
            Term compared = term.operand(side);
            Term bound = plain.operand(1 - side);
            if ((compared.op() == Op.VALUE || compared.op() == Op.RANK)
                    && bound.isConstant()
                    && !range(bound).nan()) {
                boolean reaching = (term.op() == Op.IF_LESS) == (side == 0);
                Term threshold = lines.inDigits(leastRank(compared, bound, reaching));
                return Optional.of(lower(
                        Term.ifLess(lines.digits(0), threshold, plain.operand(2 + side), plain.operand(3 - side))));
            }
        }
        return Optional.empty();
    }

    /** The least rank at which a good's value or rank reaches a bound, or else exceeds it. */
    private Term leastRank(Term compared, Term bound, boolean reaching) {
        PerGood<Law> laws = compared.op() == Op.VALUE ? compared.laws() : PerGood.shared(() -> new UniformLaw(0, 1));
        int count = laws.isShared() && bound.scope() == Scope.NUMBER ? 1 : program.goods();
        return Term.column(SaleThresholds.of(
                count, laws::get, j -> reaching ? bound.constant(j) : Math.nextUp(bound.constant(j))));
    }

    /** So that equal functions share their tables. */
    private Term once(Term term) {
        Shape shape = new Shape(term.op(), term.operands(), term.data());
        Term result = rewritten.get(shape);
        if (result == null) {
            result = rewrite(term);
            rewritten.put(shape, result);
        }
        return result;
    }

    private Term rewrite(Term term) {
        if (term.operands().isEmpty()) {
            return leaf(term);
        }
        Term a = term.operand(0);
        if (term.op() == Op.WITHIN) {
            return within(a, term.operand(1).constant(0), term.operand(2).constant(0));
        }
        if (term.op() == Op.MANTISSA && !onCpu()) {
            return within(lower(a.times(a.apply(Op.EXPONENT).negated().apply(Op.POWER_OF_TWO))), 1, 2);
        }
        if (term.scope().fixed()) {
            return make(term);
        }
        return switch (term.op()) {
            case VALUE_OF -> lower(new LawFunctions(term.laws()).value(a));
            case MAX, MIN -> extreme(term);
            case POWER -> lower(Elementary.power(a, term.operand(1)));
            case EXP -> lower(Elementary.exp(a, range(a)));
            case LOG -> lower(Elementary.log(a, range(a)));
            case SIN -> lower(Elementary.sine(a, 0));
            case COS -> lower(Elementary.sine(a, 0.5));
            case PHI -> lower(Elementary.normalDistribution(a));
            case PHI_INVERSE ->
                lower(isRank(a) ? SpecialFunctions.normalScoreOfRank(a) : SpecialFunctions.normalScore(a));
            case TAIL_RATIO -> lower(SpecialFunctions.tailRatio((Gamma) Objects.requireNonNull(term.data()), a));
            case PDF -> lower(new LawFunctions(term.laws()).density(a));
            case CDF -> lower(new LawFunctions(term.laws()).distribution(a));
            case QUANTILE -> lower(new LawFunctions(term.laws()).quantile(a));
            case AT_RANK ->
                make(a.op() == Op.COORDINATE ? term : new Term(Op.AT_RANK, List.of(lines.digits(0)), term.data()));
            case SUM -> lower(sums.of(a));
            case LARGEST, SMALLEST ->
                a.scope().perGood()
                        ? lower(make(term).plus(a.unlessNaN(Term.ZERO).sum()))
                        : a;
            default -> lines.rewrite(term).orElseGet(() -> make(term));
        };
    }

    private Term leaf(Term term) {
        return switch (term.op()) {
            case RANK -> lines.make(Lines.Variable.RANK);
            case STANDARD_EXPONENTIAL -> lines.make(Lines.Variable.STANDARD_EXPONENTIAL);
            case VALUE -> lower(new LawFunctions(term.laws()).value(Term.RANK));
            case PDF -> lower(new LawFunctions(term.laws()).densityAtValue());
            default -> make(term);
        };
    }

    private boolean isRank(Term lowered) {
        return lowered.op() == Op.COORDINATE || lowered.equals(lines.make(Lines.Variable.RANK));
    }

    /**
     * Generated code's own maximum loses a NaN. On the CPU it compares the doubles' bits, which is one instruction, and is right if one of the two
     * has no minus sign.
     */
    private Term extreme(Term term) {
        Term extreme = make(term);
        if (extreme.op() != term.op() || !extreme.operands().equals(term.operands())) {
            return extreme;
        }
        Term a = term.operand(0);
        Term b = term.operand(1);
        if (onCpu() && !unsigned(a) && !unsigned(b)) {
            Range range = range(extreme);
            extreme = within(
                    make(term.op() == Op.MAX ? Term.ifLess(a, b, b, a) : Term.ifLess(a, b, a, b)),
                    range.low(),
                    range.high());
        }
        Range range = range(extreme);
        return within(lower(a.unlessNaN(b.unlessNaN(extreme))), range.low(), range.high());
    }

    private boolean unsigned(Term term) {
        return range(term).low() > 0 || (term.op() == Op.LITERAL && Double.doubleToRawLongBits(term.constant(0)) == 0);
    }
}
