package org.revbound;

/** The two integrals that give a mechanism's revenue. */
public enum Form {
    /** The expected payment (2). */
    PAYMENT,

    /** The same after integration by parts, in terms of the buyer's utility. For uniform or exponential values. */
    UTILITY
}
