package org.revbound.internal.kernels.points;

/**
 * The family of point sequences of one run: one for each replicate, all independent.
 *
 * @param random whether the points are pseudo-random rather than Sobol's
 */
public record Points(boolean random, long seed) {
    public static final int MAX_INDEX_BITS = 48;

    /** How many coordinates have direction numbers from Joe and Kuo's table. */
    public static final int TABLE_DIMENSIONS = 21_201;
}
