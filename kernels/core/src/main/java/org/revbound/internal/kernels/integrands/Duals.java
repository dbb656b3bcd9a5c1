package org.revbound.internal.kernels.integrands;

import java.util.List;
import java.util.function.Function;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.DualFactor;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Standard;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.PerGood;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** The objectives of the built-in duals. */
public final class Duals {
    /** A polynomial's degree is rounded up to a multiple of this, so that problems of different sizes share their compiled code. */
    private static final int DEGREE_STEP = 8;

    /** A coefficient that changes nothing, and that the compiler does not drop as it would a 0. */
    private static final double NEGLIGIBLE = 1e-100;

    /** A score that has underflowed counts as this. */
    private static final double TINY_SCORE = 1e-290;

    /** A smaller T only raises the bound, and a larger one than this has a chance of about its inverse. */
    private static final double LARGEST_RATIO = 1e30;

    private Duals() {}

    /** Theorem 4, by {@code sum (x - c)+ = sum max(x, c) - m c}. */
    static Program uniform(int m) {
        Term x = Term.RANK;
        Term cell = Term.number(1.0 / (m + 1));
        Term k = Term.ifLess(cell, x, Term.ONE, Term.ZERO).sum();
        Term c = k.timesPlus(cell.negated(), Term.ONE);
        Term excess = c.timesPlus(Term.number(-m), x.max(c).sum());
        return new Program(m, excess.over(k.max(Term.ONE)).times(Term.number(m + 1.0)));
    }

    /** Figure 2a. */
    static Program trivial(int m) {
        return new Program(m, Term.RANK.sum().times(Term.number((m + 1.0) / m)));
    }

    static Program optimal() {
        Term x = Term.coordinate(0);
        Term y = Term.coordinate(1);
        return new Program(2, optimal(x, y).plus(optimal(y, x)));
    }

    /** {@code z_1} of an optimal dual for two goods. In each band of y it is its value up to x = 2/3, plus a slope from there on. */
    public static Term optimal(Term x, Term y) {
        double q = (2 - Math.sqrt(2)) / 3;
        Term twoThirds = Term.literal(2.0 / 3);
        Term left = x.min(twoThirds);
        Term right = x.minus(left);
        Term lifted = left.minus(q).max(Term.ZERO);
        Term slope = Term.literal(3).minus(y.minus(q).max(Term.ZERO).times(4.5));
        Term lower = left.plus(y).minus(q + 2.0 / 3).max(Term.ZERO).times(1.5).plus(slope.times(right));
        return Term.ifLess(twoThirds, y, lifted.times(lifted).times(2.25).plus(right.times(1.5)), lower);
    }

    /** Theorem 5: the sum of the values times the {@link DualFactor} of w. */
    static Program exponential(Goods.Exponential goods) {
        Buyer buyer = new Buyer(goods);
        DualFactor fit = DualFactor.of(goods.count());
        Term excess = buyer.radius().minus(Term.number(fit.root())).max(Term.ZERO);
        Term t = excess.minus(Term.number(fit.width()))
                .over(excess.plus(Term.number(fit.width())))
                .within(-1, 1);
        double[] coefficients = fit.coefficients();
        Term factor = Term.ZERO;
        for (int k = Math.ceilDiv(coefficients.length, DEGREE_STEP) * DEGREE_STEP - 1; k >= 0; k--) {
            Term coefficient = Term.number(k < coefficients.length ? coefficients[k] : NEGLIGIBLE);
            factor = factor.is(0) ? coefficient : t.timesPlus(factor, coefficient);
        }
        return buyer.program(
                Term.ifLess(Term.ZERO, excess, factor, Term.ZERO).times(buyer.worth(Goods.filled(goods.count(), 1))));
    }

    /** The sum of the positive virtual values. See {@link FlowTables}. */
    static Program score(Kernel.ScoreDual dual) {
        PerGood<FlowTables> tables = PerGood.of(FlowTables.of(dual));
        PerGood<Standard> laws = PerGood.of(dual.goods().laws()).map(Standard::of);
        Term score = atRank(tables, each -> each.scores(dual));
        Term scores = score.sum().max(Term.number(TINY_SCORE));
        Term w = dual.radial() ? Buyer.gammaValue(dual.totalShape()).max(Term.number(TINY_SCORE)) : scores;
        Term value;
        Term drain;
        if (dual.radial()) {
            Term stretched =
                    score.times(w.over(scores)).within(0, 1e12).times(Term.ONE.over(Term.column(dual.shapes())));
            Term y = stretched.max(Term.number(TINY_SCORE)).apply(Op.LOG);
            value = y.apply(Op.LOOK_UP, tables.map(FlowTables::valuesByScore)).within(0, QuantileTable.LARGEST);
            drain = y.apply(Op.LOOK_UP, tables.map(FlowTables::drainsByScore)).within(0, FlowTables.LARGEST_DRAIN);
        } else {
            value = dual.goods() instanceof Goods.Uniform ? Term.RANK : atRank(tables, FlowTables::values);
            drain = atRank(tables, FlowTables::drains);
        }
        Term ratio = w.apply(Op.TAIL_RATIO, new Gamma(dual.totalShape())).min(Term.number(LARGEST_RATIO));
        Term virtual = drain.timesPlus(ratio.negated(), value)
                .timesPlus(laws.column(Standard::scale), laws.column(Standard::offset));
        return new Program(
                dual.goods().count(),
                dual.radial() ? 1 : 0,
                List.of(virtual.max(Term.ZERO).sum()));
    }

    private static Term atRank(PerGood<FlowTables> tables, Function<FlowTables, PieceTable> table) {
        return Term.RANK
                .apply(Op.AT_RANK, tables.map(table.andThen(CellTable::of)))
                .within(0, FlowTables.LARGEST_DRAIN);
    }
}
