package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.revbound.internal.kernels.vector.loops.Code;

class ScreenedMenuChoiceTest {
    /** Screening gives up on a block with more. */
    private static final int MOST_CLOSE_CALLS = BLOCK / 8;

    /** For one good, the margin is 5.3 times 2^-22 of the value, or 1.27e-6. So at a value of 1, half of it wins by 1e-6. */
    private static final double CLOSE = 1 - 2e-6;

    /** Here it wins by 1.6e-6. */
    private static final double CLEAR = 1 - 3.2e-6;

    /** Half the good and the whole lie in different groups, and tie at a value of {@code size}. Nobody takes the rest. */
    private static Offer.Menu halfOrWhole(double size) {
        return new Offer.Menu(
                new double[] {0.5, 0, 0, 0, 1, 0, 0, 0, 0},
                DoubleStream.of(0.25, 0.3, 0.4, 0.5, 0.75, 1, 1, 1, 1)
                        .map(price -> size * price)
                        .toArray());
    }

    private static Choice withDecoy(double size) {
        return ScreenedMenuChoice.of(Decoy.in(halfOrWhole(size), 1), 1);
    }

    /** The last {@code count} buyers have this value, and the others are far from any tie. */
    private static int[] offeredEverything(Choice choice, int count, double value, double size) {
        Shoppers shoppers = Shoppers.of(i -> new double[] {size * (i >= BLOCK - count ? value : 0.25 + 0.5 * (i % 3))});
        return Decoy.takers(shoppers.ask(choice, Code.SIMD));
    }

    private static void changesNoBit(Offer.Menu menu, Shoppers... blocks) {
        MenuChoice exact = new MenuChoice(menu, blocks[0].goods(), 1);
        Choice screened = ScreenedMenuChoice.of(exact, blocks[0].goods());
        for (Shoppers shoppers : blocks) {
            shoppers.ask(screened, Code.SIMD).agreeWith(shoppers.ask(exact, Code.SCALAR), 0);
        }
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void ordinaryBuyersChooseAsInDoubles(@ForAll @IntRange(min = 1, max = 6) int m, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed + 1);
        changesNoBit(
                KernelCases.menuWithLosers(m, 9, 0.05, seed), Shoppers.random(m, random), Shoppers.random(m, random));
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void nearlyIndifferentBuyersChooseAsInDoubles(@ForAll @IntRange(min = 1, max = 6) int m, @ForAll long seed) {
        Offer.Menu menu = KernelCases.menuWithLosers(m, 9, 0.05, seed);
        Shoppers shoppers = Shoppers.random(m, new SplittableRandom(seed + 1));
        Shoppers indifferent = onBorders(menu, shoppers);
        changesNoBit(menu, Shoppers.of(i -> (i < MOST_CLOSE_CALLS ? indifferent : shoppers).buyer(i)));
    }

    /** Moves each buyer towards the origin, to within about 1e-9 of where the choice changes. */
    private static Shoppers onBorders(Offer.Menu menu, Shoppers start) {
        double[] paid = start.browse(menu, 1).payment();
        double[] factors = Goods.filled(BLOCK, 1);
        IntFunction<double[]> moved =
                i -> Arrays.stream(start.buyer(i)).map(x -> x * factors[i]).toArray();
        for (int halvings = 1; halvings <= 30; halvings++) {
            double[] now = Shoppers.of(moved).browse(menu, 1).payment();
            for (int i = 0; i < BLOCK; i++) {
                factors[i] += Math.scalb(now[i] == paid[i] ? -1.0 : 1.0, -halvings);
            }
        }
        return Shoppers.of(moved);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1e-40, 1e-31, 1e29, 1e38, 1e60})
    void sizesNearAndPastTheRangeOfFloatsChangeNothing(double size) {
        changesNoBit(halfOrWhole(size), Shoppers.of(i -> new double[] {size * 2 * i / BLOCK}));
    }

    /** The only option that gives anything gains the buyer less than a float can show, or nothing. */
    @Test
    void aSaleAtTheBuyersWholeValueIsFoundInAnyPlaceOfTheMenu() {
        for (int k = 0; k < 8; k++) {
            double[] shares = new double[2 * 8];
            shares[2 * k] = 0.7;
            shares[2 * k + 1] = 0.3;
            SplittableRandom random = new SplittableRandom(k);
            changesNoBit(new Offer.Menu(shares, Goods.filled(8, 0.3)), Shoppers.of(_ -> {
                double first = random.nextDouble(0.4);
                return new double[] {first, (0.3 + 1e-12 - 0.7 * first) / 0.3};
            }));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-20, 1, 0x1p20})
    void onlyABuyerWithinTheMarginIsOfferedEverything(double size) {
        assertThat(offeredEverything(withDecoy(size), 1, CLOSE, size)).containsExactly(BLOCK - 1);
        assertThat(offeredEverything(withDecoy(size), 1, CLEAR, size)).isEmpty();
    }

    @Test
    void aBlockLeavesNothingBehindForTheNext() {
        Choice choice = withDecoy(1);
        assertThat(offeredEverything(choice, BLOCK, 1000, 1)).isEmpty();
        assertThat(offeredEverything(choice, BLOCK, CLEAR, 1)).isEmpty();
    }

    @Test
    void afterTooManyCloseCallsScreeningRestsForEightBlocks() {
        Choice choice = withDecoy(1);
        assertThat(offeredEverything(choice, MOST_CLOSE_CALLS, CLOSE, 1)).hasSize(MOST_CLOSE_CALLS);
        assertThat(offeredEverything(choice, MOST_CLOSE_CALLS + 1, CLOSE, 1)).hasSize(BLOCK);
        assertThat(IntStream.range(0, 10).map(_ -> offeredEverything(choice, 0, CLOSE, 1).length))
                .containsExactly(BLOCK, BLOCK, BLOCK, BLOCK, BLOCK, BLOCK, BLOCK, BLOCK, 0, 0);
    }
}
