package org.revbound.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Spearman's correlation between two columns. */
record Correlation(int first, int second, double rho) {
    /** A weaker one is not worth a warning, however sure it is. */
    private static final double LEAST = 0.1;

    /** The chance of a warning on independent columns, roughly. */
    private static final double FALSE_ALARM = 1e-4;

    private static final double UNIFORM_KURTOSIS = 1.8;
    private static final int MOST_ROWS = 20_000;
    private static final double MOST_PRODUCTS = 1e9;

    /** The strongest that chance does not explain. With many columns it looks at fewer rows, and then only at near neighbours. NaN is a missing value. */
    static Optional<Correlation> clearest(double[][] columns) {
        int m = columns.length;
        int rows = (int) Math.min(columns[0].length, Math.clamp(2 * MOST_PRODUCTS / m / m, 500, MOST_ROWS));
        if (m < 2 || rows < 5) {
            return Optional.empty();
        }
        int reach = (int) Math.clamp(2 * MOST_PRODUCTS / rows / m, 1, m);
        double[][] ranks = Arrays.stream(columns)
                .map(column -> standardRanks(column, rows))
                .toArray(double[][]::new);
        double pairs = m * Math.min(m - 1, 2.0 * reach) / 2;
        double[] lumps = Arrays.stream(ranks).mapToDouble(Correlation::lump).toArray();
        // A count of rare coincidences passes z standard deviations by about z^2 / 6 more of them than a normal law
        // would.
        double coincidences =
                Math.pow(NormalDistribution.of(0, 1).inverseSurvivalProbability(FALSE_ALARM / pairs / 2), 2) / 6;
        Correlation strongest = new Correlation(0, 0, 0);
        double size = 0;
        for (int a = 0; a < m; a++) {
            for (int b = a + 1; b <= Math.min(a + reach, m - 1); b++) {
                double rho = 0;
                for (int i = 0; i < rows; i++) {
                    rho += ranks[a][i] * ranks[b][i];
                }
                double sure = Math.min(Math.abs(rho), 1) - coincidences * lumps[a] * lumps[b];
                if (sure > size && Math.abs(rho) >= LEAST) {
                    size = sure;
                    strongest = new Correlation(a, b, rho);
                }
            }
        }
        double t = size * Math.sqrt((rows - 2) / (1 - size * size));
        double chance = TDistribution.of(rows - 2).survivalProbability(t) * 2 * pairs;
        return chance < FALSE_ALARM ? Optional.of(strongest) : Optional.empty();
    }

    /** The size of the few ranks that carry a column of mostly equal or missing values. It is 0 if all values differ. */
    private static double lump(double[] ranks) {
        double fourthPowers = Arrays.stream(ranks).map(x -> x * x * x * x).sum();
        return Math.sqrt(Math.max(fourthPowers - UNIFORM_KURTOSIS / ranks.length, 0));
    }

    /** Of evenly spaced rows, with mean 0 and length 1. Equal values share a rank, and a missing one gets the middle. */
    private static double[] standardRanks(double[] column, int rows) {
        double[] values = IntStream.range(0, rows)
                .mapToDouble(i -> column[(int) ((long) i * column.length / rows)])
                .toArray();
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        Map<Double, Double> rank = new HashMap<>();
        for (int from = 0, to = 1; from < sorted.length; to++) {
            if (to == sorted.length || sorted[to] != sorted[from]) {
                rank.put(sorted[from], (from + to - sorted.length) / 2.0);
                from = to;
            }
        }
        double[] ranks = Arrays.stream(values)
                .map(value -> rank.getOrDefault(value, 0.0))
                .toArray();
        double length = Math.sqrt(Sum.ofProducts(ranks, ranks).getAsDouble());
        return Arrays.stream(ranks).map(x -> length == 0 ? 0 : x / length).toArray();
    }
}
