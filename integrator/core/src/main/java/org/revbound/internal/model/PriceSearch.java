package org.revbound.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.support.Cancellation;

/** Seeks the best bundle price on a sample, where neither a formula nor a convolution gives it. */
public final class PriceSearch {
    /**
     * No estimate uses a negative replicate, so the price is independent of the points that then measure its revenue. It is
     * also the same whatever the seed.
     */
    private static final int REPLICATE = -1;

    private static final long COORDINATES = 1L << 25;

    private static final int LEAST_SALES = 64;

    private PriceSearch() {}

    public static double bundlePrice(Goods goods) {
        double[] sums = sampleSums(goods, Math.clamp(Long.highestOneBit(COORDINATES / goods.count()), 1 << 8, 1 << 20));
        Arrays.sort(sums);
        int n = sums.length;
        double[] cumulative = new double[n + 1];
        for (int i = 0; i < n; i++) {
            // A few lucky sales far in a heavy tail would outweigh the real peak, so a price needs many.
            cumulative[i + 1] = cumulative[i] + (n - i < LEAST_SALES ? 0 : sums[i] * (n - i));
        }
        int best = peak(cumulative, 0, n - 1, 0);
        if (goods.hasAtoms()) {
            return sums[best];
        }
        // The sample's revenue is flat and noisy at its peak; a moving average finds the middle of the peak.
        int window = (int) (Math.min(best, n - 1 - best) * Math.pow(n, -0.2));
        return sums[peak(cumulative, window, n - 1 - window, window)];
    }

    private static int peak(double[] cumulative, int first, int last, int window) {
        return IntStream.rangeClosed(first, last)
                .boxed()
                .max(Comparator.comparingDouble(i -> cumulative[i + window + 1] - cumulative[i - window]))
                .orElseThrow();
    }

    private static double[] sampleSums(Goods goods, int points) {
        UnaryOperator<double[]> valuation = Buyers.valuation(goods);
        PointCursor cursor = new PointCursor(
                DigitalSequence.of(
                        new Points(Points.Kind.SOBOL, 0),
                        REPLICATE,
                        goods.count(),
                        DigitalSequence.indexBitsFor(points)),
                0);
        double[] u = new double[goods.count()];
        double[] sums = new double[points];
        for (int i = 0; i < points; i++) {
            Cancellation.check();
            cursor.next(u);
            for (double value : valuation.apply(u)) {
                sums[i] += value;
            }
        }
        return sums;
    }
}
