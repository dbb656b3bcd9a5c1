package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class FaceProbeTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return new FaceProbe(3, u -> unit * Math.pow(u[1], -0.3));
    }

    /** The integral of {@code x^-0.97} up to q is {@code q^0.03 / 0.03}. Most of it lies nearer the face than any coordinate. */
    @Test
    void aSingularityAtAnyFaceCountsForWhatItHoldsBeyondTheSample() {
        double beyond = Math.pow(2.0 / 1024, 0.03) / 0.03;
        for (int j = 0; j < 3; j++) {
            int at = j;
            assertThat(new FaceProbe(3, u -> Math.pow(u[at], -0.97)).unseen(sample(64, 10)))
                    .isCloseTo(beyond, withinPercentage(0.1));
            assertThat(new FaceProbe(3, u -> -Math.pow(1 - u[at], -0.97)).unseen(sample(64, 10)))
                    .isCloseTo(beyond, withinPercentage(0.1));
        }
    }

    @Test
    void aSingularityShowsUnderALargeSmoothTerm() {
        assertThat(new FaceProbe(2, u -> 1e6 * u[0] + 1e-3 * Math.pow(u[1], -0.97))
                        .unseen(new Guard.Sample(64, 16, 5e5, 1e3)))
                .isCloseTo(1e-3 * Math.pow(2.0 / 1024, 0.03) / 0.03, withinPercentage(0.1));
    }

    @Test
    void aStepNearAFaceCounts() {
        assertThat(new FaceProbe(2, u -> u[1] < 1e-5 ? 1000 : 0).unseen(sample(64, 0)))
                .isBetween(0.006, 0.025);
    }

    @Test
    void aSmoothFunctionAddsLittle() {
        Guard guard = new FaceProbe(2, u -> 1 + u[0] * u[1]);
        assertThat(guard.unseen(sample(1024, 1.25))).isLessThan(2.0 / 1024 / 1024 / 16);
        assertThat(guard.distrust(sample(1024, 1.25))).isEmpty();
    }

    @Test
    void anIntegralThatMayBeInfiniteIsDistrusted() {
        for (ToDoubleFunction<double[]> steep : List.<ToDoubleFunction<double[]>>of(
                u -> 1 / u[0],
                u -> Math.pow(u[0], -0.99),
                u -> Math.pow(u[0], -1.5),
                u -> u[0] < 1e-12 ? Double.POSITIVE_INFINITY : 0)) {
            assertThat(new FaceProbe(1, steep).distrust(sample(64, 1))).isPresent();
            assertThat(new FaceProbe(1, steep).unseen(sample(64, 1))).isBetween(0.0, Double.MAX_VALUE);
        }
        assertThat(new FaceProbe(1, u -> Math.pow(u[0], -0.97)).distrust(sample(64, 1)))
                .isEmpty();
    }

    @Test
    void roundingIsNoSingularity() {
        assertThat(new FaceProbe(1, u -> 1e6 + (u[0] < 1e-9 ? 1e-9 : 0) + (u[0] < 1e-13 ? 1e-4 : 0))
                        .distrust(sample(64, 1e6)))
                .isEmpty();
    }
}
