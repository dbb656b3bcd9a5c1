package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.points.Digits;

/** The current block of points, and the code that is to work on it. */
public final class Block {
    private static final int BLOCK_BITS = Integer.numberOfTrailingZeros(BLOCK);

    private final long[] first;
    private Code code = Code.SCALAR;
    private BlockTables tables;
    private @Nullable Strata strata;
    private long index;

    public Block(BlockTables tables) {
        this.first = new long[tables.sequence().dimensions()];
        this.tables = tables;
    }

    /** Moves to the block that begins with point {@code index}. */
    public void seek(BlockTables tables, long index, Code code) {
        this.tables = tables;
        this.strata = null;
        this.index = index;
        this.code = code;
        tables.sequence().seek(index, first);
        for (int j = 0; j < first.length; j++) {
            first[j] |= Lanes.ONE_BITS;
        }
    }

    /** Moves on one block, which changes two bits of the first index's Gray code. */
    public void advance() {
        index += BLOCK;
        long[] carry = tables.sequence().direction(Long.numberOfTrailingZeros(index));
        long[] below = tables.sequence().direction(BLOCK_BITS - 1);
        for (int j = 0; j < first.length; j++) {
            first[j] ^= carry[j] ^ below[j];
        }
    }

    public Code code() {
        return code;
    }

    /** Whether {@link #strata} may be used. */
    public boolean stratified() {
        return code == Code.SIMD && !tables.sequence().shuffled();
    }

    public Strata strata() {
        strata = strata == null ? tables.strata().get() : strata;
        return strata;
    }

    /** The digits of coordinate j of point i. */
    public long digits(int j, int i) {
        return tables.digits(first[j], j, i);
    }

    /** The digits of coordinate j of every point. */
    public void digits(int j, long[] out) {
        tables.digits(first[j], j, out);
    }

    /** For each coordinate u of the block's first point, before any shuffle, the bits of the double {@code 1 + u}. Not to be changed. */
    public long[] first() {
        return first;
    }

    public BlockTables tables() {
        return tables;
    }

    /** Coordinate j of point i. */
    public double coordinate(int j, int i) {
        return Digits.toUnit(digits(j, i));
    }
}
