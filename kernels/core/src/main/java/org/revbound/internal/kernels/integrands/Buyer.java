package org.revbound.internal.kernels.integrands;

import java.util.List;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** The buyer's values as terms. It alone knows how a point becomes values, so a definition serves direct and radial coordinates alike. */
public final class Buyer {
    private final Goods goods;

    /** The values before the radial method scales them, and that factor. */
    private final Term unscaled;

    private final Term stretch;
    private final Term radius;

    public Buyer(Goods goods) {
        this.goods = goods;
        this.unscaled = Term.value(PerGood.of(goods.laws()));
        Term standardSum =
                Term.value(PerGood.of(List.of(new ExponentialLaw(1)))).sum();
        this.radius = goods.radial() ? gammaValue(goods.count()) : standardSum;
        this.stretch = goods.radial() ? radius.over(standardSum) : Term.ONE;
    }

    /** The Gamma value that coordinate 0 stands for in the radial method. */
    static Term gammaValue(double shape) {
        return Term.coordinate(0)
                .apply(Op.AT_RANK, PerGood.shared(() -> CellTable.of(FlowTables.radius(shape))))
                .within(0, 1e12);
    }

    Goods goods() {
        return goods;
    }

    /** Each good's value x. */
    public Term values() {
        return goods.radial() ? unscaled.times(stretch) : unscaled;
    }

    /** For exponential goods, {@code w = sum of rate * x}. */
    Term radius() {
        return radius;
    }

    /** The weighted sum of the values. A multiple of w needs no direction in the radial method. */
    Term worth(double[] weights) {
        return goods instanceof Goods.Exponential exponential && exponential.proportional(weights)
                ? radius.times(Term.number(weights[0] / exponential.rates()[0]))
                : unscaled.times(Term.column(weights)).sum().times(stretch);
    }

    public Program program(Term... outputs) {
        return new Program(goods.count(), goods.radial() ? 1 : 0, List.of(outputs));
    }
}
