package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;

class PriceStepsTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return PriceSteps.of(
                goods("uniform(0," + unit + ")", "uniform(0," + unit + ")"),
                new Offer.Menu(new double[] {1, 0, 1, 1}, new double[] {0.5 * unit, unit}),
                0);
    }

    /** The step that would give the guard's error, for 1,024 points in all. */
    private static double step(Goods goods, Offer offer, double tolerance) {
        return 512 * PriceSteps.of(goods, offer, tolerance).unseen(sample(64, 1));
    }

    private static double step(Goods goods, Offer offer) {
        return step(goods, offer, 0);
    }

    @Test
    void onePriceIsAStepIfAnyoneCanPayIt() {
        assertThat(step(Goods.unit(2), new Offer.Single(new double[] {1, 0.5}, 1.4)))
                .isEqualTo(1.4);
        assertThat(step(Goods.unit(2), new Offer.Single(new double[] {1, 0.5}, 1.6)))
                .isZero();
        assertThat(step(Goods.unit(2), new Offer.Single(new double[] {1, 0.5}, 1.6), 0.2))
                .isEqualTo(1.6);
    }

    @Test
    void aPriceThatATieReachesIsAStep() {
        assertThat(step(
                        goods("discrete(0:0.5,0.1:0.5)", "discrete(0:0.5,0.7:0.5)"),
                        new Offer.Single(new double[] {1, 1}, 0.8)))
                .isEqualTo(0.8);
        assertThat(step(goods("discrete(0:0.5,1e6:0.5)"), new Offer.Single(new double[] {1}, 1e6 + 1e-4)))
                .isEqualTo(1e6 + 1e-4);
    }

    /** The guard leaves out shares of the buyers that fall by factors of 16, so it may count up to 16 times too many. */
    @Test
    void aRareSaleCountsForLittleMoreThanItsBuyersPay() {
        for (double price : new double[] {15, 20, 30}) {
            double paid = price * Math.exp(-price);
            assertThat(step(goods("exp"), new Offer.Single(new double[] {1}, price)) / 512)
                    .isBetween(paid, 16 * paid);
            assertThat(step(
                                    goods("gamma(1,1)", "gamma(1,1)", "gamma(1,1)", "gamma(1,1)"),
                                    new Offer.Single(new double[] {0, 0, 1, 0}, price))
                            / 512)
                    .isBetween(4 * paid, 64 * paid);
        }
        assertThat(step(goods("exp"), new Offer.Single(new double[] {1}, 600)))
                .isBetween(512 * 600 * Math.exp(-600), 1e-240);
    }

    @Test
    void anOptionThatACheaperOneAlwaysBeatsIsNoStep() {
        double[] allocations = {1, 0, 0, 0, 1, 1, 1, 1, 0};
        Goods goods = goods("uniform(0,4)", "uniform(0,2)", "uniform(1,2)");
        // The last option adds good 2 to the first, and trades good 3 for good 1 with the second.
        assertThat(step(goods, new Offer.Menu(allocations, new double[] {1, 1.5, 2.9})))
                .isEqualTo(2.9);
        assertThat(step(goods, new Offer.Menu(allocations, new double[] {1, 1.5, 3.1})))
                .isEqualTo(1.5);
        assertThat(step(goods, new Offer.Menu(allocations, new double[] {2.5, 2.5, 4.4})))
                .isEqualTo(4.4);
        allocations[0] = 0.25;
        assertThat(step(goods, new Offer.Menu(allocations, new double[] {0.9, 1, 3.9})))
                .isEqualTo(3.9);
        assertThat(step(goods, new Offer.Menu(allocations, new double[] {0.9, 1, 4.1})))
                .isEqualTo(1);
    }

    @Test
    void aSizeWhoseLastGoodsCannotBeWorthTheirPriceIsNoStep() {
        Goods goods = goods("uniform(0,1)", "uniform(0,4)", "uniform(0,2)");
        assertThat(step(goods, new Offer.BySize(new double[] {3, 4.5, 5.4}))).isEqualTo(5.4);
        assertThat(step(goods, new Offer.BySize(new double[] {3, 4.5, 5.6}))).isEqualTo(4.5);
        assertThat(step(goods, new Offer.BySize(new double[] {3, 5.5, 6.1}))).isEqualTo(3);
        assertThat(step(goods, new Offer.BySize(new double[] {4.1, 6.1, 7.05}))).isZero();
    }

    @Test
    void inSeparateSellingTheDearestGoodThatSellsIsTheStep() {
        assertThat(step(Goods.unit(3), new Offer.Separate(new double[] {0.2, 0.7, 3})))
                .isEqualTo(0.7);
        assertThat(step(Goods.unit(2), new Offer.Separate(new double[] {0.2, 1.5}), 1))
                .isEqualTo(1.5);
    }

    @Test
    void rareSeparateSalesCountForWhatTheyEarnUpToTwoPoints() {
        assertThat(step(goods("exp", "exp", "uniform"), new Offer.Separate(new double[] {10, 12, 50})) / 512)
                .isCloseTo(10 * Math.exp(-10) + 12 * Math.exp(-12), withinPercentage(1e-9));
        assertThat(step(goods("exp", "exp", "exp", "uniform"), new Offer.Separate(new double[] {6.5, 6.6, 6.5, 50})))
                .isEqualTo(6.6);
    }

    @Test
    void menusAreGuardedAgainstHugeValuesToo() {
        Goods goods = goods("uniform(0,1e30)", "uniform(0,1e30)");
        for (Offer offer : List.of(
                new Offer.BySize(new double[] {1, 2}),
                new Offer.Menu(new double[] {1, 0, 1, 1}, new double[] {1, 2}))) {
            assertThat(PriceSteps.of(goods, offer, 0).rounding(sample(64, 2))).isEqualTo(2);
        }
    }
}
