package org.revbound.internal.kernels.vector.menu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * Finds the options that some buyer in a box of values might take. Option k is out if a lottery over others gives every such buyer
 * more. {@link BestLottery} looks for one among the options that are known to sell. If there is none, it names a buyer who prefers k
 * to them all, and that buyer's best option joins them.
 */
final class Contenders {
    /** An option must lose by this share of the largest worth, far more than rounding or a table's error. */
    private static final double MARGIN = 1e-9;

    /** For each option, and last for buying nothing: its utility's slopes over the unit cube, and then its utility at the origin. */
    private final double[][] utilities;

    private final List<double[]> sellers = new ArrayList<>();
    private final BitSet sells = new BitSet();
    private final BitSet out = new BitSet();

    private final int m;
    private int next;

    Contenders(Offer.Menu menu, double discount, double[] low, double[] high) {
        this.m = low.length;
        this.utilities = new double[menu.prices().length + 1][m + 1];
        double largest = Arrays.stream(high).sum() + Math.max(0, -menu.prices()[0]);
        for (int k = 0; k < menu.prices().length; k++) {
            utilities[k][m] = -discount * menu.prices()[k] / largest;
            for (int j = 0; j < m; j++) {
                utilities[k][j] = menu.allocations()[k * m + j] * ((high[j] - low[j]) / largest);
                utilities[k][m] += menu.allocations()[k * m + j] * (low[j] / largest);
            }
        }

        admit(menu.prices().length);
    }

    private void admit(int option) {
        sells.set(option);
        sellers.add(utilities[option]);
    }

    /** Goes on for about so many multiply-adds, and says whether it has seen every option. */
    boolean examine(double budget) {
        for (double spent = 0; next < utilities.length - 1 && spent < budget; next++) {
            Cancellation.check();
            BestLottery lottery = new BestLottery(utilities[next], sellers);
            while (!sells.get(next) && !out.get(next)) {
                if (lottery.beatsBy(MARGIN)) {
                    out.set(next);
                } else {
                    int best = bestFor(lottery.buyer());
                    admit(sells.get(best) ? next : best);
                    spent += (double) utilities.length * m;
                }
            }
            spent += lottery.steps();
        }
        return next == utilities.length - 1;
    }

    private int bestFor(double[] buyer) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < utilities.length; k++) {
            double utility = BestLottery.utility(utilities[k], buyer);
            if (utility > most) {
                best = k;
                most = utility;
            }
        }
        return best;
    }

    /** Whether so many options have been examined, and none is out. */
    boolean fruitlessAfter(int options) {
        return next >= options && out.isEmpty();
    }

    /** The options that are not out, in their order. */
    int[] left() {
        return IntStream.range(0, utilities.length - 1).filter(k -> !out.get(k)).toArray();
    }
}
