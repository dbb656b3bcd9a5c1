package org.revbound.internal.rows;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.kernels.Kernel;

/** All that the rows of samples need to know of a mechanism. Any number of threads may share it. */
public interface Payment {
    /** What a buyer with these values pays. It may change the array. */
    double payment(double[] values);

    /** The rough time of one buyer, in the units of {@link Kernel#cost}. */
    double cost();

    /** Whether the payment is a sum with one term for each good, so that shuffling a column cannot change its mean. */
    default boolean isAdditive() {
        return false;
    }

    /** The {@link #cost} of doing little more than reading m values. */
    static double costOfReading(int m) {
        return 400 + 200.0 * m;
    }

    /** Any function of the values. */
    record General(ToDoubleFunction<double[]> function, double cost) implements Payment {
        @Override
        public double payment(double[] values) {
            return function.applyAsDouble(values);
        }
    }

    /** A payment that depends only on what one option is worth. A list of prices for that option needs the worths only once. */
    record ByWorth(double[] allocation, DoubleUnaryOperator atWorth, double cost) implements Payment {
        @Override
        public double payment(double[] values) {
            return atWorth.applyAsDouble(worth(values));
        }

        double worth(double[] values) {
            double worth = 0;
            for (int j = 0; j < values.length; j++) {
                worth += allocation[j] * values[j];
            }
            return worth;
        }
    }
}
