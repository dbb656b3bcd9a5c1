package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;

class HugeValuesTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return new HugeValues(goods("uniform(0," + 1e13 * unit + ")"), new double[] {unit, 2 * unit}, () -> 2 * unit);
    }

    private static double doubt(Goods goods, double... prices) {
        return new HugeValues(goods, prices, () -> prices[prices.length - 1]).rounding(sample(64, 1));
    }

    @Test
    void theDoubtIsTheValuesLastDigitsOverTheLeastGapInThePrices() {
        assertThat(doubt(goods("exp", "exp", "exp(0.5)"), 1, 3, 3, 8))
                .isCloseTo(8 * 4 / (0x1p50 * 2), withinPercentage(1e-9));
    }

    @Test
    void pricesThatAlmostAgreeDoNotMatterApart() {
        assertThat(doubt(goods("exp"), 1, 1 + 1e-12, 10)).isCloseTo(10 / (0x1p50 * 0.01), withinPercentage(1e-9));
    }

    @Test
    void onePriceLeavesNothingToConfuse() {
        assertThat(doubt(goods("uniform(0,1e30)"), 2, 2)).isZero();
        assertThat(new HugeValues(goods("uniform(0,1e30)"), new double[] {1, 2}, () -> 0).rounding(sample(64, 1)))
                .isZero();
    }

    /** Of the halvings of 2^50, the value reaches those from 2^40 down, and they add up to twice that. */
    @Test
    void rareHugeValuesCountByTheirChance() {
        assertThat(doubt(goods("discrete(0:0.75," + 0x1p40 + ":0.25)"), 1, 2))
                .isCloseTo(2 * 0.25 * 0x1p-9, withinPercentage(1e-9));
        assertThat(doubt(goods("uniform(0,1e30)", "uniform(0,1e30)"), 1, 2)).isEqualTo(2);
    }

    @Test
    void aDoubtThatMattersIsDistrusted() {
        double doubt = guard(1).rounding(sample(64, 1));
        assertThat(guard(1).distrust(sample(64, 0.9e4 * doubt))).isPresent();
        assertThat(guard(1).distrust(sample(64, 1.1e4 * doubt))).isEmpty();
        assertThat(guard(1).distrust(sample(64, 0))).isEmpty();
        assertThat(guard(1).unseen(sample(64, 1))).isZero();
    }
}
