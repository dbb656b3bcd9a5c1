package org.revbound.internal.rows;

import java.util.Arrays;
import java.util.List;

/**
 * A randomization test of what the rows pay. If the goods are independent, a block as it stands is just one more shuffle of it. Given
 * the totals of all its shuffles, its own is then a random pick among them, and the blocks pick independently. Chernoff's inequality
 * bounds the chance that such picks add up to as much as the rows' do, or to as little. That needs no normal approximation, so it
 * holds for few rows and for rare sales too.
 */
final class Randomization {
    /** A gap below this share of the payments may come from the order in which they were added. */
    private static final double ROUNDING = 1e-9;

    /** Most gaps are within so many standard deviations, and need no search. */
    private static final double PLAINLY_CHANCE = 2;

    /** Every tilt gives a true bound, so a coarse search will do. These are in units of one over the standard deviation. */
    private static final double FIRST_TILT = 0.1;

    private static final double LAST_TILT = 1000;
    private static final double TILT_FACTOR = 1.2;

    private Randomization() {}

    /**
     * A bound on the chance that independent goods leave as wide a gap between the rows and their shuffles, on either side.
     *
     * @param totals for each block, the total of its rows as they stand, and then that of each shuffle
     */
    static double chance(List<double[]> totals) {
        List<double[]> deviations = totals.stream().map(Randomization::centred).toList();
        double gap = deviations.stream().mapToDouble(block -> block[0]).sum();
        double size = totals.stream().mapToDouble(block -> Math.abs(block[0])).sum();
        if (Math.abs(gap) <= ROUNDING * size) {
            return 1;
        }
        // In units of the gap, which is then 1, whichever its sign.
        deviations.forEach(block -> Arrays.setAll(block, s -> block[s] / gap));
        double deviation = Math.sqrt(deviations.stream()
                .mapToDouble(block -> Arrays.stream(block).map(x -> x * x).sum() / block.length)
                .sum());
        if (deviation * PLAINLY_CHANCE > 1) {
            return 1;
        }
        double least = 0;
        for (double tilt = FIRST_TILT; tilt < LAST_TILT; tilt *= TILT_FACTOR) {
            double logChance = logBound(deviations, tilt / deviation);
            if (logChance >= least) {
                // The bound is convex in the tilt, so it only grows from here.
                break;
            }
            least = logChance;
        }
        return Math.min(2 * Math.exp(least), 1);
    }

    private static double[] centred(double[] totals) {
        double mean = Arrays.stream(totals).sum() / totals.length;
        return Arrays.stream(totals).map(total -> total - mean).toArray();
    }

    /** The logarithm of Chernoff's bound on the chance that one pick from each block adds up to 1 or more. */
    private static double logBound(List<double[]> deviations, double tilt) {
        double log = -tilt;
        for (double[] block : deviations) {
            double largest = 0;
            for (double deviation : block) {
                largest = Math.max(largest, deviation);
            }
            double sum = 0;
            for (double deviation : block) {
                sum += Math.exp(tilt * (deviation - largest));
            }
            log += tilt * largest + Math.log(sum / block.length);
        }
        return log;
    }
}
