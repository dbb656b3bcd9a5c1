package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.vector.loops.Code;

class LongMenuTest {
    /** Pruning's box ends at a value of 11.5. */
    private static final Goods GOODS = new Goods.Exponential(new double[] {1});

    private static final Shoppers ORDINARY = Shoppers.of(_ -> new double[] {3});

    /** The first option is the good at a price of 1, and the others are the good at higher prices. */
    private static Offer.Menu menu(int options) {
        return new Offer.Menu(
                Goods.filled(options, 1),
                IntStream.rangeClosed(1, options).asDoubleStream().toArray());
    }

    private static LongMenu withDecoy(int options, int earlierBlocks) {
        MenuChoice all = Decoy.in(menu(options), 1);
        Pruning pruning = new Pruning(GOODS, menu(options), all);
        IntStream.range(0, earlierBlocks).forEach(_ -> pruning.afterBlock());
        return new LongMenu(all, pruning, 1);
    }

    @Test
    void onlyABlockWithABuyerPastTheBoxSeesThePrunedOptions() {
        LongMenu menu = withDecoy(16, PruningTest.MANY_BLOCKS);
        Shoppers oneRich = Shoppers.of(i -> new double[] {i == 5 ? 12 : 3});
        ORDINARY.ask(menu, Code.SCALAR).agreeWith(ORDINARY.browse(menu(16), 1), 0);
        assertThat(Decoy.takers(oneRich.ask(menu, Code.SCALAR))).hasSize(BLOCK);
        assertThat(Decoy.takers(ORDINARY.ask(menu, Code.SCALAR))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"128,SIMD,true", "124,SIMD,false", "128,SCALAR,false"})
    void onlyManyOptionsInSimdCodeAreScreened(int options, Code code, boolean screened) {
        assertThat(Decoy.takers(ORDINARY.ask(withDecoy(options, 0), code))).hasSize(screened ? 0 : BLOCK);
    }

    @Test
    void aScreenThatFailedStillRestsInTheNextBlock() {
        LongMenu menu = withDecoy(128, 0);
        Shoppers.of(_ -> new double[] {1e40}).ask(menu, Code.SIMD);
        assertThat(Decoy.takers(ORDINARY.ask(menu, Code.SIMD))).hasSize(BLOCK);
    }
}
