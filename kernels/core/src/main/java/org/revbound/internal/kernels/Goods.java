package org.revbound.internal.kernels;

import java.util.Arrays;
import java.util.List;

/** How a point of the unit cube becomes the buyer's values: each coordinate goes through a quantile function. */
public sealed interface Goods {
    int count();

    /** Whether coordinate 0 gives {@code w} and the others only a direction, as in the paper's (26). */
    default boolean radial() {
        return false;
    }

    default int dimensions() {
        return radial() ? count() + 1 : count();
    }

    Marginal marginal(int good);

    /**
     * The factor on a price when the buyer compares options. Where values have atoms it is just under 1, so that a tie
     * goes to the higher price even if rounding has broken it.
     */
    default double tieDiscount() {
        return 1;
    }

    /** The cost of all values of one point, in the units of {@link Kernel#cost}. */
    double costOfValues();

    /** The cost of one weighted sum of the values. */
    default double costOfSum(double[] weights) {
        return costOfValues();
    }

    /** Good j is uniform from {@code low[j]} to {@code high[j]}. */
    record Uniform(double[] low, double[] high) implements Goods {
        @Override
        public int count() {
            return low.length;
        }

        @Override
        public Marginal marginal(int good) {
            return new Marginal.Uniform(low[good], high[good]);
        }

        @Override
        public double costOfValues() {
            return 4.0 * count();
        }

        @Override
        public double costOfSum(double[] weights) {
            return count();
        }

        public double width(int good) {
            return high[good] - low[good];
        }
    }

    /** Good j is exponential with rate {@code rates[j]}. */
    record Exponential(double[] rates, boolean radial) implements Goods {
        @Override
        public int count() {
            return rates.length;
        }

        @Override
        public Marginal marginal(int good) {
            return new Marginal.Exponential(rates[good]);
        }

        @Override
        public double costOfValues() {
            return (radial ? 500 : 0) + 16.0 * count();
        }

        @Override
        public double costOfSum(double[] weights) {
            return proportional(weights) ? (radial ? 500 : 16.0 + count()) : costOfValues();
        }

        /** Whether the weighted sum of the values is a multiple of {@code w}, up to rounding in the weights. */
        public boolean proportional(double[] weights) {
            double first = weights[0] / rates[0];
            for (int j = 1; j < rates.length; j++) {
                if (Math.abs(weights[j] / rates[j] - first) > 4 * Math.ulp(first)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Any distributions; {@code atoms} says that some are discrete. */
    record General(List<Marginal> marginals, boolean atoms) implements Goods {
        @Override
        public int count() {
            return marginals.size();
        }

        @Override
        public Marginal marginal(int good) {
            return marginals.get(good);
        }

        @Override
        public double tieDiscount() {
            return atoms ? 1 - 1e-10 : 1;
        }

        @Override
        public double costOfValues() {
            return 400.0 * count();
        }
    }

    static double[] filled(int count, double value) {
        double[] array = new double[count];
        Arrays.fill(array, value);
        return array;
    }
}
