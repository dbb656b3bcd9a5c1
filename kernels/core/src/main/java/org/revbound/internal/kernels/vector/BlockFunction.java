package org.revbound.internal.kernels.vector;

/** A function of the points of a block. It holds scratch space, so it serves one thread. */
interface BlockFunction {
    /** Writes one value for each point, as a multiple of {@link #unit}. */
    void evaluate(Block block, double[] out);

    /** Adds the values to the row at {@code totals[at]}. Whole numbers add exactly, so they may all go to one place. */
    default void addTo(Block block, double[] scratch, double[] totals, int at) {
        evaluate(block, scratch);
        RowLoops.add(scratch, totals, at);
    }

    /** A factor that is applied once, to a chunk's sum. It is 1 for the functions that others are built from. */
    default double unit() {
        return 1;
    }
}
