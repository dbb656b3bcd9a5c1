package org.revbound.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.Monitor;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.plan.PlannedIntegral;
import org.revbound.internal.batch.store.AtomicFiles;
import org.revbound.internal.batch.store.Texts;
import org.revbound.internal.estimate.Estimation;
import org.revbound.internal.estimate.Hardware;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;
import org.revbound.internal.model.NamedGoods;

/** A batch's folder and its plan. */
public final class Batch {
    private static final String RESULTS = "results.jsonl";

    private final Path root;
    private final Texts texts;
    private final PlanFiles files;
    private final Plan plan;

    private Batch(Path root, Texts texts, PlanFiles files, Plan plan) {
        this.root = root;
        this.texts = texts;
        this.files = files;
        this.plan = plan;
    }

    /** Opens a batch, and writes nothing. */
    public static Batch open(Path root, Migration migration) {
        Texts texts = new Texts(root);
        PlanFiles files = new PlanFiles(root, texts);
        Plan plan = files.read(migration);
        Inputs.verify(root, plan.origin().inputs());
        return new Batch(root, texts, files, plan);
    }

    /**
     * Plans a batch. Nothing is written until every request has proved valid, and no other batch is overwritten. Planning the
     * same batch again gives the one that is there.
     *
     * @param requests all with the same sampling and hardware, and all with a tolerance or all without
     */
    public static Batch create(
            Path root,
            int shards,
            List<String> command,
            String format,
            Inputs inputs,
            List<Request> requests,
            Migration migration) {
        Numbers.inRange("the number of shards", shards, 1, Plan.MAX_SHARDS);
        Plan.Origin origin = new Plan.Origin(command, format, inputs.listed());
        Texts texts = new Texts(root);
        PlanFiles files = new PlanFiles(root, texts);
        if (files.exist()) {
            Batch existing = open(root, migration);
            if (!existing.plan.origin().equals(origin) || existing.plan.shards() != shards) {
                throw new InputException(root + " already holds another batch; choose a new folder");
            }
            return existing;
        }
        Plan plan = resolve(origin, shards, requests, texts);
        inputs.copyInto(root);
        files.write(plan);
        return new Batch(root, texts, files, plan);
    }

    private static Plan resolve(Plan.Origin origin, int shards, List<Request> requests, Texts texts) {
        List<PlannedIntegral> integrals = new ArrayList<>();
        List<Long> points = new ArrayList<>();
        for (Request request : requests) {
            try (Estimation estimation = Estimation.choose(request.integral(), request.settings())) {
                Integrand integrand = estimation.integrand();
                integrals.add(PlannedIntegral.of(
                        request.integral(),
                        request.claim(),
                        request.settings().goal(),
                        integrand.estimator(),
                        integrand.cuts(),
                        texts));
                points.add(estimation.expectedPoints());
            }
        }
        Settings settings = requests.getFirst().settings();
        return new Plan(
                        "",
                        origin,
                        shards,
                        settings.sampling(),
                        settings.hardware(),
                        settings.goal().hasTolerance(),
                        integrals,
                        List.of(points))
                .identified();
    }

    /** The same batch, whose results carry this warning unless they have one. */
    public Batch doubted(String why) {
        List<PlannedIntegral> integrals = plan.integrals().stream()
                .map(planned -> planned.doubt() == null ? planned.doubted(why) : planned)
                .toList();
        return new Batch(root, texts, files, plan.with(integrals, plan.rounds()));
    }

    public Path root() {
        return root;
    }

    public Plan plan() {
        return plan;
    }

    /** Call it before summing. See {@link PlanFiles#keep}. */
    public void keepPlan() {
        files.keep(plan);
    }

    /** The plan's settings for one integral. */
    public Settings settings(int index, Monitor monitor) {
        PlannedIntegral planned = plan.integrals().get(index);
        return new Settings(
                plan.sampling(), planned.goal().restore(), planned.estimator().method(), plan.hardware(), monitor);
    }

    public Integral integral(int index) {
        return plan.integrals().get(index).restore(texts);
    }

    public NamedGoods goods(PlannedIntegral planned) {
        return planned.goods(texts);
    }

    Estimation open(int index, Hardware hardware, Monitor monitor) {
        PlannedIntegral planned = plan.integrals().get(index);
        return Estimation.resume(
                integral(index),
                settings(index, monitor).with(hardware),
                planned.estimator(),
                planned.cuts(),
                Optional.ofNullable(planned.doubt()));
    }

    /** A message for each integral whose earlier work does not count, until it has been redone. */
    public List<String> redone() {
        if (plan.integrals().stream().allMatch(planned -> planned.redo() == null)) {
            return List.of();
        }
        Ledger ledger = Ledger.read(this);
        String stale = Files.exists(root.resolve(RESULTS))
                ? "; do not use its figure in " + RESULTS + " until the next merge"
                : "";
        return IntStream.range(0, plan.integrals().size())
                .filter(i -> !ledger.finished(i))
                .mapToObj(plan.integrals()::get)
                .flatMap(planned -> Stream.ofNullable(planned.redo())
                        .map(redo -> planned.quantity() + " at m = " + planned.m() + ": " + redo.reason()
                                + "; that work is never merged, and running its shards redoes it" + stale))
                .toList();
    }

    /** Whether some integral is a rare sale that is summed without the estimator for those, so that more points help little. */
    public boolean missesRareSales() {
        return IntStream.range(0, plan.integrals().size())
                .anyMatch(i -> plan.integrals().get(i).estimator() != Estimator.TAIL
                        && integral(i).integrands().rareSale());
    }

    /**
     * Raises each replicate to {@code total} points, except in integrals that have met their tolerance.
     *
     * @return whether there was any integral to raise
     */
    public boolean extend(long total) {
        Optional<Ledger> ledger = plan.tolerance() ? Optional.of(Ledger.read(this)) : Optional.empty();
        IntPredicate settled =
                i -> ledger.filter(done -> done.finished(i) && done.estimate(i).complete())
                        .isPresent();
        List<Integer> open = IntStream.range(0, plan.integrals().size())
                .filter(settled.negate())
                .boxed()
                .toList();
        if (open.isEmpty()) {
            return false;
        }
        long fewest = open.stream().mapToLong(plan::points).min().orElseThrow();
        if (fewest < Chunks.SMALLEST) {
            throw new InputException(
                    "a batch of fewer than 64 points cannot be extended to the same bits; plan a new one");
        }
        if (total <= fewest) {
            throw new InputException(
                    "the batch already has " + fewest + " points in each replicate; give a larger --points");
        }
        List<Long> round = new ArrayList<>(plan.rounds().getLast());
        open.forEach(i -> round.set(i, Math.max(total, round.get(i))));
        files.write(plan.with(
                plan.integrals(),
                Stream.concat(plan.rounds().stream(), Stream.of(round)).toList()));
        return true;
    }

    public void saveResults(String lines) {
        AtomicFiles.write(root.resolve(RESULTS), lines.getBytes(UTF_8));
    }
}
