package org.revbound.internal.kernels;

/**
 * The fixed cuts in a replicate's point indices: at 64, 128, 256 and so on up to {@code largest}, and at its multiples.
 * Every power of two from 64 on is a cut, so doubling the points reuses whole chunks.
 */
public record Chunks(long largest) {
    public static final int SMALLEST = 64;

    /** Long enough to hide the exact addition that follows; short enough to keep rounding inside it near 1e-14. */
    public static Chunks of(Kernel kernel) {
        return new Chunks(Math.clamp(Long.highestOneBit((long) (0x1p23 / kernel.cost())), SMALLEST, 1 << 16));
    }

    /** The first cut after {@code index}. */
    public long cutAfter(long index) {
        return index < largest ? Math.max(SMALLEST, 2 * Long.highestOneBit(index)) : (index / largest + 1) * largest;
    }
}
