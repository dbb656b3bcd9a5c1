package org.revbound.internal.kernels.device.body;

/** What a body is compiled for, as a set of flags. It reaches the device as one constant, so the branches on it compile away. */
public final class Mode {
    public static final int SHUFFLED = 1;
    public static final int EXPONENTIAL = 1 << 1;

    /** Values come from fitted tables. Without this flag or the last, they are uniform. */
    public static final int TABULATED = 1 << 2;

    public static final int RADIAL = 1 << 3;
    public static final int UTILITY_FORM = 1 << 4;

    /** The offer is a price for each number of goods, rather than a menu. */
    public static final int BY_SIZE = 1 << 5;

    private Mode() {}
}
