package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.revbound.internal.kernels.KernelCases;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.vector.loops.Code;

class MenuChoiceTest {
    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void eachBuyerTakesTheBestOption(
            @ForAll @IntRange(min = 1, max = 6) int m,
            @ForAll @IntRange(min = 1, max = 7) int sellers,
            @ForAll Code code,
            @ForAll long seed) {
        Offer.Menu menu = KernelCases.menuWithLosers(m, sellers, 1e-3, seed);
        Shoppers shoppers = Shoppers.random(m, new SplittableRandom(seed + 1));
        shoppers.ask(new MenuChoice(menu, m, 0.9), code).agreeWith(shoppers.browse(menu, 0.9), 1e-14);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void aTieGoesToTheHigherPrice(
            @ForAll @IntRange(min = 1, max = 11) int options, @ForAll Code code, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] prices =
                IntStream.rangeClosed(1, options).mapToDouble(k -> k / 16.0).toArray();
        Offer.Menu menu = new Offer.Menu(Shoppers.quarters(2 * options, random), prices);
        Shoppers shoppers = new Shoppers(Shoppers.quarters(2 * BLOCK, random));
        shoppers.ask(new MenuChoice(menu, 2, 1), code).agreeWith(shoppers.browse(menu, 1), 0);
    }
}
