package org.revbound.internal.kernels.vector.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.KernelCases;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Code;

class ChooserTest {
    private static final int GOODS = 3;

    private final Block block = Shoppers.block(GOODS, Code.SCALAR);

    /** With values U[0,1], the block's points are its buyers. One good may be given another value. */
    private Shoppers buyers(int good, double value) {
        return Shoppers.of(i -> IntStream.range(0, GOODS)
                .mapToDouble(j -> j == good ? value : block.coordinate(j, i))
                .toArray());
    }

    private void answersAs(Offer.Menu menu, Supplier<Chooser> choosers) {
        Shoppers.Purchases expected = buyers(-1, 0).browse(menu, 1);
        double[] row = new double[BLOCK];
        choosers.get().payment(block, row);
        assertThat(row).containsExactly(expected.payment());

        Chooser chooser = choosers.get();
        chooser.utility(block, row);
        assertThat(row).containsExactly(expected.utility(), within(1e-14));
        for (int good : new int[] {1, 2, 0, 1}) {
            chooser.utilityWith(block, good, 0.9, row);
            assertThat(row).containsExactly(buyers(good, 0.9).browse(menu, 1).utility(), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void shortAndLongMenusGivePaymentsAndUtilities(int sellers) {
        Offer.Menu menu = KernelCases.menuWithLosers(GOODS, sellers, 1e-3, 1);
        answersAs(menu, Chooser.prepare(new Programs(new Points(Points.Kind.SOBOL, 1)), Goods.unit(GOODS), menu));
    }

    @Test
    void pricesBySizeGivePaymentsAndUtilities() {
        double[] prices = {0.7, 1.1, 1.4};
        answersAs(
                SizeChoiceTest.inFull(prices),
                Chooser.prepare(
                        new Programs(new Points(Points.Kind.SOBOL, 1)), Goods.unit(GOODS), new Offer.BySize(prices)));
    }
}
