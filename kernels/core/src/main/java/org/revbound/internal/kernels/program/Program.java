package org.revbound.internal.kernels.program;

import java.util.List;
import org.revbound.internal.kernels.law.UniformLaw;

/**
 * Functions of a point of the unit cube, which every back end can sum.
 *
 * @param goods how many goods a reduction runs over
 * @param firstRank the coordinate that is the first good's rank
 * @param outputs each is one number for the buyer, unless the caller asks the vector back end for a row for each good
 */
public record Program(int goods, int firstRank, List<Term> outputs) {
    /** What a value costs that comes from a logarithm or a table. */
    private static final double COSTLY_VALUE = 24;

    private static final double COST_OF_A_POINT = 8;

    public Program(int goods, Term output) {
        this(goods, 0, List.of(output));
    }

    public int dimensions() {
        return firstRank + goods;
    }

    /** Its rough length in machine operations. */
    public double size() {
        return Term.inOrder(outputs, term -> term.scope().fixed()).stream()
                .mapToDouble(term -> Math.max(term.op().cost(), 1))
                .sum();
    }

    /** The rough time of one point, in the units of a kernel's cost. */
    public double cost() {
        double cost = COST_OF_A_POINT;
        for (Term term : Term.inOrder(outputs, term -> term.scope().fixed())) {
            boolean costly =
                    term.op() == Op.VALUE && !term.laws().items().stream().allMatch(UniformLaw.class::isInstance);
            cost += (costly ? COSTLY_VALUE : term.op().cost())
                    * (term.scope().perGood() || term.op().reduces() ? goods : 1);
        }
        return cost;
    }
}
