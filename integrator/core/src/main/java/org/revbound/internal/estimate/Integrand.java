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
 * @param transform the change of variables: none, radial or diagonal
 */
public record Integrand(Kernel kernel, double scale, DoubleSupplier step, long stepsBelow, String transform) {
    public static Integrand direct(Kernel kernel, double scale, double step) {
        return new Integrand(kernel, scale, () -> step, Long.MAX_VALUE, "none");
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
