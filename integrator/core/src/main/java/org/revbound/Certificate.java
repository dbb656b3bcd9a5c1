package org.revbound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.revbound.internal.certify.DualSearch;
import org.revbound.internal.certify.FlowSearch;
import org.revbound.internal.certify.FormulaSearch;
import org.revbound.internal.certify.MechanismSearch;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;

/**
 * What a search for violated constraints found. A violation is a counterexample; finding none is evidence, not a proof.
 *
 * @param points how many points the search started from
 */
public record Certificate(List<Condition> conditions, int points) {
    /**
     * The worst case of one condition.
     *
     * @param margin the slack; negative is a violation, beyond an allowance for rounding
     * @param point the values at which the margin occurs
     * @param good the good concerned, counted from 0, if there is one
     * @param misreport for incentive compatibility, the report that gains {@code -margin}; otherwise empty
     */
    public record Condition(
            String name, boolean passed, double margin, List<Double> point, OptionalInt good, List<Double> misreport) {}

    /**
     * Searches for violations of (8), (9), (10) and continuity by {@code f phi}, from the virtual values {@code phi_j(x)} alone. If there
     * is none, no mechanism earns more than the mean sum of their positive parts. The values may be any continuous ones.
     */
    public static Certificate ofVirtualValues(Values values, Dual.Function virtualValues, Search search) {
        return new FlowSearch(Facades.inside(values), virtualValues).run(search);
    }

    /** Searches for violations of non-negativity, (8), (9), (10) and continuity, from the values of z alone. The score dual gets {@link #ofVirtualValues}. A typed dual may be for any continuous values, and its derivatives are exact. */
    public static Certificate ofDual(Values values, Dual dual, Search search) {
        Optional<Dual.Function> virtualValues = dual.virtualValues(values);
        if (virtualValues.isPresent()) {
            return ofVirtualValues(values, virtualValues.get(), search);
        }
        NamedGoods goods = Facades.inside(values);
        Optional<BoundFormula> formula = dual.integral(goods).formula();
        if (formula.isPresent()) {
            return FormulaSearch.full(goods, formula.get(), search);
        }
        DualSearch.check(goods);
        return new DualSearch(goods.laws(), dual.name(), dual.function(values)).run(search);
    }

    /** Searches for a profitable misreport, a negative utility, and a probability outside [0,1]. */
    public static Certificate ofMechanism(Values values, Mechanism mechanism, Search search) {
        Numbers.inRange("to certify a mechanism, m", values.m(), 1, MechanismSearch.MAX_GOODS);
        Integral integral = mechanism.integral(Facades.inside(values), Form.PAYMENT);
        if (integral.formula().isPresent()) {
            return FormulaSearch.full(integral.goods(), integral.formula().get(), search);
        }
        OptionalDouble cost = integral.offer().stream()
                .mapToDouble(offer -> new Kernel.Revenue(Goods.unit(values.m()), offer, Kernel.Form.PAYMENT).cost())
                .findFirst();
        return new MechanismSearch(integral.goods().laws(), mechanism.name(), integral.outcomes(), cost).run(search);
    }

    /** How to search. At effort 1 a search takes a few seconds at most, up to m = 1000; its time is linear in the effort. */
    public record Search(long seed, double effort, int threads) {
        public Search {
            Numbers.inRange("the effort", effort, 0.001, 1000);
            Numbers.inRange("the number of threads", threads, 1, Integrator.MAX_THREADS);
        }

        public static Search standard() {
            return new Search(1, 1, Runtime.getRuntime().availableProcessors());
        }
    }

    public boolean passed() {
        return conditions.stream().allMatch(Condition::passed);
    }

    /** The condition with this name. */
    public Condition condition(String name) {
        return conditions.stream()
                .filter(condition -> condition.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no condition named " + name));
    }
}
