package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousSumTest {
    private static OddsTable table(String specs) {
        return ContinuousSum.of(terms(specs));
    }

    /** The right chances come from closed forms. The last column is the work that each takes: less would skip a piece, and more would waste it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp; exp; 1; Infinity; UPPER; 0.7357588823428847; 17
            exp; exp; 60; Infinity; UPPER; 5.341471565244877e-25; 17
            exp; exp(2); 1e-4; Infinity; LOWER; 9.999000058330834e-9; 9
            uniform; uniform(0,3); 0.5; 3.5; LOWER; 0.041666666666666664; 15
            uniform; uniform(0,3); 1.5; 2.5; LOWER; 0.3333333333333333; 14
            uniform(0,3); uniform; 1.5; 2.5; UPPER; 0.6666666666666666; 14
            uniform; uniform(0,3); 2.5; 1.5; UPPER; 0.3333333333333333; 14
            uniform(0,3); uniform; 4; 1e-18; UPPER; 1.6666666666666667e-37; 15
            beta(0.5,1); beta(0.5,1); 0.5; 1.5; LOWER; 0.39269908169872414; 11
            beta(1,0.5); beta(1,0.5); 1.5; 0.5; UPPER; 0.39269908169872414; 12
            lomax(1); lomax(1); 1e9; Infinity; UPPER; 2.000000037446531e-9; 15
            gamma(400,1); gamma(900,1); 1500; Infinity; UPPER; 5.958817409933507e-08; 9
            gamma(0.02,1); gamma(0.03,1); 1e-100; Infinity; LOWER; 1.027216865271674e-05; 8
            """)
    void aTailOfAPairKeepsItsDigits(
            String a, String b, double z, double belowTop, PairIntegral.Tail tail, double chance, int quadratures) {
        PairIntegral integral = new PairIntegral(table(a), table(b), z, belowTop, tail);
        assertThat(integral.chance(1e-12)).isCloseTo(chance, withinPercentage(1e-8));
        assertThat(integral.quadratures()).isCloseTo(quadratures, within(1));
    }

    @Test
    void aLooserToleranceTakesLessWorkAndOneThatCannotBeMetIsRefused() {
        OddsTable exp = table("exp");
        Supplier<PairIntegral> pair =
                () -> new PairIntegral(exp, exp, 3, Double.POSITIVE_INFINITY, PairIntegral.Tail.UPPER);
        PairIntegral loose = pair.get();
        assertThat(loose.chance(0.9)).isCloseTo(4 * Math.exp(-3), withinPercentage(90));
        assertThat(loose.quadratures()).isZero();
        assertThat(pair.get().chance(1e-3)).isCloseTo(4 * Math.exp(-3), withinPercentage(0.1));
        assertThatThrownBy(() -> pair.get().chance(-1)).hasMessageContaining("does not converge");
    }

    @Test
    void copiesOfAnExponentialGoodAreGammaInBothTails() {
        OddsTable table = ContinuousSum.of(List.of(term("exp(4)", 2, 3), term("gamma(2,0.5)", 1, 1)));
        for (double x : new double[] {0.05, 1, 2.4, 3, 10, 45}) {
            double odds = Math.log(RegularizedGamma.P.value(5, 2 * x) / RegularizedGamma.Q.value(5, 2 * x));
            assertThat(table.logOdds(table.axis().at(x, Double.POSITIVE_INFINITY)))
                    .isCloseTo(odds, within(1e-9));
        }
        // Each of four goods and three convolutions may add 1e-11.
        assertThat(table.accuracy().relative()).isCloseTo(7e-11, withinPercentage(1));
    }

    @Test
    void aGoodIsMeasuredFromEitherEndAndBlurredWhereItCannotBe() {
        OddsTable uniform = ContinuousSum.of(List.of(term("uniform(1000,1001)", 2, 1)));
        assertThat(uniform.axis().width()).isEqualTo(2);
        assertThat(uniform.logOdds(-30)).isCloseTo(-30, within(1e-10));
        assertThat(uniform.logOdds(90)).isCloseTo(90, within(1e-10));
        assertThat(uniform.accuracy().blur()).isLessThan(1e-200);
        OddsTable pareto = ContinuousSum.of(List.of(term("pareto(1,8)", 3, 1)));
        assertThat(pareto.axis().scale()).isCloseTo(24, within(1e-13));
        assertThat(pareto.logOdds(2)).isCloseTo(2, within(1e-10));
        assertThat(pareto.accuracy().blur()).isEqualTo(6 * Math.ulp(8.0));
        assertThat(table("truncnormal(1,1,0,64)").accuracy().blur()).isEqualTo(2 * Math.ulp(64.0));
    }

    @Test
    void aSumThatRunsOutOfWorkIsRefused() {
        assertThatThrownBy(() -> ContinuousSum.of(terms("exp x2"), 100)).hasMessageContaining("too much work");
    }

    @Test
    void tablesThatAreUsedOftenGetFinerTolerances() {
        assertThat(ContinuousSum.tolerance(1, 1)).isEqualTo(1e-11);
        assertThat(ContinuousSum.tolerance(2500, 2)).isCloseTo(5e-12, withinPercentage(1e-9));
        assertThat(ContinuousSum.tolerance(1_000_000, 1)).isEqualTo(1e-13);
        assertThat(ContinuousSum.tolerance(1, 200)).isCloseTo(2e-11, withinPercentage(1e-9));
    }

    /** Half of these values round to 1. A sum within y of the top has the chance {@code y^0.02 Gamma(1.01)^2 / Gamma(1.02)}. */
    @Test
    void valuesThatCrowdAtTheTopKeepTheirUpperTail() {
        OddsTable table = table("beta(1,0.01)x2");
        assertThat(table.survival(table.axis().at(2, 1e-100))).isCloseTo(0.009998378865794315, withinPercentage(1e-7));
    }
}
