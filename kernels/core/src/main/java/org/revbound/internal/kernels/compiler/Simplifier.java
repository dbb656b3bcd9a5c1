package org.revbound.internal.kernels.compiler;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * Makes the terms of a compiled program. It computes constants, makes each distinct term once, and drops the operations that its
 * {@link Range}s show to be needless. None of that changes a value: rewrites that round differently are {@link Lines}' and {@link Sums}'.
 */
final class Simplifier {
    /** A step function with more branches than this is left as it is. */
    private static final int MOST_STEPS = 8;

    private record Key(Op op, List<Term> operands, @Nullable Object data) {}

    private final int goods;
    private final Map<Key, Term> distinct = new HashMap<>();
    private final Map<Term, Range> ranges = new HashMap<>();

    Simplifier(int goods) {
        this.goods = goods;
    }

    /** Whether the term is one of this simplifier's. */
    boolean made(Term term) {
        return ranges.containsKey(term);
    }

    Range range(Term term) {
        return Objects.requireNonNull(ranges.get(term));
    }

    /** Notes what is known of a term beyond what its operations show. */
    Term within(Term term, double low, double high) {
        ranges.put(term, range(term).and(low, high));
        return term;
    }

    /** The simplest form of a term whose operands this simplifier has made. */
    Term make(Term term) {
        if (term.isConstant()) {
            // These values bring simplifications about, so code that has them serves no other.
            boolean special = term.is(0) || term.is(1) || term.is(-1);
            return distinct(special ? Term.literal(term.constant(0)) : term);
        }
        return term.scope().fixed() ? make(folded(term)) : shortened(term).orElseGet(() -> distinct(term));
    }

    private Term make(Op op, Term... operands) {
        return make(Term.of(op, operands));
    }

    private Term distinct(Term term) {
        Object data = term.data() instanceof double[] column ? DoubleBuffer.wrap(column) : term.data();
        Term known = distinct.computeIfAbsent(new Key(term.op(), term.operands(), data), _ -> term);
        if (!made(known)) {
            ranges.put(
                    known,
                    Range.of(known, known.operands().stream().map(this::range).toList(), goods));
        }
        return known;
    }

    private Term folded(Term term) {
        double[][] operands = term.operands().stream()
                .map(operand -> operand.data() instanceof double[] column ? column : new double[] {operand.constant(0)})
                .toArray(double[][]::new);
        double[] values = new double[term.scope().perGood() ? goods : 1];
        Interpreter.compute(term, operands, goods, values);
        boolean literal = term.data() == null
                && !term.op().reduces()
                && Double.isFinite(values[0])
                && term.operands().stream().allMatch(operand -> operand.op() == Op.LITERAL);
        return literal ? Term.literal(values[0]) : Term.column(values);
    }

    private Optional<Term> shortened(Term term) {
        if (term.operands().isEmpty() || term.op().reduces() || term.op().looksUp()) {
            return Optional.empty();
        }
        Term a = term.operand(0);
        Term b = term.operand(Math.min(1, term.operands().size() - 1));
        @Nullable
        Term shorter =
                switch (term.op()) {
                    case ADD -> a.is(0) ? b : b.is(0) ? a : null;
                    case SUBTRACT -> b.is(0) ? a : null;
                    case MULTIPLY -> Optional.ofNullable(product(a, b)).orElseGet(() -> product(b, a));
                    case MULTIPLY_ADD ->
                        b.is(1)
                                ? make(Op.ADD, a, term.operand(2))
                                : term.operand(2).is(0) ? make(Op.MULTIPLY, a, b) : null;
                    case DIVIDE -> b.is(1) ? a : null;
                    case ABS -> range(a).low() > 0 ? a : null;
                    case MAX -> alwaysAtMost(b, a) ? a : alwaysAtMost(a, b) ? b : null;
                    case MIN -> alwaysAtMost(a, b) ? a : alwaysAtMost(b, a) ? b : null;
                    case IF_LESS, IF_AT_MOST, IF_EQUAL -> choice(term);
                    default -> null;
                };
        return Optional.ofNullable(shorter).or(() -> inEachBranch(term));
    }

    private @Nullable Term product(Term factor, Term other) {
        if (factor.is(1) || (factor.is(0) && range(other).finite())) {
            return factor.is(1) ? other : factor;
        }
        boolean indicator = factor.op().compares()
                && factor.operand(2).is(1)
                && factor.operand(3).is(0);
        return indicator && range(other).finite() && !other.isConstant()
                ? make(factor.op(), factor.operand(0), factor.operand(1), other, factor.operand(3))
                : null;
    }

    private boolean alwaysAtMost(Term a, Term b) {
        return !range(a).nan() && !range(b).nan() && (a.equals(b) || range(a).high() <= range(b).low());
    }

    private @Nullable Term choice(Term term) {
        Term a = term.operand(0);
        Term b = term.operand(1);
        boolean always =
                switch (term.op()) {
                    case IF_LESS -> alwaysAtMost(a, b) && range(a).high() < range(b).low();
                    case IF_AT_MOST -> alwaysAtMost(a, b);
                    default -> alwaysAtMost(a, b) && alwaysAtMost(b, a);
                };
        boolean never = range(a).low() > range(b).high()
                || (term.op() == Op.IF_LESS && range(a).low() == range(b).high())
                || (term.op() == Op.IF_EQUAL && range(a).high() < range(b).low());
        if (always || never || term.operand(2).equals(term.operand(3))) {
            return term.operand(always ? 2 : 3);
        }
        // The test of a comparison's result, as in if(x > q, ...), is that comparison.
        if (b.scope() == Scope.NUMBER
                && a.op().compares()
                && a.operand(2).scope().with(a.operand(3).scope()) == Scope.NUMBER) {
            return make(a.op(), a.operand(0), a.operand(1), with(term, a, a.operand(2)), with(term, a, a.operand(3)));
        }
        return null;
    }

    /** Arithmetic on constants and one choice among constants is a choice among other constants. */
    private Optional<Term> inEachBranch(Term term) {
        List<Term> varying = term.operands().stream()
                .filter(operand -> !operand.isConstant())
                .distinct()
                .toList();
        Term choice = varying.getFirst();
        boolean arithmetic = term.op().compareTo(Op.ADD) >= 0 && term.op().compareTo(Op.IF_EQUAL) <= 0;
        return arithmetic && varying.size() == 1 && steps(choice).isPresent()
                ? Optional.of(make(
                        choice.op(),
                        choice.operand(0),
                        choice.operand(1),
                        with(term, choice, choice.operand(2)),
                        with(term, choice, choice.operand(3))))
                : Optional.empty();
    }

    /** The comparisons of a chain {@code if(c1, v1, if(c2, v2, v3))} whose branches are all constants. */
    static Optional<List<Term>> steps(Term term) {
        List<Term> chain = new ArrayList<>();
        Term rest = term;
        while (rest.op().compares() && rest.operand(2).isConstant() && chain.size() < MOST_STEPS) {
            chain.add(rest);
            rest = rest.operand(3);
        }
        return rest.isConstant() && !chain.isEmpty() ? Optional.of(chain) : Optional.empty();
    }

    /** The term with one of its operands replaced. */
    private Term with(Term term, Term operand, Term replacement) {
        return make(new Term(
                term.op(),
                term.operands().stream()
                        .map(each -> each.equals(operand) ? replacement : each)
                        .toList(),
                term.data()));
    }
}
