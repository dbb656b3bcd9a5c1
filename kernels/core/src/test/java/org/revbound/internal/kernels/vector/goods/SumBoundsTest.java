package org.revbound.internal.kernels.vector.goods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.TestLaws;
import org.revbound.internal.kernels.fit.LawTables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;

class SumBoundsTest {
    private static final List<Law> LAWS = List.of(
            new TestLaws.Weibull(0.15),
            new TestLaws.Weibull(2),
            new TestLaws.Kinked(),
            new TestLaws.Steps(2),
            new TestLaws.Steps(16),
            new TestLaws.Steps(4096),
            new UniformLaw(5, 6));

    /** The price is one buyer's very sum, which no bound can settle. */
    @Property(tries = 100, seed = "14")
    void boundsChangeNoSale(@ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int m, @ForAll Points.Kind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        int first = random.nextInt(LAWS.size());
        List<Law> laws = random.ints(m, first, random.nextBoolean() ? first + 1 : LAWS.size())
                .mapToObj(LAWS::get)
                .toList();
        double[] weights = random.ints(m, 0, 4).mapToDouble(i -> i / 3.0).toArray();
        BlockTables tables = BlockTables.of(DigitalSequence.of(new Points(kind, seed), 0, m, 12));
        Block block = new Block(tables);
        block.seek(tables, 0, random.nextBoolean() ? Code.SIMD : Code.SCALAR);
        Table[] values = laws.stream().map(LawTables::values).toArray(Table[]::new);
        IntToDoubleFunction sum = i -> {
            double total = 0;
            for (int j = 0; j < m; j++) {
                total = Math.fma(values[j].at(block.coordinate(j, i)), weights[j], total);
            }
            return total;
        };
        Goods goods = new Goods.General(laws);
        Offer.Single offer = new Offer.Single(weights, sum.applyAsDouble(random.nextInt(BLOCK)));
        Optional<Supplier<BlockFunction>> payments = TabulatedSum.prepare(goods, offer);
        Assume.that(payments.isPresent());
        BlockFunction paid = payments.get().get();
        for (int blocks = 0; blocks < 8; blocks++, block.advance()) {
            assertThat(paid.evaluate(block))
                    .containsExactly(IntStream.range(0, BLOCK)
                            .mapToDouble(i -> sum.applyAsDouble(i) >= goods.tieDiscount(offer) * offer.price()
                                    ? offer.price()
                                    : 0)
                            .toArray());
        }
    }

    @Test
    void boundsSettleNearlyAllSales() {
        BlockTables tables = BlockTables.of(DigitalSequence.of(new Points(Points.Kind.SOBOL, 1), 0, 300, 12));
        Block block = new Block(tables);
        block.seek(tables, 0, Code.SCALAR);
        SumBounds bounds = SumBounds.prepare(Collections.nCopies(300, new UniformLaw(0, 1)), Goods.filled(300, 1), 150)
                .orElseThrow()
                .get();
        bounds.find(block);
        assertThat(Long.bitCount(bounds.sure())).isBetween(BLOCK / 4, 3 * BLOCK / 4);
        assertThat(Long.bitCount(bounds.possible() & ~bounds.sure())).isLessThanOrEqualTo(BLOCK / 8);
    }
}
