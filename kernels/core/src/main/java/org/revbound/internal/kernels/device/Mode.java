package org.revbound.internal.kernels.device;

/** The flags of a kernel body. They reach the device as one constant, so the branches on them compile away. */
final class Mode {
    /** The low bits hold how many bits of a work item's number index each look-up table. */
    static final int TABLE_BITS = 15;

    static final int SHUFFLED = 1 << 4;
    static final int EXPONENTIAL = 1 << 5;
    static final int RADIAL = 1 << 6;

    /** The weighted sum of the values is a multiple of w. */
    static final int PROPORTIONAL = 1 << 7;

    static final int BY_PARTS = 1 << 8;

    private Mode() {}
}
