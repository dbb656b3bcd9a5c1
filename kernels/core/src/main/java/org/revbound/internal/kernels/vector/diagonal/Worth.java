package org.revbound.internal.kernels.vector.diagonal;

import org.revbound.internal.kernels.vector.loops.Block;

/** What one option is worth less its price, as a Taylor polynomial in a shift of all the normal scores. It serves one thread. */
interface Worth {
    /** The degree of the polynomial. */
    int order();

    /** The longest step for which the omitted terms are below rounding. */
    double reach();

    /** A guess at the root, for centred scores. */
    double start();

    /** Begins a block, and writes each point's sum of the scores. */
    void sumScores(Block block, double[] sums);

    /** Writes a row for each coefficient, at each point's own shift. */
    void expand(Block block, double[] shift, double[][] taylor);
}
