package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class UnseenValueTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return new UnseenValue(goods("gamma(2," + unit + ")", "discrete(0:0.5," + unit + ":0.5)"));
    }

    /** The richest share q of exponential values is worth {@code q (1 - log q)}, and the guard's sum lies a little above that. */
    @Test
    void everyGoodAddsItsRichestBuyers() {
        double q = 2.0 / 1024;
        double one = new UnseenValue(goods("exp")).unseen(sample(64, 1));
        assertThat(one).isCloseTo(q * (1 / (1 - 1 / Math.E) - Math.log(q)), withinPercentage(1e-9));
        assertThat(new UnseenValue(goods("exp", "exp", "exp", "exp(0.5)")).unseen(sample(64, 1)))
                .isCloseTo(5 * one, withinPercentage(1e-9));
    }

    /** A geometric series, most of which lies past the quantiles that are looked at. */
    @Test
    void aPowerTailIsFollowedToItsEnd() {
        double q = 0x1p-43;
        double power = 1 / 1.05;
        double sum = Math.pow(q, 1 - power) * Math.exp(power) * (1 - 1 / Math.E) / (1 - Math.exp(power - 1));
        assertThat(new UnseenValue(goods("pareto(1.05,1)")).unseen(sample(1L << 40, 1)))
                .isCloseTo(sum, withinPercentage(1e-6));
    }

    @Test
    void noShareOfTheBuyersIsWorthMoreThanAllOfThem() {
        assertThat(new UnseenValue(goods("exp(0.25)")).unseen(new Guard.Sample(1, 2, 1, 0)))
                .isEqualTo(4);
    }

    @Test
    void discreteValuesAreSummedExactly() {
        assertThat(new UnseenValue(goods("discrete(1:0.5,2:0.499,1000:0.001)")).unseen(sample(64, 1)))
                .isCloseTo(1 + 2 * (2.0 / 1024 - 0.001), withinPercentage(1e-9));
    }

    @Test
    void anInfiniteMeanIsDistrusted() {
        Guard guard = new UnseenValue(goods("uniform", "lomax(0.9)"));
        assertThat(guard.distrust(sample(64, 1)))
                .hasValueSatisfying(why -> assertThat(why).contains("infinite mean"));
        assertThat(guard.unseen(sample(64, 1))).isZero();
        assertThat(guard(1).distrust(sample(64, 1))).isEmpty();
    }
}
