package org.revbound.internal.kernels.device.body;

/**
 * Where a body finds its constants in the data array: first the slots named here, then {@link #PER_GOOD} numbers for each good, then
 * the tables. A slot has one meaning, and kernels that do not need it leave it 0.
 */
public final class Layout {
    /** The price of a single option, after any discount on ties; and what its buyer pays. */
    public static final int THRESHOLD = 0;

    public static final int PRICE = 1;

    /** A pass's total times this factor, plus the term, is what it stands for. */
    public static final int TOTAL_FACTOR = 2;

    public static final int TOTAL_TERM = 3;

    // The parts of the exponential dual's DualFactor. DUAL_POLYNOMIAL is the position of its coefficients.
    public static final int DUAL_ROOT = 4;
    public static final int DUAL_WIDTH = 5;
    public static final int DUAL_DEGREE = 6;
    public static final int DUAL_POLYNOMIAL = 7;

    /** The position of the table from a tail probability to its normal score. */
    public static final int SCORE_TABLE = 8;

    /** The position of the table of the radius w: from a normal score or, in the score dual, from a coordinate. */
    public static final int RADIUS_TABLE = 9;

    /** The position of the table from a normal score to minus the logarithm of its tail. */
    public static final int TAIL_TABLE = 10;

    /** The position of a menu's groups of options, and how many there are. */
    public static final int MENU = 11;

    public static final int MENU_GROUPS = 12;

    /** The position of the prices for each good, or for each number of goods. */
    public static final int PRICES = 13;

    /** The factor on a price when a buyer chooses among several. */
    public static final int DISCOUNT = 14;

    /** For the uniform dual, the fraction of {@code 2^52 / (m+1)}. */
    public static final int REMAINDER = 15;

    /** For the score dual, the sum K of the shapes, and the position of the table of {@code T(K,w)}. */
    public static final int TOTAL_SHAPE = 16;

    public static final int RATIO_TABLE = 17;

    /** For each of so many equal steps from 1/2 to 1: the inverse of its middle times 2^-52, and that inverse's logarithm. */
    public static final int LOG_ENTRIES = 256;

    public static final int LOGARITHMS = 18;

    /** Where the first good's numbers start. */
    public static final int GOODS = LOGARITHMS + 2 * LOG_ENTRIES;

    /** A good's value is its offset plus its scale times a standard value: uniform, exponential, or from the table at that position. */
    public static final int OFFSET = 0;

    public static final int SCALE = 1;
    public static final int TABLE = 2;

    /** Its weight in a sum of the values. */
    public static final int WEIGHT = 3;

    public static final int PER_GOOD = 4;

    /** A menu's options come in groups of this many: their prices, then their shares of each good in turn. */
    public static final int GROUP = 8;

    /** No array is longer. A position that is masked with it needs only a 32-bit offset, which saves instructions. */
    static final int POSITIONS = (1 << 28) - 1;

    private Layout() {}

    static double ofGood(double[] data, int j, int which) {
        return data[GOODS + PER_GOOD * j + which];
    }

    static double price(double[] data, int index) {
        return data[(int) data[PRICES] + index];
    }
}
