package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.util.function.Supplier;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Lazy;

/**
 * How the points of any block differ from its first point. That takes at most 88 bytes a coordinate, little enough to stream from any
 * cache level.
 *
 * @param lanes for each coordinate, the differences within a vector
 * @param hops for each coordinate, the differences one, two, four and more vectors on
 */
public record BlockTables(DigitalSequence sequence, long[] lanes, long[] hops, Supplier<Strata> strata) {
    /** How many hops each coordinate has. */
    public static final int HOPS = Integer.numberOfTrailingZeros(BLOCK / WIDTH);

    public static BlockTables of(DigitalSequence sequence) {
        int laneBits = Integer.numberOfTrailingZeros(WIDTH);
        long[] lanes = new long[sequence.dimensions() * WIDTH];
        long[] hops = new long[sequence.dimensions() * HOPS];
        for (int j = 0; j < sequence.dimensions(); j++) {
            for (int lane = 1; lane < WIDTH; lane++) {
                lanes[j * WIDTH + lane] =
                        lanes[j * WIDTH + lane - 1] ^ sequence.direction(Integer.numberOfTrailingZeros(lane))[j];
            }
            for (int hop = 0; hop < HOPS; hop++) {
                hops[HOPS * j + hop] = sequence.flip(laneBits + hop, j);
            }
        }
        return new BlockTables(sequence, lanes, hops, new Lazy<>(() -> Strata.of(of(sequence))));
    }

    /** What the hops to a vector change in coordinate j. */
    long hop(int j, int vector) {
        long change = 0;
        for (int hop = 0; hop < HOPS; hop++) {
            change ^= hops[HOPS * j + hop] & -((vector >> hop) & 1);
        }
        return change;
    }

    /** The digits of coordinate j of point i, in the block whose first point has the digits {@code first}. */
    long digits(long first, int j, int i) {
        long digits = (first & Digits.ALL) ^ lanes[j * WIDTH + i % WIDTH] ^ hop(j, i / WIDTH);
        return sequence.shuffled() ? Digits.shuffle(digits) : digits;
    }

    /** The same of every point. */
    void digits(long first, int j, long[] out) {
        for (int at = 0; at < BLOCK; at += WIDTH) {
            long start = (first & Digits.ALL) ^ hop(j, at / WIDTH);
            for (int lane = 0; lane < WIDTH; lane++) {
                out[at + lane] = start ^ lanes[j * WIDTH + lane];
            }
        }
        for (int i = 0; i < BLOCK && sequence.shuffled(); i++) {
            out[i] = Digits.shuffle(out[i]);
        }
    }
}
