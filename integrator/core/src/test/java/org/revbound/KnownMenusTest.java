package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Menus whose revenues were computed by quadrature or exactly. */
class KnownMenusTest {
    private static final Integrator INTEGRATOR =
            Integrator.create().withMethod(Method.DIRECT).withPoints(1 << 14);

    /** Options are rows of two probabilities and a price. */
    private static Mechanism menu(double... cells) {
        return Mechanism.menu(
                "menu",
                IntStream.range(0, cells.length / 3)
                        .mapToObj(k -> Arrays.copyOfRange(cells, 3 * k, 3 * k + 2))
                        .toArray(double[][]::new),
                IntStream.range(0, cells.length / 3)
                        .mapToDouble(k -> cells[3 * k + 2])
                        .toArray());
    }

    static Stream<Arguments> known() {
        return Stream.of(
                Arguments.of(
                        "uniform", menu(1, 0, 2.0 / 3, 0, 1, 2.0 / 3, 1, 1, (4 - Math.sqrt(2)) / 3), 0.549201004620229),
                Arguments.of("uniform(4,16),uniform(4,7)", menu(1, 1, 12, 0.5, 1, 8), 88.0 / 9),
                Arguments.of("exp(2),exp(1)", menu(1, 0.5, 1, 1, 1, 1.231960952987), 0.614832435857),
                Arguments.of("exp(2),exp(1)", menu(1, 1, 1.211882150966692), 0.614043224008560),
                Arguments.of("uniform(1,2)", menu(1, 1, (4 + Math.sqrt(10)) / 3), 2.208250985248),
                Arguments.of("discrete(0:1/3,1:1/3,2:1/3)", menu(1, 0, 2, 0, 1, 2, 1, 1, 3), 13.0 / 9),
                Arguments.of("discrete(0:1/3,1:1/3,2:1/3)", Mechanism.sizePrices(2, 3), 13.0 / 9));
    }

    @ParameterizedTest
    @MethodSource("known")
    void earnWhatIsKnown(String spec, Mechanism menu, double revenue) {
        Values values = Values.parse(spec, 2);
        for (Engine engine : List.of(Engine.REFERENCE, Engine.VECTOR)) {
            for (Form form : spec.startsWith("discrete") ? List.of(Form.PAYMENT) : List.of(Form.values())) {
                IntegratorTest.assertCovers(
                        INTEGRATOR.withEngine(engine).integrate(Problem.revenue(values, menu, form)), revenue);
            }
        }
        Problem.revenue(values, menu)
                .exact()
                .ifPresent(exact -> assertThat(exact).isCloseTo(revenue, within(1e-12)));
        assertThat(Certificate.ofMechanism(values, menu, Certificate.Search.standard())
                        .passed())
                .isTrue();
    }

    /** In doubles 0.1 + 0.7 falls short of 0.8, and 0.1 + 0.2 exceeds 0.3. */
    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "VECTOR"})
    void tiesGoToTheSellerDespiteRounding(Engine engine) {
        BiFunction<String, Mechanism, Double> revenue = (spec, mechanism) -> INTEGRATOR
                .withEngine(engine)
                .withPoints(64)
                .integrate(Problem.revenue(Values.parse(spec), mechanism))
                .estimate();
        for (Mechanism mechanism :
                List.of(Mechanism.bundle(0.8), menu(0, 1, 0.7, 1, 1, 0.8), Mechanism.sizePrices(0.7, 0.8))) {
            assertThat(revenue.apply("discrete(0.1:1),discrete(0.7:1)", mechanism))
                    .isCloseTo(0.8, within(1e-15));
        }
        assertThat(revenue.apply("discrete(0.1:1),discrete(0.2:1)", menu(0, 1, 0.2, 1, 1, 0.1 + 0.2 + 1e-16)))
                .isCloseTo(0.3, within(1e-15));
        assertThat(revenue.apply("discrete(0.1:1),discrete(0.7:1)", Mechanism.bundle(0.80000001)))
                .isZero();
    }

    /** Too many distinct goods to convolve, though so alike that they are nearly uniform on [0,1]. */
    @Test
    void aSearchedBundlePriceLosesLittleAndSaysSo() {
        int m = 2001;
        Problem searched = Problem.revenue(
                Values.of(IntStream.range(0, m)
                        .mapToObj(j -> Distribution.uniform(0, 1 + 1e-12 * j))
                        .toList()),
                Mechanism.bundle());
        List<String> notes = new ArrayList<>();
        Estimate estimate = INTEGRATOR
                .withMonitor(new Monitor() {
                    @Override
                    public void note(String text) {
                        notes.add(text);
                    }
                })
                .integrate(searched);
        double earned = Problem.revenue(
                        Values.uniform(m), Mechanism.bundle(searched.prices().getFirst()))
                .exact()
                .orElseThrow();
        assertThat(searched.exact()).isEmpty();
        assertThat(notes)
                .anyMatch(note -> note.contains("comes from a sample"))
                .anyMatch(note -> note.contains("no exact value"));
        assertThat(earned)
                .isCloseTo(ClosedForms.of(Values.uniform(m)).bundleRevenue().orElseThrow(), withinPercentage(0.05));
        IntegratorTest.assertCovers(estimate, earned);
    }

    @Test
    void allDistributionsMixOnBothBackEndsAndMethods() {
        List<Distribution> goods =
                new ArrayList<>(Stream.of("beta(0.5,2)", "lognormal(0,0.7)", "lomax(2.5)", "uniform(1,2)", "exp(3)")
                        .map(Distribution::parse)
                        .toList());
        goods.add(Distribution.of(WeibullDistribution.of(2, 1)));
        goods.add(Distribution.of(TriangularDistribution.of(0, 0.3, 1)));
        Problem bundle = Problem.revenue(Values.of(goods), Mechanism.bundle(4));
        Integrator small = INTEGRATOR.withPoints(64).withReplicates(2).withMethod(Method.SMOOTH);
        ClosedFormsTest.assertClose(
                small.withEngine(Engine.VECTOR).integrate(bundle).estimate(),
                small.withEngine(Engine.REFERENCE).integrate(bundle).estimate());
        IntegratorTest.assertCovers(
                INTEGRATOR.integrate(bundle),
                INTEGRATOR
                        .withMethod(Method.SMOOTH)
                        .withPoints(1 << 12)
                        .integrate(bundle)
                        .estimate());
        goods.add(Distribution.of(PoissonDistribution.of(3)));
        Problem separate = Problem.revenue(Values.of(goods), Mechanism.separate());
        IntegratorTest.assertCovers(
                INTEGRATOR.integrate(separate), separate.exact().orElseThrow());
        IntegratorTest.assertCovers(
                INTEGRATOR.withEngine(Engine.REFERENCE).withPoints(512).integrate(separate),
                separate.exact().orElseThrow());
    }

    @Test
    void comparisonResolvesADifferenceOnCommonPoints() {
        Values values = Values.exponential(2, 1);
        List<Mechanism> all = new ArrayList<>(Comparison.standardMechanisms(values));
        all.add(menu(1, 0.5, 1, 1, 1, 1.231960952987));
        Comparison comparison = Comparison.of(INTEGRATOR.withPoints(1 << 17), values, all);
        assertThat(comparison.ranking())
                .extracting(Comparison.Entry::mechanism)
                .containsExactly("menu", "bundle", "separate", "proportional");
        Comparison.Entry bundle = comparison.ranking().get(1);
        assertThat(bundle.behind()).isCloseTo(0.614832435857 - 0.614043224008560, within(bundle.behindHalfWidth()));
        assertThat(bundle.behindHalfWidth()).isLessThan(bundle.behind() / 4);
        // Between the optimal menu's revenue and Theorem 5's bound.
        assertThat(comparison.upperBound()).isStrictlyBetween(0.614832435857, 1.5 * 0.41998104732858754);
        assertThat(bundle.guaranteedShare()).isCloseTo(0.614043224008560 / comparison.upperBound(), within(5e-4));
    }
}
