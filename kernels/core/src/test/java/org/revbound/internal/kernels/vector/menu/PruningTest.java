package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.KernelCases;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.vector.loops.Code;

class PruningTest {
    /** Enough for the proofs of these small menus. */
    static final int MANY_BLOCKS = 1 << 13;

    private static Pruning pruning(Goods goods, Offer.Menu menu) {
        return new Pruning(goods, menu, new MenuChoice(menu, goods.count(), goods.tieDiscount()));
    }

    private static MenuChoice after(int blocks, Pruning pruning) {
        IntStream.range(1, blocks).forEach(_ -> pruning.afterBlock());
        return pruning.afterBlock();
    }

    private static int options(MenuChoice choice) {
        return (int) Arrays.stream(choice.minusCosts()).filter(Double::isFinite).count();
    }

    @Test
    void theOptionsThatAreLeftServeEveryBuyerInTheBox() {
        Offer.Menu menu = KernelCases.menuWithLosers(3, 10, 1e-3, 1);
        MenuChoice kept = after(MANY_BLOCKS, pruning(Goods.unit(3), menu));
        assertThat(options(kept)).isEqualTo(10);
        Shoppers shoppers = Shoppers.random(3, new SplittableRandom(2));
        shoppers.ask(kept, Code.SCALAR).agreeWith(shoppers.browse(menu, 1), 1e-14);
    }

    @Test
    void aMenuThatLosesNothingIsNotBuiltAgain() {
        Pruning pruning = pruning(Goods.unit(1), new Offer.Menu(new double[] {0.5, 1}, new double[] {0.1, 0.5}));
        MenuChoice all = pruning.afterBlock();
        assertThat(after(MANY_BLOCKS, pruning)).isSameAs(all);
    }

    /** Two goods share the one buyer in 100,000 that the box leaves out. A bounded good leaves out none. */
    @Test
    void oneBuyerPastTheBoxUncoversABlock() {
        double edge = Math.log(200_000) / 2;
        Goods goods = new Goods.General(List.of(new UniformLaw(0, 1), new ExponentialLaw(2)));
        Pruning pruning = pruning(goods, KernelCases.menuWithLosers(2, 6, 1e-3, 1));
        for (int rich = 0; rich < BLOCK; rich++) {
            double[] values = Goods.filled(2 * BLOCK, 1);
            values[BLOCK + rich] = edge * (1 - 1e-9);
            assertThat(pruning.covers(values)).isTrue();
            values[BLOCK + rich] = edge * (1 + 1e-9);
            assertThat(pruning.covers(values)).isFalse();
        }
    }

    /** The whole good is the best from a value of 11.4 on, or of 11.6. The box ends at 11.5. */
    @Test
    void theProofUsesTheSameBox() {
        Goods goods = new Goods.Exponential(new double[] {1});
        double[] shares = {0.5, 1};
        assertThat(options(after(MANY_BLOCKS, pruning(goods, new Offer.Menu(shares, new double[] {1, 6.7})))))
                .isEqualTo(2);
        assertThat(options(after(MANY_BLOCKS, pruning(goods, new Offer.Menu(shares, new double[] {1, 6.8})))))
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 257})
    void pastTheLimitOnGoodsNothingIsDropped(int m) {
        Offer.Menu tooDear = new Offer.Menu(Goods.filled(m, 1), new double[] {m + 1});
        assertThat(options(after(64, pruning(Goods.unit(m), tooDear)))).isEqualTo(m == 256 ? 0 : 1);
    }

    /** With a large surcharge the losers come last, so the menu seems dense at first. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 10})
    void theProofGetsAShareOfTheWorkAtEachDoubling(double surcharge) {
        int m = 6;
        Offer.Menu menu = KernelCases.menuWithLosers(m, 100, surcharge, 3);
        Pruning pruning = pruning(Goods.unit(m), menu);
        Contenders proof = new Contenders(menu, 1, new double[m], Goods.filled(m, 1));
        List<Integer> counts = new ArrayList<>();
        int left = 300;
        for (int blocks = 1; blocks <= MANY_BLOCKS; blocks++) {
            if (blocks >= 64 && Integer.bitCount(blocks) == 1) {
                double products = (double) blocks * BLOCK * 300 * m;
                proof.examine(products / (proof.fruitlessAfter(64) ? 256 : 32));
                left = proof.left().length;
            }
            counts.add(left);
            assertThat(options(pruning.afterBlock())).isEqualTo(left);
        }
        assertThat(left).isEqualTo(100);
        assertThat(counts).as("it takes several instalments").anyMatch(count -> count > 100 && count < 300);
    }
}
