package org.revbound.internal.rows;

/**
 * How much of the samples a payment meets. The blocks are random, so where a costly one allows only some of them, the first ones serve.
 *
 * @param blocks how many pay as they stand
 * @param shuffledBlocks how many of those are also shuffled
 * @param shuffles how often each of them is
 */
record Effort(int blocks, int shuffledBlocks, int shuffles) {
    /** The most work for the rows as they stand, and as much again for their shuffles. In the units of {@link Payment#cost}, it is some seconds. */
    private static final double MOST_WORK = 0x1p37;

    /** Past this much work there are only the {@link #FEWEST_SHUFFLES}. */
    private static final double QUICK_WORK = 0x1p34;

    /** With these, a gap must be 15% wider to count than with endless shuffles. */
    private static final int FEWEST_SHUFFLES = 3;

    /** And with these 7%. */
    private static final int USUAL_SHUFFLES = 7;

    /** Few blocks need more shuffles to show that a chance is small. They get them until the shuffles hold so many rows. */
    private static final int SHUFFLED_ROWS = 1 << 16;

    private static final int MOST_SHUFFLES = 255;

    /** With the fewest shuffles, fewer blocks could show little. */
    private static final int FEWEST_BLOCKS = 16;

    /** For so many complete rows in so many blocks, at this cost for each row. */
    static Effort of(int rows, int blocks, double cost) {
        double pass = rows * cost;
        int wanted = Math.clamp(SHUFFLED_ROWS / rows, USUAL_SHUFFLES, MOST_SHUFFLES);
        int shuffles = Math.clamp((long) (QUICK_WORK / pass), FEWEST_SHUFFLES, wanted);
        return new Effort(affordable(blocks, pass), affordable(blocks, pass * shuffles), shuffles);
    }

    private static int affordable(int blocks, double workOfAll) {
        return Math.clamp((long) (blocks * MOST_WORK / workOfAll), Math.min(FEWEST_BLOCKS, blocks), blocks);
    }
}
