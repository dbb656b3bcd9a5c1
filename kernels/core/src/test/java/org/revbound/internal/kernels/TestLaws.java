package org.revbound.internal.kernels;

import java.util.OptionalDouble;
import org.revbound.internal.kernels.law.Law;

/** Laws that are hard to fit, for the contract suite. */
public final class TestLaws {
    private TestLaws() {}

    interface TestLaw extends Law {
        @Override
        default String family() {
            return "test";
        }

        @Override
        default double[] parameters() {
            return new double[0];
        }

        @Override
        default double cdf(double x) {
            return 1 - survival(x);
        }

        @Override
        default double mean() {
            throw new AssertionError("a back end needs no mean");
        }

        @Override
        default OptionalDouble bestPrice() {
            throw new AssertionError("a back end needs no best price");
        }

        @Override
        default boolean slow() {
            return true;
        }
    }

    public record Weibull(double shape) implements TestLaw {
        @Override
        public double density(double x) {
            return 2 * shape * Math.pow(2 * x, shape - 1) * survival(x);
        }

        @Override
        public double survival(double x) {
            return Math.exp(-Math.pow(2 * Math.max(x, 0), shape));
        }

        @Override
        public double cdf(double x) {
            return -Math.expm1(-Math.pow(2 * Math.max(x, 0), shape));
        }

        @Override
        public double quantile(double u) {
            return 0.5 * Math.pow(-Math.log1p(-u), 1 / shape);
        }

        @Override
        public double upperQuantile(double q) {
            return 0.5 * Math.pow(-Math.log(q), 1 / shape);
        }
    }

    /** Its quantile has a kink, which no polynomial fits. */
    public record Kinked() implements TestLaw {
        @Override
        public double density(double x) {
            return x < 0.6 ? 0.5 : 4;
        }

        @Override
        public double survival(double x) {
            return Math.clamp(x < 0.6 ? 1 - x / 2 : 0.7 - 4 * (x - 0.6), 0, 1);
        }

        @Override
        public double quantile(double u) {
            return u < 0.3 ? 2 * u : 0.6 + (u - 0.3) / 4;
        }

        @Override
        public double upperQuantile(double q) {
            return quantile(1 - q);
        }
    }

    /** The values {@code i / count} for i from 1 to {@code count}, with chances that fall as a square. */
    public record Steps(int count) implements TestLaw {
        @Override
        public double density(double x) {
            throw new AssertionError("steps have no density");
        }

        @Override
        public boolean discrete() {
            return true;
        }

        @Override
        public double survival(double x) {
            return Math.pow(1 - Math.clamp(Math.ceil(x * count) - 1, 0, count) / count, 2);
        }

        @Override
        public double quantile(double u) {
            return upperQuantile(1 - u);
        }

        @Override
        public double upperQuantile(double q) {
            int index = (int) Math.max(count * (1 - Math.sqrt(q)) - 1, 0);
            while (index < count - 1 && survival((index + 2.0) / count) > q) {
                index++;
            }
            return (index + 1.0) / count;
        }
    }
}
