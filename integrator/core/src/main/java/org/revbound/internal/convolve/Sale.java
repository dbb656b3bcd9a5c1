package org.revbound.internal.convolve;

/** A price for the bundle, and a revenue that it earns at least. */
public record Sale(double price, double revenue) {
    /** The first of two that earn the same. */
    Sale better(Sale other) {
        return other.revenue > revenue ? other : this;
    }
}
