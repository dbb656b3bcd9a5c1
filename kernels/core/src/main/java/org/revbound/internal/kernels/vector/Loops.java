package org.revbound.internal.kernels.vector;

/**
 * The loops over a block's coordinates that kernels are made of. Each writes one row. A coordinate appears as {@code y = 1 +
 * u}, whose bits are {@code high[j]} XOR the block's tables. The two implementations give the same bits.
 */
interface Loops {
    /** What {@link #weightedSum} does with the sums. The last two keep them in registers, which counts at small m. */
    enum Finish {
        STORE,

        /** Returns how many are not negative. */
        COUNT,

        /** Returns their total, less the starts. They must be whole numbers, so that the order of adding does not matter. */
        TOTAL
    }

    /** {@code start} plus the sum of {@code weights[j] * y_j}, by one fused multiply-add for each j in turn. */
    double weightedSum(BlockTables tables, long[] high, double[] weights, double start, Finish finish, double[] out);

    /** The sum of {@code weights[j]} over the j with {@code y_j >= thresholds[j]}. */
    void weightAbove(BlockTables tables, long[] high, double[] thresholds, double[] weights, double[] out);

    /**
     * Adds Theorem 4's objective to the row at {@code totals[at]}, by {@code sum (x_j - c)+ = sum max(x_j, c) - m c}.
     *
     * @param counts {@link Counting#START} plus each point's k
     */
    void addUniformDual(BlockTables tables, long[] high, double[] counts, double[] totals, int at);

    /** Plus or minus the product of {@code 1 - u_j} for j in {@code [from, to)}. */
    void product(BlockTables tables, long[] high, int from, int to, double[] out);

    /** {@code start} plus the sum of {@code weights[j] * (log2(1 - u) - 1/2)}, where u is coordinate {@code first + j}. */
    void logSum(BlockTables tables, long[] high, int first, double[] weights, double start, double[] out);

    /** Stores the rows of u, or of 1 - u, for the coordinates {@code [from, to)}, from {@code out[at]} on. */
    void rows(BlockTables tables, long[] high, int from, int to, boolean complement, double[] out, int at);
}
