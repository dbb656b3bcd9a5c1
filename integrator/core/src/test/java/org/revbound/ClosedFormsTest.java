package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormsTest {
    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/closed-forms.csv")
    void matchFortyDigitValues(int m, double dual, double price, double revenue, double gammaStar, double share) {
        ClosedForms uniform = ClosedForms.of(Values.uniform(m));
        assertClose(uniform.upperBound(), dual);
        assertClose(uniform.bundlePrice().orElseThrow(), price);
        assertClose(uniform.bundleRevenue().orElseThrow(), revenue);
        assertClose(uniform.separateRatio().orElseThrow(), 4 * dual / m);
        ClosedForms exponential = ClosedForms.of(Values.parse("exp(4)", m));
        assertClose(exponential.gammaStar().orElseThrow(), gammaStar);
        assertClose(exponential.gOverFactorial().orElseThrow(), share);
        assertClose(exponential.bundleRevenue().orElseThrow(), share * m / 4);
        assertClose(exponential.proportionalRevenue().orElseThrow(), share * m / 4);
        assertClose(exponential.separateRevenue().orElseThrow(), m / (4 * Math.E));
    }

    /** Rates that differ by 1e-9 change the result by far less than 1e-12, since their mean is unchanged. */
    @ParameterizedTest
    @CsvFileSource(resources = "/closed-forms.csv")
    void nearlyEqualRatesGiveTheEqualRateValues(
            int m, double dual, double price, double revenue, double gammaStar, double share) {
        ClosedForms forms = ClosedForms.of(Values.parse(m == 1 ? "exp" : "exp(0.999999999..1.000000001)", m));
        assertClose(forms.bundlePrice().orElseThrow(), gammaStar);
        assertClose(forms.bundleRevenue().orElseThrow(), share * m);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/hypoexponential.csv", delimiter = ';', maxCharsPerColumn = 10_000)
    void bundlesOfDifferentRates(String rates, double price, double revenue, double tailPrice, double tail) {
        Values values = Values.exponential(Pattern.compile(" ")
                .splitAsStream(rates)
                .mapToDouble(Double::parseDouble)
                .toArray());
        assertClose(ClosedForms.of(values).bundlePrice().orElseThrow(), price);
        assertClose(ClosedForms.of(values).bundleRevenue().orElseThrow(), revenue);
        assertThat(Problem.revenue(values, Mechanism.bundle(tailPrice)).exact().orElseThrow())
                .isCloseTo(tailPrice * tail, withinPercentage(1e-8));
    }

    /** From the alternating sum (6), with mpmath at 400 digits. */
    @ParameterizedTest
    @CsvSource({
        "50,45.5,1.5047870113438263e-32",
        "300,200.25,7.6365564845377315e-25",
        "201,101,0.45141834902462144",
        "300,300,0",
        "300,1,1"
    })
    void irwinHallKeepsItsDigitsInTheTail(int m, double price, double probability) {
        assertClose(
                Problem.revenue(Values.uniform(m), Mechanism.bundle(price))
                        .exact()
                        .orElseThrow(),
                price * probability);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/straight-jacket.csv")
    void straightJacketAuction(int m, double revenue, String prices) {
        Problem auction = Problem.revenue(Values.uniform(m), Mechanism.straightJacket());
        assertClose(auction.exact().orElseThrow(), revenue);
        List<String> expected = List.of(prices.split(" ", -1));
        assertThat(auction.prices()).hasSameSizeAs(expected);
        IntStream.range(0, m).forEach(r -> assertClose(auction.prices().get(r), Double.parseDouble(expected.get(r))));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 64})
    void aLargeAuctionEarnsWhatItsVolumesSay(int m) {
        Values values = Values.parse("uniform(0,3)", m);
        Estimate estimate =
                Integrator.create().withPoints(1 << 14).integrate(Problem.revenue(values, Mechanism.straightJacket()));
        IntegratorTest.assertCovers(estimate, estimate.exact().orElseThrow());
        assertThat(estimate.exact().orElseThrow())
                .isStrictlyBetween(
                        ClosedForms.of(values).bundleRevenue().orElseThrow(),
                        ClosedForms.of(values).upperBound());
    }

    @Property(tries = 60, seed = "6")
    void noMechanismBeatsTheBoundAndTheOrderOfRatesIsImmaterial(
            @ForAll @Size(min = 1, max = 12) List<@DoubleRange(min = -9, max = 9) Double> logs) {
        ClosedForms forms = ClosedForms.of(
                Values.exponential(logs.stream().mapToDouble(Math::exp).toArray()));
        ClosedForms reversed = ClosedForms.of(Values.exponential(
                logs.reversed().stream().mapToDouble(Math::exp).toArray()));
        assertThat(List.of(forms.separateRatio(), forms.bundleRatio(), forms.proportionalRatio()))
                .allMatch(ratio -> ratio.orElseThrow() > 1 - 1e-12);
        assertClose(
                reversed.bundleRevenue().orElseThrow(), forms.bundleRevenue().orElseThrow());
        assertClose(
                reversed.proportionalRevenue().orElseThrow(),
                forms.proportionalRevenue().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "uniform(4,7);4;4",
                "lomax(3);0.5;0.14814814814814814",
                "beta(1,2);0.3333333333333333;0.14814814814814814",
                "beta(2,1);0.5773502691896257;0.3849001794597505",
                "discrete(1:1/2,3:1/4,10:1/4);10;2.5"
            })
    void bestPriceForOneGood(String spec, double price, double revenue) {
        Problem problem = Problem.revenue(Values.parse(spec, 1), Mechanism.separate());
        assertClose(problem.prices().getFirst(), price);
        assertClose(problem.exact().orElseThrow(), revenue);
    }

    @Test
    void bundlesOfShiftedUnequalAndDiscreteGoods() {
        assertClose(
                ClosedForms.of(Values.parse("uniform(1,2)", 2)).bundlePrice().orElseThrow(), (4 + Math.sqrt(10)) / 3);
        // From 1 to 3 the sale probability is (7 - 2p)/6.
        assertClose(
                ClosedForms.of(Values.parse("uniform(0,3),uniform"))
                        .bundleRevenue()
                        .orElseThrow(),
                49.0 / 48);
        assertClose(
                ClosedForms.of(Values.parse("discrete(0:1/3,1:1/3,2:1/3)", 2))
                        .bundleRevenue()
                        .orElseThrow(),
                4.0 / 3);
        assertClose(ClosedForms.of(Values.parse("uniform(0,5)", 10)).upperBound(), 5 * 505.0 / 121);
        assertThat(ClosedForms.of(Values.parse("beta(2,2)", 4)).paperBound()).isEmpty();
        assertClose(ClosedForms.of(Values.parse("beta(2,2)", 4)).upperBound(), 2);
    }
}
