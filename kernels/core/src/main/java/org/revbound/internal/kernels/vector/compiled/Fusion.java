package org.revbound.internal.kernels.vector.compiled;

import java.util.List;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/** How a reduction takes in its term. Where it can, one instruction does that together with the term's own last operation. */
enum Fusion {
    NONE,
    /** {@code sum + a * b}. */
    PRODUCT_INTO_SUM,
    /** {@code sum + c}, where {@code a < b} or the like. */
    ADD_WHERE,
    /** {@code sum + d}, where a rank reaches a threshold. */
    ADD_WHERE_REACHED,
    /** {@code product * a + product}. */
    SUM_INTO_PRODUCT;

    static Fusion of(Term reduction) {
        Term term = reduction.operand(0);
        Op op = term.op();
        if (term.scope() != Scope.GOOD) {
            return NONE;
        }
        if (reduction.op().step() == Op.MULTIPLY) {
            return op == Op.ADD
                            && term.operand(0).op() == Op.DIGITS
                            && term.operand(1).is(1)
                    ? SUM_INTO_PRODUCT
                    : NONE;
        }
        if (reduction.op() != Op.SUM || !(op == Op.MULTIPLY || op.compares())) {
            return NONE;
        }
        if (op == Op.MULTIPLY || term.operand(3).is(0)) {
            return op == Op.MULTIPLY ? PRODUCT_INTO_SUM : ADD_WHERE;
        }
        boolean threshold = op == Op.IF_LESS
                && term.operand(0).op() == Op.DIGITS
                && term.operand(1).isConstant();
        return threshold && term.operand(2).is(0) ? ADD_WHERE_REACHED : NONE;
    }

    /** The terms whose values computing this one reads. */
    static List<Term> needs(Term term) {
        if (term.op() == Op.AT_RANK) {
            return List.of();
        }
        if (!term.op().reduces()) {
            return term.operands();
        }
        return of(term) == NONE ? List.of(term.operand(0)) : term.operand(0).operands();
    }
}
