package org.revbound.internal.kernels.program;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.law.Law;

/**
 * One node of a program: an operation and its operands. A term stands for one number or for one for each good, and operations work
 * good by good. Terms never change, and may be shared. They are equal only if they are the same object.
 */
public final class Term {
    public static final Term ZERO = literal(0);
    public static final Term ONE = literal(1);

    /** Each good's rank u, its value's place in (0,1). */
    public static final Term RANK = of(Op.RANK);

    private final Op op;
    private final List<Term> operands;
    private final @Nullable Object data;
    private final Scope scope;

    /** {@code data} is what the operation needs besides its operands: a constant, an index, or {@link PerGood} laws or tables. */
    public Term(Op op, List<Term> operands, @Nullable Object data) {
        this.op = op;
        this.operands = operands;
        this.data = data;
        Scope own = data instanceof PerGood<?> each && !each.isShared() ? Scope.COLUMN : Scope.NUMBER;
        this.scope = switch (op) {
            case COLUMN -> Scope.COLUMN;
            case RANK, VALUE, STANDARD_EXPONENTIAL, DIGITS -> Scope.GOOD;
            case COORDINATE, VALUE_OF, INPUT -> Scope.BUYER;
            case SUM, PRODUCT, LARGEST, SMALLEST -> operand(0).scope.fixed() ? Scope.NUMBER : Scope.BUYER;
            case RUN_PRODUCT -> Scope.RUN;
            default -> operands.stream().map(Term::scope).reduce(own, Scope::with);
        };
    }

    public static Term of(Op op, Term... operands) {
        return new Term(op, List.of(operands), null);
    }

    /** A constant of the problem, such as a price. The operators' own {@code double} arguments are literals instead. */
    public static Term number(double value) {
        return new Term(Op.NUMBER, List.of(), value);
    }

    /** A constant that is the same in every problem. */
    public static Term literal(double value) {
        return new Term(Op.LITERAL, List.of(), value);
    }

    /** A constant for each good. The array must not change. */
    public static Term column(double[] values) {
        return Arrays.stream(values).allMatch(value -> Double.compare(value, values[0]) == 0)
                ? number(values[0])
                : new Term(Op.COLUMN, List.of(), values);
    }

    /** Each good's value x. */
    public static Term value(PerGood<Law> laws) {
        return new Term(Op.VALUE, List.of(), laws);
    }

    /** The value of one good, which has this law. */
    public static Term valueOf(int good, Law law) {
        return new Term(Op.VALUE_OF, List.of(coordinate(good)), PerGood.of(List.of(law)));
    }

    public static Term coordinate(int index) {
        return new Term(Op.COORDINATE, List.of(), index);
    }

    public static Term input(int index) {
        return new Term(Op.INPUT, List.of(), index);
    }

    public static Term ifLess(Term a, Term b, Term then, Term otherwise) {
        return of(Op.IF_LESS, a, b, then, otherwise);
    }

    public static Term ifAtMost(Term a, Term b, Term then, Term otherwise) {
        return of(Op.IF_AT_MOST, a, b, then, otherwise);
    }

    public static Term ifEqual(Term a, Term b, Term then, Term otherwise) {
        return of(Op.IF_EQUAL, a, b, then, otherwise);
    }

    /** NaN where this term is NaN, and elsewhere the other. A comparison alone would lose the NaN. */
    public Term unlessNaN(Term other) {
        return ifEqual(this, this, other, this);
    }

    public Term apply(Op function) {
        return of(function, this);
    }

    /** For a function that needs data, such as the laws for {@link Op#CDF} or the tables for {@link Op#LOOK_UP}. */
    public Term apply(Op function, Object data) {
        return new Term(function, List.of(this), data);
    }

    public Term plus(Term other) {
        return of(Op.ADD, this, other);
    }

    public Term plus(double literal) {
        return plus(literal(literal));
    }

    public Term minus(Term other) {
        return of(Op.SUBTRACT, this, other);
    }

    public Term minus(double literal) {
        return minus(literal(literal));
    }

    public Term times(Term other) {
        return of(Op.MULTIPLY, this, other);
    }

    public Term times(double literal) {
        return times(literal(literal));
    }

    public Term over(Term other) {
        return of(Op.DIVIDE, this, other);
    }

    public Term timesPlus(Term factor, Term addend) {
        return of(Op.MULTIPLY_ADD, this, factor, addend);
    }

    public Term negated() {
        return times(-1);
    }

    public Term max(Term other) {
        return of(Op.MAX, this, other);
    }

    public Term min(Term other) {
        return of(Op.MIN, this, other);
    }

    public Term clamped(double low, double high) {
        return max(literal(low)).min(literal(high));
    }

    /** See {@link Op#WITHIN}. */
    public Term within(double low, double high) {
        return of(Op.WITHIN, this, number(low), number(high));
    }

    /** The sum over the goods. */
    public Term sum() {
        return apply(Op.SUM);
    }

    public Op op() {
        return op;
    }

    public Scope scope() {
        return scope;
    }

    public List<Term> operands() {
        return operands;
    }

    public Term operand(int index) {
        return operands.get(index);
    }

    public @Nullable Object data() {
        return data;
    }

    public boolean isConstant() {
        return op == Op.NUMBER || op == Op.LITERAL || op == Op.COLUMN;
    }

    /** Whether it is this one number. */
    public boolean is(double value) {
        return data instanceof Double constant && constant == value;
    }

    /** A constant's value for a good. */
    public double constant(int good) {
        return data instanceof double[] column ? column[good] : (Double) Objects.requireNonNull(data);
    }

    /** The index of a coordinate or an input. */
    public int index() {
        return (Integer) Objects.requireNonNull(data);
    }

    @SuppressWarnings("unchecked")
    public PerGood<Law> laws() {
        return (PerGood<Law>) Objects.requireNonNull(data);
    }

    @SuppressWarnings("unchecked")
    public PerGood<Table> tables() {
        return (PerGood<Table>) Objects.requireNonNull(data);
    }

    /** The terms and all that they are made of, each once and after its operands. It does not look into the terms that {@code known} accepts, or list them. */
    public static List<Term> inOrder(List<Term> terms, Predicate<Term> known) {
        Set<Term> done = new LinkedHashSet<>();
        // A stack of its own, since a long formula is a deep chain of terms.
        Deque<Term> waiting = new ArrayDeque<>(terms);
        while (!waiting.isEmpty()) {
            Term term = waiting.peek();
            if (done.contains(term) || known.test(term)) {
                waiting.pop();
                continue;
            }
            term.operands.stream()
                    .filter(operand -> !done.contains(operand) && !known.test(operand))
                    .findFirst()
                    .ifPresentOrElse(waiting::push, () -> done.add(waiting.pop()));
        }
        return List.copyOf(done);
    }

    public static List<Term> inOrder(List<Term> terms) {
        return inOrder(terms, _ -> false);
    }
}
