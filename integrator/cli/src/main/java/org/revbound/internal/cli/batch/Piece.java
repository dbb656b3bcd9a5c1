package org.revbound.internal.cli.batch;

/** The points {@code [from, to)} of one replicate of one integral. */
record Piece(int integral, int replicate, long from, long to) {
    long points() {
        return to - from;
    }

    Piece endingAt(long end) {
        return new Piece(integral, replicate, from, end);
    }
}
