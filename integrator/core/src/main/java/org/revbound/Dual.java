package org.revbound;

import java.util.Optional;
import java.util.function.BiFunction;
import org.revbound.internal.bound.VirtualValues;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.DualFunctions;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Subject;

/** Functions {@code z_1..z_m} whose integral (11) bounds the optimal revenue if they meet (8), (9) and (10). */
public final class Dual {
    /** A dual of your own. It is called from many threads. */
    @FunctionalInterface
    public interface Function {
        /** Writes {@code z_j(x) / f(x)} to {@code z[j]} for every good: relative to the density f, which would underflow. */
        void evaluate(double[] x, double[] z);
    }

    private final String name;
    private final double scale;

    /** Makes the integral for given goods and a scale. */
    private final BiFunction<NamedGoods, Double, Integral> integrals;

    private Dual(String name, double scale, BiFunction<NamedGoods, Double, Integral> integrals) {
        this.name = name;
        this.scale = scale;
        this.integrals = integrals;
    }

    private static Dual builtIn(BuiltInDual dual) {
        return new Dual(dual.label(), 1, (goods, scale) -> Integral.ofDual(goods, dual, scale));
    }

    /** The dual of Theorem 4 for identical values U[0,b], or of Theorem 5 for exponential values. */
    public static Dual paper() {
        return builtIn(BuiltInDual.PAPER);
    }

    /** {@code z_j = (m+1)/m x_j} of Figure 2a, for identical values U[0,b]. */
    public static Dual trivial() {
        return builtIn(BuiltInDual.TRIVIAL);
    }

    /** An optimal dual for two goods with identical values U[0,b], in the role of Figure 2b. */
    public static Dual optimal() {
        return builtIn(BuiltInDual.OPTIMAL);
    }

    /**
     * The positive parts of the score bound's virtual values, for any continuous values with finite means. It is this project's, not the
     * paper's. Its virtual values meet the conditions, rather than their positive parts: see {@link Certificate#ofVirtualValues}.
     *
     * @param shapes one for all goods or one for each, from 0.05 to 100,000. With none, they are searched for.
     */
    public static Dual score(double... shapes) {
        double[] given = shapes.clone();
        return new Dual("score", 1, (goods, scale) -> Integral.ofScoreDual(goods, given, scale));
    }

    public static Dual of(String name, Function function) {
        return new Dual(name, 1, (goods, scale) -> {
            if (goods.goods().hasAtoms()) {
                throw new InputException("a dual needs a density, which discrete values lack");
            }
            return new Integral(
                    "dual:" + Integral.dualName(name, scale),
                    goods,
                    () -> new Subject.OwnDual(name, DualFunctions.times(scale, function)),
                    Optional::empty);
        });
    }

    /** A dual from the formula of {@code z_j / f} for each good. An estimate of it includes a short search for violated conditions; see {@link Estimate#violation}. */
    public static Dual of(Formula formula) {
        Typed typed = Formula.typed(Typed.Role.DUAL, formula);
        return new Dual("formula", 1, (goods, scale) -> Formula.integral("formula", goods, typed, scale, Form.PAYMENT));
    }

    /** This dual times a constant. */
    public Dual scaled(double factor) {
        return new Dual(name, scale * Numbers.inRange("a dual's scale", factor, -1e6, 1e6), integrals);
    }

    public String name() {
        return Integral.dualName(name, scale);
    }

    /** The values of {@code z_j(x) / f(x)} under the given distributions, as a function of x. */
    public Function function(Values values) {
        NamedGoods goods = Facades.inside(values);
        return DualFunctions.of(goods, integral(goods).subject());
    }

    /** The score dual's virtual values, before their positive parts are taken; empty for any other dual. */
    public Optional<Function> virtualValues(Values values) {
        NamedGoods goods = Facades.inside(values);
        return integral(goods).subject() instanceof Subject.ScoreDual dual
                ? Optional.of(DualFunctions.times(dual.scale(), new VirtualValues(goods.laws(), dual.shapes())))
                : Optional.empty();
    }

    Integral integral(NamedGoods goods) {
        return integrals.apply(goods, scale);
    }
}
