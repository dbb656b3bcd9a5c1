package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.convolve.ConvolvedSum;
import org.revbound.internal.estimate.Estimation;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.law.Specs;
import org.revbound.internal.law.Term;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;

/** Values off the paper's two families. The right figures come from closed forms, or from mpmath's quadrature. */
class HardValuesTest {
    private static final Integrator BUDGET = Integrator.create().withPoints(1 << 12);

    private static void holds(Estimate estimate, double truth) {
        assertThat(estimate.trusted()).as("%s", estimate).isTrue();
        assertThat(estimate.estimate())
                .as("%s", estimate)
                .isCloseTo(truth, within(5 * estimate.stdError() + 1e-10 * truth));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lomax(3);1;10;0.007513148009015778",
                "lomax(1);2;100;2.04950250897",
                "lomax(3);2;1e4;1.99970012037e-8",
                "lognormal(0,5);2;2.7e10;42030.0907454",
                "exp(2),exp(1);2;8;0.005366501722",
                "exp(2),exp(1);2;30;5.6145737813e-12",
                "uniform;10;9.9;2.728174603174e-16",
                "discrete(1:0.9999999,1e8:1e-7),uniform;2;100000000.5;5.000000025",
                "discrete(0:0.9999999,1:1e-7);3;2;5.9999996e-14"
            })
    void rareSalesKeepTheirRelativePrecision(String spec, int m, double price, double revenue) {
        Problem problem = Problem.revenue(Values.parse(spec, m), Mechanism.bundle(price));
        assertThat(problem.exact().orElseThrow()).isCloseTo(revenue, withinPercentage(2e-5));
        for (Engine engine : List.of(Engine.VECTOR, Engine.REFERENCE)) {
            Estimate estimate = BUDGET.withEngine(engine).integrate(problem);
            holds(estimate, problem.exact().orElseThrow());
            assertThat(estimate.stdError()).isLessThan(0.01 * revenue);
        }
    }

    /** Newton's method overshoots on these, and comes back too slowly without bisection. */
    @ParameterizedTest
    @CsvSource({"lomax(3),10,0.007513148009015778", "lomax(1.01),100,0.945443134482", "lomax(0.2),1e20,1e16"})
    void theDiagonalConvergesOnHeavyTails(String spec, double price, double revenue) {
        Integral integral = Facades.inside(Problem.revenue(Values.parse(spec, 1), Mechanism.bundle(price)));
        for (Engine engine : List.of(Engine.VECTOR, Engine.REFERENCE)) {
            try (Estimation diagonal = Estimation.resume(
                    integral,
                    Facades.inside(BUDGET.withPoints(64).withEngine(engine)),
                    Estimator.DIAGONAL,
                    new Integrand.Cuts(1, 64),
                    Optional.empty())) {
                assertThat(diagonal.run((_, _) -> {}).estimate().estimate()).isCloseTo(revenue, withinPercentage(1e-8));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lomax(1.05),uniform;2;9.66;0.847455",
                "lomax(1.01);2;22.8;2.010861",
                "discrete(1:0.9999999,100000000:0.0000001),uniform;2;1e8;10",
                "beta(1,1);10;3.929;3.44831227367134",
                "beta(1,1);1000000;498956.27;498881.509895"
            })
    void theBestPriceIsOnTheHighestPeak(String spec, int m, double price, double revenue) {
        Problem problem = Problem.revenue(Values.parse(spec, m), Mechanism.bundle());
        assertThat(problem.prices().getFirst()).isCloseTo(price, withinPercentage(0.1));
        assertThat(problem.exact().orElseThrow()).isCloseTo(revenue, withinPercentage(1e-4));
    }

    /** The binomial law, and for 24 unequal goods every one of the 2^24 sums. */
    @Test
    void discreteSumsLieWithinTheirStatedError() {
        ConvolvedSum.Chance binomial = ConvolvedSum.of(
                        List.of(new Term(Specs.parse("discrete(0.1:0.7,0.4:0.3)"), 1, 100_000)))
                .orElseThrow()
                .chance(10_000 + 0.3 * 31_000);
        assertThat(binomial.value())
                .isCloseTo(BinomialDistribution.of(100_000, 0.3).survivalProbability(30_999), withinPercentage(1e-8));
        double[] values = new SplittableRandom(3).doubles(24, 1, 2).toArray();
        ConvolvedSum sum = ConvolvedSum.of(Arrays.stream(values)
                        .mapToObj(value -> new Term(Specs.parse("discrete(0:0.5," + value + ":0.5)"), 1, 1))
                        .toList())
                .orElseThrow();
        double[] sums = new double[1 << values.length];
        Arrays.setAll(sums, set -> set == 0 ? 0 : sums[set & (set - 1)] + values[Integer.numberOfTrailingZeros(set)]);
        for (double price : new double[] {sum.bestPrice(), 25, 32}) {
            ConvolvedSum.Chance chance = sum.chance(price);
            assertThat(chance.error())
                    .as("the sum is too fine to be exact")
                    .isStrictlyBetween(1e-12, 0.02 * chance.value());
            assertThat((double) Arrays.stream(sums).filter(x -> x >= price).count() / sums.length)
                    .isCloseTo(chance.value(), within(chance.error()));
        }
    }

    @Test
    void valuesThatRoundOntoTheirTopBuyNothingThere() {
        Values values = Values.parse("beta(0.01,0.01)", 2);
        Estimate top =
                Integrator.create().withRelativeTolerance(1e-2).integrate(Problem.revenue(values, Mechanism.bundle(2)));
        assertThat(top.ciHigh()).isZero();
        assertThat(top.outcome()).isEqualTo(Estimate.Outcome.CONVERGED);
        // By symmetry, half of the buyers value the bundle at 1 or more. No good is ever worth 1.
        Map.of(Mechanism.bundle(1), 0.5, Mechanism.separate(1), 0.0, Mechanism.sizePrices(2, 2), 0.0)
                .forEach((mechanism, revenue) -> {
                    Estimate estimate = BUDGET.withPoints(256)
                            .withMethod(Method.DIRECT)
                            .integrate(Problem.revenue(values, mechanism));
                    assertThat(estimate.warning().orElseThrow()).contains("rounding");
                    assertThat(revenue).isBetween(estimate.ciLow(), estimate.ciHigh());
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "exp", "lomax(0.5)"})
    void anOptionThatNobodyTakesWidensNothing(String spec) {
        double[][] shares = {{1, 0}, {0, 1}, {1, 1}, {1, 1}};
        Function<Integer, Estimate> first = options -> BUDGET.integrate(Problem.revenue(
                Values.parse(spec, 2),
                Mechanism.menu(
                        "menu",
                        Arrays.copyOf(shares, options),
                        Arrays.copyOf(new double[] {0.6, 0.6, 0.9, 1e9}, options))));
        assertThat(first.apply(4).halfWidth()).isEqualTo(first.apply(3).halfWidth());
    }

    /** The second good is free, so the revenue is 1/4 whatever it is worth. */
    @ParameterizedTest
    @ValueSource(strings = {"lomax(0.2)", "lognormal(25,5)", "lognormal(40,1)", "uniform(0,1e20)"})
    void aHugeValueDoesNotSilentlyDecideBetweenOptions(String spec) {
        Estimate estimate =
                BUDGET.integrate(Problem.revenue(
                        Values.parse("uniform," + spec),
                        Mechanism.menu("menu", new double[][] {{0, 1}, {1, 1}}, new double[] {0, 0.5})));
        assertThat(estimate.trusted()).isFalse();
        assertThat(0.25).isBetween(estimate.ciLow(), estimate.ciHigh());
    }

    @Test
    void tinyValuesKeepTheirDigits() {
        holds(
                BUDGET.withPoints(1 << 10)
                        .integrate(Problem.revenue(Values.parse("beta(0.01,1)", 2), Mechanism.bundle(1e-60))),
                9.369145e-61);
    }

    @Test
    void aLibrarysFarTailIsNotCutOff() {
        assertThat(Problem.revenue(
                                Values.identical(Distribution.of(PoissonDistribution.of(3)), 1), Mechanism.bundle(35))
                        .exact()
                        .orElseThrow())
                .isCloseTo(9.20213e-24, withinPercentage(1e-3));
        assertThat(Problem.revenue(
                                Values.identical(Distribution.of(WeibullDistribution.of(0.025, 1)), 1),
                                Mechanism.separate())
                        .exact()
                        .orElseThrow())
                .isCloseTo(5.13595e46, withinPercentage(1e-3));
    }

    @Test
    void aRareDearOptionStillCounts() {
        Mechanism menu = Mechanism.menu("menu", new double[][] {{1, 0}, {1, 1}}, new double[] {0.5, 1e9});
        Estimate estimate =
                BUDGET.integrate(Problem.revenue(Values.parse("uniform,discrete(0:0.99999999,2e9:1e-8)"), menu));
        assertThat(estimate.ciHigh()).isGreaterThan(10.25);
    }

    @Test
    void aLibrarysQuantilesAreChecked() {
        holds(
                BUDGET.withMethod(Method.DIRECT)
                        .integrate(Problem.revenue(
                                Values.identical(
                                        Distribution.of(
                                                TruncatedNormalDistribution.of(0, 1, 8, Double.POSITIVE_INFINITY)),
                                        1),
                                Mechanism.bundle(8.05))),
                5.35682540070);
        Problem narrow = Problem.revenue(
                Values.identical(Distribution.of(TruncatedNormalDistribution.of(1.1, 0.005, 0, 1)), 1),
                Mechanism.separate());
        assertThat(narrow.exact().orElseThrow()).isCloseTo(0.99770, within(1e-5));
        holds(BUDGET.integrate(narrow), narrow.exact().orElseThrow());
    }

    @Test
    void aResultThatContradictsItsExactValueIsNotComplete() {
        Problem dual = Problem.dual(Values.uniform(10), Dual.paper());
        assertThat(BUDGET.integrate(dual).contradictsExact()).isFalse();
        Estimate wrong = BUDGET.integrate(dual.withExact(1.001 * dual.exact().orElseThrow()));
        assertThat(wrong.contradictsExact()).isTrue();
        assertThat(wrong.complete()).isFalse();
    }

    /** Its set-up takes many times the two seconds that it is given. */
    @Test
    void setUpEndsAtTheTimeLimit() {
        Values betas = Values.parse(IntStream.range(0, 2000)
                .mapToObj(j -> "beta(" + (2 + j / 512.0) + ",3)")
                .collect(Collectors.joining(",")));
        Estimate estimate = Integrator.create()
                .withTimeLimit(Duration.ofMillis(1))
                .integrate(Problem.revenue(betas, Mechanism.bundle()));
        assertThat(estimate.estimate()).isNaN();
        assertThat(estimate.complete()).isFalse();
        assertThat(estimate.warning().orElseThrow()).contains("time limit", "set-up");
    }

    @Test
    void discreteLawsThatStartAlikeHashApart() {
        assertThat(IntStream.range(1, 1000)
                        .map(v -> Specs.parse("discrete(0:0.5," + v + ":0.5)").hashCode())
                        .distinct()
                        .count())
                .isGreaterThan(990);
    }
}
