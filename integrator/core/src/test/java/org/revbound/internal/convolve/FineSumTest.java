package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.atoms;
import static org.revbound.internal.convolve.Sums.bestRevenue;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.chanceFrom;
import static org.revbound.internal.convolve.Sums.everySum;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

/** With a small budget, a few small goods take every kind of window, and all their sums can still be listed. */
class FineSumTest {
    private static final FineSum.Budget SMALL = new FineSum.Budget(1 << 10, 1 << 12, 1 << 12);

    /** Twelve values in cents from 1 to 1.6, and the outliers. */
    private static Term good(int seed, double... outliers) {
        DoubleStream usual = new SplittableRandom(seed).ints(12, 100, 160).mapToDouble(cents -> cents / 100.0);
        return new Term(
                DiscreteLaw.observed(
                        DoubleStream.concat(usual, Arrays.stream(outliers)).toArray()),
                1,
                1);
    }

    private static void isExact(List<Term> terms, double... prices) {
        NavigableMap<Double, Double> sums = everySum(terms);
        FineSum sum = new FineSum(terms, SMALL);
        Sale best = sum.best();
        assertThat(best.revenue()).isCloseTo(bestRevenue(sums), withinPercentage(1e-9));
        for (double price : DoubleStream.concat(Arrays.stream(prices), DoubleStream.of(best.price()))
                .toArray()) {
            Chance chance = sum.chance(price);
            assertThat(chance.value())
                    .as("at %s", price)
                    .isCloseTo(chanceFrom(sums, price), within(chance.error() + 1e-15));
            assertThat(chance.error()).as("at %s", price).isLessThan(1e-13);
        }
    }

    @Test
    void valuesOnAGridAreExactAtEveryPrice() {
        isExact(
                List.of(good(1), new Term(good(2).law(), 2, 3), good(3)),
                IntStream.range(780, 1300).mapToDouble(cents -> cents / 100.0).toArray());
    }

    @Test
    void anOutlierThatIsNotWorthSellingToCostsNothing() {
        isExact(List.of(good(1), good(2, 20), good(3)), 3.5, 4, 9, 22.1, 22.5, 23, 30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100.01, 1279.99, 12_345.67, 9_999_999.99})
    void theBestPriceMayBeForAnOutlier(double outlier) {
        isExact(List.of(good(1), good(2, outlier), good(3)), 4, outlier, outlier + 2.5, outlier + 2.7, outlier + 4);
    }

    @Test
    void severalGoodsMayHaveOutliers() {
        isExact(List.of(good(1, 500, 30), good(2, 500.3), good(3, 499.9, 7000)), 4, 502.4, 502.8, 503.1, 7002.5);
    }

    @Test
    void theSumsWithoutAnOutlierCountInAFarWindow() {
        List<Term> terms = List.of(good(1, 300), good(2, 300), good(3, 500));
        Chance chance = new FineSum(terms, SMALL).chance(502.6);
        assertThat(chance.value()).isCloseTo(chanceFrom(everySum(terms), 502.6), within(chance.error()));
        assertThat(chance.error()).isBetween(3e-14, 4e-14);
    }

    @Property(tries = 6, seed = "4", shrinking = ShrinkingMode.OFF)
    void roundedSumsLieWithinTheirError(@ForAll long seed, @ForAll boolean onGrid) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Term> terms = Stream.generate(() ->
                        random.doubles(12, 50, 150).map(x -> onGrid ? Math.rint(100 * x) / 100 : x))
                .limit(3)
                .map(values -> new Term(DiscreteLaw.observed(values.toArray()), 1, 1))
                .toList();
        NavigableMap<Double, Double> sums = everySum(terms);
        FineSum sum = new FineSum(terms, SMALL);
        double worst = 0;
        for (double price = 200; price < 450; price += 3.7) {
            Chance chance = sum.chance(price);
            assertThat(chance.value()).isCloseTo(chanceFrom(sums, price), within(chance.error()));
            worst = Math.max(worst, chance.error());
        }
        assertThat(worst).isBetween(1e-3, 0.02);
        Sale best = sum.best();
        assertThat(best.revenue()).isBetween(0.99 * bestRevenue(sums), best.price() * chanceFrom(sums, best.price()));
    }

    /** One good with two values n steps apart makes a lattice of about ten times that, and copies count by the root of their number. */
    @ParameterizedTest
    @CsvSource({
        "100,1,1024,9999,true",
        "104,1,1024,9999,false",
        "50,4,1024,101,true",
        "50,4,1024,100,false",
        "58,4,1024,9999,false"
    })
    void theBudgetDecidesWhatIsExact(int steps, int count, long longest, long all, boolean exact) {
        List<Term> terms = List.of(
                term("discrete(0:0.5," + steps + ":0.5)", 1, count), term("discrete(0:0.5,1:0.25,5000:0.25)", 1, 1));
        Window window = new FineSum(terms, new FineSum.Budget(longest, all, 4)).near(4000);
        assertThat(window.step() == 1 && ((Window.Near) window).noise() == 0).isEqualTo(exact);
    }

    @Test
    void aRoundedWindowSpendsItsBudget() {
        List<Term> few = IntStream.range(0, 4)
                .mapToObj(j -> term("discrete(0:0.5," + (100 + Math.sqrt(j + 2)) + ":0.5)", 1, 1))
                .toList();
        // The sum's lattice, of 1,024 at most, gets a quarter of the 4,096 cells.
        assertThat(new FineSum(few, SMALL).near(1000).step()).isEqualTo(2);
        assertThat(new FineSum(few, SMALL).near(1000).noise()).isEqualTo(8);
        List<Term> many = IntStream.range(0, 100)
                .mapToObj(j -> term("discrete(0:0.999," + (100 + Math.sqrt(j)) + ":0.001)", 1, 1))
                .toList();
        Window.Near window = new FineSum(many, SMALL).near(128);
        assertThat(window.step()).isEqualTo(4);
        assertThat(window.noise()).isEqualTo(120);
        // The goods never get fewer cells than their 200 values.
        assertThat(new FineSum(many, new FineSum.Budget(1, 1, 64)).near(128).step())
                .isEqualTo(64);
        assertThat(cancellable(() -> new FineSum(terms("discrete(0:0.5,1:0.5)")).chance(1)))
                .isTrue();
    }

    @Test
    void aRoundedWindowTriesPricesFromBelowItsLeastSumToItsCap() {
        Window window = Window.Near.rounded(terms("discrete(0:1)x2"), _ -> atoms(10, 0.5, 40, 0.5), 64, 2);
        assertThat(window.first()).isEqualTo(8);
        assertThat(window.last()).isEqualTo(26);
        assertThat(window.chance(52).value()).isCloseTo(0.5, within(1e-14));
        assertThat(window.chance(52).error()).isCloseTo(0.25, within(1e-13));
        assertThat(window.chance(80).value()).isCloseTo(0.25, within(1e-14));
        assertThat(window.chance(81)).isEqualTo(new Chance(0, 0));
    }

    @Test
    void aValueJustBelowAFarWindowIsNoSureSale() {
        List<Term> terms = List.of(good(1, 498), good(2, 500), good(3));
        Chance chance = new FineSum(terms, SMALL).chance(502.6);
        assertThat(chance.value()).isCloseTo(chanceFrom(everySum(terms), 502.6), within(chance.error()));
    }

    @ParameterizedTest
    @CsvSource({"0.7,4096,true", "0.8,4096,false", "0.7,270,true", "0.7,250,false"})
    void aFarWindowNeedsFewLargeGoodsAndABudget(double large, long all, boolean exact) {
        List<Term> terms = List.of(
                term("discrete(0:" + (0.95 - large) + ",100:0.05,100001:" + large + ")", 1, 1),
                term("discrete(0:" + (1 - large) + ",900000:" + large + ")", 1, 1));
        Chance chance = new FineSum(terms, new FineSum.Budget(1 << 10, all, 1 << 12)).chance(100_002);
        assertThat(chance.exact()).isEqualTo(exact);
    }
}
