package org.revbound.internal.bench;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.revbound.ClosedForms;
import org.revbound.Values;

/**
 * The integrands as a skilled user would write them for a library that hands out one point at a time: no branches on random
 * data, one logarithm for a product of uniforms, a table for T, and thresholds in place of quantiles.
 */
final class PeerIntegrands {
    private static final int TABLE = 4096;

    private PeerIntegrands() {}

    static ToDoubleFunction<double[]> of(Workload workload, int m) {
        if (workload.other != null) {
            return OtherPeerIntegrands.of(workload, workload.other, m);
        }
        double[] means = IntStream.range(0, m)
                .mapToDouble(j -> m == 1 ? 0.5 : 1 / (2 - (double) j / (m - 1)))
                .toArray();
        double[] prices =
                workload.problem(m).prices().stream().mapToDouble(p -> p).toArray();
        return switch (workload) {
            case UNIFORM_DUAL -> PeerIntegrands::uniformDual;
            case UNIFORM_BUNDLE -> u -> sum(u) >= prices[0] ? prices[0] : 0;
            case UNIFORM_SEPARATE -> u -> 0.5 * countAbove(u, 0.5);
            case EQUAL_DUAL -> {
                DoubleUnaryOperator factor = dualFactor(m);
                yield u -> {
                    double w = radius(u);
                    return w * factor.applyAsDouble(w);
                };
            }
            case EQUAL_PROPORTIONAL -> u -> radius(u) >= prices[0] ? prices[0] : 0;
            case MIXED_PROPORTIONAL -> u -> radius(u) >= 2 * prices[0] ? prices[0] : 0;
            case MIXED_DUAL -> mixedDual(means);
            case MIXED_BUNDLE, MIXED_DIAGONAL -> u -> sumOfValues(u, means) >= prices[0] ? prices[0] : 0;
            case MIXED_SEPARATE -> u -> soldSeparately(u, means);
            case MENU, SPARSE_MENU, LONG_TAIL_MENU -> menu(Workload.allocations(m), workload.prices(m));
            case SIZE_PRICES -> bySize(prices);
            default -> throw new IllegalArgumentException(workload.label());
        };
    }

    private static double sum(double[] u) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < u.length; j += 2) {
            even += u[j];
            odd += u[j + 1];
        }
        return even + odd + (j < u.length ? u[j] : 0);
    }

    /** Counts by the sign bit of the difference. */
    private static long countAbove(double[] u, double threshold) {
        long count = 0;
        for (double x : u) {
            count += Double.doubleToRawLongBits(threshold - x) >>> 63;
        }
        return count;
    }

    private static double uniformDual(double[] u) {
        int m = u.length;
        long k = countAbove(u, 1.0 / (m + 1));
        double c = 1 - (double) k / (m + 1);
        double excess = 0;
        for (double x : u) {
            excess += x - c + Math.abs(x - c);
        }
        return k == 0 ? 0 : 0.5 * excess * (m + 1) / (double) k;
    }

    private static double radius(double[] u) {
        double w = 0;
        for (int from = 0; from < u.length; from += 256) {
            double product = 1;
            for (int j = from; j < Math.min(from + 256, u.length); j++) {
                product *= u[j];
            }
            w -= Math.log(product);
        }
        return w;
    }

    private static double sumOfValues(double[] u, double[] means) {
        double sum = 0;
        for (int j = 0; j < u.length; j++) {
            sum -= means[j] * Math.log(u[j]);
        }
        return sum;
    }

    private static double soldSeparately(double[] u, double[] means) {
        double revenue = 0;
        for (int j = 0; j < u.length; j++) {
            revenue += Double.longBitsToDouble(
                    Double.doubleToRawLongBits(means[j]) & (Double.doubleToRawLongBits(u[j] - 1 / Math.E) >> 63));
        }
        return revenue;
    }

    private static ToDoubleFunction<double[]> mixedDual(double[] means) {
        DoubleUnaryOperator factor = dualFactor(means.length);
        return u -> sumOfValues(u, means) * factor.applyAsDouble(radius(u));
    }

    private static DoubleUnaryOperator dualFactor(int m) {
        double root = ClosedForms.of(Values.parse("exp", m)).gammaStar().orElseThrow();
        double step = (12 * Math.sqrt(m) + 20) / TABLE;
        double[] table = IntStream.rangeClosed(0, TABLE + 1)
                .mapToDouble(i -> root + i * step)
                .map(w -> 1 - RegularizedGamma.Q.value(m, w) / (w * RegularizedGamma.P.derivative(m, w)))
                .toArray();
        return w -> {
            double at = Math.clamp((w - root) * (1 / step), 0, TABLE);
            int i = (int) at;
            return table[i] + (at - i) * (table[i + 1] - table[i]);
        };
    }

    /** Good by good, so that the JIT vectorizes the loop over the options. */
    private static ToDoubleFunction<double[]> menu(double[][] allocations, double[] prices) {
        double[][] shares = IntStream.range(0, allocations[0].length)
                .mapToObj(j ->
                        Arrays.stream(allocations).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
        double[] utilities = new double[prices.length];
        return u -> {
            for (int k = 0; k < prices.length; k++) {
                utilities[k] = -prices[k];
            }
            for (int j = 0; j < u.length; j++) {
                double x = u[j];
                double[] share = shares[j];
                for (int k = 0; k < utilities.length; k++) {
                    utilities[k] = Math.fma(share[k], x, utilities[k]);
                }
            }
            return paid(utilities, prices);
        };
    }

    private static ToDoubleFunction<double[]> bySize(double[] prices) {
        double[] utilities = new double[prices.length];
        return u -> {
            Arrays.sort(u);
            double value = 0;
            for (int r = 0; r < u.length; r++) {
                value += u[u.length - 1 - r];
                utilities[r] = value - prices[r];
            }
            return paid(utilities, prices);
        };
    }

    private static double paid(double[] utilities, double[] prices) {
        double best = 0;
        double paid = 0;
        for (int k = 0; k < prices.length; k++) {
            if (utilities[k] >= best) {
                best = utilities[k];
                paid = prices[k];
            }
        }
        return paid;
    }
}
