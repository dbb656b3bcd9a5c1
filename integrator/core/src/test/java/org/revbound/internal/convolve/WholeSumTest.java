package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

class WholeSumTest {
    private static WholeSum sum(String specs) {
        return WholeSum.of(terms(specs)).orElseThrow();
    }

    /** The right chances come from closed forms. The last two columns bracket the relative error that is stated. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            uniform(1,2)x2; 1; 1; 1e-11; 1e-10
            uniform(1,2)x2; 2.5; 0.875; 1e-11; 1e-10
            uniform(1,2)x2; 3.9999999999999996; 9.860761315262648e-32; 1e-11; 1e-10
            uniform,discrete(1:0.25,1.5:0.25,4:0.5); 1.75; 0.75; 1e-11; 2e-11
            uniform,discrete(1:0.25,1.5:0.25,4:0.5); 4.75; 0.125; 1e-11; 2e-11
            uniform,discrete(1:0.5,5:0.5); 5.999999999068677; 4.6566128730773926e-10; 3e-6; 5e-6
            uniform,discrete(0:0.5,1e9:0.5); 1000000000.5; 0.25; 9e-7; 1e-6
            exp,discrete(0:0.5,2:0.5); 40; 1.7819841087885944e-17; 1e-11; 2e-11
            exp; 100; 3.720075976020836e-44; 6e-4; 7e-4
            pareto(1000,1); 1.001; 0.3680633042888; 1.04e-11; 1.06e-11
            discrete(0.1:0.5,0.2:0.5)x3; 0.6; 0.125; 3e-15; 6e-15
            discrete(0.1:0.5,0.2:0.5)x3; 0.45; 0.5; 3e-15; 6e-15
            """)
    void aChanceLiesWithinItsError(String specs, double price, double expected, double leastError, double mostError) {
        Chance chance = sum(specs).chance(price);
        assertThat(chance.value()).isCloseTo(expected, within(chance.error()));
        assertThat(chance.error() / expected).isBetween(leastError, mostError);
    }

    @Test
    void nobodyPaysTheTopOfAContinuousSumButATieBuys() {
        assertThat(sum("uniform,discrete(1:1)").chance(2)).isEqualTo(new Chance(0, 0));
        assertThat(sum("discrete(0:0.5,1:0.5)x2").chance(2 + 1e-11).value()).isEqualTo(0.25);
        assertThat(sum("discrete(0:0.5,1:0.5)x2").chance(2 + 1e-9)).isEqualTo(new Chance(0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            discrete(1:0.5,2:0.5)x3; 4; 0
            discrete(1:0.5,2:0.5); 1; 0
            discrete(1:0.9,100:0.1),discrete(5:1); 105; 0
            exp(0.5); 2; 1e-5
            uniform(1,9),discrete(2:1); 5.5; 1e-5
            uniform,discrete(0:0.99,1000:0.01); 1000; 1e-5
            """)
    void theBestPriceIsOnTheHighestPeak(String specs, double price, double tolerance) {
        assertThat(sum(specs).bestPrice()).isCloseTo(price, within(tolerance));
    }

    @Test
    void aPriceOnACliffStepsBackToWhereItIsSure() {
        WholeSum sum = sum("uniform(0,1e-9),discrete(0:0.5,1e9:0.5)");
        Chance chance = sum.chance(sum.bestPrice());
        assertThat(sum.bestPrice()).isCloseTo(1e9, within(0.2));
        assertThat(chance.least()).isCloseTo(0.5, within(1e-9));
    }

    /** A thousand equal steps stand for a uniform good, and a small share of the work makes their sum round. */
    private static WholeSum rounded(String others) {
        Term steps = new Term(
                DiscreteLaw.observed(IntStream.range(0, 1000)
                        .mapToDouble(i -> 1.0005 + i / 1000.0)
                        .toArray()),
                1,
                2);
        return WholeSum.of(
                        Stream.concat(Stream.of(steps), terms(others).stream()).toList(), 1e-4)
                .orElseThrow();
    }

    @Test
    void aRoundedSumIsFarBetterThanItsStatedError() {
        WholeSum sum = rounded("discrete(0:1)");
        assertThat(sum.isRounded()).isTrue();
        assertThat(sum("discrete(0:1)").isRounded()).isFalse();
        for (double price : new double[] {2.3005, 2.5025, 2.7075}) {
            double above = price - 2;
            assertThat(sum.chance(price).value()).isCloseTo(1 - above * above / 2, within(1e-4));
            assertThat(sum.chance(price).error() / above).isBetween(0.1, 0.115);
        }
        assertThat(sum.bestPrice()).isCloseTo((4 + Math.sqrt(10)) / 3, within(0.01));
    }

    @Test
    void aRoundedSumMayHaveAContinuousPart() {
        WholeSum sum = rounded("uniform");
        assertThat(sum.chance(3).value()).isCloseTo(5 / 6.0, within(5e-5));
        assertThat(sum.chance(3).error()).isBetween(0.015, 0.02);
    }

    @Test
    void aHeavyAtomOfARoundedSumCanSetThePrice() {
        DoubleStream scattered = new SplittableRandom(1).doubles(300, 0, 10);
        double[] sample = DoubleStream.concat(
                        scattered, DoubleStream.generate(() -> 7).limit(2700))
                .toArray();
        WholeSum sum = WholeSum.of(List.of(new Term(DiscreteLaw.observed(sample), 1, 2)), 1e-4)
                .orElseThrow();
        assertThat(sum.isRounded()).isTrue();
        assertThat(sum.bestPrice()).isCloseTo(14, within(1e-14));
    }
}
