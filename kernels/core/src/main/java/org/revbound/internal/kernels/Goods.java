package org.revbound.internal.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.support.Lists;

/** How a point of the unit cube becomes the buyer's values: each coordinate goes through a quantile function. */
public sealed interface Goods {
    /** What the coordinates of a point stand for. */
    enum Coordinates {
        /** Each gives one good's value. */
        DIRECT,
        /** The first gives {@code w} and the others only a direction, as in the paper's (26). */
        RADIAL
    }

    /** See {@link #tieDiscount}. */
    double TIE_DISCOUNT = 1 - 1e-10;

    int count();

    /** Whether the coordinates are {@link Coordinates#RADIAL}. */
    default boolean radial() {
        return false;
    }

    default int dimensions() {
        return radial() ? count() + 1 : count();
    }

    Law law(int good);

    /** A view of every good's law. */
    default List<Law> laws() {
        return Lists.onDemand(count(), this::law);
    }

    /** Whether some good's values are discrete. */
    default boolean hasAtoms() {
        return false;
    }

    /**
     * The factor on a price when the buyer compares options. Where values have atoms it is just under 1, so that a tie
     * goes to the higher price even if rounding has broken it.
     */
    default double tieDiscount() {
        return hasAtoms() ? TIE_DISCOUNT : 1;
    }

    /** The same for the sale of one option. If a continuous value is part of it, a tie has no chance and needs no discount. */
    default double tieDiscount(double[] allocation) {
        return hasAtoms() && IntStream.range(0, count()).allMatch(j -> allocation[j] == 0 || law(j).discrete())
                ? TIE_DISCOUNT
                : 1;
    }

    /** The same for any offer. */
    default double tieDiscount(Offer offer) {
        return offer instanceof Offer.Single single ? tieDiscount(single.allocation()) : tieDiscount();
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
        public Law law(int good) {
            return new UniformLaw(low[good], high[good]);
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
    record Exponential(double[] rates, Coordinates coordinates) implements Goods {
        public Exponential(double[] rates) {
            this(rates, Coordinates.DIRECT);
        }

        public Exponential inRadialCoordinates() {
            return new Exponential(rates, Coordinates.RADIAL);
        }

        @Override
        public boolean radial() {
            return coordinates == Coordinates.RADIAL;
        }

        @Override
        public int count() {
            return rates.length;
        }

        @Override
        public Law law(int good) {
            return new ExponentialLaw(rates[good]);
        }

        @Override
        public double costOfValues() {
            return (radial() ? 500 : 0) + 16.0 * count();
        }

        @Override
        public double costOfSum(double[] weights) {
            return proportional(weights) ? (radial() ? 500 : 16.0 + count()) : costOfValues();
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

    /** Any laws. */
    final class General implements Goods {
        private final List<Law> laws;
        private final boolean atoms;

        public General(List<Law> laws) {
            this.laws = laws;
            this.atoms = laws.stream().anyMatch(Law::discrete);
        }

        @Override
        public int count() {
            return laws.size();
        }

        @Override
        public Law law(int good) {
            return laws.get(good);
        }

        @Override
        public boolean hasAtoms() {
            return atoms;
        }

        @Override
        public double costOfValues() {
            return 32.0 * count();
        }

        /** Bounds settle most sales. */
        @Override
        public double costOfSum(double[] weights) {
            return 12.0 * count();
        }
    }

    /** The goods in the form that has the fastest kernels. */
    static Goods of(List<Law> laws) {
        if (laws.stream().allMatch(UniformLaw.class::isInstance)) {
            return new Uniform(
                    laws.stream().mapToDouble(law -> ((UniformLaw) law).low()).toArray(),
                    laws.stream().mapToDouble(law -> ((UniformLaw) law).high()).toArray());
        }
        return laws.stream().allMatch(ExponentialLaw.class::isInstance)
                ? new Exponential(laws.stream()
                        .mapToDouble(law -> ((ExponentialLaw) law).rate())
                        .toArray())
                : new General(laws);
    }

    /** {@code count} goods, each uniform on [0,1]. */
    static Uniform unit(int count) {
        return new Uniform(new double[count], filled(count, 1));
    }

    static double[] filled(int count, double value) {
        double[] array = new double[count];
        Arrays.fill(array, value);
        return array;
    }
}
