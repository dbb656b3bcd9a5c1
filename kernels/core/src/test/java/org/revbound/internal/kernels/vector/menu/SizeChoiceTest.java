package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.vector.loops.Code;

class SizeChoiceTest {
    /** An option for every set of goods. */
    static Offer.Menu inFull(double[] prices) {
        int m = prices.length;
        List<Integer> sets = IntStream.range(1, 1 << m)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .toList();
        return new Offer.Menu(
                sets.stream()
                        .flatMapToDouble(set -> IntStream.range(0, m).mapToDouble(j -> (set >> j) & 1))
                        .toArray(),
                sets.stream()
                        .mapToDouble(set -> prices[Integer.bitCount(set) - 1])
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource
    void eachBuyerTakesTheBestSetOfGoods(Code code) {
        SplittableRandom random = new SplittableRandom(1);
        for (int m = 1; m <= 11; m++) {
            // Each further good costs more than the last, so that buyers stop at every size.
            double[] prices = random.doubles(m).sorted().toArray();
            Arrays.parallelPrefix(prices, Double::sum);
            Shoppers shoppers = Shoppers.random(m, random);
            shoppers.ask(new SizeChoice(prices, 0.9), code).agreeWith(shoppers.browse(inFull(prices), 0.9), 1e-14);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTieGoesToTheLargerSet(Code code) {
        double[] prices = {0.75, 1.25, 1.75, 2};
        Shoppers shoppers = new Shoppers(Shoppers.quarters(4 * BLOCK, new SplittableRandom(2)));
        shoppers.ask(new SizeChoice(prices, 1), code).agreeWith(shoppers.browse(inFull(prices), 1), 0);
    }
}
