package org.revbound.internal.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.Integration;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.internal.cli.Job;

/**
 * What a batch computes. The format is described in docs/batches.md.
 *
 * @param id a hash of the plan as first made; extending it keeps the id
 * @param inputs the command's files, by the path that it names them with
 * @param tolerance whether merging replays a stopping rule, for which the sums are kept apart at each power of two
 * @param rounds for the plan and each extension, the points of each integral's replicates
 */
record Plan(
        String id,
        List<String> command,
        Map<String, Input> inputs,
        int shards,
        int replicates,
        boolean tolerance,
        List<Integral> integrals,
        List<List<Long>> rounds) {
    static final String FORMAT = "revbound-plan";
    static final int MAX_SHARDS = 100_000;

    /** A copy inside the batch's folder. */
    record Input(String path, String sha256) {}

    /** See {@link Integration#cost} and {@link Integration#grain}. They are stored so that the shares never move. */
    record Integral(String quantity, int m, Method method, double cost, long grain) {}

    Plan {
        double points = rounds.getLast().stream().mapToDouble(n -> (double) n).sum() * replicates;
        if (points > 0x1p62) {
            throw new InputException("the batch would have more than 2^62 points, the limit");
        }
    }

    static Plan of(List<String> command, Map<String, Input> inputs, int shards, Job job) {
        List<Integral> integrals = new ArrayList<>();
        List<Long> points = new ArrayList<>();
        int replicates = 0;
        boolean tolerance = false;
        for (int i = 0; i < job.size(); i++) {
            Problem problem = job.problem(i);
            try (Integration integration = job.integrator().open(problem)) {
                integrals.add(new Integral(
                        problem.quantity(),
                        problem.m(),
                        integration.method(),
                        integration.cost(),
                        integration.grain()));
                points.add(integration.expectedPoints());
                replicates = integration.replicates();
                tolerance = integration.hasTolerance();
            }
        }
        Plan unnamed = new Plan("", command, inputs, shards, replicates, tolerance, integrals, List.of(points));
        return new Plan(
                Sealed.hashOf(unnamed).substring(0, 16),
                command,
                inputs,
                shards,
                replicates,
                tolerance,
                integrals,
                unnamed.rounds);
    }

    long points(int integral) {
        return rounds.getLast().get(integral);
    }

    Plan extended(List<Long> points) {
        return new Plan(
                id,
                command,
                inputs,
                shards,
                replicates,
                tolerance,
                integrals,
                Stream.concat(rounds.stream(), Stream.of(points)).toList());
    }
}
