package org.revbound.internal.kernels;

import java.util.function.ToDoubleFunction;

/** Functions of one whole point. It may overwrite the point that it is given. */
public interface PointFunction {
    /** Takes the values of the outputs. One that it does not hear of is 0. */
    interface Totals {
        void add(int output, double value);
    }

    void add(double[] point, Totals totals);

    /** A function with one output. */
    static PointFunction of(ToDoubleFunction<double[]> function) {
        return (point, totals) -> totals.add(0, function.applyAsDouble(point));
    }
}
