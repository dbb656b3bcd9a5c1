package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class GuardTest extends GuardContract {
    private static final Guard.Sample SAMPLE = sample(64, 1);

    @Override
    Guard guard(double unit) {
        return Guard.step(unit).growingWithRadius(4, unit);
    }

    @Test
    void aStepCountsForTwoPoints() {
        assertThat(Guard.step(3).unseen(SAMPLE)).isEqualTo(6.0 / 1024);
        assertThat(Guard.step(3).rounding(SAMPLE)).isZero();
        assertThat(Guard.step(3).distrust(SAMPLE)).isEmpty();
    }

    @Test
    void theLargestRadiusCountsAsAStep() {
        assertThat(Guard.step(1).growingWithRadius(36, 5).unseen(SAMPLE)).isEqualTo(30.0 / 1024);
    }

    @Test
    void aResolvedFeatureCountsOnlyIfNothingWasSeen() {
        Guard guard = Guard.step(512).untilResolvedBy(128);
        assertThat(guard.unseen(sample(64, 1))).isEqualTo(1);
        assertThat(guard.unseen(sample(128, 1))).isZero();
        assertThat(guard.unseen(sample(128, 0))).isEqualTo(0.5);
    }

    @Test
    void twoGuardsGiveTheLargerErrorAndEitherDistrust() {
        UserFunction function = new UserFunction("f", double[]::clone, u -> u[0]);
        Guard doubting = Guard.distrusting(_ -> Optional.of("why"));
        Guard rounding = new HugeValuesTest().guard(1);
        assertThat(doubting.unseen(SAMPLE)).isZero();
        for (boolean swapped : new boolean[] {false, true}) {
            assertThat(both(Guard.step(512), Guard.step(1), swapped).unseen(SAMPLE))
                    .isEqualTo(1);
            assertThat(both(Guard.step(1), doubting, swapped).distrust(SAMPLE)).contains("why");
            assertThat(both(Guard.step(1), rounding, swapped).rounding(SAMPLE))
                    .isPositive()
                    .isEqualTo(rounding.rounding(SAMPLE));
            assertThat(both(Guard.step(1), function.steps(1), swapped).learnsFrom())
                    .contains(function);
        }
    }

    private static Guard both(Guard first, Guard second, boolean swapped) {
        return swapped ? second.and(first) : first.and(second);
    }
}
