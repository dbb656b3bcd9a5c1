package org.revbound.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;

/**
 * Makes comparisons. Counts and discrete values can tie, and a tie must not be decided by rounding, which differs from one back end to the next.
 * So two such terms count as equal if they differ by less than one part in 10^10 of what they are made of.
 */
final class Ties {
    private static final double TOLERANCE = 1e-10;

    /** Keeps the tolerance finite. */
    private static final double LARGEST_SIZE = 1e300;

    private final boolean discreteValues;

    /** For each term that takes only isolated values, the size of the numbers whose rounding it carries. */
    private final Map<Term, Optional<Term>> sizes = new HashMap<>();

    Ties(boolean discreteValues) {
        this.discreteValues = discreteValues;
    }

    /** 1 where the comparison holds and 0 where it does not, or NaN where a side is. */
    Term compare(Op comparison, Term a, Term b) {
        Term test = size(a).isPresent() && size(b).isPresent()
                ? tolerant(comparison, a, b)
                : Term.of(comparison, a, b, Term.ONE, Term.ZERO);
        return a.unlessNaN(b.unlessNaN(test));
    }

    private Term tolerant(Op comparison, Term a, Term b) {
        // A good's own value is exact, and is left as it is, so that the compiler can compare its rank instead.
        Term slack = Stream.of(a, b)
                .filter(side -> side.op() != Op.VALUE)
                .map(side -> size(side).orElseThrow())
                .reduce(Term.ZERO, Term::plus)
                .min(Term.literal(LARGEST_SIZE))
                .times(comparison == Op.IF_LESS ? -TOLERANCE : TOLERANCE);
        if (comparison == Op.IF_EQUAL) {
            return Term.ifAtMost(a, b.plus(slack), Term.ifAtMost(b.minus(slack), a, Term.ONE, Term.ZERO), Term.ZERO);
        }
        return b.op() == Op.VALUE
                ? Term.of(comparison, a.minus(slack), b, Term.ONE, Term.ZERO)
                : Term.of(comparison, a, b.plus(slack), Term.ONE, Term.ZERO);
    }

    private Optional<Term> size(Term root) {
        for (Term term : Term.inOrder(List.of(root), sizes::containsKey)) {
            sizes.put(term, sizeOf(term));
        }
        return Objects.requireNonNull(sizes.get(root));
    }

    private Optional<Term> sizeOf(Term term) {
        Op op = term.op();
        if (op == Op.VALUE || op == Op.VALUE_OF || op == Op.RANK || op == Op.COORDINATE) {
            return Optional.of(term).filter(_ -> discreteValues && (op == Op.VALUE || op == Op.VALUE_OF));
        }
        // A choice's test does not add to its values, and neither does the branch that only passes on a NaN.
        boolean guard = op == Op.IF_EQUAL && term.operand(0).equals(term.operand(1));
        List<Term> operands = op.compares() ? term.operands().subList(2, guard ? 3 : 4) : term.operands();
        List<Term> parts =
                operands.stream().flatMap(operand -> size(operand).stream()).toList();
        if (parts.size() < operands.size()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (op) {
                    case ADD, SUBTRACT -> parts.get(0).plus(parts.get(1));
                    case MULTIPLY -> parts.get(0).times(parts.get(1));
                    case DIVIDE -> parts.get(0).over(term.operand(1).apply(Op.ABS));
                    case SUM -> parts.getFirst().sum();
                    case ABS -> parts.getFirst();
                    case LARGEST, SMALLEST, MAX, MIN -> extremeSize(term, parts);
                    case IF_LESS, IF_AT_MOST, IF_EQUAL ->
                        guard
                                ? parts.getFirst()
                                : Term.of(op, term.operand(0), term.operand(1), parts.get(0), parts.get(1));
                    default -> term.apply(Op.ABS);
                });
    }

    /** That of the operand that wins, since a huge one that loses leaves no rounding behind. */
    private static Term extremeSize(Term term, List<Term> parts) {
        Term first = term.operand(0);
        return term.op().reduces()
                ? Term.ifEqual(first, term, parts.getFirst(), Term.ZERO)
                        .apply(Op.LARGEST)
                        .max(term.apply(Op.ABS))
                : Term.ifEqual(first, term, parts.get(0), parts.get(1));
    }
}
