package org.revbound.internal.rows;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.Parallel;

/**
 * A few rows of samples, drawn at random. Shuffling each of its columns on its own makes buyers with independent goods and just the same values.
 *
 * @param rows how many of its rows are complete
 * @param columns for each good, its values in the complete rows, and then those that the incomplete rows have
 * @param seed of its shuffles
 */
record Block(int rows, double[][] columns, long seed) {
    /** A shuffle of k rows leaves 1/k of their dependence. */
    private static final int FEWEST_ROWS = 4;

    /** Larger blocks would gain little, and would not stay in the processor's cache. */
    private static final int MOST_ROWS = 64;

    /** Fixed, so that a verdict depends only on the samples and the mechanism. */
    private static final long SEED = 1;

    /** Deals every row to a block; there are none if no row is complete. NaN is a missing value. */
    static List<Block> deal(double[][] columns) {
        boolean[] incomplete = new boolean[columns[0].length];
        for (double[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                incomplete[i] |= Double.isNaN(column[i]);
            }
        }
        SplittableRandom random = new SplittableRandom(SEED);
        int[] complete = shuffled(IntStream.range(0, incomplete.length).filter(i -> !incomplete[i]), random);
        int[] others = shuffled(IntStream.range(0, incomplete.length).filter(i -> incomplete[i]), random);
        int size = Math.clamp((long) Math.sqrt(complete.length), FEWEST_ROWS, MOST_ROWS);
        int count = Math.ceilDiv(complete.length, size);
        List<int[]> hands = IntStream.range(0, count)
                .mapToObj(b -> IntStream.concat(hand(complete, b, count), hand(others, b, count))
                        .toArray())
                .toList();
        // Column by column, so that the scattered reads stay within one array.
        List<double[][]> byGood = Parallel.map(
                columns.length,
                j -> hands.stream().map(hand -> observed(columns[j], hand)).toArray(double[][]::new));
        long[] seeds = random.longs(count).toArray();
        return IntStream.range(0, count)
                .mapToObj(b -> new Block(
                        Math.ceilDiv(complete.length - b, count),
                        byGood.stream().map(blocks -> blocks[b]).toArray(double[][]::new),
                        seeds[b]))
                .toList();
    }

    private static int[] shuffled(IntStream indices, SplittableRandom random) {
        int[] order = indices.toArray();
        for (int i = order.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int kept = order[i];
            order[i] = order[other];
            order[other] = kept;
        }
        return order;
    }

    private static IntStream hand(int[] deck, int player, int players) {
        return IntStream.iterate(player, i -> i < deck.length, i -> i + players).map(i -> deck[i]);
    }

    private static double[] observed(double[] column, int[] hand) {
        double[] values = new double[hand.length];
        int count = 0;
        for (int row : hand) {
            if (!Double.isNaN(column[row])) {
                values[count++] = column[row];
            }
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    /** A function of each complete row: first as the rows stand, and then after each shuffle. */
    double[][] evaluate(ToDoubleFunction<double[]> function, int shuffles) {
        double[][] table = shuffles == 0
                ? columns
                : Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
        SplittableRandom random = new SplittableRandom(seed);
        double[][] results = new double[1 + shuffles][];
        results[0] = ofEachRow(function, table);
        for (int s = 1; s <= shuffles; s++) {
            for (double[] column : table) {
                shuffle(column, random);
            }
            results[s] = ofEachRow(function, table);
        }
        return results;
    }

    /** Draws the complete rows' values from all of the column's. */
    private void shuffle(double[] column, SplittableRandom random) {
        for (int i = 0; i < rows; i++) {
            int other = random.nextInt(i, column.length);
            double kept = column[i];
            column[i] = column[other];
            column[other] = kept;
        }
    }

    private double[] ofEachRow(ToDoubleFunction<double[]> function, double[][] table) {
        Cancellation.check();
        double[] results = new double[rows];
        double[] values = new double[table.length];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < values.length; j++) {
                values[j] = table[j][i];
            }
            results[i] = function.applyAsDouble(values);
        }
        return results;
    }
}
