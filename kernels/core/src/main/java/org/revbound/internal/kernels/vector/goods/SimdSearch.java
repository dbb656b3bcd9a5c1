package org.revbound.internal.kernels.vector.goods;

import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;
import static org.revbound.internal.kernels.vector.loops.Shapes.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.vector.loops.BlockTables;

/** Finds which of up to 16 values each point has, by a binary search on its coordinate's leading digits in the 16 lanes of 512 bits. */
final class SimdSearch {
    private static final int LANES = SumBounds.FEW;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_512;
    private static final int DROPPED = Digits.COUNT - SumBounds.LEADING_DIGITS;

    private SimdSearch() {}

    /**
     * Adds the units of each point's value of good j to {@code sums}, where point {@code 16 q + 8 h + l} has the place {@code 16 q + 2 l + h}.
     * Returns 0 unless the leading digits leave a value open.
     */
    static int add(BlockTables tables, int j, long first, int[] search, int[] sums) {
        long[] hops = tables.hops();
        LongVector even = LongVector.fromArray(LONGS, tables.lanes(), j * WIDTH)
                .lanewise(XOR, first)
                .lanewise(LSHR, DROPPED);
        IntVector points = even.lanewise(XOR, hops[3 * j] >>> DROPPED)
                .lanewise(LSHL, Integer.SIZE)
                .or(even)
                .reinterpretAsInts();
        int second = (int) (hops[3 * j + 1] >>> DROPPED);
        int third = (int) (hops[3 * j + 2] >>> DROPPED);
        IntVector oneUp = IntVector.fromArray(INTS, search, LANES + 1);
        IntVector twoUp = IntVector.fromArray(INTS, search, LANES + 2);
        IntVector fourUp = IntVector.fromArray(INTS, search, LANES + 4);
        IntVector eightUp = IntVector.broadcast(INTS, search[LANES + 8]);
        IntVector units = IntVector.fromArray(INTS, search, 0);
        int open = 0;
        for (int q = 0; q < 4; q++) {
            IntVector x = points.lanewise(XOR, (second & -(q & 1)) ^ (third & -(q >> 1)));
            IntVector index = IntVector.zero(INTS).blend(8, x.compare(GT, eightUp));
            index = index.add(4, x.compare(GT, index.selectFrom(fourUp)));
            index = index.add(2, x.compare(GT, index.selectFrom(twoUp)));
            index = index.add(1, x.compare(GT, index.selectFrom(oneUp)));
            open += x.compare(EQ, index.selectFrom(oneUp)).trueCount();
            IntVector.fromArray(INTS, sums, q * LANES)
                    .add(index.selectFrom(units))
                    .intoArray(sums, q * LANES);
        }
        return open;
    }
}
