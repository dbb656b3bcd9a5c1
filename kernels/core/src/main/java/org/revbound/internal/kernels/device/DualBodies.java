package org.revbound.internal.kernels.device;

/** Device code for the dual objectives. Each body gives the integrand at one work item's point. */
public final class DualBodies {
    private static final double TWO_THIRDS = 2.0 / 3;
    private static final double Q = 0.19526214587563498; // (2 - sqrt 2) / 3
    private static final double P = Q + TWO_THIRDS;

    private DualBodies() {}

    /** Makes each coordinate twice rather than keep m of them. */
    public static double uniform(int item, long[] table, int m, int mode) {
        double low = 1.0 / (m + 1);
        int k = 0;
        for (int j = 0; j < m; j++) {
            k += PointBodies.unit(item, table, j, mode) > low ? 1 : 0;
        }
        double cut = (double) (m + 1 - k) / (m + 1);
        double excess = 0;
        for (int j = 0; j < m; j++) {
            excess += Math.max(PointBodies.unit(item, table, j, mode) - cut, 0.0);
        }
        return excess * (m + 1) / Math.max(k, 1);
    }

    public static double trivial(int item, long[] table, int m, int mode) {
        double sum = 0;
        for (int j = 0; j < m; j++) {
            sum += PointBodies.unit(item, table, j, mode);
        }
        return sum * (m + 1) / m;
    }

    public static double optimal(int item, long[] table, int mode) {
        return optimalAt(PointBodies.unit(item, table, 0, mode), PointBodies.unit(item, table, 1, mode));
    }

    /** The optimal dual's {@code z_1 + z_2}. */
    public static double optimalAt(double x, double y) {
        return optimalShare(x, y) + optimalShare(y, x);
    }

    /** In each band of y, z_1 is its value up to 2/3 plus a slope from there on, so no branch depends on x. */
    private static double optimalShare(double x, double y) {
        double left = Math.min(x, TWO_THIRDS);
        double right = x - left;
        double lifted = Math.max(left - Q, 0.0);
        double lower = 1.5 * Math.max(left + y - P, 0.0) + (3 - 4.5 * Math.max(y - Q, 0.0)) * right;
        double upper = 2.25 * lifted * lifted + 1.5 * right;
        return y > TWO_THIRDS ? upper : lower;
    }

    public static double exponential(int item, long[] table, double[] data, int m, int mode) {
        double w = PointBodies.radius(item, table, data, m, mode);
        double sum = (mode & Mode.PROPORTIONAL) != 0
                ? Layout.scale(data, 0) * w
                : PointBodies.weightedSum(item, table, data, m, mode);
        double excess = Math.max(w - data[Layout.ROOT], 0.0);
        double t = (excess - data[Layout.WIDTH]) / (excess + data[Layout.WIDTH]);
        int at = (int) data[Layout.OWN_TABLE];
        int degree = (int) data[Layout.SIZE];
        double factor = 0;
        for (int k = 0; k <= degree; k++) {
            factor = factor * t + data[at + degree - k];
        }
        return sum * factor * (excess > 0 ? 1.0 : 0.0);
    }
}
