package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
    /** The function is given on two panels, from -2 to 0 and from 0 to 2. At the shape 1, T is 1 over the sum of the scores. */
    private static double gain(DoubleUnaryOperator f, Good.Rule rule, double negligible) {
        Thresholds thresholds = new Thresholds(2, rule, negligible);
        for (int node = 0; node < 2 * Panel.NODES; node++) {
            double x = Panel.PLACES[node % Panel.NODES] + (node < Panel.NODES ? -1 : 1);
            thresholds.set(node, Math.log(3), f.applyAsDouble(x) + 2, 8);
        }
        thresholds.given(Definition.rest(50, 1));
        return thresholds.given(Definition.rest(1, 1));
    }

    @Test
    void ironingStopsAtTheBestThresholdAndThePositiveRuleTakesEveryLobe() {
        DoubleUnaryOperator cubic = x -> (x - 1.6) * (x - 1.3) * (x + 0.9);
        DoubleUnaryOperator area = x -> x * (1.872 + x * (-0.265 + x * (-2 / 3.0 + x / 4)));
        double dip = area.applyAsDouble(1.6) - area.applyAsDouble(1.3);
        double all = area.applyAsDouble(2) - area.applyAsDouble(-0.9);
        assertThat(gain(cubic, Good.Rule.IRONED, 0)).isCloseTo(all, within(1e-11));
        assertThat(gain(cubic, Good.Rule.POSITIVE, 0)).isCloseTo(all - dip, within(1e-11));
        assertThat(gain(x -> -1, Good.Rule.IRONED, 0)).isZero();
        assertThat(gain(x -> 1, Good.Rule.IRONED, 0)).isCloseTo(4, within(1e-11));
    }

    @Test
    void aRootOfASteepCurveIsFoundClosely() {
        double root = 1.4;
        double expected = (Math.pow(2, 13) - Math.pow(root, 13)) / 13 / Math.pow(root, 12) - (2 - root);
        assertThat(gain(x -> x < 0 ? -1 : Math.pow(x / root, 12) - 1, Good.Rule.POSITIVE, 0))
                .isCloseTo(expected, within(1e-10));
    }

    @Test
    void noRootIsSoughtBetweenNegligibleValues() {
        assertThat(gain(x -> x - 0.5, Good.Rule.POSITIVE, 0.4)).isCloseTo(1.125, within(1e-11));
        assertThat(gain(x -> x - 0.5, Good.Rule.POSITIVE, 0.6)).isCloseTo(1, within(1e-11));
        assertThat(gain(x -> x - 1.5, Good.Rule.POSITIVE, 0.6)).isZero();
    }
}
