package org.revbound.internal.kernels.vector.menu;

import java.util.stream.IntStream;
import org.revbound.internal.kernels.Offer;

/**
 * Shows which buyers were offered a whole menu, which no result would. The last option is made the best for everyone, but only in the
 * doubles of one {@link MenuChoice}. So a buyer takes it just if neither screening nor pruning kept it out of sight.
 */
final class Decoy {
    private static final double UTILITY = 1e200;

    private Decoy() {}

    static MenuChoice in(Offer.Menu menu, int goods) {
        MenuChoice choice = new MenuChoice(menu, goods, 1);
        choice.singles();
        choice.minusCosts()[menu.prices().length - 1] = UTILITY;
        return choice;
    }

    static int[] takers(Shoppers.Purchases purchases) {
        double[] utility = purchases.utility();
        return IntStream.range(0, utility.length)
                .filter(i -> utility[i] >= UTILITY)
                .toArray();
    }
}
