package org.revbound.internal.cli.batch;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What one shard has finished: its first pieces, of which the last may be cut short.
 *
 * @param plan the plan's id
 */
record Checkpoint(String plan, int shard, List<Done> done, List<Work> work) {
    static final String FORMAT = "revbound-checkpoint";

    /** The sum is exact, and is stored as a decimal string. */
    record Done(Piece piece, String sum) {}

    /** Where and for how long one integral's points were summed. */
    record Work(int integral, String backend, String device, int threads, double seconds, double setupSeconds) {}

    long points() {
        return done.stream().mapToLong(entry -> entry.piece.points()).sum();
    }

    /** Whether this is the start of the given share. */
    boolean startsOff(List<Piece> share) {
        return done.size() <= share.size()
                && IntStream.range(0, done.size()).allMatch(i -> {
                    Piece piece = done.get(i).piece;
                    boolean cutShort = i == done.size() - 1
                            && piece.to() > piece.from()
                            && piece.to() < share.get(i).to();
                    return piece.equals(cutShort ? share.get(i).endingAt(piece.to()) : share.get(i));
                });
    }
}
