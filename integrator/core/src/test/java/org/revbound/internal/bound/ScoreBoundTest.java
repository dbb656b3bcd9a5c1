package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.Specs;

class ScoreBoundTest {
    private static ScoreBound bound(String specs) {
        return new ScoreBound(Definition.laws(specs), _ -> {});
    }

    /** From trapezoids on 4,001 by 3,001 normal scores in NumPy, whose last digit may be off by two. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            uniform x2; 3; 0.554953; 0.554953
            uniform(0,2)x100; 16; 87.23958; 87.23958
            uniform(2,4)x3; 2; 7.039862; 7.032332
            lomax(3)x10; 0.5; 2.504312; 2.504284
            discrete(0:0.3,1:0.6,10:0.1)x5; 0.5; ; 5.263418
            """)
    void givenShapesGiveTheReferenceValues(String specs, double shape, Double positiveParts, double ironed) {
        double[] shapes =
                ScoreBound.shapes(new double[] {shape}, Definition.laws(specs).size(), 0.01);
        Exact bound = bound(specs).ironed(shapes);
        assertThat(bound.value()).isCloseTo(ironed, withinPercentage(1e-4));
        assertThat(bound.error() / ironed).isBetween(2e-8, 4e-7);
        if (positiveParts != null) {
            assertThat(bound(specs).positiveParts(shapes).value()).isCloseTo(positiveParts, withinPercentage(1e-4));
        }
    }

    /** For two goods, {@code G(2)/2!} is {@code phi^3 e^-phi / 2}, with the golden ratio phi. */
    @Test
    void exponentialGoodsGetTheorem5WithinTheError() {
        double phi = (1 + Math.sqrt(5)) / 2;
        Exact bound = bound("exp(0.25),exp(0.5)").ironed(new double[] {1, 1});
        assertThat(bound.value()).isCloseTo(6 * Math.pow(phi, 3) * Math.exp(-phi) / 2, within(bound.error()));
        Share share = new Share(Good.of(Specs.parse("exp")), 1, 2);
        assertThat(share.rough()).isCloseTo(bound.value() / 6, withinPercentage(1e-3));
        assertThat(Cancellation.during(() -> true, share::rough)).isEmpty();
    }

    /** From SciPy's quadrature over the logarithms of the scores. */
    @ParameterizedTest
    @CsvSource({"0.1,0.05,0.2706698725", "0.06,1.5,0.4301849082"})
    void smallShapesGetFinerNodes(double shape, double restShape, double expected) {
        Share share = new Share(Good.of(Specs.parse("uniform")), shape, shape + restShape);
        Exact precise = share.precise(Good.Rule.POSITIVE);
        assertThat(precise.value()).isCloseTo(expected, within(precise.error()));
        assertThat(precise.error()).isLessThan(5e-7 * expected);
        assertThat(share.rough()).isCloseTo(share.precise(Good.Rule.IRONED).value(), withinPercentage(2e-3));
    }

    @Test
    void aLoneDiscreteGoodHasOnlyTheErrorOfItsScores() {
        Exact bound = bound("discrete(1:0.5,3:0.5)").ironed(new double[] {0.3});
        assertThat(bound.value()).isCloseTo(1.5, within(1e-8));
        assertThat(bound.error()).isCloseTo(3e-8, within(1e-14));
    }

    @Test
    void goodsThatDifferOnlyInScaleAreOneKind() {
        Kinds kinds = new Kinds(Definition.laws("uniform(1,4),exp(4),uniform(2,8),lomax(3),exp(0.5),uniform(1,4)"));
        assertThat(kinds.laws()).isEqualTo(Definition.laws("uniform(0.25,1),exp,lomax(3)"));
        assertThat(IntStream.range(0, 6).mapToDouble(kinds::scale).toArray()).containsExactly(4, 0.25, 8, 1, 2, 4);
        Kinds.Grouping grouping = kinds.by(j -> j == 4 ? 1 : 0);
        assertThat(grouping.groupOf()).containsExactly(0, 1, 0, 2, 3, 0);
        assertThat(grouping.groups())
                .containsExactly(
                        new Kinds.Group(0, 3, 16, 0),
                        new Kinds.Group(1, 1, 0.25, 1),
                        new Kinds.Group(2, 1, 1, 3),
                        new Kinds.Group(1, 1, 2, 4));
    }

    @Test
    void shapesAreCheckedAgainstTheirLimits() {
        assertThat(IntStream.of(1, 2, 5, 1_000_000)
                        .mapToDouble(ScoreBound::leastShape)
                        .toArray())
                .containsExactly(0.01, 0.01, 0.0025, 1e-6);
        assertThat(ScoreBound.shapes(new double[] {1, 2}, 2, 1)).containsExactly(1, 2);
        assertThatThrownBy(() -> ScoreBound.shapes(new double[] {1, 2}, 3, 1))
                .hasMessageContaining("2 shapes for m = 3");
        assertThatThrownBy(() -> ScoreBound.shapes(new double[] {0.5}, 3, 1)).hasMessageContaining("a shape must be");
        assertThatThrownBy(() -> bound("uniform,lomax(1)")).hasMessageContaining("lomax(1) has no finite mean");
    }

    @Test
    void tooManyKindsAreRefusedBeforeAnyWork() {
        List<Law> laws = IntStream.rangeClosed(0, Kinds.MOST)
                .<Law>mapToObj(j -> new UniformLaw(j, 2 * Kinds.MOST))
                .toList();
        assertThat(new ScoreBound(laws.subList(1, laws.size()), _ -> {}).withinLimit())
                .isTrue();
        ScoreBound bound = new ScoreBound(laws, _ -> {});
        assertThat(bound.withinLimit()).isFalse();
        assertThatThrownBy(() -> bound.search(1)).hasMessageContaining("at most 100000 different goods");
    }

    @Test
    void progressCountsFitsSearchesAndIntegralsButNeverEnds() {
        List<Double> heard = Collections.synchronizedList(new ArrayList<>());
        ScoreBound bound = new ScoreBound(Definition.laws("discrete(1:0.5,2:0.5),discrete(1:0.5,3:0.5)"), heard::add);
        bound.ironed(new double[] {1, 1});
        assertThat(heard).containsExactlyInAnyOrder(1 / 6.0, 2 / 6.0, 3 / 6.0, 4 / 6.0);
        bound.search(0.01);
        assertThat(heard).contains(81.0 / 60 / 2, 0.99).allMatch(share -> share <= 0.99);
    }

    @Test
    void goodsOfAboutOneScaleShareAShape() {
        double[] shapes = bound("uniform(0,10),uniform(0,15),uniform(0,10.5)").search(0.01);
        assertThat(shapes[2]).isEqualTo(shapes[0]).isLessThan(shapes[1]);
    }

    /** From SciPy's quadrature in the logarithm of R. A quarter of those sums, and the good's own median score, are below 1e-290. */
    @Test
    void scoresMayUnderflow() {
        Exact share = new Share(Good.of(Specs.parse("discrete(1:0.5,2:0.5)")), 0.001, 0.003).precise(Good.Rule.IRONED);
        assertThat(share.value()).isCloseTo(1.2062981713, within(share.error()));
    }

    @ParameterizedTest
    @CsvSource({"0.01,0,0", "0.01,3,0", "0.5,0.5,0", "0.25,0.125,1", "0.03,0.0625,3"})
    void nodesDoubleAsTheLargerShapeHalves(double shape, double restShape, int level) {
        assertThat(new Share(Good.of(Specs.parse("discrete(1:1)")), shape, shape + restShape).firstLevel())
                .isEqualTo(level);
    }

    @Test
    void goodsOfOneKindKeepTheirOwnShapes() {
        Good good = Good.of(Specs.parse("discrete(1:0.5,3:0.5)"));
        assertThat(bound("discrete(1:0.5,3:0.5)x2").ironed(new double[] {1, 3}).value())
                .isCloseTo(new Share(good, 1, 4).rough() + new Share(good, 3, 4).rough(), withinPercentage(0.01));
    }
}
