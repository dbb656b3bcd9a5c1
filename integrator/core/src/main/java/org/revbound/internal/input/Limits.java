package org.revbound.internal.input;

import org.revbound.internal.kernels.points.Points;

/** The stated limits. The API repeats those that its users need. */
public final class Limits {
    public static final int GOODS = 1_000_000;
    public static final int OPTIONS = 100_000;
    public static final int MENU_CELLS = 10_000_000;
    public static final int MENU_GOODS = 10_000;
    public static final int SAMPLES = 1_000_000;
    public static final int SAMPLE_CELLS = 32_000_000;
    public static final int REPLICATES = 10_000;
    public static final int THREADS = 4096;
    public static final long POINTS = 1L << Points.MAX_INDEX_BITS;

    /** How far outside 0 to 1 a solver may leave a probability. */
    private static final double SOLVER_NOISE = 1.000001e-6;

    private Limits() {}

    public static int goods(int m) {
        return (int) Numbers.inRange("the number of goods m", m, 1, GOODS);
    }

    public static double price(double price) {
        return Numbers.inRange("a price", price, 0, Numbers.LARGEST);
    }

    /** A menu may pay its buyer. */
    public static double menuPrice(double price) {
        return Numbers.inRange("a price", price, -Numbers.LARGEST, Numbers.LARGEST);
    }

    /** A probability, which may still need clamping. */
    public static double nearProbability(double chance) {
        return chance >= -SOLVER_NOISE && chance <= 1 + SOLVER_NOISE
                ? chance
                : Numbers.inRange("a probability", chance, 0, 1);
    }
}
