package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.points.Digits;

/** The current block of points. Its methods are those of {@link Loops}. */
public final class Block {
    private static final int BLOCK_BITS = Integer.numberOfTrailingZeros(BLOCK);

    private static final RowLoops SCALAR_ROWS = new ScalarRowLoops();

    /** Loaded on first use. */
    private static final class Simd {
        static final Loops LOOPS = FusedLoops.create();
        static final RowLoops ROWS = SimdRowLoops.create();
    }

    private final long[] high;
    private final double[] run = new double[BLOCK];
    private final Loops scalar = new ScalarLoops();

    private Code code = Code.SCALAR;
    private BlockTables tables;
    private @Nullable Strata strata;
    private long index;

    public Block(BlockTables tables) {
        this.high = new long[tables.sequence().dimensions()];
        this.tables = tables;
    }

    /** Moves to the block that begins with point {@code index}. */
    public void seek(BlockTables tables, long index, Code code) {
        this.tables = tables;
        this.strata = null;
        this.index = index;
        this.code = code;

        tables.sequence().seek(index, high);
        for (int j = 0; j < high.length; j++) {
            high[j] |= Lanes.ONE_BITS;
        }
    }

    /** Moves on one block, which changes two bits of the first index's Gray code. */
    public void advance() {
        index += BLOCK;
        long[] carry = tables.sequence().direction(Long.numberOfTrailingZeros(index));
        long[] below = tables.sequence().direction(BLOCK_BITS - 1);
        for (int j = 0; j < high.length; j++) {
            high[j] ^= carry[j] ^ below[j];
        }
    }

    public Code code() {
        return code;
    }

    public RowLoops rowLoops() {
        return code == Code.SCALAR ? SCALAR_ROWS : Simd.ROWS;
    }

    private Loops loops() {
        return code == Code.SCALAR || tables.sequence().shuffled() ? scalar : Simd.LOOPS;
    }

    /** Whether {@link #strata} may be used. */
    public boolean stratified() {
        return code == Code.SIMD
                && BLOCK == CellTable.SLOTS
                && !tables.sequence().shuffled();
    }

    public Strata strata() {
        strata = strata == null ? tables.strata().get() : strata;
        return strata;
    }

    /** The digits of coordinate j of point i. */
    public long digits(int j, int i) {
        return tables.digits(high, j, i);
    }

    /** The same of the block's first point, before any shuffle. */
    public long first(int j) {
        return high[j] & Digits.ALL;
    }

    public BlockTables tables() {
        return tables;
    }

    /** Coordinate j of point i. */
    public double coordinate(int j, int i) {
        return Digits.toUnit(tables.digits(high, j, i));
    }

    /** The sum over j in {@code [from, to)} of {@code cells[j]} at coordinate j's cell. */
    public void cellSum(long[][] cells, int from, int to, long[] out) {
        CellLoop.sum(tables, high, cells, from, to, out);
    }

    public double weightedSum(double[] weights, double start, Loops.Finish finish, double[] out) {
        return loops().weightedSum(tables, high, weights, start, finish, out);
    }

    public void steps(Steps steps, double start, double[] out) {
        loops().steps(tables, high, steps, start, out);
    }

    public void addUniformDual(double[] counts, double[] totals, int at) {
        loops().addUniformDual(tables, high, counts, totals, at);
    }

    public void logSum(int first, double[] weights, double start, double[] out) {
        loops().logSum(tables, high, first, weights, start, out);
    }

    public void rows(int from, int to, Loops.Side side, double[] out, int at) {
        loops().rows(tables, high, from, to, side, out, at);
    }

    /** The sum of the standard exponentials {@code -log(1 - u_j)} from coordinate {@code first} on. */
    public void exponentialSum(int first, double[] out) {
        runSum(first, out);
        for (int from = first + Digits.SAFE_FACTORS; from < high.length; from += Digits.SAFE_FACTORS) {
            runSum(from, run);
            rowLoops().add(run, out, 0);
        }
    }

    private void runSum(int from, double[] out) {
        loops().product(tables, high, from, Math.min(from + Digits.SAFE_FACTORS, high.length), out);
        rowLoops().negativeLog(out, 0, BLOCK);
    }
}
