package org.revbound.internal.model;

import java.util.function.UnaryOperator;
import org.revbound.Form;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.guard.FaceProbe;
import org.revbound.internal.guard.FormulaGuard;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.support.Lazy;

/** The integrands for typed formulas. Their guards are those of {@link OwnIntegrands}, with a survey in place of the run's own values. */
final class FormulaIntegrands {
    /** The work that probing the cube's faces may take, in the units of {@link Kernel#cost}. */
    private static final double PROBING = 0x1p31;

    /** About so many values are asked for, for each coordinate that is probed. */
    private static final int PROBES = 10;

    private FormulaIntegrands() {}

    static Integrand of(NamedGoods goods, Subject.Formula subject) {
        BoundFormula formula = subject.formula();
        String name = formula.typed().name();
        if (subject.form() == Form.UTILITY) {
            return OwnIntegrands.of(goods, new Subject.OwnMechanism("formula", formula.mechanism(), Form.UTILITY));
        }
        Guard guard =
                switch (formula.typed().role()) {
                    case FUNCTION ->
                        new FormulaGuard(formula, name, 1, FormulaGuard.Tails.WATCHED).and(faces(goods, formula));
                    case DUAL ->
                        OwnIntegrands.withRadiusTail(
                                new FormulaGuard(
                                                formula,
                                                name,
                                                Math.min(goods.surplus(), Numbers.LARGEST),
                                                FormulaGuard.Tails.WATCHED)
                                        .and(faces(goods, formula)),
                                goods);
                    case UTILITY, RULES ->
                        new FormulaGuard(formula, name, 0, FormulaGuard.Tails.BOUNDED)
                                .and(new UnseenValue(goods.goods()));
                };
        return Integrand.of(Estimator.DIRECT, new Kernel.Programmed(formula.program()), 1, guard);
    }

    /** Where the goods are alike, the first one's faces stand for all. */
    private static Guard faces(NamedGoods goods, BoundFormula formula) {
        Lazy<UnaryOperator<double[]>> valuation = new Lazy<>(() -> Buyers.valuation(goods.goods()));
        int m = goods.m();
        int probed = formula.symmetric() ? 1 : (int) Math.clamp(PROBING / PROBES / formula.costOfFunction(), 1, m);
        return new FaceProbe(
                m,
                probed,
                formula.symmetric() ? m : 1,
                u -> formula.integrand(u, valuation.get().apply(u)));
    }
}
