package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.support.Cancellation;

class PanelTest {
    @Property(tries = 20, seed = "1")
    void aPanelHoldsAPolynomialWithItsSlopeAndArea(@ForAll @IntRange(min = 1, max = 12) int power) {
        Panel panel = Panel.of(x -> 2 + Math.pow(x, power), 0.25, 1.75);
        double area = (Math.pow(1.75, power + 1) - Math.pow(0.25, power + 1)) / (power + 1) + 3;
        assertThat(panel.at(0.7)).isCloseTo(2 + Math.pow(0.7, power), within(1e-11));
        assertThat(panel.derivative().at(0.7)).isCloseTo(power * Math.pow(0.7, power - 1), within(1e-10));
        assertThat(panel.integral()).isCloseTo(area, within(1e-11));
        assertThat(panel.antiderivative().at(1.75) - panel.antiderivative().at(0.25))
                .isCloseTo(area, within(1e-11));
        assertThat(panel.chord().at(0.75))
                .isCloseTo(2 + (2 * Math.pow(0.25, power) + Math.pow(1.75, power)) / 3, within(1e-11));
        assertThat(panel.middle()).isOne();
    }

    @Test
    void theErrorIsTheSizeOfTheLastTerms() {
        Panel panel = Panel.of(
                x -> Math.cos(12 * Math.acos(x))
                        - 2 * Math.cos(11 * Math.acos(x))
                        + 8 * Math.cos(10 * Math.acos(x))
                        + x,
                -1,
                1);
        assertThat(panel.error()).isCloseTo(1 + 2 + 8 / 2.0, within(1e-12));
    }

    @Test
    void aCurveFitsEachSpanOnceAndOnlyWhenItIsNeeded() {
        AtomicInteger calls = new AtomicInteger();
        Curve curve = new Curve(
                v -> {
                    calls.incrementAndGet();
                    return Math.sin(v);
                },
                panel -> panel.error() < 1e-10);
        assertThat(calls).hasValue(0);
        for (double v = -17; v < 17; v += 0.25) {
            assertThat(curve.at(v)).isCloseTo(Math.sin(v), within(1e-10));
        }
        int fitted = calls.get();
        assertThat(curve.span(-3).getFirst().from()).isEqualTo(-8);
        assertThat(curve.span(-3).getLast().to()).isEqualTo(-4);
        assertThat(curve.span(0).getFirst().from()).isZero();
        assertThat(calls).hasValue(fitted);
        assertThat(Cancellation.during(() -> true, () -> curve.at(99))).isEmpty();
    }

    @Test
    void aJumpIsBridgedAndNoiseIsRefused() {
        Curve step = new Curve(v -> v < 2.7 ? 0 : 1, panel -> panel.error() < 1e-10);
        assertThat(step.at(2.7 - 1e-9)).isZero();
        assertThat(step.at(2.7 + 1e-9)).isCloseTo(1, within(1e-13));
        assertThat(step.span(1)).hasSize(32).allMatch(panel -> panel.error() < 1e-10);
        for (DoubleUnaryOperator rough : List.<DoubleUnaryOperator>of(v -> Math.sin(1e9 * v), v -> 1 / v)) {
            assertThatThrownBy(() -> new Curve(rough, panel -> panel.error() < 1e-10).at(1))
                    .hasMessageContaining("too rough");
        }
    }

    @Test
    void aLogitGivesTheShareAboveIt() {
        assertThat(Curve.above(Math.log(3))).isCloseTo(0.25, within(1e-16));
        assertThat(Curve.logAbove(Math.log(3))).isCloseTo(Math.log(0.25), within(1e-15));
        assertThat(Curve.logAbove(-Math.log(3))).isCloseTo(Math.log(0.75), within(1e-15));
        assertThat(Curve.logAbove(5000)).isEqualTo(-5000);
    }
}
