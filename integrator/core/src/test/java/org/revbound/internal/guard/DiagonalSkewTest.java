package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;

class DiagonalSkewTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return skew(1.9 * unit, goods("uniform(0," + unit + ")", "uniform(0," + unit + ")"));
    }

    @Override
    double mean() {
        return 0.0095;
    }

    private static DiagonalSkew skew(double price, Goods goods) {
        return DiagonalSkew.of(goods, new Offer.Single(Goods.filled(goods.count(), 1), price));
    }

    @Test
    void thePriceIsAStepWhereSalesOrRefusalsAreRare() {
        DiagonalSkew skew = skew(8, Goods.unit(16));
        assertThat(skew.unseen(sample(64, 8 * 0.01))).isEqualTo(16.0 / 1024);
        assertThat(skew.unseen(sample(64, 8 * 0.99))).isEqualTo(16.0 / 1024);
        assertThat(skew.unseen(sample(64, 8 * 0.5))).isZero();
        assertThat(skew(0, Goods.unit(16)).unseen(sample(64, 0))).isZero();
    }

    /** The normal tail is 0.02275 at the score 2, the fourth root of 16. */
    @Test
    void moreGoodsAllowRarerSales() {
        assertThat(skew(8, Goods.unit(16)).skewedAt(0.0227)).isTrue();
        assertThat(skew(8, Goods.unit(16)).skewedAt(0.0228)).isFalse();
        assertThat(skew(8, Goods.unit(17)).skewedAt(0.0227)).isFalse();
    }

    @Test
    void goodsCountByTheirSpreads() {
        assertThat(skew(1, goods("uniform(0,2)", "uniform", "uniform")).goods().get())
                .isCloseTo(36.0 / 18, within(1e-12));
        assertThat(skew(1, goods("uniform(0,2)", "uniform(0,2)", "uniform"))
                        .goods()
                        .get())
                .isCloseTo(81.0 / 33, within(1e-12));
        assertThat(DiagonalSkew.of(Goods.unit(2), new Offer.Single(new double[2], 1))
                        .goods()
                        .get())
                .isEqualTo(1);
    }

    @Test
    void withHeavyTailsARareSaleIsSkewedAtAnyNumberOfGoods() {
        String[] specs = IntStream.range(0, 100).mapToObj(_ -> "lomax(3)").toArray(String[]::new);
        assertThat(skew(70, goods(specs)).skewedAt(0.049)).isTrue();
        assertThat(skew(70, goods(specs)).skewedAt(0.05)).isFalse();
        assertThat(skew(55, Goods.unit(100)).skewedAt(0.049)).isFalse();
    }
}
