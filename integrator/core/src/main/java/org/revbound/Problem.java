package org.revbound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.facade.Facade;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Subject;

/** One integral: a dual objective, a revenue, or any function on the unit cube. */
public final class Problem extends Facade<Integral> {
    private final Integral integral;

    Problem(Integral integral) {
        super(integral);
        this.integral = integral;
    }

    /** The dual objective (11). */
    public static Problem dual(Values values, Dual dual) {
        return new Problem(dual.integral(Facades.inside(values)));
    }

    /** The expected payment (2). */
    public static Problem revenue(Values values, Mechanism mechanism) {
        return revenue(values, mechanism, Form.PAYMENT);
    }

    public static Problem revenue(Values values, Mechanism mechanism, Form form) {
        return new Problem(mechanism.integral(Facades.inside(values), form));
    }

    /** The mean of a formula over the values. */
    public static Problem formula(Values values, Formula formula) {
        return new Problem(Formula.integral(
                "formula", Facades.inside(values), Formula.typed(Typed.Role.FUNCTION, formula), 1, Form.PAYMENT));
    }

    /** The integral of any function over {@code (0,1)^dimensions}. The function is called from many threads. */
    public static Problem onUnitCube(String name, int dimensions, ToDoubleFunction<double[]> function) {
        return new Problem(new Integral(
                name,
                Facades.inside(Values.uniform(dimensions)),
                () -> new Subject.OwnFunction(name, function),
                Optional::empty));
    }

    /** The same integral with a closed form of your own, for {@link Validation} to check. */
    public Problem withExact(double value) {
        return new Problem(integral.withExact(value));
    }

    /** A name such as {@code dual:paper} or {@code revenue:bundle:utility}. */
    public String quantity() {
        return integral.quantity();
    }

    public int m() {
        return integral.goods().m();
    }

    /** The closed form or, for one option, the figure from convolving the values' laws; empty if neither can be had. */
    public OptionalDouble exact() {
        return Exact.valueOf(integral.exact());
    }

    /**
     * The mechanism's prices: one for the bundle or for all goods alike, else one for each good or size. Empty for duals and
     * menus, and past 100 prices.
     */
    public List<Double> prices() {
        return integral.prices();
    }
}
