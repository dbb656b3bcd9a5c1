package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.util.function.Supplier;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Lazy;

/**
 * How the points of any block differ from its first point. That takes 88 bytes a coordinate at 512 bits, little enough to
 * stream from any cache level.
 *
 * @param lanes for each coordinate, the differences within a vector
 * @param hops for each coordinate, the differences one, two and four vectors on
 */
public record BlockTables(DigitalSequence sequence, long[] lanes, long[] hops, Supplier<Strata> strata) {
    public static BlockTables of(DigitalSequence sequence) {
        int laneBits = Integer.numberOfTrailingZeros(WIDTH);
        long[] lanes = new long[sequence.dimensions() * WIDTH];
        long[] hops = new long[sequence.dimensions() * 3];
        for (int j = 0; j < sequence.dimensions(); j++) {
            for (int lane = 1; lane < WIDTH; lane++) {
                lanes[j * WIDTH + lane] =
                        lanes[j * WIDTH + lane - 1] ^ sequence.direction(Integer.numberOfTrailingZeros(lane))[j];
            }
            for (int hop = 0; hop < 3; hop++) {
                hops[3 * j + hop] = sequence.flip(laneBits + hop, j);
            }
        }
        return new BlockTables(sequence, lanes, hops, new Lazy<>(() -> Strata.of(of(sequence))));
    }

    /** The digits of coordinate j of point i, in the block whose first point has the digits {@code high}. */
    long digits(long[] high, int j, int i) {
        int vector = i / WIDTH;
        long digits = Digits.ALL
                & (high[j]
                        ^ lanes[j * WIDTH + i % WIDTH]
                        ^ (hops[3 * j] & -(vector & 1))
                        ^ (hops[3 * j + 1] & -((vector >> 1) & 1))
                        ^ (hops[3 * j + 2] & -(vector >> 2)));
        return sequence.shuffled() ? Digits.shuffle(digits) : digits;
    }
}
