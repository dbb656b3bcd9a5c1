package org.revbound.internal.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.revbound.internal.kernels.Kernel;

/**
 * A kernel, with what its estimate needs besides the sums.
 *
 * @param scale the factor on the kernel's mean
 * @param step how far the scaled integrand can jump, which is what a single missed point is worth
 * @param stepsBelow the number of points from which on the step no longer counts, because the integrand is smooth
 * @param tailStep for an unbounded integrand, how much its largest sample varies. That one sample skews the replicates of
 *     stratified points, so it counts as a step at any number of points.
 * @param transform the change of variables: none, radial or diagonal
 */
public record Integrand(
        Kernel kernel, double scale, DoubleSupplier step, long stepsBelow, double tailStep, String transform) {
    public static Integrand direct(Kernel kernel, double scale, double step) {
        return new Integrand(kernel, scale, () -> step, Long.MAX_VALUE, 0, "none");
    }

    /**
     * For an integrand that grows by {@code slope} for each unit of w. The largest of many Gamma(m) samples varies by about
     * {@code 1 + sqrt(m) / 3}.
     */
    public Integrand growingWithRadius(int m, double slope) {
        return new Integrand(kernel, scale, step, stepsBelow, (1 + Math.sqrt(m) / 3) * slope, transform);
    }

    /** Each replicate's estimate, from its sum of the kernel over {@code points} points. */
    public double[] means(List<BigDecimal> sums, long points) {
        return sums.stream()
                .mapToDouble(sum -> scale * (sum.doubleValue() / (double) points))
                .toArray();
    }

    public boolean smooth() {
        return !transform.equals("none");
    }
}
