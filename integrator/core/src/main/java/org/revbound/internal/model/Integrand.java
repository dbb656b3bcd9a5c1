package org.revbound.internal.model;

import java.math.BigDecimal;
import java.util.List;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Kernel;

/**
 * A kernel, with what its estimate needs besides the sums.
 * @param scale the factor on the kernel's mean
 * @param offset what is then added
 */
public record Integrand(Estimator estimator, Kernel kernel, double scale, double offset, Guard guard, Cuts cuts) {
    /**
     * How the work is divided. A stored batch keeps its own, so the cost model is free to change.
     *
     * @param cost see {@link Kernel#cost}
     * @param grain the largest of the {@link Chunks}
     */
    public record Cuts(double cost, long grain) {
        public Chunks chunks() {
            return new Chunks(grain);
        }
    }

    public static Integrand of(Estimator estimator, Kernel kernel, double scale, Guard guard) {
        return new Integrand(
                estimator,
                kernel,
                scale,
                0,
                guard,
                new Cuts(kernel.cost(), Chunks.of(kernel).largest()));
    }

    public Integrand withCuts(Cuts stored) {
        return new Integrand(estimator, kernel, scale, offset, guard, stored);
    }

    public Integrand withKernel(Kernel changed) {
        return new Integrand(estimator, changed, scale, offset, guard, cuts);
    }

    public Integrand withGuard(Guard changed) {
        return new Integrand(estimator, kernel, scale, offset, changed, cuts);
    }

    Integrand plus(double added) {
        return new Integrand(estimator, kernel, scale, offset + added, guard, cuts);
    }

    /** The estimate from a mean of the kernel. */
    public double estimate(double mean) {
        return scale * mean + offset;
    }

    public double cost() {
        return cuts.cost;
    }

    /** Each replicate's estimate, from its sum of the kernel over {@code points} points. */
    public double[] means(List<BigDecimal> sums, long points) {
        return sums.stream()
                .mapToDouble(sum -> estimate(sum.doubleValue() / (double) points))
                .toArray();
    }
}
