package org.revbound.internal.kernels.vector.compiled;

import org.revbound.internal.kernels.vector.loops.BlockTables;

/** The generated code of a {@link Stage}. A call serves some of a block's points: a few vectors, or in scalar code one lane of each. */
interface Loop {
    /**
     * A stage for each good runs over the goods {@code [from, to)}. One for the buyer runs over so many groups of vectors.
     *
     * @param rows every row of the machine
     * @param slots where the rows that the stage uses start
     * @param first the digits of the block's first point; {@code lanes} and {@code hops} are its {@link BlockTables}
     * @param point the first of the call's points in the block
     */
    void run(
            double[] rows,
            int[] slots,
            double[] numbers,
            double[][] columns,
            long[] first,
            long[] lanes,
            long[] hops,
            int from,
            int to,
            int point);
}
