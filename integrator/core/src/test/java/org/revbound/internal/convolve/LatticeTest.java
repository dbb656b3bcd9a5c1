package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.atoms;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.mean;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void anAtomIsSharedBetweenItsNeighbours() {
        Lattice lattice = Lattice.of(atoms(1.125, 0.5, 2, 0.25, 2.375, 0.25), 0.5);
        assertThat(lattice.first()).isEqualTo(2);
        assertThat(lattice.masses()).containsExactly(0.375, 0.125, 0.3125, 0.1875);
        assertThat(Lattice.of(Atoms.NONE, 1).masses()).isEmpty();
    }

    @Property(tries = 30, seed = "1")
    void roundingKeepsTheMassAndTheMean(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Atoms atoms = new Atoms(
                random.doubles(7, 3, 40).sorted().toArray(), random.doubles(7).toArray());
        Atoms rounded =
                Lattice.of(atoms, Math.scalb(1.0, random.nextInt(-3, 6))).atoms();
        assertThat(rounded.mass()).isCloseTo(atoms.mass(), withinPercentage(1e-12));
        assertThat(mean(rounded)).isCloseTo(mean(atoms), withinPercentage(1e-12));
    }

    @Property(tries = 60, seed = "2")
    void bothConvolutionsFollowTheDefinition(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<double[]> masses = () ->
                random.doubles(random.nextInt(1, 40)).map(u -> u < 0.4 ? 0 : u).toArray();
        Lattice a = new Lattice(0.5, 3, masses.get());
        Lattice b = new Lattice(0.5, 7, masses.get());
        double[] expected = new double[90];
        for (int i = 0; i < a.masses().length; i++) {
            for (int k = 0; k < b.masses().length; k++) {
                expected[i + k] += a.masses()[i] * b.masses()[k];
            }
        }
        for (Lattice sum : List.of(a.convolve(b), a.convolveQuickly(b))) {
            assertThat(sum.first()).isEqualTo(10);
            assertThat(Arrays.copyOf(sum.masses(), 90)).containsExactly(expected, within(1e-13));
        }
        assertThat(a.convolveQuickly(b).masses()).hasSize(a.masses().length + b.masses().length - 1);
    }

    @Test
    void aLongTransformKeepsFifteenDigitsOfEveryTail() {
        int n = 1 << 14;
        double[] flat = DoubleStream.generate(() -> 1.0 / n).limit(n).toArray();
        double[] tails = Atoms.tails(Fourier.convolve(flat, flat));
        double worst = IntStream.rangeClosed(0, n)
                .mapToDouble(k -> Math.abs(tails[2 * n - 1 - k] - k * (k + 1.0) / 2 / n / n))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-15);
    }

    @Test
    void latticesAreCutAndMerged() {
        Lattice lattice = new Lattice(2, 5, new double[] {1, 1, 8, 0, 16, 2, 1});
        assertThat(lattice.end()).isEqualTo(12);
        assertThat(lattice.mass()).isEqualTo(29);
        assertThat(lattice.atoms().values()).containsExactly(10, 12, 14, 18, 20, 22);
        assertThat(lattice.before(8).masses()).containsExactly(1, 1, 8);
        assertThat(lattice.before(2).masses()).isEmpty();
        assertThat(lattice.trimmed(3).first()).isEqualTo(7);
        assertThat(lattice.trimmed(3).masses()).containsExactly(8, 0, 16, 2);
        assertThat(lattice.trimmed(2).masses()).containsExactly(1, 8, 0, 16, 2);
        assertThat(lattice.trimmed(99).masses()).isEmpty();

        Lattice other = new Lattice(2, 3, new double[] {4, 0, 4});
        Lattice none = lattice.before(0);
        for (Lattice merged : List.of(lattice.merge(other), other.merge(lattice))) {
            assertThat(merged.first()).isEqualTo(3);
            assertThat(merged.masses()).containsExactly(4, 0, 5, 1, 8, 0, 16, 2, 1);
        }
        assertThat(none.merge(other)).isEqualTo(other);
        assertThat(other.merge(none)).isEqualTo(other);
        assertThat(none.convolveQuickly(other).masses()).isEmpty();
        assertThat(other.convolveQuickly(none).masses()).isEmpty();
        assertThat(cancellable(() -> lattice.convolve(other))).isTrue();
        assertThat(cancellable(() -> lattice.convolveQuickly(other))).isTrue();
    }

    @Test
    void aCappedSumKeepsTheMassBeyondItsCap() {
        CappedSum a = CappedSum.of(atoms(1, 0.25, 10, 0.25, 12, 0.125, 50, 0.125), 10, 14, 1);
        CappedSum b = CappedSum.of(atoms(0, 0.25, 3, 0.25, 4, 0.25), 0, 4, 1);
        assertThat(a.mass()).isEqualTo(0.5);
        CappedSum sum = a.plus(b, 4);
        assertThat(IntStream.rangeClosed(-1, 4)
                        .mapToDouble(sum.tails()::from)
                        .map(chance -> 32 * chance)
                        .toArray())
                .containsExactly(new double[] {12, 12, 10, 10, 9, 7}, within(1e-13));
        assertThat(sum.tails().end()).isEqualTo(4);
        assertThat(a.merge(b).tails().from(3)).isEqualTo(0.625);
    }
}
