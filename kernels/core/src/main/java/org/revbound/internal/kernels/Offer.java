package org.revbound.internal.kernels;

import java.util.Arrays;

/** A menu, in one of the forms that has a fast best response. Buying nothing is always an option. */
public sealed interface Offer {
    /** The most that can change hands when the buyer switches between two neighbouring options. */
    default double largestStep() {
        return Arrays.stream(prices()).max().orElse(0);
    }

    /** Not to be changed. */
    double[] prices();

    /** The lowest price, if it is negative, and otherwise 0. Back ends take no negative price. */
    default double subsidy() {
        return this instanceof Single || this instanceof Menu ? Math.min(prices()[0], 0) : 0;
    }

    /** Every buyer prefers a negative price to buying nothing. So if all prices rise until the lowest is 0, every buyer takes the same option. */
    default Offer raisedToZero() {
        double subsidy = subsidy();
        return subsidy == 0
                ? this
                : this instanceof Menu menu
                        ? new Menu(
                                menu.allocations,
                                Arrays.stream(menu.prices)
                                        .map(price -> price - subsidy)
                                        .toArray())
                        : new Single(((Single) this).allocation, 0);
    }

    /** One option: good j with probability {@code allocation[j]}. */
    record Single(double[] allocation, double price) implements Offer {
        @Override
        public double[] prices() {
            return new double[] {price};
        }
    }

    /** A price for each good. */
    record Separate(double[] prices) implements Offer {}

    /** Options in ascending order of price; option k gives good j with probability {@code allocations[k * m + j]}. */
    record Menu(double[] allocations, double[] prices) implements Offer {}

    /** Any r goods cost {@code prices[r - 1]}. The prices never decrease. */
    record BySize(double[] prices) implements Offer {}
}
