package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.LogTable;

/**
 * One point of the score dual. A work item has a slice of the goods, as in {@link SumBody}. A good's table has the positions of its
 * {@link FlowTables} and its shape. A {@link LogTable} is its origin, its stretch and its number of pieces, and then those pieces.
 */
public final class ScoreBody {
    public static final int GROUP = 128;

    public static final int SCORES = 0;
    public static final int VALUES = 1;
    public static final int DRAINS = 2;
    public static final int SHAPE = 3;

    private ScoreBody() {}

    /** The sum of a slice's scores. {@code goods} is 0 for a point that does not count. */
    public static double scores(
            int mode, long[] table, int[] sizes, double[] data, int replicate, int point, int slice, int goods) {
        double sum = 1e-300;
        for (int j = slice; j < goods; j += 1 << sizes[Sizes.SLICE_BITS]) {
            int at = (int) Layout.ofGood(data, j, Layout.TABLE);
            sum += GoodValues.continuous(
                    data, (int) data[at + SCORES], digits(mode, table, sizes, replicate, point, j));
        }
        return sum;
    }

    /** The sum of a slice's positive virtual values, from the sum of all slices' scores. */
    public static double virtualValues(
            int mode,
            long[] table,
            int[] sizes,
            double[] data,
            int replicate,
            int point,
            int slice,
            int goods,
            double scores) {
        double w = (mode & Mode.RADIAL) == 0
                ? scores
                : GoodValues.continuous(
                        data,
                        (int) data[Layout.RADIUS_TABLE],
                        PointTable.digits(table, sizes, mode, replicate, point * Math.min(goods, 1), 0));
        double ratio = atLogarithm(data, (int) data[Layout.RATIO_TABLE], logarithm(data, w / data[Layout.TOTAL_SHAPE]));
        double sum = 0;
        for (int j = slice; j < goods; j += 1 << sizes[Sizes.SLICE_BITS]) {
            int at = (int) Layout.ofGood(data, j, Layout.TABLE);
            long digits = digits(mode, table, sizes, replicate, point, j);
            double virtual;
            if ((mode & Mode.RADIAL) == 0) {
                virtual = GoodValues.continuous(data, (int) data[at + VALUES], digits)
                        - GoodValues.continuous(data, (int) data[at + DRAINS], digits) * ratio;
            } else {
                double y = logarithm(
                        data,
                        GoodValues.continuous(data, (int) data[at + SCORES], digits) * (w / scores) / data[at + SHAPE]);
                virtual = atLogarithm(data, (int) data[at + VALUES], y)
                        - atLogarithm(data, (int) data[at + DRAINS], y) * ratio;
            }
            sum += Math.max(
                    Layout.ofGood(data, j, Layout.OFFSET) + Layout.ofGood(data, j, Layout.SCALE) * virtual, 0.0);
        }
        return sum;
    }

    private static long digits(int mode, long[] table, int[] sizes, int replicate, int point, int good) {
        return PointTable.digits(table, sizes, mode, replicate, point, (mode & Mode.RADIAL) != 0 ? good + 1 : good);
    }

    /** Of a number up to 2^16. */
    private static double logarithm(double[] data, double x) {
        return 16 * DeviceMath.LN2
                - DeviceMath.negativeLogOfProduct(data, Math.min(Math.max(x * 0x1p-16, 0x1p-960), 1.0));
    }

    private static double atLogarithm(double[] data, int at, double y) {
        double position = Math.min(Math.max((y - data[at]) * data[at + 1], 0.0), data[at + 2] - 0x1p-20);
        int piece = (int) position;
        return GoodValues.inPiece(data, at + 3, piece, 2 * (position - piece) - 1);
    }
}
