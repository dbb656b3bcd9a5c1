package org.revbound.internal.law;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;

/** Finitely many values. */
public final class DiscreteLaw implements Law {
    public static final int MAX_ATOMS = 100_000;

    /** The parameters are each value followed by its probability. */
    static final Family FAMILY = new Family(
            List.of("discrete"),
            List.of("discrete(value:probability,...)"),
            count -> count > 0,
            x -> of(everyOther(x, 0), everyOther(x, 1)));

    /** Observed values, each followed by how often it was seen. Only stored batches write this spec. */
    static final Family OBSERVED = new Family(
            List.of("samples"), List.of(), count -> count > 0, x -> counted(everyOther(x, 0), everyOther(x, 1)));

    /** A smaller share vanishes in its complement. No point has a coordinate below it. */
    private static final double RESOLUTION = 0x1p-53;

    /** A smaller lower tail is summed from below, since its complement has lost its digits. */
    private static final double SMALL = 1e-4;

    private final boolean observed;
    private final double[] values;
    private final double[] probabilities;

    /** The probabilities as they were given, before they were scaled to add up to 1. */
    private final double[] given;

    /** {@code atLeast[i]} is the probability of {@code values[i]} or more. */
    private final double[] atLeast;

    /** Kept, because every good of a million may ask for it. */
    private final int hash;

    private final double mean;

    /** From each value's weight, unchecked. */
    public DiscreteLaw(NavigableMap<Double, Double> atoms) {
        this(
                atoms.keySet().stream().mapToDouble(x -> x).toArray(),
                atoms.values().stream().mapToDouble(p -> p).toArray(),
                false);
    }

    private DiscreteLaw(double[] values, double[] weights, boolean observed) {
        double total = Arrays.stream(weights).sum();
        this.observed = observed;
        this.values = values;
        this.probabilities = Arrays.stream(weights).map(p -> p / total).toArray();
        this.given = weights;
        this.atLeast = new double[values.length];
        Sum tail = Sum.create();
        for (int i = values.length - 1; i >= 0; i--) {
            atLeast[i] = Math.min(1, tail.add(probabilities[i]).getAsDouble());
        }
        atLeast[0] = 1;
        this.mean = Sum.ofProducts(values, probabilities).getAsDouble();
        this.hash = 31 * Arrays.hashCode(values) + Arrays.hashCode(probabilities);
    }

    public static DiscreteLaw of(double[] values, double[] probabilities) {
        if (values.length != probabilities.length) {
            throw new InputException(
                    "there are " + values.length + " values but " + probabilities.length + " probabilities");
        }
        Numbers.inRange("the number of discrete values", values.length, 1, MAX_ATOMS);
        NavigableMap<Double, Double> atoms = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            Numbers.inRange("a discrete value", values[i], 0, Numbers.LARGEST);
            if (Numbers.inRange("a probability", probabilities[i], 0, 1) > 0) {
                atoms.merge(values[i] + 0.0, probabilities[i], Double::sum);
            }
        }
        double total = Sum.of(probabilities).getAsDouble();
        if (Math.abs(total - 1) > 1e-9) {
            throw new InputException("the probabilities add up to " + Numbers.format(total)
                    + ", not 1; fractions such as 1/3 are exact");
        }
        return new DiscreteLaw(atoms);
    }

    /** The empirical distribution of some values. NaN is a missing one. */
    public static DiscreteLaw observed(double[] sample) {
        double[] sorted = Arrays.stream(sample)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .toArray();
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
                .toArray();
        return counted(
                IntStream.range(1, starts.length)
                        .mapToDouble(i -> sorted[starts[i - 1]])
                        .toArray(),
                IntStream.range(1, starts.length)
                        .mapToDouble(i -> starts[i] - starts[i - 1])
                        .toArray());
    }

    private static DiscreteLaw counted(double[] values, double[] counts) {
        Numbers.inRange("the number of observed values", Arrays.stream(counts).sum(), 1, Limits.SAMPLES);
        for (int i = 0; i < values.length; i++) {
            Numbers.inRange("an observed value", values[i], i == 0 ? 0 : Math.nextUp(values[i - 1]), Numbers.LARGEST);
            Numbers.inRange("a count", counts[i], 1, Limits.SAMPLES);
        }
        return new DiscreteLaw(values, counts, true);
    }

    /** What results show in place of a long spec, for observed values. */
    Optional<String> summary() {
        return observed
                ? Optional.of("samples(" + Numbers.format(Arrays.stream(given).sum()) + " from " + Numbers.format(low())
                        + " to " + Numbers.format(values[values.length - 1]) + ")")
                : Optional.empty();
    }

    private static double[] everyOther(double[] x, int first) {
        return IntStream.range(0, x.length / 2)
                .mapToDouble(i -> x[2 * i + first])
                .toArray();
    }

    @Override
    public String family() {
        return observed ? "samples" : "discrete";
    }

    @Override
    public double[] parameters() {
        return IntStream.range(0, 2 * values.length)
                .mapToDouble(i -> i % 2 == 0 ? values[i / 2] : given[i / 2])
                .toArray();
    }

    /** In ascending order. Not to be changed. */
    public double[] values() {
        return values;
    }

    /** Not to be changed. */
    public double[] probabilities() {
        return probabilities;
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public double quantile(double u) {
        if (u >= RESOLUTION) {
            return upperQuantile(1 - u);
        }
        int i = 0;
        for (double below = probabilities[0]; below < u; below += probabilities[i]) {
            i++;
        }
        return values[i];
    }

    @Override
    public double upperQuantile(double q) {
        int low = 0;
        for (int step = Integer.highestOneBit(values.length); step > 0; step >>= 1) {
            if (low + step < values.length && atLeast[low + step] > q) {
                low += step;
            }
        }
        return values[low];
    }

    @Override
    public double survival(double price) {
        int at = Arrays.binarySearch(values, price);
        int first = at >= 0 ? at : -at - 1;
        return first < values.length ? atLeast[first] : 0;
    }

    @Override
    public double cdf(double x) {
        double below = 1 - survival(x);
        if (below >= SMALL) {
            return below;
        }
        Sum sum = Sum.create();
        for (int i = 0; values[i] < x; i++) {
            sum.add(probabilities[i]);
        }
        return sum.getAsDouble();
    }

    @Override
    public double low() {
        return values[0];
    }

    @Override
    public double density(double x) {
        throw new UnsupportedOperationException("discrete values have no density");
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public OptionalDouble bestPrice() {
        return OptionalDouble.of(values[
                IntStream.range(0, values.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> values[i] * atLeast[i]))
                        .orElseThrow()]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiscreteLaw that
                && Arrays.equals(values, that.values)
                && Arrays.equals(probabilities, that.probabilities);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
