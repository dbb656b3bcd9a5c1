package org.revbound.internal.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.revbound.Estimate;
import org.revbound.InputException;
import org.revbound.Version;
import org.revbound.internal.cli.Action;
import org.revbound.internal.cli.Exit;
import org.revbound.internal.cli.Job;
import org.revbound.internal.cli.JobCommand;
import org.revbound.internal.cli.options.Counts;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.HardwareOptions;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.values.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code batch} commands, other than {@link SubmitCommand}. */
@Command(
        name = "batch",
        description = "Splits a validate or integrate command into shards, and merges them to the same bits.",
        subcommands = {
            BatchCommand.PlanShards.class,
            BatchCommand.Run.class,
            BatchCommand.Status.class,
            BatchCommand.Merge.class,
            BatchCommand.Extend.class,
            SubmitCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound batch plan sweep --shards 100 -- integrate dual --m 1..100 --points 2^26",
            "  revbound batch submit sweep -- --time=30 --cpus-per-task=8",
            "  revbound batch run sweep --shard 0",
            "  revbound batch status sweep",
            "  revbound batch merge sweep --format json"
        })
public final class BatchCommand {
    abstract static class InFolder implements Action {
        @Parameters(index = "0", paramLabel = "DIR", description = "The batch's folder.")
        Path folder = Path.of("");
    }

    @Command(
            name = "plan",
            description = "Splits a command into shards of about equal cost.",
            showEndOfOptionsDelimiterInUsageHelp = true,
            footerHeading = "%nExample:%n",
            footer = "  revbound batch plan big --shards 64 -- validate --m 1000000")
    static final class PlanShards extends InFolder {
        @Option(names = "--shards", required = true, paramLabel = "N", description = "From 1 to 100000.")
        int shards;

        @Parameters(index = "1..*", paramLabel = "COMMAND", description = "A validate or integrate command, after --.")
        List<String> command = new ArrayList<>();

        @Override
        public int run(Terminal terminal) {
            Plan plan = BatchFolder.create(folder, shards, command, terminal).plan();
            terminal.note(
                    "planned " + plan.integrals().size() + (plan.integrals().size() == 1 ? " integral" : " integrals")
                            + " as shards 0 to " + (shards - 1) + " in " + folder
                            + (plan.tolerance()
                                    ? "; a pilot run chose the points, and `batch extend` adds more if they fall short"
                                    : ""));
            return Exit.DONE;
        }
    }

    @Command(
            name = "run",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Computes what is left of one shard. It may be repeated, killed or run twice at once.",
            footerHeading = "%nExample:%n",
            footer = "  revbound batch run big --shard 7 --threads 4")
    static final class Run extends InFolder {
        @Option(names = "--shard", required = true, paramLabel = "I", description = "Counts from 0.")
        int shard;

        @Option(names = "--checkpoint-interval", paramLabel = "SECONDS", description = "Default: 30.")
        double interval = ShardRun.DEFAULT_INTERVAL;

        @Mixin
        HardwareOptions hardware = new HardwareOptions();

        @Override
        public int run(Terminal terminal) {
            terminal.finishOnInterrupt();
            BatchFolder batch = BatchFolder.open(folder);
            Numbers.inRange("--shard", shard, 0, batch.plan().shards() - 1);

            boolean complete = new ShardRun(
                            new ShardFiles(batch, shard, new Shares(batch.plan()).of(shard)), interval, terminal)
                    .run(hardware);
            terminal.note(
                    "shard " + shard + (complete ? " is done" : " was interrupted and saved; run it again to go on"));
            return complete ? Exit.DONE : Exit.INCOMPLETE;
        }
    }

    @Command(
            name = "status",
            description =
                    "Shows what is done, what is missing and the estimates so far. Exits 4 while shards are missing.",
            footerHeading = "%nExample:%n",
            footer = "  revbound batch status big")
    static final class Status extends InFolder {
        @Mixin
        FormatOption format = new FormatOption();

        @Override
        public int run(Terminal terminal) {
            BatchFolder batch = BatchFolder.open(folder);
            Ledger ledger = new Ledger(batch);
            Job job = batch.command(terminal).job(terminal);
            int shards = batch.plan().shards();
            int done = shards - ledger.missing().size();
            String missing = Ledger.ranges(ledger.missing());
            Row summary = new Row()
                    .data("shards", shards)
                    .data("done", done)
                    .data("started", ledger.started())
                    .data("progress", ledger.progress());
            List<Row> estimates = IntStream.range(0, job.size())
                    .mapToObj(i -> ledger.estimateSoFar(job, i))
                    .flatMap(Optional::stream)
                    .map(Rows::of)
                    .toList();
            try (Report report = format.open(terminal)) {
                switch (format.value()) {
                    case JSON ->
                        report.add(summary.data("missing", ledger.missing())
                                .data("damaged", ledger.damaged())
                                .data("estimates", estimates)
                                .data("version", Version.current()));
                    case CSV ->
                        report.add(summary.data("missing", missing)
                                .data("damaged", ledger.damaged().size()));
                    case TABLE -> {
                        terminal.out()
                                .printf(
                                        Locale.ROOT,
                                        "%d of %d shards and %.1f%% of the work are done%s\n",
                                        done,
                                        shards,
                                        Math.floor(1000 * ledger.progress()) / 10,
                                        missing.isEmpty()
                                                ? ""
                                                : "; missing: " + missing + " (" + ledger.started() + " begun)");
                        estimates.forEach(report::add);
                    }
                }
            }
            ledger.damaged().forEach(terminal::note);
            return missing.isEmpty() ? Exit.DONE : Exit.INCOMPLETE;
        }
    }

    @Command(
            name = "merge",
            description = "Prints the planned command's results, and keeps them in DIR/results.jsonl.",
            footerHeading = "%nExample:%n",
            footer = "  revbound batch merge big --format csv")
    static final class Merge extends InFolder {
        @Mixin
        FormatOption format = new FormatOption();

        @Override
        public int run(Terminal terminal) {
            BatchFolder batch = BatchFolder.open(folder);
            Ledger ledger = new Ledger(batch);
            if (!ledger.missing().isEmpty()) {
                ledger.damaged().forEach(terminal::note);
                terminal.note("cannot merge while these shards are missing: " + Ledger.ranges(ledger.missing())
                        + "; `batch status` shows the estimates so far");
                return Exit.INCOMPLETE;
            }
            JobCommand command = batch.command(terminal);
            Job job = command.job(terminal);
            StringWriter kept = new StringWriter();
            int code;
            try (Report shown = format.or(command.format()).open(terminal)) {
                code = job.report(
                        index -> noteMixture(ledger.estimate(job, index), terminal),
                        shown.and(Format.JSON.open(new PrintWriter(kept), () -> {})),
                        terminal);
            }
            if (code == Exit.INCOMPLETE) {
                terminal.note("`batch extend " + folder + " --points N` adds points and keeps these");
            }
            if (Files.isWritable(folder)) {
                AtomicFiles.write(batch.results(), kept.toString().getBytes(UTF_8));
            }
            return code;
        }

        private static Estimate noteMixture(Estimate estimate, Terminal terminal) {
            if (estimate.execution().backend().contains("+")) {
                terminal.note("shards ran on different back ends ("
                        + estimate.execution().backend() + "), so the last digits may differ from a run on one");
            }
            return estimate;
        }
    }

    @Command(
            name = "extend",
            description =
                    "Raises the points of each replicate, keeping all finished work. Then run or submit the same shards again.",
            footerHeading = "%nExample:%n",
            footer = "  revbound batch extend big --points 2^30")
    static final class Extend extends InFolder {
        @Option(
                names = "--points",
                required = true,
                paramLabel = "N",
                description = "The new total. Integrals that have met their tolerance are left as they are.")
        String points = "";

        @Override
        public int run(Terminal terminal) {
            BatchFolder batch = BatchFolder.open(folder);
            Plan plan = batch.plan();
            long total = Counts.points(points, terminal);
            IntPredicate settled = _ -> false;
            if (plan.tolerance()) {
                Ledger ledger = new Ledger(batch);
                Job job = batch.command(terminal).job(terminal);
                settled = i -> ledger.finished(i) && ledger.estimate(job, i).complete();
            }
            List<Integer> open = IntStream.range(0, plan.integrals().size())
                    .filter(settled.negate())
                    .boxed()
                    .toList();
            if (open.isEmpty()) {
                terminal.note("every integral has met its tolerance, so there is nothing to add");
                return Exit.DONE;
            }
            long fewest = open.stream().mapToLong(plan::points).min().orElseThrow();
            if (fewest < 64) {
                throw new InputException(
                        "a batch of fewer than 64 points cannot be extended to the same bits; plan a new one");
            }
            if (total <= fewest) {
                throw new InputException(
                        "the batch already has " + fewest + " points in each replicate; give a larger --points");
            }
            List<Long> round = new ArrayList<>(plan.rounds().getLast());
            open.forEach(i -> round.set(i, Math.max(total, round.get(i))));
            BatchFolder.save(folder, plan.extended(round));
            terminal.note(
                    "extended to " + total + " points; run or submit shards 0 to " + (plan.shards() - 1) + " again");
            return Exit.DONE;
        }
    }
}
