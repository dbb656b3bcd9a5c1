package org.revbound.internal.values;

import org.revbound.InputException;
import org.revbound.internal.kernels.Marginal;

/** The distribution of one good's value. */
public sealed interface Law permits Law.Uniform, Law.Exponential, Law.Lomax, DiscreteLaw, CommonsLaw {
    Marginal marginal();

    /** The probability that the value is at least {@code price}. */
    double saleProbability(double price);

    /** May be infinite. */
    double mean();

    /** The price that attains (3). */
    double bestPrice();

    /** The text that {@link LawParser} reads, where there is one. */
    String spec();

    record Uniform(double low, double high) implements Law {
        public Uniform {
            Numbers.inRange("the low end of uniform values", low, 0, Numbers.LARGEST);
            Numbers.inRange("the high end of uniform values", high, 1 / Numbers.LARGEST, Numbers.LARGEST);
            if (high <= low) {
                throw new InputException(
                        "uniform values need low < high, not " + Numbers.format(low) + " and " + Numbers.format(high));
            }
        }

        @Override
        public Marginal marginal() {
            return new Marginal.Uniform(low, high);
        }

        @Override
        public double saleProbability(double price) {
            return Math.clamp((high - price) / (high - low), 0, 1);
        }

        @Override
        public double mean() {
            return (low + high) / 2;
        }

        @Override
        public double bestPrice() {
            return Math.max(low, high / 2);
        }

        @Override
        public String spec() {
            return low == 0 && high == 1
                    ? "uniform"
                    : "uniform(" + Numbers.format(low) + "," + Numbers.format(high) + ")";
        }
    }

    record Exponential(double rate) implements Law {
        public Exponential {
            Numbers.inRange("a rate", rate, 1 / Numbers.LARGEST, Numbers.LARGEST);
        }

        @Override
        public Marginal marginal() {
            return new Marginal.Exponential(rate);
        }

        @Override
        public double saleProbability(double price) {
            return Math.exp(-rate * price);
        }

        @Override
        public double mean() {
            return 1 / rate;
        }

        @Override
        public double bestPrice() {
            return 1 / rate;
        }

        @Override
        public String spec() {
            return rate == 1 ? "exp" : "exp(" + Numbers.format(rate) + ")";
        }
    }

    /** The survival function is {@code (1 + x)^-alpha}. */
    record Lomax(double alpha) implements Law, Marginal {
        public Lomax {
            Numbers.inRange("lomax's alpha", alpha, 0.2, 1e6);
        }

        @Override
        public Marginal marginal() {
            return this;
        }

        @Override
        public double quantile(double u) {
            return Math.expm1(-Math.log1p(-u) / alpha);
        }

        @Override
        public double upperQuantile(double q) {
            return Math.expm1(-Math.log(q) / alpha);
        }

        @Override
        public double saleProbability(double price) {
            return Math.exp(-alpha * Math.log1p(price));
        }

        @Override
        public double mean() {
            return alpha > 1 ? 1 / (alpha - 1) : Double.POSITIVE_INFINITY;
        }

        @Override
        public double bestPrice() {
            if (alpha <= 1) {
                throw new InputException(
                        spec() + " has no best price, since revenue rises with the price for ever; give --price");
            }
            return 1 / (alpha - 1);
        }

        @Override
        public String spec() {
            return "lomax(" + Numbers.format(alpha) + ")";
        }
    }
}
