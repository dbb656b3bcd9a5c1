package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.law.Law;

class ScoresTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 7.5, 3000})
    void scoresAndHazardsAreThoseOfTheGammaLaw(double shape) {
        Scores scores = new Scores(shape);
        for (double v : new double[] {-3, -0.5, 0, 0.1, 1.5, 9, 40}) {
            double above = 1 / (1 + Math.exp(v));
            double score = Definition.score(shape, above);
            assertThat(scores.logScore(v)).isCloseTo(Math.log(score), within(1e-9 * (1 + Math.abs(Math.log(score)))));
            assertThat(scores.hazard(v))
                    .isCloseTo(score * Definition.density(shape, score) / above, withinPercentage(1e-6));
        }
        assertThat(scores.logScore(Double.NEGATIVE_INFINITY)).isEqualTo(scores.logScore(-64));
        assertThat(Scores.of(shape)).isSameAs(Scores.of(shape));
    }

    @Test
    void virtualValuesFollowTheirDefinition() {
        List<Law> laws = Definition.laws("uniform(1,3),exp(2),lomax(3)");
        double[] shapes = {2, 1, 0.5};
        VirtualValues virtual = new VirtualValues(laws, shapes);
        for (double[] x : new double[][] {{1.5, 0.7, 0.2}, {1.5, 2, 0.2}, {2.9, 2, 30}}) {
            double[] scores = IntStream.range(0, 3)
                    .mapToDouble(j -> Definition.score(shapes[j], laws.get(j).survival(x[j])))
                    .toArray();
            double ratio = Definition.ratio(3.5, Arrays.stream(scores).sum());
            double[] phi = new double[3];
            virtual.evaluate(x, phi);
            for (int j = 0; j < 3; j++) {
                double slope =
                        Definition.density(shapes[j], scores[j]) / laws.get(j).density(x[j]);
                assertThat(phi[j]).isCloseTo(x[j] - scores[j] * slope * ratio, within(1e-7 * x[j]));
            }
        }
        double[] phi = new double[3];
        virtual.evaluate(new double[] {3, 1, 1}, phi);
        assertThat(phi[0]).as("the highest value is its own virtual value").isEqualTo(3);
    }

    /** For the shape 0.001, T is about {@code Gamma(K) w^-K - 1/K} there. */
    @Test
    void scoresThatUnderflowAreAddedByTheirLogarithms() {
        Good.Rest rest = new Good.Rest(0, -2000, TailRatio.of(0.001));
        assertThat(rest.ratioAt(0, -2000 + Math.log(3)))
                .isCloseTo(999.4237724845955 * Math.exp(2 - 0.001 * Math.log(4)) - 1000, withinPercentage(1e-9));
        assertThat(Definition.rest(2, 3).ratioAt(1.5, Math.log(1.5)))
                .isCloseTo(Definition.ratio(3, 3.5), within(1e-12));
    }

    /** The score of a small shape leaps from next to nothing to about 1 within a few logits. */
    @Test
    void aSmallShapeIsFittedThroughItsLeapAndFarBeyond() {
        Scores scores = new Scores(1e-4);
        for (double v = 7.1; v < 16; v += 0.4) {
            double score = Definition.score(1e-4, Curve.above(v));
            assertThat(scores.logScore(v)).isCloseTo(Math.log(score), within(1e-7));
            assertThat(scores.hazard(v)).isCloseTo(1 / Definition.ratio(1e-4, score), withinPercentage(1e-6));
        }
        assertThat(new Scores(1).hazard(1e8))
                .as("an exponential score is its logit")
                .isCloseTo(1e8, withinPercentage(1e-7));
    }
}
