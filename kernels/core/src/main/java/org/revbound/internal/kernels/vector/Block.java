package org.revbound.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.revbound.internal.kernels.vector.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.Lanes.LONGS;
import static org.revbound.internal.kernels.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;
import org.revbound.internal.kernels.points.Digits;

/**
 * The current block of points, and the sums over its coordinates that kernels are made of. Each writes one row; {@code y}
 * is {@code 1 + u}. Sobol points go through {@link FusedLoops}; pseudo-random ones are stored a row at a time.
 */
final class Block {
    private static final int BLOCK_BITS = Integer.numberOfTrailingZeros(BLOCK);

    /** Factors multiplied before one logarithm is taken. Their product underflows with a probability below 1e-80. */
    private static final int RUN = 256;

    private final long[] high;
    private final boolean shuffled;
    private final double[] row = new double[BLOCK];
    private final double[] run = new double[BLOCK];
    private BlockTables tables;
    private long index;

    /** Starts at the block that begins with point {@code index}. */
    Block(BlockTables tables, long index) {
        this.high = new long[tables.sequence().dimensions()];
        this.shuffled = tables.sequence().shuffled();
        this.tables = tables;
        seek(tables, index);
    }

    void seek(BlockTables tables, long index) {
        this.tables = tables;
        this.index = index;
        tables.sequence().seek(index, high);
        for (int j = 0; j < high.length; j++) {
            high[j] |= Lanes.ONE_BITS;
        }
    }

    /** Moves on one block, which changes two bits of the first index's Gray code. */
    void advance() {
        index += BLOCK;
        long[] carry = tables.sequence().direction(Long.numberOfTrailingZeros(index));
        long[] below = tables.sequence().direction(BLOCK_BITS - 1);
        int j = 0;
        for (; j < LONGS.loopBound(high.length); j += WIDTH) {
            LongVector.fromArray(LONGS, high, j)
                    .lanewise(XOR, LongVector.fromArray(LONGS, carry, j))
                    .lanewise(XOR, LongVector.fromArray(LONGS, below, j))
                    .intoArray(high, j);
        }
        for (; j < high.length; j++) {
            high[j] ^= carry[j] ^ below[j];
        }
    }

    /** Stores the rows of u, or of 1 - u, for the coordinates {@code [from, to)}, from {@code out[at]} on. */
    void rows(int from, int to, boolean complement, double[] out, int at) {
        long flip = complement ? Digits.FREE : 0;
        FusedLoops.rows(tables.lanes(), tables.hops(), high, from, to, shuffled ? 0 : flip, out, at);
        if (shuffled) {
            shuffle(out, at, at + (to - from) * BLOCK, flip);
        }
    }

    private static void shuffle(double[] u, int from, int to, long flip) {
        for (int i = from; i < to; i++) {
            long digits = Digits.shuffle(Double.doubleToRawLongBits(u[i] + 1) & Digits.ALL) ^ flip;
            u[i] = Double.longBitsToDouble(digits | Lanes.ONE_BITS) - 1;
        }
    }

    /** The sum of {@code weights[j] * y_j}. */
    void weightedSum(double[] weights, double[] out) {
        if (!shuffled) {
            FusedLoops.weightedSum(tables.lanes(), tables.hops(), high, weights, out);
            return;
        }
        Arrays.fill(out, 0);
        for (int j = 0; j < weights.length; j++) {
            RowLoops.addWeighted(y(j), 1, weights, j, out);
        }
    }

    /** The sum of {@code weights[j]} over the j with {@code y_j >= thresholds[j]}. */
    void weightAbove(double[] thresholds, double[] weights, double[] out) {
        if (!shuffled) {
            FusedLoops.weightAbove(tables.lanes(), tables.hops(), high, thresholds, weights, out);
            return;
        }
        Arrays.fill(out, 0);
        for (int j = 0; j < weights.length; j++) {
            RowLoops.addWhereAbove(y(j), 0, thresholds[j], weights[j], out);
        }
    }

    /** The sum of {@code max(y_j, cut)}, with a cut for each point. */
    void sumOfMax(double[] cuts, double[] out) {
        if (!shuffled) {
            FusedLoops.sumOfMax(tables.lanes(), tables.hops(), high, cuts, out);
            return;
        }
        Arrays.fill(out, 0);
        for (int j = 0; j < high.length; j++) {
            double[] y = y(j);
            for (int i = 0; i < BLOCK; i++) {
                out[i] += Math.max(y[i], cuts[i]);
            }
        }
    }

    /** The sum of the standard exponentials {@code -log(1 - u_j)} from coordinate {@code first} on. */
    void exponentialSum(int first, double[] out) {
        runSum(first, out);
        for (int from = first + RUN; from < high.length; from += RUN) {

            runSum(from, run);
            RowLoops.add(run, out, 0);
        }
    }

    private void runSum(int from, double[] out) {
        int to = Math.min(from + RUN, high.length);
        if (shuffled) {
            Arrays.fill(out, 1);
            for (int j = from; j < to; j++) {
                rows(j, j + 1, true, row, 0);
                RowLoops.multiply(out, 0, row);
            }
        } else {
            FusedLoops.product(tables.lanes(), tables.hops(), high, from, to, out);
        }
        Elementary.negativeLog(out, 0, BLOCK);
    }

    private double[] y(int j) {
        rows(j, j + 1, false, row, 0);
        RowLoops.affine(row, 0, 1, 1);
        return row;
    }
}
