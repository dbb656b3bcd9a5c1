package org.revbound;

/** How a problem becomes a function on the unit cube. */
public enum Method {
    /**
     * With a tolerance, the method that a short pilot run predicts to reach it sooner. Without one, {@link #SMOOTH} for the
     * exponential dual and for one-option mechanisms with two or more goods, and {@link #DIRECT} otherwise.
     */
    AUTO,

    /** Each coordinate gives one good's value. */
    DIRECT,

    /** The radial change of variables (26) for exponential values, or exact integration along the diagonal for one option. */
    SMOOTH
}
