package org.revbound.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * {@code K(s) = -sum log(1 - s theta_j)} and its derivative, for means {@code theta_j} scaled so that the largest is 1.
 * Goods with nearly equal means share one short series, so the cost does not grow with their number.
 */
final class ExponentialCumulant {
    /** The largest means are kept apart, because s may come close to their poles. */
    private static final int KEPT_APART = 64;

    private static final double GROUP_WIDTH = 1.0 / 64;
    private static final int ORDER = 9;

    /** Means below this act as constants: a million of them add less than 1e-14 to the variance. */
    private static final double NEGLIGIBLE = 1e-10;

    record Value(Complex k, Complex slope) {}

    /** {@code moments[n]} sums the n-th powers of the members' relative distances from {@code centre}. */
    private record Group(double centre, int count, double[] moments) {}

    private final List<Group> groups = new ArrayList<>();
    private final double constant;

    /** Takes the means in ascending order. */
    ExponentialCumulant(double[] means) {
        int end = means.length;
        while (end > 0 && means[end - 1] >= NEGLIGIBLE) {
            double least = means.length - end < KEPT_APART ? means[end - 1] : means[end - 1] * (1 - GROUP_WIDTH);
            int start = end - 1;
            while (start > 0 && means[start - 1] >= least) {
                start--;
            }
            groups.add(group(means, start, end));
            end = start;
        }
        constant = Arrays.stream(means, 0, end).sum();
    }

    private static Group group(double[] means, int start, int end) {
        double centre = (means[start] + means[end - 1]) / 2;
        double[] moments = new double[means[start] == means[end - 1] ? 0 : ORDER + 1];
        for (int j = start; j < end; j++) {
            double distance = (means[j] - centre) / centre;
            double power = 1;
            for (int n = 1; n < moments.length; n++) {
                power *= distance;
                moments[n] += power;
            }
        }
        return new Group(centre, end - start, moments);
    }

    /** The sum of the negligible means, which K leaves out. */
    double constant() {
        return constant;
    }

    Value at(Complex s) {
        double real = 0;
        double imaginary = 0;
        double scaledSlopeReal = 0;
        double scaledSlopeImaginary = 0;
        for (Group group : groups) {
            double a = s.getReal() * group.centre;
            double b = s.getImaginary() * group.centre;
            double norm = (1 - a) * (1 - a) + b * b;
            real -= group.count * 0.5 * (norm < 0.5 ? Math.log(norm) : Math.log1p(a * (a - 2) + b * b));
            imaginary += group.count * Math.atan2(b, 1 - a);
            // With r = s c / (1 - s c), a member at distance d adds sum (r d)^n / n to K, and s dr/ds = r (1 + r).
            double x = (a * (1 - a) - b * b) / norm;
            double y = b / norm;
            double powerX = 1;
            double powerY = 0;
            double seriesX = 0;
            double seriesY = 0;
            for (int n = 1; n < group.moments.length; n++) {
                double nextX = powerX * x - powerY * y;
                powerY = powerX * y + powerY * x;
                powerX = nextX;
                seriesX += group.moments[n] * powerX;
                seriesY += group.moments[n] * powerY;
                real += group.moments[n] / n * powerX;
                imaginary += group.moments[n] / n * powerY;
            }
            scaledSlopeReal += group.count * x + seriesX * (1 + x) - seriesY * y;
            scaledSlopeImaginary += group.count * y + seriesX * y + seriesY * (1 + x);
        }
        return new Value(
                Complex.ofCartesian(real, imaginary),
                Complex.ofCartesian(scaledSlopeReal, scaledSlopeImaginary).divide(s));
    }
}
