package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.CellLoop;
import org.revbound.internal.kernels.vector.loops.Lanes;

/**
 * Bounds on a weighted sum of any values, which settle most sales at one look-up for each coordinate. A quantile function never
 * falls, so its values at the edges of a cell bound it within the cell. They are rounded outwards to whole units, and share one {@code long}.
 */
final class SumBounds {
    /** The price, in the units of the bounds. */
    private static final long PRICE = 1 << 23;

    /** A value above this settles a sale by itself. */
    private static final long CAP = PRICE + 2;

    /** The bounds of so many goods add up within 32 bits. */
    private static final int GROUP = 256;

    /** The cells of more goods than this, 8 KB each, would not stay in a cache. */
    private static final int MOST_DISTINCT = 1024;

    /** If no good has more values than this, {@link SimdSearch} is faster than the cells. */
    static final int FEW = 16;

    static final int LEADING_DIGITS = 31;

    /** A value's upper bound is at most so many units above its lower one. */
    private static final int SLACK = 3;

    private final long[][] cells;
    private final int @Nullable [][] searches;
    private final int[] found = new int[BLOCK];
    private final long[] packed = new long[BLOCK];
    private final long[] lower = new long[BLOCK];
    private final long[] upper = new long[BLOCK];

    private record Term(Law law, double weight) {}

    private SumBounds(long[][] cells, int @Nullable [][] searches) {
        this.searches = searches;
        this.cells = cells;
    }

    /** Empty if the bounds would not help. */
    static Optional<Supplier<SumBounds>> prepare(List<Law> laws, double[] weights, double price) {
        List<Term> terms = IntStream.range(0, weights.length)
                .mapToObj(j -> new Term(laws.get(j), weights[j]))
                .toList();
        if (price < 1e-280 || price > 1e280 || terms.stream().distinct().count() > MOST_DISTINCT) {
            return Optional.empty();
        }
        long[][] cells = Tables.forEach(terms, term -> cells(term.law, term.weight * PRICE / price))
                .toArray(long[][]::new);
        int[][] searches = laws.stream()
                        .distinct()
                        .allMatch(law -> law.discrete() && AtomTable.of(law).values().length <= FEW)
                ? Tables.forEach(terms, term -> search(AtomTable.of(term.law), term.weight * PRICE / price))
                        .toArray(int[][]::new)
                : null;
        return Optional.of(() -> new SumBounds(cells, searches));
    }

    /** Each value's lower bound, and then the leading digits at which each starts. */
    private static int[] search(AtomTable atoms, double scale) {
        int[] search = new int[3 * FEW];
        Arrays.fill(search, FEW, search.length, Integer.MAX_VALUE);
        for (int k = 0; k < atoms.values().length; k++) {
            search[k] = (int) below(scale * atoms.values()[k]);
            search[FEW + k] = (int) Math.scalb(atoms.starts()[k], LEADING_DIGITS);
        }
        return search;
    }

    private static long below(double units) {
        return (long) Math.clamp(Math.floor(units) - 1, 0, CAP);
    }

    /** The extra unit on either side is far more than a fitted table's error. */
    private static long[] cells(Law law, double scale) {
        DoubleUnaryOperator quantile = law.discrete() ? AtomTable.of(law)::at : QuantileTable.of(law)::quantile;
        long[] cells = new long[CellLoop.CELLS];
        double left = scale * law.low();
        for (int cell = 0; cell < cells.length && scale > 0; cell++) {
            double right = scale
                    * (cell == cells.length - 1 ? law.high() : quantile.applyAsDouble((cell + 1.0) / cells.length));
            cells[cell] = ((long) Math.min(Math.ceil(right) + 1, CAP) << Integer.SIZE) | below(left);
            left = right;
        }
        return cells;
    }

    /** Finds the bounds of a block's sums. */
    void find(Block block) {
        Arrays.fill(lower, 0);
        Arrays.fill(upper, 0);
        for (int from = 0; from < cells.length; from += GROUP) {
            int to = Math.min(from + GROUP, cells.length);
            if (searches == null || !block.stratified() || Lanes.BITS < 512 || !searched(block, searches, from, to)) {
                CellLoop.sum(block, cells, from, to, packed);
            }
            for (int i = 0; i < BLOCK; i++) {
                lower[i] += packed[i] & 0xFFFF_FFFFL;
                upper[i] += packed[i] >>> Integer.SIZE;
            }
        }
    }

    private boolean searched(Block block, int[][] tables, int from, int to) {
        Arrays.fill(found, 0);
        int open = 0;
        for (int j = from; j < to; j++) {
            open += SimdSearch.add(block.tables(), j, block.first()[j] & Digits.ALL, tables[j], found);
        }
        for (int i = 0; i < BLOCK; i++) {
            long least = Integer.toUnsignedLong(found[(i & -FEW) + 2 * (i & 7) + ((i >> 3) & 1)]);
            packed[i] = ((least + (long) SLACK * (to - from)) << Integer.SIZE) | least;
        }
        return open == 0;
    }

    /** A bit for each point whose sum is surely above the price. */
    long sure() {
        return above(lower, PRICE);
    }

    /** A bit for each point whose sum may reach the price. */
    long possible() {
        return above(upper, PRICE - 1);
    }

    private static long above(long[] sums, long threshold) {
        long bits = 0;
        for (int i = 0; i < BLOCK; i++) {
            bits |= ((threshold - sums[i]) >>> 63) << i;
        }
        return bits;
    }
}
