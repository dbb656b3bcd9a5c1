package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

class ConvolvedSumTest {
    private static ConvolvedSum sum(List<Term> terms) {
        return ConvolvedSum.of(terms).orElseThrow();
    }

    /**
     * The columns of NumPy's {@code round(default_rng(1).lognormal(3, 1, (rows, 5)), 2)}. A line of the file has one column in
     * ascending order, as the cents from each value to the next.
     */
    private static double[][] samples(int rows) throws IOException {
        try (InputStream in =
                new GZIPInputStream(ConvolvedSumTest.class.getResourceAsStream("cents-" + rows + ".txt.gz"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> {
                        int[] cents = {0};
                        return Arrays.stream(line.split(" "))
                                .mapToDouble(gap -> {
                                    cents[0] += Integer.parseInt(gap);
                                    return cents[0] / 100.0;
                                })
                                .toArray();
                    })
                    .toArray(double[][]::new);
        }
    }

    /** The right figures are from SciPy's Fourier convolution over whole cents. An outlier replaces the first good's least value. */
    @ParameterizedTest
    @CsvSource({
        "10000,,107.77,75.99356200037",
        "100000,,109.13,76.70742645551",
        "10000,999999.99,1000009.00,100.00080594198"
    })
    void samplesInCentsAreExact(int rows, Double outlier, double price, double revenue) throws IOException {
        double[][] columns = samples(rows);
        if (outlier != null) {
            columns[0][0] = outlier;
        }
        ConvolvedSum sum = sum(Arrays.stream(columns)
                .map(column -> new Term(DiscreteLaw.observed(column), 1, 1))
                .toList());
        assertThat(sum.bestPrice()).isEqualTo(price);
        assertThat(price * sum.chance(price).value()).isCloseTo(revenue, withinPercentage(1e-10));
        assertThat(price * sum.chance(price).error()).isLessThan(1e-12 * revenue);
    }

    private static Term upTo(int values, double unit, int count) {
        return new Term(
                DiscreteLaw.observed(
                        IntStream.range(0, values).mapToDouble(i -> i * unit).toArray()),
                1,
                count);
    }

    /** Only the top values of all five goods add up to that price. */
    @Test
    void samplesKeepTheirFarTail() {
        List<Term> terms = List.of(upTo(2000, 1, 1), term("discrete(0:0.9999,1:0.0001)", 1, 4));
        assertThat(sum(terms).chance(2003).value()).isCloseTo(1e-16 / 2000, withinPercentage(1e-9));
    }

    @Test
    void aValueTooRareForATransformCanSetThePrice() {
        List<Term> terms = List.of(upTo(2000, 1, 1), term("discrete(0:1,1e20:1e-16)", 1, 1));
        assertThat(sum(terms).bestPrice()).isCloseTo(1e20, withinPercentage(1e-10));
    }

    @Test
    void samplesTooTinyForTheRoughSumStillGetTheirPrice() {
        assertThat(sum(List.of(upTo(2000, 1e-300, 1))).bestPrice()).isCloseTo(1e-297, withinPercentage(1e-10));
    }

    @Test
    void fewValuesGiveTheDigitsOfPlainArithmetic() {
        ConvolvedSum sum = sum(terms("discrete(0.1:0.25,0.2:0.75),discrete(0.1:0.5,0.11:0.5)"));
        assertThat(sum.bestPrice()).isEqualTo(0.3);
        assertThat(sum.chance(0.3).value()).isEqualTo(0.75);
    }

    /** The goods are worth 0 or {@code sqrt(j)}. The right figures come from all 2^26 sums in NumPy. */
    @Test
    void valuesOffAnyGridAreFinelyRounded() {
        ConvolvedSum sum = sum(IntStream.range(2, 28)
                .mapToObj(j -> term("discrete(0:0.5," + Math.sqrt(j + 0.1) + ":0.5)", 1, 1))
                .toList());
        double price = sum.bestPrice();
        assertThat(price * sum.chance(price).value()).isCloseTo(31.87257, withinPercentage(1e-3));
        assertThat(sum.chance(price).error()).isBetween(1e-8, 1e-4);
    }

    @Test
    void continuousGoodsGetTheWholeSum() {
        ConvolvedSum sum = sum(terms("uniform x2"));
        assertThat(sum.bestPrice()).isCloseTo(Math.sqrt(2.0 / 3), within(1e-6));
        assertThat(sum.chance(1.5).value()).isCloseTo(0.125, within(1e-10));
        assertThat(ConvolvedSum.of(IntStream.rangeClosed(1, 2001)
                        .mapToObj(j -> term("exp", j, 1))
                        .toList()))
                .isEmpty();
    }

    @Test
    void theSharperOfTwoFiguresIsTaken() {
        Chance rough = new Chance(0.5, 0.01);
        Chance exact = new Chance(0.5, 4e-9);
        assertThat(rough.sharpened(() -> exact)).isEqualTo(exact);
        assertThat(rough.sharpened(() -> new Chance(0.4, 0.2))).isEqualTo(rough);
        assertThat(exact.sharpened(() -> new Chance(0.5, 0))).isEqualTo(exact);
        assertThat(new Chance(0.5, 6e-9).exact()).isFalse();
        assertThat(rough.least()).isEqualTo(0.49);
        assertThat(new Sale(1, 2).better(new Sale(3, 2)).price()).isOne();
    }
}
