package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RarePointsTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return along(1, share -> share < 1e-5 ? unit : 0);
    }

    private static Guard along(double count, DoubleUnaryOperator integrand) {
        return new RarePoints(() -> List.of(new RarePoints.Path(count, integrand)));
    }

    @Property(seed = "1", tries = 100)
    void aStepThatNoSampleMeetsCountsForAboutItsWholeMass(@ForAll @IntRange(min = 130, max = 400) int tenthsOfBits) {
        double chance = Math.pow(2, -tenthsOfBits / 10.0);
        double unseen = along(1, share -> share < chance ? 7 : 4).unseen(sample(64, 4));
        assertThat(unseen / (3 * chance)).isBetween(0.6, 2.51);
    }

    @Test
    void likePathsAddUpToNoMoreThanTwoPoints() {
        DoubleUnaryOperator step = share -> share <= 0x1p-20 ? 1 : 0;
        // A half of the stretch from 2^-18 to 2^-20, and all that lies beyond it.
        double mass = 2.5 * 0x1p-20;
        assertThat(along(10, step).unseen(sample(64, 0))).isCloseTo(10 * mass, withinPercentage(1e-4));
        assertThat(along(1e6, step).unseen(sample(64, 0))).isCloseTo(2.0 / 1024, withinPercentage(1e-9));
    }

    @Test
    void theLargestMovesCountFirst() {
        Guard guard = new RarePoints(() -> List.of(
                new RarePoints.Path(1e6, share -> share <= 0x1p-20 ? 1 : 0),
                new RarePoints.Path(1e6, share -> share <= 0x1p-20 ? -5 : 0)));
        assertThat(guard.unseen(sample(64, 0))).isCloseTo(10.0 / 1024, withinPercentage(1e-9));
    }

    @Test
    void aStepThatEveryReplicateMeetsIsLeftToThem() {
        Guard guard = along(1, share -> share <= 0x1p-10 ? 1 : 0);
        assertThat(guard.unseen(sample(1023, 0))).isPositive();
        assertThat(guard.unseen(sample(1024, 0))).isZero();
    }

    @Test
    void aPathThatCannotMatterCostsTwoValues() {
        List<Double> asked = new ArrayList<>();
        Guard guard = along(1, share -> asked.add(share) && share < 1e-4 ? 1 : 0);
        assertThat(guard.unseen(new Guard.Sample(64, 16, 0, 11 * 2.0 / 1024))).isZero();
        assertThat(asked).containsExactlyInAnyOrder(0x1p-6, 0x1p-48);
        assertThat(guard.unseen(new Guard.Sample(64, 16, 0, 9 * 2.0 / 1024))).isPositive();
    }

    @Test
    void valuesThatAreNotFiniteAreLeftOut() {
        assertThat(along(1, share -> share < 1e-9 ? Double.NaN : 1).unseen(sample(64, 1)))
                .isZero();
    }
}
