package org.revbound.internal.cli.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.cli.Exit;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.values.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        showEndOfOptionsDelimiterInUsageHelp = true,
        description = "Hands the missing shards to Slurm as a job array, with a merge job to follow.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound batch submit big -- --partition=gpu --gpus=1 --time=2:00:00",
            "  revbound batch submit big --dry-run"
        })
final class SubmitCommand extends BatchCommand.InFolder {
    @Option(names = "--dry-run", description = "Prints the sbatch commands and their scripts, and changes nothing.")
    boolean dryRun;

    @Option(names = "--max-running", paramLabel = "N", description = "Lets each array run at most N tasks at once.")
    @Nullable
    Integer maxRunning;

    @Option(names = "--checkpoint-interval", paramLabel = "SECONDS", description = "Default: 30.")
    double interval = ShardRun.DEFAULT_INTERVAL;

    @Parameters(index = "1..*", paramLabel = "SBATCH_OPTION", description = "Passed on to sbatch, after --.")
    List<String> options = new ArrayList<>();

    @Override
    public int run(Terminal terminal) {
        options.stream()
                .filter(option -> option.matches("--(array|wrap)(=.*)?|-a.*"))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            option + " is set by `batch submit`; to limit the running tasks, use --max-running");
                });
        String throttle =
                maxRunning == null ? "" : "%" + (int) Numbers.inRange("--max-running", maxRunning, 1, Plan.MAX_SHARDS);
        Path root = folder.toAbsolutePath();
        BatchFolder batch = BatchFolder.open(root);
        List<Integer> missing = new Ledger(batch).missing();
        if (missing.isEmpty()) {
            terminal.note("every shard is done; `batch merge " + folder + "` prints the results");
            return Exit.DONE;
        }
        Installation installation = Installation.running();
        SlurmScripts scripts = new SlurmScripts(
                root,
                installation.launcherIn(root),
                batch.command(terminal).runOptions().hardware(),
                ShardRun.checkInterval(interval));
        if (!dryRun) {
            installation.copyInto(root);
        }
        List<String> jobs = new ArrayList<>();
        int size = Slurm.maxArraySize();
        for (int first = 0; first < missing.size(); first += size) {
            List<Integer> shards = missing.subList(first, Math.min(missing.size(), first + size));
            jobs.add(submit(
                    scripts.sbatch("revbound", "%A_%a.out", options),
                    "--array=0-" + (shards.size() - 1) + throttle,
                    scripts.array(shards),
                    "ARRAY" + jobs.size(),
                    terminal));
            report("shards " + Ledger.ranges(shards), jobs.getLast(), terminal);
        }
        // afterany: a merge that waited for success would stay queued for ever after one cancelled task.
        String merge = submit(
                scripts.sbatch("revbound-merge", "merge-%j.out", options),
                "--dependency=afterany:" + String.join(":", jobs),
                scripts.merge(),
                "MERGE",
                terminal);
        report("the merge", merge, terminal);
        return Exit.DONE;
    }

    private String submit(List<String> sbatch, String last, String script, String placeholder, Terminal terminal) {
        List<String> command = Stream.concat(sbatch.stream(), Stream.of(last)).toList();
        if (!dryRun) {
            return Slurm.submit(command, script);
        }
        terminal.out()
                .print("# Job " + placeholder + "\n"
                        + command.stream().map(SlurmScripts::quote).collect(Collectors.joining(" ")) + " <<'SCRIPT'\n"
                        + script + "SCRIPT\n\n");
        return placeholder;
    }

    private void report(String what, String job, Terminal terminal) {
        if (!dryRun) {
            terminal.out().print("job " + job + ": " + what + "\n");
            terminal.flush();
        }
    }
}
