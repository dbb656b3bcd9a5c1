package org.revbound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.UserFunction;

/** One integral: a dual objective, a revenue, or any function on the unit cube. */
public final class Problem {
    private final String quantity;
    private final String values;
    private final int m;
    private final Supplier<Integrand> direct;
    private final Optional<Integrand> smooth;
    private final Supplier<OptionalDouble> exact;
    private final List<Double> prices;

    private Problem(
            String quantity,
            String values,
            int m,
            Supplier<Integrand> direct,
            Optional<Integrand> smooth,
            Supplier<OptionalDouble> exact,
            List<Double> prices) {
        this.quantity = quantity;
        this.values = values;
        this.m = m;
        this.direct = direct;
        this.smooth = smooth;
        this.exact = exact;
        this.prices = prices;
    }

    /** The dual objective (11). */
    public static Problem dual(Values values, Dual dual) {
        Dual.Bound bound = dual.bindTo(values);
        return new Problem(
                "dual:" + dual.name(),
                values.toString(),
                values.m(),
                bound.direct(),
                bound.smooth(),
                bound::exact,
                List.of());
    }

    /** The expected payment (2). */
    public static Problem revenue(Values values, Mechanism mechanism) {
        return revenue(values, mechanism, Form.PAYMENT);
    }

    public static Problem revenue(Values values, Mechanism mechanism, Form form) {
        Sale sale = mechanism.offerTo(values);
        RevenueIntegrands integrands = new RevenueIntegrands(mechanism.name(), values, sale, form);
        String quantity = "revenue:" + mechanism.name() + (form == Form.UTILITY ? ":utility" : "");
        return new Problem(
                quantity,
                values.toString(),
                values.m(),
                integrands::direct,
                integrands.smooth(),
                sale::exact,
                sale.prices());
    }

    /** The integral of any function over {@code (0,1)^dimensions}. The function is called from many threads. */
    public static Problem onUnitCube(String name, int dimensions, ToDoubleFunction<double[]> function) {
        return new Problem(
                name,
                "uniform",
                Values.checkCount(dimensions),
                () -> UserFunction.integrand(name, dimensions, double[]::clone, function),
                Optional.empty(),
                OptionalDouble::empty,
                List.of());
    }

    /** The same integral with a closed form of your own, for {@link Validation} to check. */
    public Problem withExact(double value) {
        return new Problem(quantity, values, m, direct, smooth, () -> OptionalDouble.of(value), prices);
    }

    /** A name such as {@code dual:paper} or {@code revenue:bundle:utility}. */
    public String quantity() {
        return quantity;
    }

    public int m() {
        return m;
    }

    /** The closed form, if there is one. */
    public OptionalDouble exact() {
        return exact.get();
    }

    /**
     * The mechanism's prices: one for the bundle or for all goods alike, else one for each good or size. Empty for duals and
     * menus, and past 100 prices.
     */
    public List<Double> prices() {
        return prices;
    }

    String values() {
        return values;
    }

    Integrand direct() {
        return direct.get();
    }

    Optional<Integrand> smooth() {
        return smooth;
    }
}
