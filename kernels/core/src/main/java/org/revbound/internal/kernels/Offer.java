package org.revbound.internal.kernels;

import java.util.Arrays;

/** A menu, in one of the forms that has a fast best response. Buying nothing is always an option. */
public sealed interface Offer {
    /** The most that can change hands when the buyer switches between two neighbouring options. */
    double largestStep();

    /** One option: good j with probability {@code allocation[j]}. */
    record Single(double[] allocation, double price) implements Offer {
        @Override
        public double largestStep() {
            return price;
        }
    }

    /** A price for each good. */
    record Separate(double[] prices) implements Offer {
        @Override
        public double largestStep() {
            return highest(prices);
        }
    }

    /** Options in ascending order of price; option k gives good j with probability {@code allocations[k * m + j]}. */
    record Menu(double[] allocations, double[] prices) implements Offer {
        @Override
        public double largestStep() {
            return highest(prices);
        }
    }

    /** Any r goods cost {@code prices[r - 1]}. The prices never decrease. */
    record BySize(double[] prices) implements Offer {
        @Override
        public double largestStep() {
            return highest(prices);
        }
    }

    private static double highest(double[] prices) {
        return Arrays.stream(prices).max().orElse(0);
    }
}
