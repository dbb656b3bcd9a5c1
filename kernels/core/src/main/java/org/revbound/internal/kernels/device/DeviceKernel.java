package org.revbound.internal.kernels.device;

/**
 * A kernel flattened for a device.
 *
 * @param mode see {@link Mode}
 * @param itemBits a launch has at most {@code 2^itemBits} work items, one for each point
 * @param data see {@link Layout}
 */
public record DeviceKernel(Shape shape, int goods, int dimensions, int mode, int itemBits, double[] data) {
    /** The bodies in {@link DualBodies}, {@link RevenueBodies}, {@link ChoiceBodies} and {@link DiagonalBody}. */
    public enum Shape {
        UNIFORM_DUAL,
        TRIVIAL_DUAL,
        OPTIMAL_DUAL,
        EXPONENTIAL_DUAL,
        SINGLE,
        SEPARATE,
        MENU,
        BY_SIZE,
        DIAGONAL
    }

    int tableBits() {
        return mode & Mode.TABLE_BITS;
    }
}
