package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundTest {
    /** From trapezoids on 4,001 by 3,001 normal scores in NumPy, whose last digit may be off by two. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp; 10; 1; 5.831388; 5.831388
            uniform; 2; 3; 0.554953; 0.554953
            uniform; 10; 5; 3.533999; 3.533999
            uniform; 100; 16; 43.61979; 43.61979
            uniform; 1000; 50; 475.5337; 475.5337
            beta(2,3); 10; 5; 2.887417; 2.887417
            uniform(1,2); 3; 2; 3.519931; 3.516166
            lognormal(0,1); 10; 0.5; 9.06157; 9.05566
            lomax(3); 10; 0.5; 2.504312; 2.504284
            discrete(1:1/2,2:1/2); 10; 4; ; 12.83142
            discrete(0:0.3,1:0.6,10:0.1); 5; 0.5; ; 5.263418
            """)
    void givenShapesGiveTheReferenceValues(String spec, int m, double shape, Double positiveParts, double ironed) {
        Values values = Values.parse(spec, m);
        Bound bound = Bound.of(values, shape);
        assertThat(bound.scoreBound()).isCloseTo(ironed, withinPercentage(1e-4));
        assertThat(bound.scoreBoundError()).isBetween(0.0, 1e-6 * ironed);
        if (positiveParts != null) {
            assertThat(Problem.dual(values, Dual.score(shape)).exact().orElseThrow())
                    .isCloseTo(positiveParts, withinPercentage(1e-4));
        }
    }

    /** The last column is the revenue of the best known mechanism, some of them menus that are proved optimal. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            uniform; 3; 0.888; 0.875464
            uniform; 10; 3.534; 3.4777
            uniform; 1000; 475.5; 474.2
            uniform; 1000000; 498925; 498881
            exp(2),exp(1); 2; 0.6246; 0.614832435857
            uniform(4,16),uniform(4,7); 2; 10.32; 9.777777777777
            uniform(1,2); 2; 3; 2.208250985248
            beta(2,3); 10; 2.887; 2.873
            lognormal(0,1); 100; 127.6; 126.4
            discrete(1:1/2,2:1/2); 3; 3.526; 3.5
            discrete(0:1/3,1:1/3,2:1/3); 2; 2; 1.444444444444
            lomax(1.01); 2; 2.22; 2.010861
            """)
    void searchedShapesAreTightAndAboveKnownRevenues(String spec, int m, double reached, double revenue) {
        Bound bound = Bound.of(Values.parse(spec, m));
        assertThat(bound.scoreBound()).isBetween(revenue, 1.001 * reached);
        assertThat(bound.upperBound()).isBetween(revenue, bound.scoreBound() + bound.scoreBoundError());
        assertThat(bound.guaranteedShare()).isBetween(0.9, 1.0);
    }

    @Property(tries = 30, seed = "15")
    void noShapeTakesItBelowTheStraightJacketAuction(@ForAll @IntRange(min = 1, max = 6) int m, @ForAll long seed) {
        double[] shapes = new SplittableRandom(seed)
                .doubles(m, -2, 5)
                .map(power -> Math.pow(10, power))
                .toArray();
        Bound bound = Bound.of(Values.uniform(m), shapes);
        assertThat(bound.scoreBound() + bound.scoreBoundError())
                .isGreaterThanOrEqualTo(Problem.revenue(Values.uniform(m), Mechanism.straightJacket())
                        .exact()
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform(3,4)",
                "exp(1e-100)",
                "beta(0.01,0.01)",
                "beta(1e6,1e6)",
                "lognormal(100,5)",
                "lognormal(0,1e-6)",
                "lomax(1.001)",
                "discrete(1:0.9999999,1e8:1e-7)",
                "discrete(7:1)"
            })
    void forOneGoodItIsTheOptimum(String spec) {
        Values values = Values.parse(spec);
        double optimum = ClosedForms.of(values).separateRevenue().orElseThrow();
        for (double shape : new double[] {0.01, 1, 1e5}) {
            Bound bound = Bound.of(values, shape);
            assertThat(bound.scoreBound()).isCloseTo(optimum, within(bound.scoreBoundError()));
            assertThat(bound.scoreBoundError()).isLessThan(1e-6 * optimum);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 1000, 1_000_000})
    void forExponentialValuesItIsTheorem5AtTheShape1AndNeverAbove(int m) {
        for (String spec : List.of("exp", "exp(2..1)")) {
            Bound atOne = Bound.of(Values.parse(spec, m), 1);
            double theorem = atOne.paperBound().orElseThrow();
            assertThat(atOne.scoreBound()).isCloseTo(theorem, within(atOne.scoreBoundError()));
            assertThat(Bound.of(Values.parse(spec, m)).scoreBound()).isLessThanOrEqualTo(theorem);
        }
    }

    /** Splitting each value into 20 nearly equal ones leaves the bound as it is, but makes it take the values in runs. */
    @Test
    void manyValuesGiveTheBoundOfFew() {
        double[] few =
                new SplittableRandom(15).doubles(1900).map(u -> -Math.log(u)).toArray();
        double[] many = Arrays.stream(few)
                .flatMap(value -> IntStream.range(0, 20).mapToDouble(i -> value * (1 + 1e-13 * i)))
                .toArray();
        Bound bound = Bound.of(Values.identical(Distribution.observed(many), 3), 2);
        assertThat(bound.scoreBound())
                .isCloseTo(
                        Bound.of(Values.identical(Distribution.observed(few), 3), 2)
                                .scoreBound(),
                        within(2 * bound.scoreBoundError()));
    }

    /** So many take the quick search and the rough convolution. */
    @Test
    void manyDifferentGoodsGetANarrowRange() {
        Values values = Values.of(IntStream.range(0, 48)
                .mapToObj(j -> Distribution.uniform(j / 48.0, 1 + j / 12.0))
                .toList());
        Bound bound = Bound.of(values);
        double bundle = ClosedForms.of(values).bundleRevenue().orElseThrow();
        assertThat(bound.lowerBound()).isBetween((1 - 3e-4) * bundle, bundle);
        assertThat(bound.guaranteedShare()).isGreaterThan(0.98);
        assertThat(bound.scoreBound()).isLessThan(Bound.of(values, 7).scoreBound());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"uniform; 10", "beta(2,3),lognormal(0,0.5),uniform(1,2); 3", "exp(2..1); 50"})
    void theIntegralOverAllCoordinatesAgreesWithTheQuadrature(String spec, int m) {
        Problem problem = Problem.dual(Values.parse(spec, m), Dual.score());
        for (Method method : List.of(Method.DIRECT, Method.SMOOTH)) {
            Estimate estimate =
                    Integrator.create().withMethod(method).withPoints(1 << 13).integrate(problem);
            IntegratorTest.assertCovers(estimate, problem.exact().orElseThrow());
            assertThat(estimate.halfWidth()).isLessThan(0.01 * estimate.estimate());
        }
    }

    @Test
    void theFlowIsCertifiedAndPlantedErrorsAreNot() {
        Values values = Values.parse("uniform(1,2),beta(2,3),lomax(3)");
        Certificate.Search search = new Certificate.Search(1, 0.05, 1);
        Dual.Function phi = Dual.score(2, 0.5, 7).virtualValues(values).orElseThrow();
        Function<ToDoubleFunction<double[]>, Certificate> lowered = error -> Certificate.ofVirtualValues(
                values,
                (x, z) -> {
                    phi.evaluate(x, z);
                    z[0] -= error.applyAsDouble(x);
                },
                search);
        assertThat(lowered.apply(_ -> 0).passed()).isTrue();
        assertThat(lowered.apply(_ -> 1e-4).condition("upperBoundary").passed()).isFalse();
        assertThat(lowered.apply(_ -> -1e-4).condition("lowerBoundary").passed())
                .isFalse();
        assertThat(lowered.apply(x -> 1e-4 * (2 - x[0])).condition("divergence").passed())
                .isFalse();
        assertThat(lowered.apply(x -> x[0] < 1.5 ? 0.01 : 0)
                        .condition("continuity")
                        .passed())
                .isFalse();
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> Bound.of(Values.parse("uniform,lomax(1)")))
                .hasMessageContaining("lomax(1) has no finite mean");
        assertThatThrownBy(() -> Bound.of(Values.uniform(3), 1, 2)).hasMessageContaining("2 shapes for m = 3");
        assertThatThrownBy(() -> Bound.of(Values.uniform(2), 0.009)).hasMessageContaining("a shape must be from 0.01");
        assertThatThrownBy(() -> Problem.dual(Values.parse("discrete(1:1)"), Dual.score()))
                .hasMessageContaining("needs a density");
    }

    @Test
    void compareTakesItsBoundFromHere() {
        Values values = Values.parse("beta(2,3)", 10);
        Comparison comparison =
                Comparison.of(Integrator.create().withPoints(1 << 10), values, List.of(Mechanism.bundle()));
        assertThat(comparison.upperBound()).isEqualTo(Bound.of(values).upperBound());
        assertThat(comparison.ranking().getFirst().guaranteedShare()).isGreaterThan(0.994);
    }
}
