package org.revbound.internal.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.numeric.GaussRule;
import org.revbound.internal.numeric.Roots;

/**
 * A normal law cut to a range. The library's loses its digits when the range is narrow or far out. Here all is measured from the mode,
 * in standard deviations, and relative to the density there.
 */
final class TruncatedNormalLaw implements Law {
    static final Family FAMILY =
            Family.of("truncnormal", List.of("mean", "sd", "low", "high"), TruncatedNormalLaw::checked);

    /** The most standard deviations between the normal's mean and the range. */
    private static final double FARTHEST = 1000;

    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(8);

    private final double[] parameters;
    private final double sd;
    private final double low;
    private final double high;
    private final double mode;

    /** How far the mode lies from the normal's mean. */
    private final double lean;

    private final double total;
    private final double mean;

    private TruncatedNormalLaw(double centre, double sd, double low, double high) {
        this.parameters = new double[] {centre, sd, low, high};
        this.sd = sd;
        this.low = low;
        this.high = high;
        this.mode = Math.clamp(centre, low, high);
        this.lean = Math.abs(mode - centre) / sd;
        this.total = mass(low, high);
        this.mean = mode + sd * (moment((high - mode) / sd) - moment((mode - low) / sd)) / total;
    }

    private static Law checked(double[] x) {
        Numbers.inRange("truncnormal's mean", x[0], -Numbers.LARGEST, Numbers.LARGEST);
        Families.scale("truncnormal's sd", x[1]);
        Numbers.inRange("truncnormal's low end", x[2], 0, Numbers.LARGEST);
        double mode = Math.max(Math.min(x[0], x[3]), x[2]);
        double spread = Math.min(x[3] - x[2], x[1] / Math.max(Math.abs(mode - x[0]) / x[1], 1));
        if (Double.isNaN(x[3]) || x[3] <= x[2] || (x[3] > Numbers.LARGEST && Double.isFinite(x[3]))) {
            throw new InputException("truncnormal needs low < high, and a high end of at most 1e100, or inf");
        }
        if (Math.abs(mode - x[0]) > FARTHEST * x[1] || spread < 1e-9 * mode || spread < 1e-50) {
            throw new InputException(
                    "truncnormal's range must lie within 1000 sd of its mean, and its values must vary by a billionth of their size");
        }
        return new TruncatedNormalLaw(x[0], x[1], x[2], x[3]);
    }

    private double height(double distance) {
        return Math.exp(-distance * (distance / 2 + lean));
    }

    private double mass(double from, double to) {
        return from >= mode
                ? outwards((from - mode) / sd, (to - from) / sd)
                : to <= mode
                        ? outwards((mode - to) / sd, (to - from) / sd)
                        : outwards(0, (mode - from) / sd) + outwards(0, (to - mode) / sd);
    }

    /** The mass of a stretch that starts at some distance from the mode, and leads away from it. */
    private double outwards(double distance, double width) {
        double z = distance + lean;
        if (height(distance) == 0) {
            return 0;
        }
        return height(distance)
                * (width * (z + width) < 0.25
                        ? width * RULE.integrate(t -> Math.exp(-t * width * (z + t * width / 2)))
                        : mills(z) - Math.exp(-width * (z + width / 2)) * mills(z + width));
    }

    private static double mills(double z) {
        return Math.sqrt(Math.PI / 2) * Erfcx.value(z / Math.sqrt(2));
    }

    /** The integral of the distance times the height, from the mode outwards. */
    private double moment(double reach) {
        double step = Math.min(reach, Math.min(10, 45 / lean)) / 48;
        return IntStream.range(0, 48)
                .mapToDouble(i -> step * RULE.integrate(t -> (i + t) * step * height((i + t) * step)))
                .sum();
    }

    @Override
    public String family() {
        return "truncnormal";
    }

    @Override
    public double[] parameters() {
        return parameters.clone();
    }

    @Override
    public double low() {
        return low;
    }

    @Override
    public double high() {
        return high;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public boolean slow() {
        return true;
    }

    @Override
    public double cdf(double x) {
        return x <= low ? 0 : Math.min(mass(low, Math.min(x, high)) / total, 1);
    }

    @Override
    public double survival(double x) {
        return x >= high ? 0 : Math.min(mass(Math.max(x, low), high) / total, 1);
    }

    @Override
    public double density(double x) {
        return x < low || x > high ? 0 : height(Math.abs(x - mode) / sd) / (total * sd);
    }

    @Override
    public double quantile(double u) {
        return u > 0.5 ? upperQuantile(1 - u) : Roots.firstWhere(x -> cdf(x) >= u, low, reach());
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5 ? quantile(1 - q) : q == 0 ? high : Roots.firstWhere(x -> survival(x) <= q, low, reach());
    }

    /** No share that a double holds lies above this. */
    private double reach() {
        return Math.min(high, mode + 40 * sd);
    }

    @Override
    public Optional<Law> reflected() {
        // From a top that no value comes near, the values would lose their digits.
        return high > mode + 40 * sd
                ? Optional.empty()
                : Optional.of(new TruncatedNormalLaw(high - parameters[0], sd, 0, high - low));
    }

    /** The hazard rate rises, so the revenue has one peak. */
    @Override
    public OptionalDouble bestPrice() {
        return OptionalDouble.of(Roots.firstWhere(p -> survival(p) <= p * density(p), low, reach()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TruncatedNormalLaw that && Arrays.equals(parameters, that.parameters);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parameters);
    }
}
