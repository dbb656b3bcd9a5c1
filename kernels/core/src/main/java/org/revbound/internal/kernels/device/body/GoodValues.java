package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Staircase;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Table;

/** The buyer's values from digits, and other look-ups in a {@linkplain Table#flattened flattened} table. One that starts with a negative number is a {@link Staircase}. */
public final class GoodValues {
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
        return atRank(data, good.table, digits);
    }

    public static double atRank(double[] data, int table, long digits) {
        return data[table] < 0 ? discrete(data, table, Digits.toUnit(digits)) : continuous(data, table, digits);
    }

    public static double lookUp(double[] data, int table, double argument) {
        return data[table] < 0 ? discrete(data, table, argument) : atLogarithm(data, table, argument);
    }

    /** See {@link LogTable}. */
    public static double atLogarithm(double[] data, int table, double y) {
        double position = Math.min(Math.max((y - data[table + 1]) * data[table + 2], 0.0), data[table] - 0x1p-20);
        int piece = (int) position;
        return inPiece(data, table + 3, piece, 2 * (position - piece) - 1);
    }

    private static double discrete(double[] data, int table, double u) {
        int count = (int) -data[table];
        int index = 0;
        for (int left = count; left > 1; left -= left >> 1) {
            index += data[table + 1 + index + (left >> 1)] <= u ? left >> 1 : 0;
        }
        return data[table + 1 + count + index];
    }

    /** See {@link QuantileTable}. */
    public static double continuous(double[] data, int table, long digits) {
        long share = DeviceMath.share(digits);
        int zeros = DeviceMath.leadingZeros(share);
        return inPiece(data, table, 2 * (zeros - 1) + DeviceMath.side(digits), (double) (share << zeros) * 0x1p-50 - 3);
    }

    /** See {@link PieceTable#value}. */
    private static double inPiece(double[] data, int table, int piece, double place) {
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
}
