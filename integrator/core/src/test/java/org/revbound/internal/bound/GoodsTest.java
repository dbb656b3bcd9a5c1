package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Specs;
import org.revbound.internal.numeric.GaussRule;

class GoodsTest {
    private static Good good(String spec) {
        return Good.of(Specs.parse(spec));
    }

    /** Alone, a good gains its best revenue. The last column is half the mean difference of two values. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            uniform(0,6); 1.5; 1
            uniform(3,4); 3; 0.16666666666666667
            exp(0.5); 0.7357588823428847; 1
            lomax(2); 0.25; 0.6666666666666667
            lomax(1.01); 0.945443134482; 99.01960784313725
            beta(0.03,0.03); 0.4375674328; 0.2493482843
            discrete(1:0.5,3:0.25,7:0.25); 1.75; 1.25
            """)
    void aGoodAloneGainsItsBestRevenue(String spec, double revenue, double spread) {
        Good good = good(spec);
        for (int level = 1; level <= 2; level++) {
            assertThat(good.gain(Scores.of(2), Good.Rule.IRONED, level).given(Definition.rest(0, 2)))
                    .isCloseTo(revenue, withinPercentage(1e-5));
        }
        assertThat(good.spread()).isCloseTo(spread, withinPercentage(1e-5));
        assertThat(good.exact()).isEqualTo(spec.startsWith("discrete"));
        assertThat(good.error() / revenue).isBetween(good.exact() ? 0 : 3e-8, good.exact() ? 0 : 2e-7);
        assertThat(good.rough()).isSameAs(good);
    }

    /** With shapes of 1, the virtual value is {@code x (1 - T(2, x + R))}, and {@code T(2,w) = (1 + w)/w^2}. */
    @Test
    void anExponentialGoodGainsWhatTheorem5Says() {
        double rest = 0.5;
        double root = (1 + Math.sqrt(5)) / 2 - rest;
        GaussIntegrator rule = GaussRule.onUnitInterval(16);
        double expected = IntStream.range(0, 40)
                .mapToDouble(i -> rule.integrate(t -> {
                    double x = root + i + t;
                    return x * (1 - (1 + x + rest) / Math.pow(x + rest, 2)) * Math.exp(-x);
                }))
                .sum();
        assertThat(good("exp").gain(Scores.of(1), Good.Rule.POSITIVE, 0).given(Definition.rest(rest, 2)))
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    /** A law, but for a share of 1e-200 of the buyers, who add {@code hidden} to its mean. It notes the upper shares that it is asked for. */
    private record HiddenTail(Law seen, double hidden, List<Double> asked) implements Law {
        @Override
        public String family() {
            return "hidden";
        }

        @Override
        public double[] parameters() {
            return new double[0];
        }

        @Override
        public double quantile(double u) {
            return seen.quantile(u);
        }

        @Override
        public double upperQuantile(double q) {
            asked.add(q);
            return q < 1e-200 ? 1e200 * hidden : seen.upperQuantile(q);
        }

        @Override
        public double survival(double x) {
            return x > 1e200 * hidden ? 0 : Math.max(seen.survival(x), 1e-200);
        }

        @Override
        public double cdf(double x) {
            return seen.cdf(x);
        }

        @Override
        public double density(double x) {
            return seen.density(x);
        }

        @Override
        public double mean() {
            return seen.mean() + hidden;
        }

        @Override
        public OptionalDouble bestPrice() {
            return OptionalDouble.of(1e200 * hidden);
        }
    }

    @Test
    void theErrorCoversBuyersBeyondTheCurve() {
        Exact bound = new ScoreBound(List.of(new HiddenTail(Specs.parse("uniform"), 10, new ArrayList<>())), _ -> {})
                .ironed(new double[] {1});
        assertThat(bound.value()).isCloseTo(0.25, within(1e-6));
        assertThat(bound.value() + bound.error()).as("the optimum is 10").isBetween(10.0, 10.26);
    }

    /** The best total, over thresholds between values, of the worths less the charges for the jumps. */
    private static double byDefinition(DiscreteLaw law, double shape, double rest, double totalShape) {
        double[] x = law.values();
        Scores scores = Scores.of(shape);
        double total = x[x.length - 1] * law.probabilities()[x.length - 1];
        double best = total;
        for (int i = x.length - 2; i >= 0; i--) {
            double above = law.survival(x[i + 1]);
            double score = x.length < 100
                    ? Definition.score(shape, above)
                    : Math.exp(scores.logScore(Math.log(law.cdf(x[i + 1]) / above)));
            double charge = score * Definition.density(shape, score) * Definition.ratio(totalShape, score + rest);
            total += x[i] * law.probabilities()[i] - (x[i + 1] - x[i]) * charge;
            best = Math.max(best, total);
        }
        return best;
    }

    private static DiscreteLaw sample(int size) {
        return DiscreteLaw.observed(new SplittableRandom(size)
                .doubles(size)
                .map(u -> -3 * Math.log(u))
                .toArray());
    }

    /** Past 2,000 values they are summed in runs. */
    @ParameterizedTest
    @CsvSource({"1,2,1", "5,2,1", "5,0.3,9", "2500,2,1", "12000,2,0.3", "12000,0.2,4"})
    void aDiscreteGoodGainsWhatItsDefinitionSays(int size, double shape, double rest) {
        DiscreteLaw law = sample(size);
        assertThat(Good.of(law).gain(Scores.of(shape), Good.Rule.IRONED, 0).given(Definition.rest(rest, shape + 2)))
                .isCloseTo(byDefinition(law, shape, rest, shape + 2), withinPercentage(3e-7));
    }

    /** Each run has 128 values here. T is 1/w. */
    @Test
    void aRunStandsForItsValuesToTheThirdOrder() {
        int jumps = 2048;
        double[] drains = new SplittableRandom(1).doubles(jumps, 0, 0.01).toArray();
        double[] logScores =
                IntStream.range(0, jumps).mapToDouble(i -> 1 + 3e-5 * i).toArray();
        double[] worths = DoubleStream.generate(() -> 1).limit(jumps).toArray();
        double charges = IntStream.range(0, jumps)
                .mapToDouble(i -> drains[i] / Math.exp(logScores[i]))
                .sum();
        // The lowest jump is too dear, so only the lowest run has to be opened.
        worths[0] = -1;
        double expected = 7 + jumps - 1 - (charges - drains[0] / Math.E);
        assertThat(new AtomRuns(7, worths, drains, logScores, new double[jumps]).given(Definition.rest(0, 1)))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void aRoughGoodMergesCloseValuesAndKeepsTheMean() {
        Good few = Good.of(sample(64));
        assertThat(few.rough()).isSameAs(few);
        DiscreteLaw law = sample(3000);
        Good good = Good.of(law);
        assertThat(good.rough().spread() / good.spread()).isBetween(0.998, 0.9999);
        // Where the other scores are huge, nothing is charged and every buyer counts.
        assertThat(good.rough().gain(Scores.of(1), Good.Rule.IRONED, 0).given(Definition.rest(1e15, 2)))
                .isCloseTo(law.mean(), withinPercentage(1e-9));
    }

    /** The curve ends once both its revenue and what it lacks of the mean are negligible, and at the logit 256 at the latest. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "uniform(0,400); 0; 32",
                "uniform(0,400); 1e-6; 32",
                "uniform(0,400); 1e-4; 256",
                "lomax(3.3); 0; 64",
                "lomax(5); 0; 64",
                "lomax(1.5); 0; 128"
            })
    void aCurveReachesAsFarAsItsTailMatters(String spec, double hidden, double logit) {
        List<Double> asked = new ArrayList<>();
        assertThat(Good.of(new HiddenTail(Specs.parse(spec), hidden, asked)).error())
                .isGreaterThan(hidden);
        assertThat(-Math.log(Collections.min(asked))).isCloseTo(logit, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1999,0,0,0", "2000,0,0,16", "2048,0,0,16", "2100,0.0011,0,420", "2100,0.0001,0.002,700"})
    void aRunEndsWhereItsLogitsOrScoresHaveMovedOn(int jumps, double logitStep, double scoreStep, int runs) {
        double[] logits =
                IntStream.range(0, jumps).mapToDouble(i -> 1 + logitStep * i).toArray();
        double[] logScores =
                IntStream.range(0, jumps).mapToDouble(i -> 1 + scoreStep * i).toArray();
        assertThat(new AtomRuns(0, new double[jumps], new double[jumps], logScores, logits).runCount())
                .isEqualTo(runs);
    }
}
