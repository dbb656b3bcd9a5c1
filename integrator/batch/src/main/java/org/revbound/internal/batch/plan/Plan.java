package org.revbound.internal.batch.plan;

import java.util.List;
import java.util.Map;
import org.revbound.InputException;
import org.revbound.internal.batch.store.Sealed;
import org.revbound.internal.estimate.Hardware;
import org.revbound.internal.estimate.Sampling;

/**
 * What a batch computes. The format is described in docs/batches.md.
 *
 * @param id a hash of the plan as first made; extending it keeps the id
 * @param tolerance whether merging replays a stopping rule, for which the sums are kept apart at each power of two
 * @param rounds for the plan and each extension, the points of each integral's replicates
 */
public record Plan(
        String id,
        Origin origin,
        int shards,
        Sampling sampling,
        Hardware hardware,
        boolean tolerance,
        List<PlannedIntegral> integrals,
        List<List<Long>> rounds) {
    public static final String FORMAT = "revbound-plan";
    public static final int MAX_SHARDS = 100_000;

    /**
     * Where the batch came from. No sum depends on it.
     *
     * @param command the words that asked for it
     * @param format how they asked for the results to be shown
     * @param inputs copies of the files that they name, by the path that they name them with
     */
    public record Origin(List<String> command, String format, Map<String, Input> inputs) {
        public boolean namesSamples() {
            return command.stream().anyMatch(word -> word.equals("--samples") || word.startsWith("--samples="));
        }
    }

    /** A copy inside the batch's folder. */
    public record Input(String path, String sha256) {}

    public Plan {
        double points = rounds.getLast().stream().mapToDouble(n -> (double) n).sum() * sampling.replicates();
        if (points > 0x1p62) {
            throw new InputException("the batch would have more than 2^62 points, the limit");
        }
    }

    /** The same plan, with the hash of its content as its id. */
    public Plan identified() {
        return new Plan(
                Sealed.hashOf(this).substring(0, 16), origin, shards, sampling, hardware, tolerance, integrals, rounds);
    }

    public Plan with(List<PlannedIntegral> changedIntegrals, List<List<Long>> changedRounds) {
        return new Plan(id, origin, shards, sampling, hardware, tolerance, changedIntegrals, changedRounds);
    }

    /** The earliest version of the format that can hold this plan, so that every release that can read it does. */
    public int version() {
        return integrals.stream()
                        .anyMatch(integral ->
                                integral.rows() != null || integral.subject() instanceof StoredSubject.OfFormula)
                ? Sealed.LATEST_VERSION
                : Sealed.VERSION;
    }

    public int replicates() {
        return sampling.replicates();
    }

    /** The points that each replicate of an integral has after the last extension. */
    public long points(int integral) {
        return rounds.getLast().get(integral);
    }
}
