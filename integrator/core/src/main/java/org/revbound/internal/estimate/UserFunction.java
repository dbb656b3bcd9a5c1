package org.revbound.internal.estimate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.revbound.InputException;
import org.revbound.internal.kernels.Kernel;

/** Guards a user's function against values that are not finite, and learns the size of its steps from their range. */
public final class UserFunction implements ToDoubleFunction<double[]> {
    private final String name;
    private final UnaryOperator<double[]> locate;
    private final ToDoubleFunction<double[]> function;
    private volatile double lowest = Double.POSITIVE_INFINITY;
    private volatile double highest = Double.NEGATIVE_INFINITY;

    private UserFunction(String name, UnaryOperator<double[]> locate, ToDoubleFunction<double[]> function) {
        this.name = name;
        this.locate = locate;
        this.function = function;
    }

    /** The integrand {@code function(locate(u))}; {@code locate} returns a new array, which the function may change. */
    public static Integrand integrand(
            String name, int dimensions, UnaryOperator<double[]> locate, ToDoubleFunction<double[]> function) {
        UserFunction user = new UserFunction(name, locate, function);
        return new Integrand(new Kernel.Custom(dimensions, user), 1, user::step, Long.MAX_VALUE, 0, "none");
    }

    public static InputException notFinite(String name, double value, double[] point) {
        return new InputException(name + " gave " + value + " at the point " + Arrays.toString(point));
    }

    @Override
    public double applyAsDouble(double[] u) {
        double value = function.applyAsDouble(locate.apply(u));
        if (!Double.isFinite(value)) {
            throw notFinite(name, value, locate.apply(u));
        }
        if (value < lowest || value > highest) {
            widen(value);
        }
        return value;
    }

    private synchronized void widen(double value) {
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
    }

    /** A function that has shown only one value may still hide a step; nothing says how large, so 1 is assumed. */
    private double step() {
        return highest > lowest ? highest - lowest : highest == lowest ? Math.max(1, Math.abs(highest)) : 1;
    }
}
