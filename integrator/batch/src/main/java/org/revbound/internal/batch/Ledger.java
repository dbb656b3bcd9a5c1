package org.revbound.internal.batch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revbound.Estimate;
import org.revbound.Monitor;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.plan.Shares;
import org.revbound.internal.estimate.Estimation;
import org.revbound.internal.estimate.Stages;

/** All that a batch's shards have finished, added up. */
public final class Ledger {
    private final Batch batch;
    private final List<Integer> missing = new ArrayList<>();
    private final List<String> damaged = new ArrayList<>();
    private final Map<Integer, List<Checkpoint.Done>> done = new HashMap<>();
    private final Map<Integer, List<Checkpoint.Work>> work = new HashMap<>();
    private int started;

    public static Ledger read(Batch batch) {
        Shares shares = new Shares(batch.plan());
        // In parallel, because a network file system is slow to open a file and can open many at once.
        List<ShardFiles.State> states = IntStream.range(0, batch.plan().shards())
                .parallel()
                .mapToObj(shard -> new ShardFiles(batch, shard, shares.of(shard)).read())
                .toList();
        return new Ledger(batch, states);
    }

    private Ledger(Batch batch, List<ShardFiles.State> states) {
        this.batch = batch;
        for (ShardFiles.State state : states) {
            Checkpoint checkpoint = state.checkpoint();
            if (!state.complete() || !state.damaged().isEmpty()) {
                missing.add(checkpoint.shard());
                started += checkpoint.done().isEmpty() ? 0 : 1;
            }
            state.damaged()
                    .values()
                    .forEach(reason -> damaged.add(reason + "; run shard " + checkpoint.shard() + " again"));
            checkpoint
                    .done()
                    .forEach(entry -> done.computeIfAbsent(entry.piece().integral(), _ -> new ArrayList<>())
                            .add(entry));
            checkpoint
                    .work()
                    .forEach(entry -> work.computeIfAbsent(entry.integral(), _ -> new ArrayList<>())
                            .add(entry));
        }
    }

    /** The shards that are unfinished or hold a damaged file. */
    public List<Integer> missing() {
        return missing;
    }

    /** How many of the missing shards have a checkpoint. */
    public int started() {
        return started;
    }

    public List<String> damaged() {
        return damaged;
    }

    /** The share of the whole cost that is done. */
    public double progress() {
        Plan plan = batch.plan();

        double finished = 0;
        double whole = 0;
        for (int i = 0; i < plan.integrals().size(); i++) {
            finished += plan.integrals().get(i).cuts().cost() * (double) pointsDone(i);
            whole += plan.integrals().get(i).cuts().cost() * (double) (plan.points(i) * plan.replicates());
        }
        return finished / whole;
    }

    boolean finished(int integral) {
        return pointsDone(integral)
                == batch.plan().points(integral) * batch.plan().replicates();
    }

    private long pointsDone(int integral) {
        return done(integral).stream()
                .mapToLong(entry -> entry.piece().points())
                .sum();
    }

    private List<Checkpoint.Done> done(int integral) {
        return done.getOrDefault(integral, List.of());
    }

    /** The estimate of a finished integral, from its sums alone. See {@link BatchRows}. */
    public Estimate estimate(int integral) {
        Plan plan = batch.plan();
        NavigableMap<Long, List<BigDecimal>> stages = new TreeMap<>();
        for (long points = plan.tolerance() ? 64 : plan.points(integral);
                points <= plan.points(integral);
                points *= 2) {
            List<BigDecimal> sums = new ArrayList<>(Collections.nCopies(plan.replicates(), BigDecimal.ZERO));
            for (Checkpoint.Done entry : done(integral)) {
                int replicate = entry.piece().replicate();
                if (entry.piece().to() <= points) {
                    sums.set(replicate, sums.get(replicate).add(new BigDecimal(entry.sum())));
                }
            }
            stages.put(points, sums);
        }
        try (Estimation estimation = open(integral)) {
            return estimation.estimate(new Stages(stages), execution(integral));
        }
    }

    /** Any set of a replicate's points gives an unbiased mean, so two replicates with some points give an interval. */
    public Optional<Estimate> estimateSoFar(int integral) {
        if (finished(integral)) {
            return Optional.of(estimate(integral));
        }
        double[] sums = new double[batch.plan().replicates()];
        long[] points = new long[sums.length];
        for (Checkpoint.Done entry : done(integral)) {
            sums[entry.piece().replicate()] += Double.parseDouble(entry.sum());
            points[entry.piece().replicate()] += entry.piece().points();
        }
        int[] begun = IntStream.range(0, sums.length).filter(r -> points[r] > 0).toArray();
        if (begun.length < 2) {
            return Optional.empty();
        }
        try (Estimation estimation = open(integral)) {
            return Optional.of(estimation.estimateSoFar(
                    Arrays.stream(begun)
                            .mapToDouble(r -> sums[r] / (double) points[r])
                            .toArray(),
                    Arrays.stream(begun).mapToLong(r -> points[r]).min().orElseThrow(),
                    execution(integral)));
        }
    }

    private Estimation open(int integral) {
        return batch.open(integral, batch.plan().hardware(), new Monitor() {});
    }

    private Estimate.Execution execution(int integral) {
        List<Checkpoint.Work> all = work.getOrDefault(integral, List.of());
        return new Estimate.Execution(
                all.stream().map(Checkpoint.Work::backend).distinct().sorted().collect(Collectors.joining("+")),
                all.stream().map(Checkpoint.Work::device).distinct().sorted().collect(Collectors.joining(" + ")),
                all.stream().mapToInt(Checkpoint.Work::threads).max().orElse(0),
                all.stream().mapToDouble(Checkpoint.Work::seconds).sum(),
                all.stream().mapToDouble(Checkpoint.Work::setupSeconds).sum());
    }

    /** Shards as Slurm writes them, such as {@code 0-4,7}. */
    public static String ranges(List<Integer> shards) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < shards.size(); i++) {
            if (i + 1 == shards.size() || shards.get(i + 1) != shards.get(i) + 1) {
                text.add(first == i ? shards.get(i).toString() : shards.get(first) + "-" + shards.get(i));
                first = i + 1;
            }
        }
        return text.toString();
    }
}
