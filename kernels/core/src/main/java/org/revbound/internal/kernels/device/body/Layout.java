package org.revbound.internal.kernels.device.body;

/**
 * Where a task finds its constants in the data array: first the slots named here, then its own numbers, and then the tables. A slot has one
 * meaning, and kernels that do not need it leave it 0.
 */
public final class Layout {
    public static final int INFINITY = 0;
    public static final int MINUS_INFINITY = 1;

    /** For the diagonal method, the option's worth less its price if every standard value were 0. */
    public static final int LEAST_SURPLUS = 2;

    /** The position of the table from a tail probability to its normal score. */
    public static final int SCORE_TABLE = 3;

    /** The position of the table from a normal score to minus the logarithm of its tail. */
    public static final int TAIL_TABLE = 4;

    /** The position of the table of the radial method's w. */
    public static final int RADIUS_TABLE = 5;

    /** The position of a menu's groups of options, and how many there are. */
    public static final int MENU = 6;

    public static final int MENU_GROUPS = 7;

    /** The position of the prices for each number of goods. */
    public static final int PRICES = 8;

    /** The factor on a price when a buyer chooses among several. */
    public static final int DISCOUNT = 9;

    /** For each of so many equal steps from 1/2 to 1: the inverse of its middle times 2^-52, and that inverse's logarithm. */
    public static final int LOG_ENTRIES = 256;

    public static final int LOGARITHMS = 10;

    /** So many powers of two, from 2^-1023 on. */
    public static final int POWER_ENTRIES = 2048;

    public static final int POWERS = LOGARITHMS + 2 * LOG_ENTRIES;

    /** Where the kernel's own numbers start. A hand-written body has {@link #PER_GOOD} of them for each good. */
    public static final int GOODS = POWERS + POWER_ENTRIES;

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
    public static final int POSITIONS = (1 << 28) - 1;

    private Layout() {}

    static double ofGood(double[] data, int j, int which) {
        return data[GOODS + PER_GOOD * j + which];
    }

    static double price(double[] data, int index) {
        return data[(int) data[PRICES] + index];
    }
}
