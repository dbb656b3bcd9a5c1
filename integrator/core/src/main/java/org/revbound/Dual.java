package org.revbound;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.UserFunction;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.reference.PaperDuals;
import org.revbound.internal.values.Numbers;

/** Functions {@code z_1..z_m} whose integral (11) bounds the optimal revenue if they meet (8), (9) and (10). */
public final class Dual {
    /** A dual of your own. It is called from many threads. */
    @FunctionalInterface
    public interface Function {
        /** Writes {@code z_j(x) / f(x)} to {@code z[j]} for every good: relative to the density f, which would underflow. */
        void evaluate(double[] x, double[] z);
    }

    /** A dual for given values. {@code smooth} is empty where no change of variables helps. */
    record Bound(Function function, Supplier<Integrand> direct, Optional<Integrand> smooth, OptionalDouble exact) {}

    private interface Binder {
        Bound bind(Values values, double scale);
    }

    private final String name;
    private final double scale;
    private final Binder binder;

    private Dual(String name, double scale, Binder binder) {
        this.name = name;
        this.scale = scale;
        this.binder = binder;
    }

    /** The dual of Theorem 4 for identical values U[0,b], or of Theorem 5 for exponential values. */
    public static Dual paper() {
        return new Dual("paper", 1, (values, scale) -> {
            OptionalDouble bound = paperBound(values);
            if (bound.isEmpty()) {
                throw new InputException("the paper has no dual for the values " + values
                        + ", only for identical uniform(0,b) or exponential ones; "
                        + "their surplus bounds the revenue by " + Numbers.format(values.surplus()));
            }
            return values.goods() instanceof Goods.Exponential goods
                    ? exponential(goods, values.surplus(), scale, bound.getAsDouble())
                    : uniform(
                            values,
                            scale,
                            PaperDuals::uniform,
                            new Kernel.UniformDual(values.m()),
                            1,
                            uniformBound(values.m()));
        });
    }

    /** {@code z_j = (m+1)/m x_j} of Figure 2a, for identical values U[0,b]. */
    public static Dual trivial() {
        return new Dual(
                "trivial",
                1,
                (values, scale) -> uniform(
                        values,
                        scale,
                        PaperDuals::trivial,
                        new Kernel.TrivialDual(values.m()),
                        0,
                        (values.m() + 1) / 2.0));
    }

    /** An optimal dual for two goods with identical values U[0,b], in the role of Figure 2b. */
    public static Dual optimal() {
        return new Dual("optimal", 1, (values, scale) -> {
            if (values.m() != 2) {
                throw new InputException("the optimal dual is known only for m = 2, not m = " + values.m());
            }
            return uniform(
                    values, scale, PaperDuals::optimal, new Kernel.OptimalDual(), 1, (12 + 2 * Math.sqrt(2)) / 27);
        });
    }

    public static Dual of(String name, Function function) {
        return new Dual(name, 1, (values, scale) -> {
            if (values.hasAtoms()) {
                throw new InputException("a dual needs a density, which discrete values lack");
            }
            Function scaled = times(scale, function);
            return new Bound(
                    scaled,
                    () -> UserFunction.integrand("the dual " + name, values.m(), values::at, x -> {
                        double[] z = new double[x.length];
                        scaled.evaluate(x, z);
                        return Sum.of(z).getAsDouble();
                    }),
                    Optional.empty(),
                    OptionalDouble.empty());
        });
    }

    /** This dual times a constant. */
    public Dual scaled(double factor) {
        return new Dual(name, scale * Numbers.inRange("a dual's scale", factor, -1e6, 1e6), binder);
    }

    public String name() {
        return scale == 1 ? name : name + " x " + Numbers.format(scale);
    }

    /** The values of {@code z_j(x) / f(x)} under the given distributions, as a function of x. */
    public Function function(Values values) {
        return bindTo(values).function();
    }

    Bound bindTo(Values values) {
        return binder.bind(values, scale);
    }

    static OptionalDouble paperBound(Values values) {
        return values.goods() instanceof Goods.Exponential
                ? OptionalDouble.of(ExponentialBound.of(values.m()).share() * values.surplus())
                : values.uniformScale().stream()
                        .map(b -> b * uniformBound(values.m()))
                        .findFirst();
    }

    private static double uniformBound(double m) {
        return m * (1 + m * m) / (2 * (1 + m) * (1 + m));
    }

    private static Bound uniform(
            Values values, double scale, Function unit, Kernel kernel, double jump, double objective) {
        double b = values.uniformScale()
                .orElseThrow(() -> new InputException("this dual is for identical values uniform(0,b), not " + values));
        Function function = times(
                scale * b,
                (x, z) -> unit.evaluate(
                        b == 1 ? x : Arrays.stream(x).map(xj -> xj / b).toArray(), z));
        return new Bound(
                function,
                () -> Integrand.direct(kernel, scale * b, Math.abs(scale) * b * jump),
                Optional.empty(),
                OptionalDouble.of(scale * b * objective));
    }

    /**
     * The integrand is continuous, but falls from the surplus to 0 in a lower tail of w with a probability near {@code 0.3 /
     * sqrt(m)}. That counts as a step, for the radial method only until its strata resolve the tail.
     */
    private static Bound exponential(Goods.Exponential goods, double surplus, double scale, double objective) {
        int m = goods.count();
        double step = Math.abs(scale) * surplus;
        Kernel radial = new Kernel.ExponentialDual(new Goods.Exponential(goods.rates(), true));
        return new Bound(
                times(scale, (x, z) -> PaperDuals.exponential(goods.rates(), x, z)),
                () -> Integrand.direct(new Kernel.ExponentialDual(goods), scale, step)
                        .growingWithRadius(m, step / m),
                Optional.of(new Integrand(radial, scale, () -> step, (long) (32 * Math.sqrt(m)), 0, "radial")
                        .growingWithRadius(m, step / m)),
                OptionalDouble.of(scale * objective));
    }

    private static Function times(double factor, Function function) {
        return (x, z) -> {
            function.evaluate(x, z);
            for (int j = 0; j < z.length; j++) {
                z[j] *= factor;
            }
        };
    }
}
