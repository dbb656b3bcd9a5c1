package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BestLotteryTest {
    private static double lead(double[] option, List<double[]> rivals, double[] buyer) {
        return BestLottery.utility(option, buyer)
                - rivals.stream()
                        .mapToDouble(rival -> BestLottery.utility(rival, buyer))
                        .max()
                        .orElseThrow();
    }

    private static double[] option(int m, SplittableRandom random) {
        double[] option = random.doubles(m + 1).toArray();
        option[m] = -Arrays.stream(option, 0, m).sum() * random.nextDouble(0.3, 0.6);
        return option;
    }

    /** A buyer in the cube bounds the greatest lead from below, and a lottery from above. So if they meet, both are the best. */
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void theLotteryAndTheBuyerMeetAsTheRivalsGrow(@ForAll @IntRange(min = 1, max = 8) int m, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] option = option(m, random);
        List<double[]> rivals = new ArrayList<>(List.of(new double[m + 1]));
        BestLottery lottery = new BestLottery(option, rivals);
        for (int round = 0; round < 4; round++) {
            assertThat(lottery.beatsBy(Double.POSITIVE_INFINITY)).isFalse();
            double[] buyer = Arrays.copyOf(lottery.buyer(), m);
            assertThat(buyer)
                    .containsExactly(
                            Arrays.stream(buyer).map(x -> Math.clamp(x, 0, 1)).toArray(), within(1e-10));
            double lead = lead(option, rivals, buyer);
            assertThat(lottery.beatsBy(-lead - 1e-10)).isTrue();
            assertThat(lottery.beatsBy(-lead + 1e-10)).isFalse();
            Stream.generate(() -> option(m, random)).limit(4).forEach(rivals::add);
        }
    }

    @Test
    void aLossOfJustTheMarginIsNotEnough() {
        double[] option = {0.5, -0.75};
        List<double[]> nothing = List.of(new double[2]);
        assertThat(new BestLottery(option, nothing).beatsBy(0.25)).isFalse();
        assertThat(new BestLottery(option, nothing).beatsBy(Math.nextDown(0.25)))
                .isTrue();
    }

    /** A round takes a product with each rival, and about four with each row of the inverse. */
    @Test
    void eachRoundCountsItsSteps() {
        BestLottery lottery = new BestLottery(new double[] {0, 0, 0, -1}, List.of(new double[4], new double[4]));
        assertThat(lottery.beatsBy(0.5)).isTrue();
        assertThat(lottery.steps()).isEqualTo((2 + 4 * 3) * 4);
    }
}
