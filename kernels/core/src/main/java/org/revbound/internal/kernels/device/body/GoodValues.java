package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.Piecewise;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.points.Digits;

/**
 * The buyer's values from digits. A good's table is a {@linkplain PieceTable#flattened flattened} {@link QuantileTable}. For a discrete
 * good it is instead minus the number of its values, the least coordinate that has each, and then the values.
 */
final class GoodValues {
    private GoodValues() {}

    /** {@code stretch} is 1 but in the radial method. */
    static double value(double[] data, int mode, Good good, long digits, double stretch) {
        if ((mode & Mode.EXPONENTIAL) != 0) {
            double value = DeviceMath.negativeLog(data, digits ^ Digits.FREE) * good.scale;
            return (mode & Mode.RADIAL) != 0 ? value * stretch : value;
        }
        if ((mode & Mode.TABULATED) == 0) {
            return good.scale * Digits.toUnit(digits) + good.offset;
        }
        return data[good.table] < 0
                ? discrete(data, good.table, Digits.toUnit(digits))
                : continuous(data, good.table, digits);
    }

    private static double discrete(double[] data, int table, double u) {
        int count = (int) -data[table];
        int index = 0;
        for (int left = count; left > 1; left -= left >> 1) {
            index += data[table + 1 + index + (left >> 1)] <= u ? left >> 1 : 0;
        }
        return data[table + 1 + count + index];
    }

    static double continuous(double[] data, int table, long digits) {
        long share = DeviceMath.share(digits);
        int zeros = DeviceMath.leadingZeros(share);
        return inPiece(data, table, 2 * (zeros - 1) + DeviceMath.side(digits), (double) (share << zeros) * 0x1p-50 - 3);
    }

    /** See {@link PieceTable#value}. */
    static double inPiece(double[] data, int table, int piece, double place) {
        int link = (int) data[table + 1 + piece];
        double t = place;
        while (link < 0) {
            int half = t < 0 ? 0 : 1;
            link = (int) data[table - link + half];
            t = 2 * t + (1 - 2 * half);
        }
        double value = 0;
        for (int k = (int) data[table] - 1; k >= 0; k--) {
            value = value * t + data[table + link + k];
        }
        return value;
    }

    /** The radial method's w, from the digits of coordinate 0. */
    static double radius(double[] data, long digits) {
        return Piecewise.value(data, (int) data[Layout.RADIUS_TABLE], DeviceMath.score(data, digits));
    }

    /** A uniform good's term of the utility form, from what the utility gains at the two ends of its range. */
    static double onFaces(Good good, double gainAtLow, double gainAtHigh) {
        return gainAtHigh + good.offset / good.scale * (gainAtHigh - gainAtLow);
    }
}
