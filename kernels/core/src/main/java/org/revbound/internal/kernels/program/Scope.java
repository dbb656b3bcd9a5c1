package org.revbound.internal.kernels.program;

/** What a term's value depends on. */
public enum Scope {
    /** Nothing: it is one number. */
    NUMBER,
    /** The good, but not the buyer. */
    COLUMN,
    /** The buyer, who is a point of the unit cube. */
    BUYER,
    /** The buyer and a run of goods. Only the compiler makes such terms; see {@link Op#RUN_PRODUCT}. */
    RUN,
    /** The buyer and the good. */
    GOOD;

    /** Whether the value is known before any point is drawn. */
    public boolean fixed() {
        return this == NUMBER || this == COLUMN;
    }

    public boolean perGood() {
        return this == COLUMN || this == GOOD;
    }

    /** The scope of a term that is computed from terms of these two. */
    public Scope with(Scope other) {
        if (perGood() || other.perGood()) {
            return fixed() && other.fixed() ? COLUMN : GOOD;
        }
        return compareTo(other) > 0 ? this : other;
    }
}
