package org.revbound.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds a row of samples that holds the sums of a block of rows next to it, or the means of all rows on one side of it, whatever its
 * labels say. A match counts only if it is beyond chance, given the columns' values and the number of places that were tried.
 */
final class Subtotals {
    /** About this share of ordinary tables would have so good a match. */
    private static final double BEYOND_CHANCE = 1e-4;

    /** A column that is correlated more than this with another adds no evidence. So many rows tell. */
    private static final double ALIKE = 0.9;

    private static final int ROWS_COMPARED = 200;

    /** So many columns' evidence is enough. */
    private static final int COLUMNS_WEIGHED = 16;

    private final double[][] columns;
    private final int rows;
    private final Map<Integer, Coincidence> coincidences;

    /** If set, rows are counted from the bottom, to find the summaries that stand above their rows. */
    private final boolean upwards;

    /** Blocks that follow each other, each with its row of sums; {@code first} is the first of those rows. */
    private record Chain(int first, double chance) {}

    private Subtotals(double[][] columns, Map<Integer, Coincidence> coincidences, boolean upwards) {
        this.columns = columns;
        this.rows = columns[0].length;
        this.coincidences = coincidences;
        this.upwards = upwards;
    }

    /** The row, from 0. No value is negative, and a missing one is NaN. */
    static OptionalInt find(double[][] columns) {
        Map<Integer, Coincidence> coincidences = new HashMap<>();
        OptionalInt below = new Subtotals(columns, coincidences, false).find();
        return below.isPresent() ? below : new Subtotals(columns, coincidences, true).find();
    }

    private OptionalInt find() {
        OptionalInt sums = sums();
        return (sums.isPresent() ? sums : means()).stream().map(this::inFile).findFirst();
    }

    private int inFile(int row) {
        return upwards ? rows - 1 - row : row;
    }

    private double at(int row, int column) {
        return columns[column][inFile(row)];
    }

    private double orZero(int row, int column) {
        return Double.isNaN(at(row, column)) ? 0 : at(row, column);
    }

    private OptionalInt sums() {
        Map<Integer, Chain> chains = new HashMap<>();
        double[] sums = new double[columns.length];
        for (int row = 2; row < rows; row++) {
            int start = blockStart(row);
            int length = row - start;
            if (length < 2 || !holdsSums(row, start, sums)) {
                continue;
            }
            // A block could have had many lengths, unless it is the whole table: that is where a total is expected.
            double chance = chance(row, start, sums) * (length == rows - 1 ? 1.0 / length : length);
            Chain chain = new Chain(row, start == 0 ? chance : chance * rows);
            Chain before = chains.get(start - 1);
            if (before != null && before.chance * chance < chain.chance) {
                chain = new Chain(before.first, before.chance * chance);
            }
            // Rows in a repeating pattern match again and again, but each of them also stands elsewhere.
            if (chain.chance < BEYOND_CHANCE && isUnique(row)) {
                return OptionalInt.of(chain.first);
            }
            chains.put(row, chain);
        }
        return OptionalInt.empty();
    }

    /** The start of the block whose sum is nearest to the row's first positive value. */
    private int blockStart(int row) {
        int column = 0;
        while (column < columns.length && orZero(row, column) == 0) {
            column++;
        }
        if (column == columns.length) {
            return row;
        }
        int start = row;
        double rest = at(row, column);
        while (start > 0 && orZero(start - 1, column) <= 2 * Math.max(rest, 0)) {
            start--;
            rest -= orZero(start, column);
        }
        return start;
    }

    /** If so, it leaves them in {@code sums}. */
    private boolean holdsSums(int row, int start, double[] sums) {
        for (int j = 0; j < columns.length; j++) {
            sums[j] = 0;
            for (int i = start; i < row; i++) {
                sums[j] += orZero(i, j);
            }
            if (Math.abs(at(row, j) - sums[j]) > Totals.SUM_ROUNDING * sums[j]) {
                return false;
            }
        }
        return true;
    }

    private OptionalInt means() {
        double[] sums = new double[columns.length];
        int[] counts = new int[columns.length];
        double[] means = new double[columns.length];
        for (int row = 0; row < rows; row++) {
            int places = row == rows - 1 ? 1 : rows;
            if (row > 1 && holdsMeans(row, means) && isUnique(row) && chance(row, 0, means) * places < BEYOND_CHANCE) {
                return OptionalInt.of(row);
            }
            for (int j = 0; j < columns.length; j++) {
                sums[j] += orZero(row, j);
                counts[j] += Double.isNaN(at(row, j)) ? 0 : 1;
                means[j] = sums[j] / Math.max(1, counts[j]);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether each value is its column's mean, rounded to the digits that it shows. */
    private boolean holdsMeans(int row, double[] means) {
        boolean some = false;
        for (int j = 0; j < columns.length; j++) {
            some |= at(row, j) > 0;
            double miss = Math.abs(at(row, j) - means[j]);
            boolean exact = Double.isNaN(miss) || miss <= rows * Math.ulp(means[j]);
            if (!exact && (miss > Totals.MEAN_ROUNDING * means[j] || !roundsTo(at(row, j), miss, means[j]))) {
                return false;
            }
        }
        return some;
    }

    private static boolean roundsTo(double value, double miss, double mean) {
        return miss <= Math.min(1, Coincidence.lastDigit(value)) / 2 + 2 * Math.ulp(mean);
    }

    /** Many buyers may give the middle answer to every question. */
    private boolean isUnique(int row) {
        return IntStream.range(0, rows)
                .noneMatch(other -> other != row
                        && IntStream.range(0, columns.length).allMatch(j -> orZero(other, j) == orZero(row, j)));
    }

    /** The chance that a row comes so near to the targets, which sum up the rows from {@code start} to it. */
    private double chance(int row, int start, double[] targets) {
        List<double[]> weighed = new ArrayList<>();
        double chance = 1;
        for (int j = 0; j < columns.length && weighed.size() < COLUMNS_WEIGHED; j++) {
            double[] shape = orZero(row, j) > 0 ? shape(j, Math.max(start, row - ROWS_COMPARED), row) : new double[0];
            if (shape.length > 0 && weighed.stream().allMatch(other -> dot(shape, other) < ALIKE)) {
                weighed.add(shape);
                chance *= coincidences
                        .computeIfAbsent(j, column -> new Coincidence(columns[column]))
                        .of(at(row, j), targets[j]);
            }
        }
        return chance;
    }

    /** The column's deviations from its mean in these rows, scaled to length 1. Empty if it is constant there. */
    private double[] shape(int column, int from, int to) {
        double[] values = new double[to - from];
        Arrays.setAll(values, i -> orZero(from + i, column) - orZero(from, column));
        double mean = Arrays.stream(values).sum() / values.length;
        Arrays.setAll(values, i -> values[i] - mean);
        double length = Math.sqrt(dot(values, values));
        Arrays.setAll(values, i -> values[i] / length);
        return length > 0 ? values : new double[0];
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
