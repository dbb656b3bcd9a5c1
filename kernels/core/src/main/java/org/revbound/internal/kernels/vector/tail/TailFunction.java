package org.revbound.internal.kernels.vector.tail;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Tilts;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;

/** {@link Kernel.Tail}, one point at a time: its searches and survival functions have no SIMD form. It serves one thread. */
public final class TailFunction implements ToDoubleFunction<double[]> {
    private final Kernel.Tail kernel;
    private final DoubleUnaryOperator[] quantiles;
    private final Law[] laws;
    private final double[] weights;
    private final double[] shares;
    private final double needed;
    private final double[] worth;

    /** For each good, the worth of those after it. */
    private final double[] later;

    private final double[][] ownLogRatios;
    private final double[] logRatios;

    private TailFunction(Kernel.Tail kernel, DoubleUnaryOperator[] quantiles, Law[] laws) {
        this.kernel = kernel;
        this.quantiles = quantiles;
        this.laws = laws;
        this.weights = kernel.offer().allocation();
        this.shares = kernel.tilts().shares();
        this.needed = kernel.goods().tieDiscount(weights) * kernel.offer().price();
        this.worth = new double[laws.length];
        this.later = new double[laws.length];
        this.ownLogRatios = new double[laws.length][];
        this.logRatios = new double[shares.length];
    }

    public static Supplier<ToDoubleFunction<double[]>> prepare(Kernel.Tail kernel) {
        DoubleUnaryOperator[] quantiles = Tables.<Law, DoubleUnaryOperator>forEach(
                        kernel.goods().laws(),
                        law -> law.slow() ? QuantileTable.of(law)::upperQuantile : law::upperQuantile)
                .toArray(DoubleUnaryOperator[]::new);
        Law[] laws = kernel.goods().laws().toArray(Law[]::new);
        return () -> new TailFunction(kernel, quantiles, laws);
    }

    @Override
    public double applyAsDouble(double[] u) {
        int tilt = 0;
        for (double rest = u[0] - shares[0]; rest >= 0; rest -= shares[tilt]) {
            tilt++;
        }
        Arrays.fill(logRatios, 0);
        int rarest = -1;
        double least = 1;
        double secondLeast = 1;
        double total = 0;
        for (int j = laws.length - 1; j >= 0; j--) {
            if (weights[j] > 0) {
                double rank = draw(j, tilt, u[j + 1]);
                secondLeast = Math.min(secondLeast, Math.max(rank, least));
                rarest = rank < least ? j : rarest;
                least = Math.min(least, rank);
                later[j] = total;
                total += worth[j];
            }
        }
        double chance = 0;
        double earlier = 0;
        for (int j = 0; j < laws.length; j++) {
            if (weights[j] > 0) {
                double term = Math.min(
                        laws[j].survival((needed - (earlier + later[j])) / weights[j]),
                        j == rarest ? secondLeast : least);
                chance += term == 0 ? 0 : term / densityWithout(j);
                earlier += worth[j];
            }
        }
        return kernel.offer().price() * chance;
    }

    /** Draws one good, and returns its rank. */
    private double draw(int good, int tilt, double u) {
        Tilts.Cells cells = kernel.tilts().goods()[good];
        double[] cumulative = cells.cumulative()[tilt];
        int cell = 0;
        for (int step = Integer.highestOneBit(cumulative.length); step > 0; step >>= 1) {
            cell += cumulative[Math.min(cell + step, cumulative.length - 1)] <= u ? step : 0;
        }
        double[] edges = cells.edges();
        double rank = edges[cell]
                + (u - cumulative[cell]) / (cumulative[cell + 1] - cumulative[cell]) * (edges[cell + 1] - edges[cell]);
        worth[good] = weights[good] * Math.min(quantiles[good].applyAsDouble(rank), 1e300);
        ownLogRatios[good] = cells.logRatios()[cell];
        for (int k = 0; k < logRatios.length; k++) {
            logRatios[k] += ownLogRatios[good][k];
        }
        return rank;
    }

    /** The mixture's density of the other goods' ranks. */
    private double densityWithout(int good) {
        double density = 0;
        for (int k = 0; k < shares.length; k++) {
            density += shares[k] * Math.exp(logRatios[k] - ownLogRatios[good][k]);
        }
        return density;
    }
}
