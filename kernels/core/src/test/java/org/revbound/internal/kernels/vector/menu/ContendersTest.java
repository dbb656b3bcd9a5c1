package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.KernelCases;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Cancellation;

class ContendersTest {
    private static int[] left(Offer.Menu menu, int m, double low, double high) {
        Contenders contenders = new Contenders(menu, 1, Goods.filled(m, low), Goods.filled(m, high));
        assertThat(contenders.examine(Double.POSITIVE_INFINITY)).isTrue();
        return contenders.left();
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void exactlyTheOptionsThatSellAreLeft(
            @ForAll @IntRange(min = 1, max = 20) int m, @ForAll @IntRange(max = 9999) int seed) {
        assertThat(left(KernelCases.menuWithLosers(m, 30, 1e-6, seed), m, 0, 1)).hasSize(30);
    }

    /** If every value rises by 2, and every price by what that adds to its option's worth, no utility changes. */
    @Test
    void aBoxAwayFromTheOriginLeavesTheSameOptions() {
        int m = 3;
        Offer.Menu menu = KernelCases.menuWithLosers(m, 10, 1e-4, 1);
        double[] raised = menu.prices().clone();
        for (int at = 0; at < menu.allocations().length; at++) {
            raised[at / m] += 2 * menu.allocations()[at];
        }
        assertThat(left(new Offer.Menu(menu.allocations(), raised), m, 2, 3)).containsExactly(left(menu, m, 0, 1));
    }

    @Test
    void anOptionThatOnlyTiesStays() {
        assertThat(left(KernelCases.menuWithLosers(3, 1, 0, 1), 3, 0, 1)).hasSize(3);
    }

    @Test
    void aSearchIsFruitlessOnlyWhileNothingIsOut() {
        Offer.Menu menu = new Offer.Menu(new double[] {0.5, 1}, new double[] {0.25, 1});
        Contenders both = new Contenders(menu, 1, new double[] {0}, new double[] {1.6});
        Contenders one = new Contenders(menu, 1, new double[] {0}, new double[] {1.4});
        assertThat(both.fruitlessAfter(2)).isFalse();
        both.examine(Double.POSITIVE_INFINITY);
        one.examine(Double.POSITIVE_INFINITY);
        assertThat(both.fruitlessAfter(2)).isTrue();
        assertThat(one.fruitlessAfter(2)).isFalse();
    }

    @Test
    void theBoxDecides() {
        Offer.Menu menu = new Offer.Menu(new double[] {0.5, 1}, new double[] {0.25, 1});
        assertThat(left(menu, 1, 0, 1.4)).containsExactly(0);
        assertThat(left(menu, 1, 0, 1.6)).containsExactly(0, 1);
        assertThat(left(menu, 1, 1.6, 2)).containsExactly(1);
        assertThat(left(menu, 1, 0, 0.4)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-50, 1, 1e50})
    void anOptionMustLoseByABillionthOfTheLargestWorth(double size) {
        double[] good = {1};
        assertThat(left(new Offer.Menu(good, new double[] {size * (1 + 0.9e-9)}), 1, size / 2, size))
                .hasSize(1);
        assertThat(left(new Offer.Menu(good, new double[] {size * (1 + 1.1e-9)}), 1, size / 2, size))
                .isEmpty();
    }

    @Test
    void aSubsidyCountsInTheLargestWorth() {
        double[] twice = {1, 1};
        assertThat(left(new Offer.Menu(twice, new double[] {-3, -3 + 3.9e-9}), 1, 0, 1))
                .containsExactly(0, 1);
        assertThat(left(new Offer.Menu(twice, new double[] {-3, -3 + 4.1e-9}), 1, 0, 1))
                .containsExactly(0);
    }

    @Test
    void anOptionThatSellsAtItsDiscountedPriceStays() {
        Offer.Menu menu = new Offer.Menu(new double[] {1}, new double[] {1.05});
        Contenders contenders = new Contenders(menu, 0.9, new double[] {0}, new double[] {1});
        contenders.examine(Double.POSITIVE_INFINITY);
        assertThat(contenders.left()).containsExactly(0);
    }

    /** No option sells, and the proof of that takes 10 steps for each. */
    @Test
    void examiningStopsWhenTheBudgetIsSpent() {
        Offer.Menu menu = new Offer.Menu(Goods.filled(6, 1), Goods.filled(6, 2));
        Contenders contenders = new Contenders(menu, 1, new double[] {0}, new double[] {1});
        assertThat(contenders.examine(20)).isFalse();
        assertThat(contenders.left()).containsExactly(2, 3, 4, 5);
        assertThat(contenders.examine(21)).isFalse();
        assertThat(contenders.left()).containsExactly(5);
        assertThat(contenders.examine(1)).isTrue();
    }

    @Test
    void examiningCanBeCancelled() {
        Contenders contenders =
                new Contenders(KernelCases.menuWithLosers(1, 1, 1, 1), 1, new double[] {0}, new double[] {1});
        assertThat(Cancellation.during(() -> true, () -> contenders.examine(Double.POSITIVE_INFINITY)))
                .isEmpty();
    }
}
