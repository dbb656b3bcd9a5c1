package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.support.Cancellation;

/** Masses at the multiples of {@code step}, from {@code first} times it on. */
record Lattice(double step, long first, double[] masses) {
    /** Rounded values are taken to lie within this many standard deviations of the true ones. */
    static final double NOISE_REACH = 6;

    /** Shares each atom between its two neighbours so that its mean stays. That adds noise with a variance of at most {@code step^2/4}. */
    static Lattice of(Atoms atoms, double step) {
        if (atoms.size() == 0) {
            return new Lattice(step, 0, new double[0]);
        }
        long first = (long) (atoms.values()[0] / step);
        double[] masses = new double[(int) ((long) (atoms.values()[atoms.size() - 1] / step) - first) + 2];
        for (int i = 0; i < atoms.size(); i++) {
            double cells = atoms.values()[i] / step;
            double upper = cells - Math.floor(cells);
            masses[(int) ((long) cells - first)] += atoms.masses()[i] * (1 - upper);
            masses[(int) ((long) cells - first) + 1] += atoms.masses()[i] * upper;
        }
        return new Lattice(step, first, masses);
    }

    /** By the definition rather than by a Fourier transform, whose rounding would drown the tails. Both have the same step. */
    Lattice convolve(Lattice other) {
        if (occupied() * other.masses.length > other.occupied() * masses.length) {
            return other.convolve(this);
        }
        double[] factors = Arrays.copyOf(masses, masses.length + 4);
        double[] padded = new double[other.masses.length + 6];
        System.arraycopy(other.masses, 0, padded, 3, other.masses.length);
        double[] sum = new double[masses.length + other.masses.length + 3];
        double[] window = new double[other.masses.length + 3];
        for (int i = 0; i < masses.length; i += masses[i] == 0 ? 1 : 4) {
            if (masses[i] != 0) {
                Cancellation.check();
                // The JIT vectorizes a loop only if its arrays share an index, so the part that changes is copied out.
                System.arraycopy(sum, i, window, 0, window.length);
                addFour(window, factors[i], factors[i + 1], factors[i + 2], factors[i + 3], padded);
                System.arraycopy(window, 0, sum, i, window.length);
            }
        }
        return new Lattice(step, first + other.first, sum);
    }

    private static void addFour(double[] sum, double a, double b, double c, double d, double[] terms) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += a * terms[k + 3] + b * terms[k + 2] + c * terms[k + 1] + d * terms[k];
        }
    }

    /** By a Fourier transform, which is far quicker for long lattices, but loses chances under about 1e-15. */
    Lattice convolveQuickly(Lattice other) {
        boolean empty = masses.length == 0 || other.masses.length == 0;
        return new Lattice(step, first + other.first, empty ? new double[0] : Fourier.convolve(masses, other.masses));
    }

    /** The cells whose multiples of the step are less than {@code end}. */
    Lattice before(long end) {
        return new Lattice(step, first, Arrays.copyOf(masses, Math.clamp(end - first, 0, masses.length)));
    }

    /** Without the cells at either end that together hold less than the mass {@code tail}. */
    Lattice trimmed(double tail) {
        int from = firstKept(masses, tail);
        return new Lattice(step, first + from, Arrays.copyOfRange(masses, from, Math.max(from, endKept(masses, tail))));
    }

    /** The masses of both, cell by cell. */
    Lattice merge(Lattice other) {
        if (masses.length == 0 || other.masses.length == 0) {
            return masses.length == 0 ? other : this;
        }
        long start = Math.min(first, other.first);
        double[] merged = new double[(int) (Math.max(end(), other.end()) - start)];
        System.arraycopy(masses, 0, merged, (int) (first - start), masses.length);
        for (int i = 0; i < other.masses.length; i++) {
            merged[(int) (other.first - start) + i] += other.masses[i];
        }
        return new Lattice(step, start, merged);
    }

    /** The multiple of the step just past the last cell. */
    long end() {
        return first + masses.length;
    }

    double mass() {
        return Sum.of(masses).getAsDouble();
    }

    private long occupied() {
        return Arrays.stream(masses).filter(mass -> mass != 0).count();
    }

    Atoms atoms() {
        return new Atoms(
                        IntStream.range(0, masses.length)
                                .mapToDouble(i -> (double) (first + i) * step)
                                .toArray(),
                        masses)
                .where(i -> masses[i] > 0);
    }

    static int firstKept(double[] masses, double tail) {
        int first = 0;
        for (double dropped = 0; first < masses.length && dropped + masses[first] < tail; first++) {
            dropped += masses[first];
        }
        return first;
    }

    static int endKept(double[] masses, double tail) {
        int end = masses.length;
        for (double dropped = 0; end > 0 && dropped + masses[end - 1] < tail; end--) {
            dropped += masses[end - 1];
        }
        return end;
    }
}
