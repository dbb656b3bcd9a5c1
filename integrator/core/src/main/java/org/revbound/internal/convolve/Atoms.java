package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.support.Cancellation;

/** Masses at values in ascending order. They may add up to less than 1. */
record Atoms(double[] values, double[] masses) {
    static final Atoms NONE = new Atoms(new double[0], new double[0]);

    /** Sums that differ by less than this share are one value, since rounding alone may have parted them. */
    private static final double SAME = 1e-13;

    /** The tails that a convolution may drop. A sale far up matters in proportion to its chance; a low value never does. */
    private static final double LOWER_TAIL = 1e-22;

    private static final double UPPER_TAIL = 1e-50;

    int size() {
        return values.length;
    }

    Atoms where(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return new Atoms(
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> masses[i]).toArray());
    }

    /** Every sum of one of these values and one of the others. */
    Atoms convolve(Atoms other) {
        return size() < other.size()
                ? other.convolve(this)
                : other.size() == 0 ? NONE : shifted(other, 0, other.size());
    }

    private Atoms shifted(Atoms by, int from, int to) {
        if (to - from > 1) {
            Cancellation.check();
            return shifted(by, from, (from + to) / 2).merge(shifted(by, (from + to) / 2, to));
        }
        double[] moved = new double[size()];
        double[] scaled = new double[size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = values[i] + by.values[from];
            scaled[i] = masses[i] * by.masses[from];
        }
        return new Atoms(moved, scaled);
    }

    Atoms merge(Atoms other) {
        double[] merged = new double[size() + other.size()];
        double[] mass = new double[merged.length];
        int count = 0;
        for (int i = 0, k = 0; i + k < merged.length; ) {
            boolean own = k == other.size() || (i < size() && values[i] <= other.values[k]);
            double value = own ? values[i] : other.values[k];
            if (count == 0 || value > merged[count - 1] * (1 + SAME)) {
                merged[count++] = value;
            }
            mass[count - 1] += own ? masses[i++] : other.masses[k++];
        }
        return new Atoms(Arrays.copyOf(merged, count), Arrays.copyOf(mass, count));
    }

    /** Without its negligible tails. */
    Atoms trimmed() {
        int from = Lattice.firstKept(masses, LOWER_TAIL);
        int to = Math.max(from, Lattice.endKept(masses, UPPER_TAIL));
        return new Atoms(Arrays.copyOfRange(values, from, to), Arrays.copyOfRange(masses, from, to));
    }

    /** The index of the first value that is at least {@code value}, or the size. */
    int firstFrom(double value) {
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? found : -found - 1;
    }

    /** The values from {@code from} on that are less than {@code to}, each less {@code from}. */
    Atoms between(double from, double to) {
        int start = firstFrom(from);
        int end = firstFrom(to);
        return new Atoms(
                Arrays.stream(values, start, end).map(value -> value - from).toArray(),
                Arrays.copyOfRange(masses, start, end));
    }

    /** 0 if there are none. */
    double greatest() {
        return size() == 0 ? 0 : values[size() - 1];
    }

    double mass() {
        return Sum.of(masses).getAsDouble();
    }

    /** The mean of the squared distance from the mean, where the missing mass lies at 0. */
    double variance() {
        double mean = Sum.ofProducts(values, masses).getAsDouble();
        double variance = (1 - mass()) * mean * mean;
        for (int i = 0; i < size(); i++) {
            variance += masses[i] * (values[i] - mean) * (values[i] - mean);
        }
        return Math.max(variance, 0);
    }

    /** For each index and for the size, the mass from there on. */
    static double[] tails(double[] masses) {
        double[] tails = new double[masses.length + 1];
        Sum sum = Sum.create();
        for (int i = masses.length - 1; i >= 0; i--) {
            tails[i] = sum.add(masses[i]).getAsDouble();
        }
        return tails;
    }
}
