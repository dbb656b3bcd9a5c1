package org.revbound.internal.kernels.vector.loops;

import org.revbound.internal.kernels.fit.CellTable;

/**
 * A block of 64 Sobol points has, in every coordinate, one point in each slot of a {@link CellTable}. These tables give the points in the
 * order of their slots, and each point's slot. Like {@link BlockTables}, they hold differences: eight within an eighth of the block, and three hops.
 *
 * @param shares the differences of the shares' digits, by slot
 * @param slots the differences of the slots, by point
 */
public record Strata(long[] shares, long[] slots) {
    public static final int PER_COORDINATE = 11;

    /** The differences that are kept. */
    private static final int[] KEPT = {0, 1, 2, 3, 4, 5, 6, 7, 8, 16, 32};

    static Strata of(BlockTables tables) {
        int dimensions = tables.sequence().dimensions();
        Strata strata = new Strata(new long[PER_COORDINATE * dimensions], new long[PER_COORDINATE * dimensions]);
        long[] bySlot = new long[CellTable.SLOTS];
        for (int j = 0; j < dimensions; j++) {
            for (int i = 0; i < CellTable.SLOTS; i++) {
                long digits = tables.digits(0, j, i);
                bySlot[CellTable.slot(digits)] = CellTable.share(digits);
            }
            for (int k = 0; k < PER_COORDINATE; k++) {
                strata.shares[PER_COORDINATE * j + k] = bySlot[KEPT[k]];
                strata.slots[PER_COORDINATE * j + k] = CellTable.slot(tables.digits(0, j, KEPT[k]));
            }
        }
        return strata;
    }

    /** What the hops of coordinate j add to the differences in an eighth of the block. */
    public static long hop(long[] differences, int j, int eighth) {
        int at = PER_COORDINATE * j + 8;
        return (differences[at] & -(eighth & 1))
                ^ (differences[at + 1] & -((eighth >> 1) & 1))
                ^ (differences[at + 2] & -(eighth >> 2));
    }
}
