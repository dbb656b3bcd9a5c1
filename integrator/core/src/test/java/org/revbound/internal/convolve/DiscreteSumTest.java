package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.mean;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

class DiscreteSumTest {
    private static DiscreteSum sum(List<Term> terms, double share) {
        return DiscreteSum.of(
                terms.stream().map(term -> DiscreteParts.of(term, 1)).toList(),
                terms.stream().map(Term::count).toList(),
                share);
    }

    /** A good that is worth 0 to half of the buyers, and has other values of equal weight. */
    private static Term good(double... others) {
        double[] sample = Arrays.copyOf(others, 2 * others.length);
        return new Term(DiscreteLaw.observed(sample), 1, 1);
    }

    private static Term whole(int values) {
        return good(IntStream.rangeClosed(1, values).asDoubleStream().toArray());
    }

    private static Term scattered(int values, int seed) {
        return good(new SplittableRandom(seed).doubles(values, 1, 10).toArray());
    }

    @Test
    void wholeNumbersAddUpExactlyFarIntoTheTail() {
        DiscreteSum sum = sum(terms("discrete(0:0.7,1:0.3)x1000"), 1);
        assertThat(sum.rounded().size()).isZero();
        for (int k : new int[] {250, 300, 480}) {
            assertThat(sum.exact().masses()[sum.exact().firstFrom(k)])
                    .isCloseTo(BinomialDistribution.of(1000, 0.3).probability(k), withinPercentage(1e-9));
        }
    }

    /** A share of 1e-5 allows 60,000 products on a lattice, and a share of 1e-3 allows 5,000 pairs. */
    @Test
    void aSumIsExactWhileItsShareOfTheWorkAllows() {
        assertThat(sum(List.of(whole(200), whole(290)), 1e-5).noise()).isZero();
        assertThat(sum(List.of(whole(200), whole(298)), 1e-5).noise()).isPositive();
        assertThat(sum(List.of(scattered(49, 1), scattered(99, 2)), 1e-3).noise())
                .isZero();
        assertThat(sum(List.of(scattered(50, 1), scattered(99, 2)), 1e-3).noise())
                .isPositive();
        assertThat(sum(List.of(good(1e15), good(3, 1e12)), 1e-9).exact().values())
                .containsExactly(0, 3, 1e12, 1e15, 1e15 + 1e12);
        // Each half of the tree gets half of the share, and copies get less.
        Term constant = term("discrete(0:1)", 1, 1);
        assertThat(sum(List.of(constant, whole(200), whole(290)), 1.9e-5).noise())
                .isPositive();
        assertThat(sum(List.of(whole(200), whole(290), constant, constant), 1.9e-5)
                        .noise())
                .isPositive();
        assertThat(sum(List.of(new Term(whole(200).law(), 1, 2)), 0.92e-5).noise())
                .isZero();
        assertThat(sum(List.of(new Term(whole(200).law(), 1, 2)), 0.85e-5).noise())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"2,1e-5,0.125", "3,1e-5,0.25", "3,1e-3,0.03125"})
    void roundingKeepsTheMeanAndTheHeavyAtomsAndStatesItsNoise(int goods, double share, double step) {
        List<Term> terms =
                IntStream.range(0, goods).mapToObj(j -> scattered(60, j)).toList();
        DiscreteSum sum = sum(terms, share);
        Atoms all = sum.exact().merge(sum.rounded());
        double variance = terms.stream()
                .mapToDouble(term -> CommonUnit.atoms(term, 1).variance())
                .sum();
        assertThat(sum.step()).isEqualTo(step);
        assertThat(all.mass()).isCloseTo(1, within(1e-13));
        assertThat(mean(all))
                .isCloseTo(terms.stream().mapToDouble(term -> term.law().mean()).sum(), within(1e-12));
        assertThat(all.variance() - variance).isBetween(sum.noise() / 8, sum.noise());
        assertThat(sum.exact().values()[0]).isZero();
        assertThat(sum.exact().masses()[0]).isEqualTo(Math.pow(0.5, goods));
        assertThat(cancellable(() -> sum(terms, share))).isTrue();
    }

    @Test
    void onlyTheHeaviestAtomsStayExact() {
        double[] values = new SplittableRandom(1).doubles(30).sorted().toArray();
        double[] halving =
                IntStream.range(0, 30).mapToDouble(i -> Math.scalb(1.0, -i - 1)).toArray();
        DiscreteSum part = DiscreteSum.exactly(new Atoms(values, halving));
        // A share of 1e-4 keeps four atoms of each part, and their sums are ten.
        assertThat(DiscreteSum.of(List.of(part, part), List.of(1, 1), 1e-4)
                        .exact()
                        .size())
                .isEqualTo(10);
    }

    /** For the rate 1 and the step h, the first edge gets {@code 1 - (1 - e^-h)/h}, and edge i gets {@code e^-ih (2 cosh h - 2)/h}. */
    @Test
    void aContinuousGoodIsRoundedWithoutBias() {
        double[] masses =
                DiscreteParts.lattice(term("exp(2)", 2, 1), 1.5, 5.1, 0.25).masses();
        double above = Math.exp(-3);
        assertThat(masses).hasSize(22);
        assertThat(masses[0]).isCloseTo(above * (1 + Math.expm1(-0.25) / 0.25), withinPercentage(1e-8));
        for (int i = 1; i < 19; i++) {
            assertThat(masses[i])
                    .isCloseTo(above * Math.exp(-0.25 * i) * (2 * Math.cosh(0.25) - 2) / 0.25, withinPercentage(1e-8));
        }
        assertThat(mean(new Lattice(0.25, 0, masses).atoms()))
                .isCloseTo(-above * Math.expm1(-5.1), withinPercentage(1e-8));
        assertThat(mean(DiscreteParts.lattice(term("exp", 1, 1), 0, 30, 0x1p-6).atoms()))
                .isCloseTo(1, within(1e-7));
        assertThat(cancellable(() -> DiscreteParts.lattice(term("exp", 1, 1), 0, 1, 1)))
                .isTrue();
    }

    @Test
    void aDensityMayBeSingularAtBothEnds() {
        assertThat(mean(DiscreteParts.lattice(term("beta(0.1,0.3)", 1, 1), 0, 1, 0.125)
                        .atoms()))
                .isCloseTo(0.25, within(1e-7));
    }

    @Test
    void onlyBoundedContinuousGoodsBecomeParts() {
        DiscreteSum part = DiscreteParts.of(term("uniform(1,3)", 4, 1), 1);
        assertThat(part.step()).isEqualTo(0x1p-10);
        assertThat(part.noise()).isEqualTo(0x1p-22);
        assertThat(mean(part.rounded())).isCloseTo(4, within(1e-9));
        assertThatThrownBy(() -> DiscreteParts.of(term("exp", 1, 1), 1)).isInstanceOf(OutOfReach.class);
    }
}
