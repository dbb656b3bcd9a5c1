package org.revbound.internal.kernels.vector;

/** A function of the points of a block. It holds scratch space, so it serves one thread. */
interface BlockFunction {
    /** Writes one value for each point. */
    void evaluate(Block block, double[] out);
}
