package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;

class RoundedValuesTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return bundle(1e6 * unit + 0.5 * unit, "uniform(" + 1e6 * unit + "," + (1e6 + 1) * unit + ")");
    }

    private static RoundedValues bundle(double price, String... specs) {
        return new RoundedValues(
                goods(specs),
                new Offer.Single(Goods.filled(specs.length, 1), price),
                discount -> (x, _) -> Arrays.stream(x).sum() >= discount * price ? price : 0);
    }

    private static RoundedValues separate(double price, String... specs) {
        return new RoundedValues(
                goods(specs),
                new Offer.Separate(Goods.filled(specs.length, price)),
                discount -> (x, _) -> price
                        * (double) Arrays.stream(x)
                                .filter(value -> value >= discount * price)
                                .count());
    }

    /** The price moves by 4 x 4e-14 of itself, against a spread of 1/2 for one good and 1 for four. */
    @Test
    void aNarrowSumLosesWhatRoundingThePriceWouldChange() {
        assertThat(bundle(1e6, "uniform(1e6,1000001)").rounding(sample(64, 100)))
                .isCloseTo(100 * 1.6e-7 / 0.5, withinPercentage(1e-6));
        assertThat(bundle(1e6, "uniform(1e6,1000001)").rounding(sample(64, 1e6 - 10)))
                .isCloseTo(10 * 1.6e-7 / 0.5, withinPercentage(1e-6));
        String good = "uniform(250000,250001)";
        assertThat(bundle(1e6, good, good, good, good).rounding(sample(64, 100)))
                .isCloseTo(100 * 1.6e-7, withinPercentage(1e-6));
        assertThat(guard(1).distrust(sample(64, 100))).isEmpty();
        assertThat(guard(1).unseen(sample(64, 100))).isZero();
    }

    @Test
    void wideAndDiscreteValuesLoseNothing() {
        for (String spec : List.of("uniform(0,3)", "exp", "discrete(0.1:0.5,1:0.5)")) {
            assertThat(bundle(1, spec, spec).rounding(sample(64, 0.5))).isZero();
            assertThat(bundle(1, spec, spec).decidesSales()).isFalse();
        }
        assertThat(separate(0.5, "beta(2,3)").rounding(sample(64, 0.1))).isZero();
    }

    /** A share {@code (4e-14)^0.01 / 2} = 0.367 of these values lies within rounding of 1. */
    @Test
    void aPriceAmongValuesThatRoundToTheirTopIsDistrusted() {
        for (RoundedValues guard : List.of(bundle(1, "beta(0.01,0.01)"), separate(1, "beta(0.01,0.01)"))) {
            assertThat(guard.rounding(sample(64, 0.3))).isCloseTo(0.367, within(0.002));
            assertThat(guard.distrust(sample(64, 0.3)))
                    .hasValueSatisfying(why -> assertThat(why).contains("worth about 0.37;"));
        }
        assertThat(bundle(0.5, "beta(0.01,0.01)").decidesSales()).isFalse();
    }

    /** The values within 4e-14 of the price are 8% of them. */
    @Test
    void aLawFarNarrowerThanItsSizeIsDistrusted() {
        assertThat(separate(1e12 + 0.5, "uniform(1e12,1000000000001)").rounding(sample(64, 5e11)))
                .isCloseTo(0.08e12, withinPercentage(2));
    }

    @Test
    void aTieBetweenDiscreteValuesIsNoDoubt() {
        assertThat(separate(0.5, "discrete(0.5:0.5,1:0.5)", "beta(0.01,0.01)").decidesSales())
                .isFalse();
        assertThat(bundle(2, "discrete(0:0.5,1:0.5)", "beta(0.01,0.01)").rounding(sample(64, 0.3)))
                .isCloseTo(0.37, within(0.02));
    }
}
