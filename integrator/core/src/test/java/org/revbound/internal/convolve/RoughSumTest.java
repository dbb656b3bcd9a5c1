package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.revbound.internal.convolve.Sums.bestRevenue;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.chanceFrom;
import static org.revbound.internal.convolve.Sums.everySum;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.law.Term;

class RoughSumTest {
    /** With a sixteenth of the usual cells. */
    private static Sale quickly(List<Term> terms) {
        return RoughSum.best(terms, RoughSum.passes(terms, 1 << 13));
    }

    private static void errsALittleLow(Sale sale, double best, double tolerance) {
        assertThat(sale.revenue()).isBetween((1 - tolerance) * best, best);
    }

    /** The sum is Gamma(2064.8), whose best revenue is from SciPy. */
    @Test
    void aGoodWhoseBulkLiesFarFromZeroIsNotCutOff() {
        List<Term> terms = DoubleStream.concat(
                        IntStream.range(0, 45).mapToDouble(j -> 1 + 0.02 * j), DoubleStream.of(2000))
                .mapToObj(shape -> term("gamma(" + shape + ",1)", 1, 1))
                .toList();
        Sale sale = RoughSum.best(terms);
        errsALittleLow(sale, 1941.287506, 1e-6);
        assertThat(sale.price() * RegularizedGamma.Q.value(2064.8, sale.price()))
                .isGreaterThanOrEqualTo(sale.revenue());
    }

    /** The right figures are from SciPy's gamma and normal laws, mixed over the discrete good's values. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp x50; 37.1905981226; 1.5e-5
            exp x20000; 19556.5055396; 6e-5
            exp x50,truncnormal(1e6,1e-2,0,inf); 1000022.26427; 4e-9
            exp(100)x50,truncnormal(1e4,2e3,0,inf); 6742.39520751; 8e-7
            exp x50,discrete(0:0.5,1e4:0.5); 5013.43970695; 9e-4
            exp x50,discrete(0:0.02,1e6:0.98); 980021.819037; 4e-9
            exp x50,discrete(0:0.98,1e4:0.02); 200.537588278; 9e-4
            exp x50,discrete(9500:0.1,1e4:0.8,10500:0.1); 9530.16927453; 1.3e-4
            exp x5000,discrete(0:0.5,1e9:0.5); 500002301.706; 2e-4
            pareto(1.01,1),discrete(3:1); 4.00000000002; 1e-10
            """)
    void goodsOfAnyScalesErrALittleLow(String specs, double best, double tolerance) {
        errsALittleLow(quickly(terms(specs)), best, tolerance);
    }

    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
    void thePriceEarnsWhatIsClaimed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double size = Math.pow(10, random.nextDouble(1, 7));
        double rare = Math.pow(10, -random.nextDouble(0.3, 3));
        List<Term> terms = List.of(
                term("discrete(1:0.3,1.7:0.3,3.1:0.4)", random.nextDouble(0.5, 2), 4),
                term(
                        "discrete(0:" + rare / 2 + "," + size + ":" + (1 - rare) + ","
                                + size * random.nextDouble(1, 2 / rare) + ":" + rare / 2 + ")",
                        0.5,
                        1));
        NavigableMap<Double, Double> sums = everySum(terms);
        Sale sale = quickly(terms);
        errsALittleLow(sale, bestRevenue(sums), 3e-3);
        assertThat(sale.price() * chanceFrom(sums, sale.price())).isGreaterThanOrEqualTo(sale.revenue());
    }

    @Test
    void peaksThatNearlyTieAreBothRivals() {
        assertThat(RoughSum.rivals(terms("discrete(1:0.5,2:0.499,1000.001:0.001)")))
                .satisfiesExactly(
                        price -> assertThat(price).isBetween(2.0, 2.02),
                        price -> assertThat(price).isBetween(1000.001, 1010.0));
        assertThat(RoughSum.rivals(terms("discrete(1:0.5,2:0.499,2000:0.001)")))
                .singleElement()
                .matches(price -> price > 2000);
    }

    @Test
    void aScaleThatCannotWinGetsNoPass() {
        // One pass sees both 1,000 and 1,500, and the pass for 100,000 beats whatever 1,000 could earn.
        assertThat(RoughSum.passes(terms("discrete(1:0.5,2:0.49,1000:0.002,1500:0.008)"), 1))
                .hasSize(2);
        assertThat(RoughSum.passes(terms("discrete(1:0.5,2:0.49,1000:0.009,100000:0.001)"), 1))
                .hasSize(2);
        assertThat(RoughSum.passes(terms("discrete(1:0.5,2:0.49,2040:0.009,16400:0.001)"), 1))
                .hasSize(3);
        assertThat(RoughSum.passes(terms("discrete(1:0.5,2:0.4999,1000:0.0001)"), 1))
                .hasSize(1);
        assertThat(RoughSum.passes(terms("discrete(1:0.1,1000:0.9)"), 1)).hasSize(1);
        assertThat(RoughSum.passes(terms("discrete(950:0.1,1000:0.5,1001:0.4)"), 1))
                .hasSize(2);
    }

    @Test
    void goodsThatDoNotVaryEarnTheirSum() {
        assertThat(RoughSum.best(terms("discrete(0:1)x3")).revenue()).isZero();
        assertThat(RoughSum.best(terms("discrete(7:1)x3")).revenue()).isEqualTo(21);
    }

    @Test
    void theScalesTellTheBulkFromRareValues() {
        List<Term> terms =
                List.of(term("discrete(2:0.25,6:0.5,8:0.2499,4000:0.0001)", 0.5, 100), term("discrete(212:1)", 1, 1));
        Scales scales = Scales.of(terms, 500);
        assertThat(scales.rungs().getFirst().distance()).isEqualTo(0x1p-21);
        assertThat(scales.spread()).isEqualTo(16);
        assertThat(scales.rungs().get(21)).isEqualTo(new Scales.Rung(1, 25, 25));
        assertThat(scales.rungs().get(25).above()).isCloseTo(0.01, within(1e-15));
        assertThat(scales.rungs().getLast()).isEqualTo(new Scales.Rung(2048, 0, 0));
        assertThat(cancellable(() -> Scales.of(terms, 500))).isTrue();
    }

    /** Rounding a value x within the step 1 adds the variance {@code x (1 - x)}. A continuous good gets a bound on that. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            discrete(0:0.5,2.5:0.25,8:0.25); 8; 2; 0.046875; 0.046875
            uniform(0,80); 80; 2; 0.25; 0.25
            exp(50); 80; 2; 0.00999; 0.01001
            uniform(0,4); 4; 8; 0.16668; 0.16670
            """)
    void roundingStatesItsVarianceInSquareSteps(String spec, double width, double step, double least, double most) {
        assertThat(RoughPass.rounded(term(spec, 1, 1), new RoughPass.Range(0, width), step)
                        .variance())
                .isBetween(least, most);
    }

    @Test
    void moreCellsSharpenACliff() {
        List<Term> terms = terms("discrete(0:0.5,1024:0.5)");
        assertThat(RoughPass.of(terms, 1024, 1).best().price()).isEqualTo(1024 - 1.5 * 2);
        assertThat(RoughPass.of(terms, 1024, 1 << 12).best().price()).isEqualTo(1024 - 1.5 / 4);
        // Four copies make a lattice four times as long from the same cells.
        assertThat(RoughPass.of(terms("discrete(0:0.5,1024:0.5)x4"), 1024, 1 << 12)
                        .best()
                        .price())
                .isEqualTo(2048 - 1.5);
        assertThat(RoughPass.of(terms("discrete(0:0.5,1024:0.5),discrete(0:0.999,1024:0.001)"), 64, 1 << 14)
                        .best()
                        .price())
                .isEqualTo(768 - 1.5 / 16);
    }
}
