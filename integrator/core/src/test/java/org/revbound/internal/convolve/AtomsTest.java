package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revbound.internal.convolve.Sums.atoms;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.revbound.internal.law.Term;

class AtomsTest {
    @Test
    void sumsThatOnlyRoundingPartsAreOneValue() {
        Atoms sum = atoms(0, 0.5, 0.1, 0.5).convolve(atoms(0.2, 0.25, 0.3, 0.5, 7, 0.25));
        assertThat(sum.values()).containsExactly(0.2, 0.3, 0.4, 7, 7.1);
        assertThat(sum.masses()).containsExactly(0.125, 0.375, 0.25, 0.125, 0.125);
        assertThat(atoms(0, 1, 5, 1).merge(atoms(0, 2, 5 + 1e-11, 1)).masses()).containsExactly(3, 1, 1);
        assertThat(sum.convolve(Atoms.NONE).size()).isZero();
        assertThat(cancellable(() -> sum.convolve(sum))).isTrue();
    }

    @Test
    void theUpperTailIsKeptFartherThanTheLower() {
        assertThat(atoms(1, 1e-23, 2, 1e-21, 3, 1, 4, 1e-49, 5, 1e-51).trimmed().values())
                .containsExactly(2, 3, 4);
    }

    @Test
    void rangesAndMoments() {
        Atoms atoms = atoms(2, 0.25, 4, 0.25, 8, 0.125);
        assertThat(DoubleStream.of(1, 2, 3, 8, 9).mapToInt(atoms::firstFrom)).containsExactly(0, 0, 1, 2, 3);
        assertThat(atoms.between(1, 8).values()).containsExactly(1, 3);
        assertThat(Atoms.tails(atoms.masses())).containsExactly(0.625, 0.375, 0.125, 0);
        assertThat(atoms.greatest()).isEqualTo(8);
        assertThat(Atoms.NONE.greatest()).isZero();
        assertThat(atoms.variance()).isEqualTo(13 - 2.5 * 2.5);
    }

    @Property(tries = 40, seed = "3")
    void doublingAddsEachCopyOnceAndKnowsHowOftenEachResultIsUsed(
            @ForAll @IntRange(min = 1, max = 1_000_000) int count) {
        int[] uses = {0};
        int sum = Doubling.sum(1, count, (a, b, copies) -> {
            uses[0] += copies;
            assertThat(count / (a + b)).isBetween(copies, 2 * copies);
            return a + b;
        });
        assertThat(sum).isEqualTo(count);
        assertThat(uses[0]).isEqualTo(count - 1);
    }

    @Test
    void aTreeAddsEveryGood() {
        List<Term> terms = terms("exp(1)x5,exp(0.5),exp(0.25)x3");
        Supplier<Double> mean = () -> Doubling.sum(terms, term -> term.law().mean(), Double::sum);
        assertThat(mean.get()).isEqualTo(19);
        assertThat(cancellable(mean)).isTrue();
    }
}
