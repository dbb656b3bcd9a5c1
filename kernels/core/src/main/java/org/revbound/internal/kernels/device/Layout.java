package org.revbound.internal.kernels.device;

/**
 * Where a body finds its constants in the data array: scalars, then an offset, a scale and a weight for each good, then
 * tables. Good j's value is {@code offset + scale * t} for a standard uniform or exponential t.
 */
final class Layout {
    static final int PRICE = 0;
    static final int ROOT = 1;
    static final int WIDTH = 2;

    /** The degree of the dual's polynomial, or the number of groups of options. */
    static final int SIZE = 3;

    /** The positions of the tables. */
    static final int SCORE_TABLE = 4;

    static final int VALUE_TABLE = 5;
    static final int TAIL_TABLE = 6;
    static final int OWN_TABLE = 7;

    /** The first good's offset; its scale and weight follow, then the next good. */
    static final int GOODS = 8;

    /** A menu's options come in groups of this many: their prices, then their shares of each good in turn. */
    static final int GROUP = 8;

    private Layout() {}

    static double offset(double[] data, int j) {
        return data[GOODS + 3 * j];
    }

    static double scale(double[] data, int j) {
        return data[GOODS + 3 * j + 1];
    }

    static double weight(double[] data, int j) {
        return data[GOODS + 3 * j + 2];
    }
}
