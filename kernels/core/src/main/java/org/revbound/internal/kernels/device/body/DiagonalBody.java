package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.fit.Piecewise;
import org.revbound.internal.kernels.fit.ScoreTable;

/**
 * One point of the diagonal method: Newton's method inside a shrinking bracket, with the scores made anew in each pass. A work item has
 * a slice of the goods, as in {@link Sets}. All slices of a point get the same sums, and so take the same steps.
 */
public final class DiagonalBody {
    public static final int GROUP = 128;

    /** Halving the bracket on every other pass would settle any point in fewer. */
    public static final int MOST_PASSES = 250;

    /** The tables end at this score, where the normal tail is under 1e-88. */
    public static final int HIGHEST_SCORE = 20;

    private double mean;
    private double shift;
    private double below;
    private double above;
    private double lastStep;
    private double stepBefore;
    private double worth;
    private double slope;
    private int open;

    /** The sum of a slice's scores. {@code goods} is 0 for a point that does not count. */
    public static double scores(
            int mode, long[] table, int[] sizes, double[] data, int replicate, int point, int slice, int goods) {
        double sum = 0;
        for (int j = slice; j < goods; j += 1 << sizes[Sizes.SLICE_BITS]) {
            sum += DeviceMath.score(data, PointTable.digits(table, sizes, mode, replicate, point, j));
        }
        return sum;
    }

    public void start(int[] sizes, int goods, double scores) {
        double root = Math.sqrt((double) sizes[Sizes.GOODS]);
        mean = scores / sizes[Sizes.GOODS];
        below = NormalTables.SURE_SALE / root;
        above = NormalTables.NO_SALE / root;
        lastStep = 1e300;
        stepBefore = 2e300;
        open = Math.min(goods, 1);
    }

    /** 1 while the point needs another pass, and then 0. */
    public int open() {
        return open;
    }

    public double worth() {
        return worth;
    }

    public double slope() {
        return slope;
    }

    /** Sums a slice's worth and its slope at the point's shift. */
    public void pass(int mode, long[] table, int[] sizes, double[] data, int replicate, int point, int slice) {
        worth = 0;
        slope = 0;
        for (int j = slice; j < open * sizes[Sizes.GOODS]; j += 1 << sizes[Sizes.SLICE_BITS]) {
            double score =
                    DeviceMath.score(data, PointTable.digits(table, sizes, mode, replicate, point, j)) + (shift - mean);
            double within = Math.min(Math.max(score, ScoreTable.LOWEST), HIGHEST_SCORE - 1e-9);
            int piece = (int) (within - ScoreTable.LOWEST);
            int at = (int) Layout.ofGood(data, j, Layout.TABLE);
            int link = (int) data[at + 1 + piece];
            double t = 2 * (within - (piece + ScoreTable.LOWEST + 0.5));
            double stretch = 2;
            while (link < 0) {
                int half = t < 0 ? 0 : 1;
                link = (int) data[at - link + half];
                t = 2 * t + (1 - 2 * half);
                stretch *= 2;
            }
            int terms = (int) data[at];
            double value = 0;
            double rise = 0;
            for (int k = terms - 1; k > 0; k--) {
                value = value * t + data[at + link + k];
                rise = rise * t + k * data[at + link + k];
            }
            double weight = Layout.ofGood(data, j, Layout.WEIGHT);
            worth += weight * (value * t + data[at + link]);
            slope += weight * stretch * Math.abs(rise) * (within == score ? 1.0 : 0.0);
        }
    }

    /**
     * Takes the sums of all slices. Newton's step if it stays in the bracket and is half the step before last at most; otherwise a
     * bisection. Conditions are factors of 0 or 1, which every generator compiles rightly.
     */
    public void step(double[] data, double allWorth, double allSlope) {
        double surplus = allWorth + data[Layout.LEAST_SURPLUS];
        above = surplus < 0 ? above : shift;
        below = surplus < 0 ? shift : below;
        // The tiny term keeps the step finite where every value has saturated.
        double size = Math.min(Math.abs(surplus) / (allSlope + 1e-300), 1e3);
        double next = shift + size * (surplus < 0 ? 1.0 : -1.0);
        double newton = (next < below ? 0.0 : 1.0)
                * (next > above ? 0.0 : 1.0)
                * (size > Math.max(stepBefore / 2, 1e-8) ? 0.0 : 1.0)
                * (allSlope > 0 ? 1.0 : 0.0);
        double moved = newton * size + (1 - newton) * (above - below) / 2;
        shift = open * (newton * next + (1 - newton) * (above + below) / 2) + (1 - open) * shift;
        stepBefore = Math.abs(lastStep);
        lastStep = moved;
        open *= moved < newton * 1e-8 + 2e-14 ? 0 : 1;
    }

    /** The point's chance of a sale. A point that has not settled gives 0/0, which the host reports. */
    public double chance(int[] sizes, double[] data) {
        double z = shift * Math.sqrt((double) sizes[Sizes.GOODS]);
        double tail = DeviceMath.decay(Piecewise.value(data, (int) data[Layout.TAIL_TABLE], z));
        return tail * (z > NormalTables.NO_SALE - 1e-6 ? 0.0 : 1.0) * (1 - open) / (1 - open);
    }
}
