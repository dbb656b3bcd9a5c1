package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;

class DiagonalPathsTest extends GuardContract {
    private static Guard guard(double price, String... specs) {
        return DiagonalPaths.guard(goods(specs), new Offer.Single(Goods.filled(specs.length, 1), price));
    }

    private static String[] copies(int count, String spec) {
        return IntStream.range(0, count).mapToObj(_ -> spec).toArray(String[]::new);
    }

    @Override
    Guard guard(double unit) {
        return guard(180 * unit, copies(4, "truncnormal(" + 50 * unit + "," + 10 * unit + ",0,inf)"));
    }

    /** Without the cut, four such goods earn {@code 180 Phi(1)} = 151.44205429. With it they earn 151.44222101, by inverting the characteristic function. */
    @Test
    void theGuardIsAsLargeAsWhatTheCutAdds() {
        assertThat(guard(1).unseen(sample(1, 151.4)) / 1.6672e-4).isBetween(0.5, 3.0);
    }

    @Test
    void normalValuesHideNothing() {
        assertThat(guard(1980, copies(4, "truncnormal(500,10,0,inf)")).unseen(sample(256, 1600)))
                .isLessThan(1e-14);
    }

    @Test
    void aCutAtTheTopCountsAsOneAtTheBottom() {
        double top = guard(3000, copies(3, "truncnormal(1000,10,0,1045)")).unseen(sample(256, 1500));
        double bottom = guard(3000, copies(3, "truncnormal(1000,10,955,inf)")).unseen(sample(256, 1500));
        assertThat(top).isGreaterThan(1e-4).isCloseTo(bottom, withinPercentage(0.01));
    }

    /** The goods differ only in their means, so the integrand is the same as for identical ones. Most of them get no path of their own. */
    @Test
    void manyDistinctGoodsAreGuardedAsIdenticalOnesAre() {
        String[] distinct = IntStream.range(0, 12)
                .mapToObj(j -> "truncnormal(" + (94.5 + j) + ",10," + (49.5 + j) + ",inf)")
                .toArray(String[]::new);
        double identical = guard(1180, copies(12, "truncnormal(100,10,55,inf)")).unseen(sample(256, 800));
        assertThat(guard(1180, distinct).unseen(sample(256, 800)))
                .isPositive()
                .isCloseTo(identical, withinPercentage(2));
    }

    @Test
    void theOneCutGoodAmongManyIsFound() {
        String[] goods = IntStream.range(0, 12)
                .mapToObj(j -> "truncnormal(" + (j == 7 ? 45 : 500 + j) + ",10,0,inf)")
                .toArray(String[]::new);
        double alone = guard(5604, goods).unseen(sample(256, 2800));
        double all = guard(5604, copies(12, "truncnormal(467,10,422,inf)")).unseen(sample(256, 2800));
        assertThat(alone).isBetween(all / 13, all / 4);
    }

    /** For two uniform goods at the price 1 + e, the threshold is near {@code e / (sqrt 2 phi(d))} where the scores are d and -d. */
    @Test
    void twoSymmetricGoodsNearTheirCentreAreGuarded() {
        assertThat(guard(1, copies(2, "uniform")).unseen(sample(256, 0.5))).isLessThan(1e-12);
        double small = guard(1 + 1e-9, copies(2, "uniform")).unseen(sample(256, 0.5));
        assertThat(small).isBetween(1e-11, 1e-10);
        assertThat(guard(1 + 2e-9, copies(2, "uniform")).unseen(sample(256, 0.5)))
                .isCloseTo(2 * small, withinPercentage(1));
    }

    @Test
    void aSureSaleAndAnImpossibleOneHideNothing() {
        assertThat(guard(2, copies(2, "uniform(1,2)")).unseen(sample(256, 2))).isZero();
        assertThat(guard(5, copies(2, "uniform(1,2)")).unseen(sample(256, 0))).isZero();
    }
}
