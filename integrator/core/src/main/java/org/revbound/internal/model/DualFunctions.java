package org.revbound.internal.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.revbound.Dual;
import org.revbound.internal.bound.VirtualValues;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.integrands.Duals;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Each dual's functions {@code z_j / f} at one point, for searches, figures and the API. Integration uses kernels instead. */
public final class DualFunctions {
    private DualFunctions() {}

    public static Dual.Function of(NamedGoods goods, Subject subject) {
        return switch (subject) {
            case Subject.KnownDual(BuiltInDual dual, double scale) -> times(scale, of(goods, dual));
            case Subject.ScoreDual dual ->
                times(dual.scale(), positive(new VirtualValues(goods.laws(), dual.shapes())));
            case Subject.Formula typed -> typed.formula().dual();
            case Subject.OwnDual own -> own.function();
            default -> throw new IllegalArgumentException("not a dual: " + subject);
        };
    }

    public static Dual.Function of(NamedGoods goods, BuiltInDual dual) {
        if (dual == BuiltInDual.PAPER && goods.goods() instanceof Goods.Exponential exponential) {
            return exponential(exponential.rates());
        }
        double b = BuiltInDual.width(goods);
        int m = goods.m();
        return switch (dual) {
            case PAPER -> (x, z) -> uniform(b, x, z);
            case TRIVIAL -> (x, z) -> Arrays.setAll(z, j -> (m + 1.0) / m * x[j]);
            case OPTIMAL -> optimal(b);
        };
    }

    public static Dual.Function positive(Dual.Function function) {
        return (x, z) -> {
            function.evaluate(x, z);
            Arrays.setAll(z, j -> Math.max(z[j], 0));
        };
    }

    public static Dual.Function times(double factor, Dual.Function function) {
        return factor == 1
                ? function
                : (x, z) -> {
                    function.evaluate(x, z);
                    Arrays.setAll(z, j -> factor * z[j]);
                };
    }

    private static Dual.Function optimal(double b) {
        Term x = Term.coordinate(0);
        Term y = Term.coordinate(1);
        Program program = new Program(2, 0, List.of(Duals.optimal(x, y), Duals.optimal(y, x)));
        ThreadLocal<Interpreter> interpreters = ThreadLocal.withInitial(() -> new Interpreter(program));
        return (values, z) -> {
            interpreters.get().at(new double[] {values[0] / b, values[1] / b});
            Arrays.setAll(z, j -> b * interpreters.get().output(j));
        };
    }

    /** Theorem 4 on [0,b]: each function rises from 0 to b over the top {@code k/(m+1)} of its range. */
    private static void uniform(double b, double[] x, double[] z) {
        double cell = 1.0 / (x.length + 1);
        int active = 0;
        for (double value : x) {
            active += value / b > cell ? 1 : 0;
        }
        double steepness = (x.length + 1.0) / Math.max(active, 1);
        double start = b * (1 - (double) active / (x.length + 1));
        for (int j = 0; j < x.length; j++) {
            z[j] = x[j] > start ? steepness * (x[j] - start) : 0;
        }
    }

    /** Theorem 5: {@code x_j (1 - T(m,w))} from {@code gamma*} on, where T is the Gamma(m) tail over w times its density. */
    private static Dual.Function exponential(double[] rates) {
        int m = rates.length;
        double root = ExponentialBound.of(m).gammaStar();
        return (x, z) -> {
            double w = Sum.ofProducts(rates, x).getAsDouble();
            double factor = w > root ? Math.max(1 - tailRatio(m, w), 0) : 0;
            Arrays.setAll(z, j -> factor * x[j]);
        };
    }

    /** By {@code T(k+1,w) = (1 + k T(k,w)) / w}, which forgets its start within {@code 64 + 16 sqrt(m)} steps. */
    private static double tailRatio(int m, double w) {
        double inverse = 1 / w;
        double ratio = 0;
        for (int k = Math.max(0, m - 64 - (int) (16 * Math.sqrt(m))); k < m; k++) {
            ratio = Math.fma(k * inverse, ratio, inverse);
        }
        return ratio;
    }
}
