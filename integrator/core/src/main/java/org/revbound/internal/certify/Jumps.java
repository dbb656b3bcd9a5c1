package org.revbound.internal.certify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Looks for a jump in a function of one number. */
final class Jumps {
    private static final int GRID = 16;

    /** Hears of a rise that remained when its cell had shrunk to nothing, and of the value there. */
    interface Found {
        void rise(double rise, double value);
    }

    private Jumps() {}

    /** Follows f across a range, and closes in on the two cells where it departs most from its neighbours' slopes. */
    static void search(
            DoubleUnaryOperator f, double low, double high, double narrowest, SplittableRandom random, Found found) {
        double offset = random.nextDouble(0.25, 0.75);
        double[] at = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> i == 0 ? low : i == GRID ? high : low + (high - low) * (i - 0.5 + offset) / GRID)
                .toArray();
        double[] z = Arrays.stream(at).map(f).toArray();
        IntToDoubleFunction slope = i -> (z[i + 1] - z[i]) / (at[i + 1] - at[i]);
        ToDoubleFunction<Integer> oddness = i -> Math.min(
                Math.abs(slope.applyAsDouble(i) - slope.applyAsDouble(i == 0 ? 1 : i - 1)),
                Math.abs(slope.applyAsDouble(i) - slope.applyAsDouble(i == GRID - 1 ? i - 1 : i + 1)));
        IntStream.range(0, GRID)
                .boxed()
                .sorted(Comparator.comparingDouble(oddness).reversed())
                .limit(2)
                .forEach(i -> closeIn(
                        f,
                        new double[] {at[i], 0, 0, at[i + 1]},
                        new double[] {z[i], 0, 0, z[i + 1]},
                        narrowest,
                        found));
    }

    /** Cuts a cell in three again and again, and keeps the part whose rise differs most from the others. */
    private static void closeIn(DoubleUnaryOperator f, double[] at, double[] z, double narrowest, Found found) {
        while (at[3] - at[0] > Math.max(narrowest, 8 * Math.ulp(at[3]))) {
            for (int i = 1; i <= 2; i++) {
                at[i] = at[0] + i * (at[3] - at[0]) / 3;
                z[i] = f.applyAsDouble(at[i]);
            }
            double[] rises = {z[1] - z[0], z[2] - z[1], z[3] - z[2]};
            double median = Arrays.stream(rises).sorted().toArray()[1];
            int odd = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(rises[i] - median)))
                    .orElseThrow();
            at[3] = at[odd + 1];
            z[3] = z[odd + 1];
            at[0] = at[odd];
            z[0] = z[odd];
        }
        found.rise(z[3] - z[0], z[3]);
    }
}
