package org.revbound.internal.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Term;

/** Differentiates terms with respect to the values, by the rules of calculus. At a kink it takes one side's derivative. */
final class Derivatives {
    /** An extreme is attained by the goods that come this close to it, since a device may round one term differently in two passes. */
    private static final double ROUNDING = 0x1p-48;

    /** The step of the difference that stands for a density's slope, relative to the scale on which that varies. */
    private static final double STEP = 1e-5;

    private final int goods;
    private final Term values;
    private final Set<Term> known = new HashSet<>();
    private final Set<Term> sloped = new HashSet<>();

    Derivatives(int goods, Term values) {
        this.goods = goods;
        this.values = values;
    }

    private static boolean isVariable(Term term) {
        return term.op() == Op.VALUE || term.op() == Op.VALUE_OF || term.op() == Op.RANK || term.op() == Op.COORDINATE;
    }

    /** The terms under the root whose derivatives need not be 0, each after its operands. */
    private List<Term> sloped(Term root) {
        for (Term term : Term.inOrder(List.of(root), known::contains)) {
            known.add(term);
            if (isVariable(term) || inputs(term).findAny().isPresent()) {
                sloped.add(term);
            }
        }
        return Term.inOrder(List.of(root), term -> !sloped.contains(term));
    }

    /** The places of the operands through which a term has a slope. A choice's test gives it none. */
    private IntStream inputs(Term term) {
        boolean guard = term.op() == Op.IF_EQUAL && term.operand(0).equals(term.operand(1));
        return IntStream.range(
                        term.op().compares() ? 2 : 0,
                        isVariable(term) ? 0 : guard ? 3 : term.operands().size())
                .filter(i -> sloped.contains(term.operand(i)));
    }

    /** Whether the root's derivative needs that of a function. */
    boolean passThrough(Term root, Op function) {
        return sloped(root).stream().anyMatch(term -> term.op() == function);
    }

    /** A product in which 0 wins over an infinity or a NaN: a part without a slope, or one that is not chosen, adds none. */
    private static Term chained(Term a, Term b) {
        return Term.ifEqual(a, Term.ZERO, Term.ZERO, Term.ifEqual(b, Term.ZERO, Term.ZERO, a.times(b)));
    }

    private static Term indicator(Op comparison, Term a, Term b, boolean holds) {
        return Term.of(comparison, a, b, holds ? Term.ONE : Term.ZERO, holds ? Term.ZERO : Term.ONE);
    }

    /** The derivative of a term with respect to one operand. For a reduction it is one for each good. */
    private Term partial(Term term, int index) {
        Term a = term.operand(0);
        Term b = term.operands().getLast();
        boolean first = index == 0;
        return switch (term.op()) {
            case ADD, SUM -> Term.ONE;
            case SUBTRACT -> Term.literal(first ? 1 : -1);
            case MULTIPLY -> first ? b : a;
            case DIVIDE -> (first ? Term.ONE : term.negated()).over(b);
            case ABS -> Term.ifLess(a, Term.ZERO, Term.literal(-1), Term.ONE);
            case MAX -> indicator(Op.IF_LESS, b, a, first);
            case MIN -> indicator(Op.IF_LESS, a, b, first);
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> indicator(term.op(), a, term.operand(1), index == 2);
            case SQRT -> Term.literal(0.5).over(term);
            case POWER -> first ? chained(b, Term.of(Op.POWER, a, b.minus(1))) : chained(term, a.apply(Op.LOG));
            case EXP -> term;
            case LOG -> Term.ONE.over(a);
            case SIN -> a.apply(Op.COS);
            case COS -> a.apply(Op.SIN).negated();
            case PHI -> normalDensity(a);
            case PHI_INVERSE -> Term.ONE.over(normalDensity(term));
            case TAIL_RATIO ->
                term.minus(term.times(Term.number(((Gamma) Objects.requireNonNull(term.data())).shape()))
                        .plus(1)
                        .over(a));
            case CDF -> a.apply(Op.PDF, term.laws());
            case QUANTILE -> Term.ONE.over(term.apply(Op.PDF, term.laws()));
            case PDF -> densitySlope(a, term.laws());
            case PRODUCT -> Term.ifEqual(a, Term.ZERO, productBesideZero(a), term.over(a));
            case LARGEST, SMALLEST ->
                attains(term, Term.ONE, Term.ZERO)
                        .over(attains(term, Term.ONE, Term.ZERO).sum());
            default -> throw new IllegalArgumentException("a formula cannot hold " + term.op());
        };
    }

    /** The product of the other goods' factors, for a good whose own is 0. */
    private static Term productBesideZero(Term factor) {
        Term others = Term.ifEqual(factor, Term.ZERO, Term.ONE, factor).apply(Op.PRODUCT);
        return Term.ifEqual(indicator(Op.IF_EQUAL, factor, Term.ZERO, true).sum(), Term.ONE, others, Term.ZERO);
    }

    private static Term normalDensity(Term x) {
        return x.times(x).times(-0.5).apply(Op.EXP).times(1 / Math.sqrt(2 * Math.PI));
    }

    /** A central difference that stays inside the range. It serves searches only. */
    static Term densitySlope(Term x, PerGood<Law> laws) {
        Term room = x.minus(laws.column(Law::low)).min(laws.column(Law::high).minus(x));
        Term step = room.min(laws.map(law -> law.upperQuantile(0.25) - law.quantile(0.25))
                        .column(Double::doubleValue))
                .times(STEP);
        Term after = x.plus(step);
        Term before = x.minus(step);
        return Term.ifLess(
                before,
                after,
                after.apply(Op.PDF, laws).minus(before.apply(Op.PDF, laws)).over(after.minus(before)),
                Term.ZERO);
    }

    private static Term attains(Term extreme, Term then, Term otherwise) {
        Term gap = extreme.operand(0).minus(extreme).apply(Op.ABS);
        return Term.ifAtMost(gap, extreme.apply(Op.ABS).times(ROUNDING), then, otherwise);
    }

    /** The derivative of a variable with respect to its own good's value. */
    private Term ownSlope(Term variable) {
        if (variable.op() == Op.VALUE || variable.op() == Op.VALUE_OF) {
            return Term.ONE;
        }
        return variable.op() == Op.RANK
                ? values.apply(Op.PDF, values.laws())
                : valueOf(variable).apply(Op.PDF, valueOf(variable).laws());
    }

    private Term valueOf(Term coordinate) {
        return Term.valueOf(coordinate.index(), values.laws().get(coordinate.index()));
    }

    /** For each good, the derivative of one number with respect to that good's value. It goes from the result back to the values. */
    Term gradient(Term root) {
        Map<Term, Term> influence = new HashMap<>(Map.of(root, Term.ONE));
        Term numbering = Term.column(IntStream.range(0, goods).asDoubleStream().toArray());
        Term gradient = Term.ZERO;
        for (Term term : sloped(root).reversed()) {
            Term outer = influence.get(term);
            if (outer == null) {
                continue;
            }
            if (isVariable(term) && term.scope().perGood()) {
                gradient = gradient.plus(chained(outer, ownSlope(term)));
            } else if (isVariable(term)) {
                int good = (term.op() == Op.COORDINATE ? term : term.operand(0)).index();
                gradient = gradient.plus(
                        Term.ifEqual(numbering, Term.number(good), chained(outer, ownSlope(term)), Term.ZERO));
            }
            inputs(term).forEach(i -> {
                Term share = chained(outer, partial(term, i));
                boolean fromEachGood = (term.scope().perGood() || term.op().reduces())
                        && !term.operand(i).scope().perGood();
                influence.merge(term.operand(i), fromEachGood ? share.sum() : share, Term::plus);
            });
        }
        return gradient;
    }

    /** For each good, the derivative of its own entry with respect to its own value. */
    Term ownSlopes(Term root) {
        sloped(root);
        Map<Term, Term> slopes = new HashMap<>();
        Function<Term, Term> slope = term -> term.scope().perGood()
                ? slopes.getOrDefault(term, Term.ZERO)
                : slopes.computeIfAbsent(term, this::gradient);
        for (Term term : Term.inOrder(
                List.of(root), term -> !sloped.contains(term) || !term.scope().perGood())) {
            slopes.put(
                    term,
                    isVariable(term)
                            ? ownSlope(term)
                            : inputs(term)
                                    .mapToObj(i -> chained(slope.apply(term.operand(i)), partial(term, i)))
                                    .reduce(Term.ZERO, Term::plus));
        }
        return slope.apply(root);
    }

    /**
     * The payment {@code x . gradient - utility}, in one walk from the values to the result. Each term's own such difference is carried, rather
     * than its derivative. So where the utility is linear, nothing cancels and the payment is the very price.
     */
    Term payment(Term utility) {
        Map<Term, Term> payments = new HashMap<>();
        Function<Term, Term> paid = term -> payments.computeIfAbsent(term, flat -> Term.ZERO.minus(flat));
        sloped(utility).forEach(term -> payments.put(term, payment(term, paid)));
        return utility.unlessNaN(paid.apply(utility));
    }

    private Term payment(Term term, Function<Term, Term> paid) {
        if (isVariable(term)) {
            return term.op() == Op.RANK
                    ? values.times(ownSlope(term)).minus(term)
                    : term.op() == Op.COORDINATE
                            ? valueOf(term).times(ownSlope(term)).minus(term)
                            : Term.ZERO;
        }
        Op op = term.op();
        Term a = term.operand(0);
        Term b = term.operands().getLast();
        if ((op == Op.MULTIPLY || op == Op.DIVIDE) && !sloped.contains(b)) {
            return Term.of(op, paid.apply(a), b);
        }
        if (op == Op.MULTIPLY && !sloped.contains(a)) {
            return paid.apply(b).times(a);
        }
        return switch (op) {
            case ADD, SUBTRACT -> Term.of(op, paid.apply(a), paid.apply(b));
            case SUM -> paid.apply(a).sum();
            case ABS -> Term.ifLess(a, Term.ZERO, paid.apply(a).negated(), paid.apply(a));
            case MAX -> Term.ifLess(b, a, paid.apply(a), paid.apply(b));
            case MIN -> Term.ifLess(a, b, paid.apply(a), paid.apply(b));
            case IF_LESS, IF_AT_MOST, IF_EQUAL ->
                Term.of(op, a, term.operand(1), paid.apply(term.operand(2)), paid.apply(b));
            case LARGEST, SMALLEST ->
                paid.apply(a).scope().perGood()
                        ? attains(term, paid.apply(a), Term.number(Double.NEGATIVE_INFINITY))
                                .apply(Op.LARGEST)
                        : paid.apply(a);
            default -> {
                Term alongRay = inputs(term)
                        .mapToObj(i -> chained(paid.apply(term.operand(i)).plus(term.operand(i)), partial(term, i)))
                        .reduce(Term.ZERO, Term::plus);
                yield (op.reduces() ? alongRay.sum() : alongRay).minus(term);
            }
        };
    }
}
