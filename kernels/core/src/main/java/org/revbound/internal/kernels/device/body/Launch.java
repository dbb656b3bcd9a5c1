package org.revbound.internal.kernels.device.body;

/** The positions in the array that goes to the device with each launch. Work group g sums one part of one replicate. */
public final class Launch {
    /** It is copied to the first sum. Some drivers' errors are only printed, and leave the last launch's sums in place. */
    public static final int TOKEN = 0;

    /** The first point that the table holds. */
    public static final int WINDOW = 1;

    /** Only the points from FROM up to TO count. */
    public static final int FROM = 2;

    public static final int TO = 3;
    public static final int FIRST_PART = 4;

    /** How many parts each replicate has. */
    public static final int PARTS = 5;

    public static final int LENGTH = 6;

    /** The token, and for each work group a sum for each output. */
    public static final int SUMS = 1 << 15;

    private Launch() {}
}
