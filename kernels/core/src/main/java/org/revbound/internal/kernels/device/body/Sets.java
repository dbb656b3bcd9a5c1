package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.program.Op;

/**
 * How a work group shares out its points and goods. The points go by in sets of consecutive ones, a tile of sets at a time. Neighbouring work
 * items have the same set, and each a slice of the goods.
 */
public final class Sets {
    // How the slices' reductions are joined.
    public static final int ADD = 0;
    private static final int MULTIPLY = 1;
    private static final int MAX = 2;
    private static final int MIN = 3;

    private Sets() {}

    public static int slices(int[] sizes) {
        return 1 << sizes[Sizes.SLICE_BITS];
    }

    public static int slice(int[] sizes, int item) {
        return item & (slices(sizes) - 1);
    }

    /** A work item's set, in the tile that starts with the given set. */
    public static int set(int[] sizes, int tile, int item) {
        return tile + (item >> sizes[Sizes.SLICE_BITS]);
    }

    /** The first set of the tile that holds the point {@code from}. */
    public static int firstTile(long from, int pointBits, int setsInTile) {
        return (int) (from >> pointBits) / setsInTile * setsInTile;
    }

    /** The first set that has no point before {@code to}. */
    public static int end(long to, int pointBits) {
        return (int) ((to + ((1 << pointBits) - 1)) >> pointBits);
    }

    /** How many points of a set lie before the point {@code end}. */
    public static int before(long end, int set, int pointBits) {
        long before = end - ((long) set << pointBits);
        return before < 0 ? 0 : before > 1 << pointBits ? 1 << pointBits : (int) before;
    }

    /** A set none of whose points count skips the goods. */
    public static int goods(int[] sizes, int firstPoint, int endPoint) {
        return sizes[Sizes.GOODS] * Math.min(endPoint - firstPoint, 1);
    }

    public static int ifFirstSlice(int slice, int count) {
        return count * (1 - Math.min(slice, 1));
    }

    public static int ifSliced(int[] sizes, int count) {
        return count * Math.min(sizes[Sizes.SLICE_BITS], 1);
    }

    /** It runs on the host only. */
    public static int joining(Op reduction) {
        return switch (reduction.step()) {
            case MULTIPLY -> MULTIPLY;
            case MAX -> MAX;
            case MIN -> MIN;
            default -> ADD;
        };
    }

    public static double join(int joining, double a, double b) {
        return joining == ADD ? a + b : joining == MULTIPLY ? a * b : joining == MAX ? Math.max(a, b) : Math.min(a, b);
    }
}
