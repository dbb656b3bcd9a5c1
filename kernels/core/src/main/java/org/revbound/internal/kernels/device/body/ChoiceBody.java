package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.points.Digits;

/**
 * Integrands that need all of a point's values together, at one point a work item: menus and prices by size.
 * Values are made again whenever they are needed. For the utility form, good {@code pinned} takes the value {@code pin}; m pins no good.
 */
public final class ChoiceBody {
    public static final int GROUP = 64;

    private ChoiceBody() {}

    public static double evaluate(int mode, long[] table, int[] sizes, double[] data, int replicate, int point) {
        int m = sizes[Sizes.GOODS];
        boolean utility = (mode & Mode.UTILITY_FORM) != 0;
        boolean radial = (mode & Mode.RADIAL) != 0;
        double sum = radial || (utility && (mode & Mode.EXPONENTIAL) != 0)
                ? standardSum(mode, table, sizes, data, replicate, point)
                : 1;
        double w = radial
                ? GoodValues.continuous(
                        data,
                        (int) data[Layout.RADIUS_TABLE],
                        PointTable.digits(table, sizes, mode, replicate, point, 0))
                : sum;
        // Turn 0 pins no good. The others pin each good at its low end, and then at its high one.
        int turns = utility && (mode & Mode.EXPONENTIAL) == 0 ? 2 * m + 1 : 1;
        double unpinned = 0;
        double faces = 0;
        for (int turn = 0; turn < turns; turn++) {
            int pinned = turn == 0 ? m : (turn - 1) >> 1;
            int good = Math.min(pinned, m - 1);
            double low = Layout.ofGood(data, good, Layout.OFFSET);
            double width = Layout.ofGood(data, good, Layout.SCALE);
            double pin = (turn & 1) == 1 ? low : low + width;
            double chosen = (mode & Mode.BY_SIZE) == 0
                    ? fromMenu(mode, table, sizes, data, replicate, point, w / sum, pinned, pin)
                    : fromSizes(mode, table, sizes, data, replicate, point, w / sum, pinned, pin);
            faces += turn == 0 ? 0 : (chosen - unpinned) * ((turn & 1) == 1 ? -pin : pin) / width;
            unpinned += turn == 0 ? chosen : 0;
        }
        return !utility ? unpinned : (mode & Mode.EXPONENTIAL) != 0 ? unpinned * (w - (m + 1)) : faces - unpinned;
    }

    /** The sum of the standard exponential values. */
    private static double standardSum(int mode, long[] table, int[] sizes, double[] data, int replicate, int point) {
        double sum = 0;
        for (int j = 0; j < sizes[Sizes.GOODS]; j++) {
            sum += DeviceMath.negativeLog(data, digits(mode, table, sizes, replicate, point, j) ^ Digits.FREE);
        }
        return sum;
    }

    private static long digits(int mode, long[] table, int[] sizes, int replicate, int point, int good) {
        return PointTable.digits(table, sizes, mode, replicate, point, (mode & Mode.RADIAL) != 0 ? good + 1 : good);
    }

    /** The payment or, for the utility form, the utility. */
    private static double fromMenu(
            int mode,
            long[] table,
            int[] sizes,
            double[] data,
            int replicate,
            int point,
            double stretch,
            int pinned,
            double pin) {
        int m = sizes[Sizes.GOODS];
        double discount = -data[Layout.DISCOUNT];
        double best = 0;
        double paid = 0;
        for (int group = 0; group < (int) data[Layout.MENU_GROUPS]; group++) {
            int at = (int) data[Layout.MENU] + group * Layout.GROUP * (m + 1);
            double u0 = discount * data[at];
            double u1 = discount * data[at + 1];
            double u2 = discount * data[at + 2];
            double u3 = discount * data[at + 3];
            double u4 = discount * data[at + 4];
            double u5 = discount * data[at + 5];
            double u6 = discount * data[at + 6];
            double u7 = discount * data[at + 7];

            for (int j = 0; j < m; j++) {
                double value = GoodValues.value(
                        data, mode, new Good(data, j), digits(mode, table, sizes, replicate, point, j), stretch);
                double x = j == pinned ? pin : value;
                int shares = at + (j + 1) * Layout.GROUP;
                u0 += data[shares] * x;
                u1 += data[shares + 1] * x;
                u2 += data[shares + 2] * x;
                u3 += data[shares + 3] * x;
                u4 += data[shares + 4] * x;
                u5 += data[shares + 5] * x;
                u6 += data[shares + 6] * x;
                u7 += data[shares + 7] * x;
            }
            best = Math.max(
                    best,
                    Math.max(
                            Math.max(Math.max(u0, u1), Math.max(u2, u3)),
                            Math.max(Math.max(u4, u5), Math.max(u6, u7))));
            // Prices ascend, so a later option with the best utility always has the higher price.
            paid = Math.max(paid, data[at] * (u0 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 1] * (u1 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 2] * (u2 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 3] * (u3 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 4] * (u4 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 5] * (u5 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 6] * (u6 < best ? 0.0 : 1.0));
            paid = Math.max(paid, data[at + 7] * (u7 < best ? 0.0 : 1.0));
        }
        return (mode & Mode.UTILITY_FORM) != 0 ? best : paid;
    }

    /** Tries each good as the least valued one that the buyer takes, with all that are worth more. Equal values rank by the order of the goods. */
    private static double fromSizes(
            int mode,
            long[] table,
            int[] sizes,
            double[] data,
            int replicate,
            int point,
            double stretch,
            int pinned,
            double pin) {
        int m = sizes[Sizes.GOODS];
        double best = 0;
        double paid = 0;
        for (int least = 0; least < m; least++) {
            double own = GoodValues.value(
                    data, mode, new Good(data, least), digits(mode, table, sizes, replicate, point, least), stretch);
            double floor = least == pinned ? pin : own;
            double worth = floor;
            int others = 0;
            for (int j = 0; j < m; j++) {
                double value = GoodValues.value(
                        data, mode, new Good(data, j), digits(mode, table, sizes, replicate, point, j), stretch);
                double x = j == pinned ? pin : value;
                int taken = (j == least ? 0 : 1) * ((x > floor ? 1 : 0) + (x == floor ? 1 : 0) * (j < least ? 1 : 0));
                others += taken;
                worth += taken * x;
            }
            double price = Layout.price(data, others);
            double utility = worth - data[Layout.DISCOUNT] * price;
            double better = utility > best ? 1.0 : 0.0;
            paid = better * price + (1 - better) * paid;
            best = Math.max(best, utility);
        }
        return (mode & Mode.UTILITY_FORM) != 0 ? best : paid;
    }
}
