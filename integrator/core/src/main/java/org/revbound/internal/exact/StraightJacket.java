package org.revbound.internal.exact;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.revbound.internal.kernels.Memo;
import org.revbound.internal.values.Numbers;

/**
 * The Straight-Jacket Auction for values U[0,1].
 *
 * <p>The buyers of nothing fill a polymatroid: the points whose k largest coordinates sum to less than {@code p_k}. Cutting
 * it into pyramids over its facets gives its volume by a recursion in which every term is positive.
 *
 * @param prices the price of r goods is {@code prices[r - 1]}
 */
public record StraightJacket(double[] prices, double revenue) {
    public static final int MAX_GOODS = 100;

    private static final Memo<Integer, StraightJacket> KNOWN = new Memo<>(16, StraightJacket::solve);

    private static final double[][] BINOMIALS = IntStream.rangeClosed(0, MAX_GOODS)
            .mapToObj(n -> IntStream.rangeClosed(0, n)
                    .mapToDouble(k -> BinomialCoefficientDouble.value(n, k))
                    .toArray())
            .toArray(double[][]::new);

    public static StraightJacket of(int m) {
        return KNOWN.get((int) Numbers.inRange("the number of goods of the Straight-Jacket Auction", m, 1, MAX_GOODS));
    }

    private static StraightJacket solve(int m) {
        double[] prices = new double[m];
        for (int r = 1; r <= m; r++) {
            int size = r;
            double target = 1 - r / (m + 1.0);
            double highest = r == 1 ? 1 : prices[r - 2] + (prices[r - 2] - (r == 2 ? 0 : prices[r - 3]));
            DoubleUnaryOperator excess = price -> volume(increments(prices, size, price)) - target;
            prices[r - 1] = Roots.between(excess, 0, Math.max(highest, r == 1 ? 1 : prices[r - 2]));
            // A price above that of a larger set never sells, and is capped there.
            for (int k = 0; k < r; k++) {
                prices[k] = Math.min(prices[k], prices[r - 1]);
            }
        }
        return new StraightJacket(prices, revenue(increments(prices, m, prices[m - 1]), prices));
    }

    /** What each further good adds to the price, among {@code size} goods whose prices are capped at {@code last}. */
    private static double[] increments(double[] prices, int size, double last) {
        double[] increments = new double[size];
        double previous = 0;
        for (int k = 0; k < size; k++) {
            double price = k == size - 1 ? last : Math.min(prices[k], last);
            increments[k] = price - previous;
            previous = price;
        }
        return increments;
    }

    /** A buyer takes r given goods when he would drop none of them and add none of the rest: two polymatroids. */
    private static double revenue(double[] increments, double[] prices) {
        int m = prices.length;
        double revenue = 0;
        for (int r = 1; r <= m; r++) {
            int size = r;
            double keeps = volume(IntStream.range(0, r)
                    .mapToDouble(i -> 1 - increments[size - 1 - i])
                    .toArray());
            revenue += prices[r - 1] * BINOMIALS[m][r] * keeps * volume(Arrays.copyOfRange(increments, r, m));
        }
        return revenue;
    }

    /** The volume of the polymatroid with the given descending increments. */
    private static double volume(double[] d) {
        int n = d.length;
        double[] prefix = new double[n + 1];
        for (int i = 0; i < n; i++) {
            prefix[i + 1] = prefix[i] + d[i];
        }
        // face[a][b]: the volume of the permutohedron of d[a..b). body[a]: that of the polymatroid of d[a..n).
        double[][] face = new double[n + 1][n + 1];
        double[] body = new double[n + 1];
        body[n] = 1;
        for (int a = n - 1; a >= 0; a--) {
            face[a][a + 1] = 1;
            for (int b = a + 2; b <= n; b++) {
                double mean = (prefix[b] - prefix[a]) / (b - a);
                double sum = 0;
                for (int k = 1; k < b - a; k++) {
                    double height = Math.max(prefix[a + k] - prefix[a] - k * mean, 0);
                    sum += BINOMIALS[b - a][k] * height * face[a][a + k] * face[a + k][b];
                }
                face[a][b] = sum / (b - a - 1);
            }
            for (int k = 1; k <= n - a; k++) {
                body[a] += BINOMIALS[n - a][k] * (prefix[a + k] - prefix[a]) * face[a][a + k] * body[a + k] / (n - a);
            }
        }
        return body[0];
    }
}
