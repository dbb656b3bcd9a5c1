package org.revbound.internal.cli.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.revbound.InputException;
import org.revbound.internal.batch.Ledger;

/** Job arrays for some shards, and a merge job that follows them. */
public final class Submission {
    /** Slurm sets these only for a job that asked for them, so one that is submitted from inside a job would see that job's. */
    private static final Pattern OF_THE_ENCLOSING_JOB =
            Pattern.compile("SLURM_(CPUS_PER_.*|TRES_PER_TASK|GPUS.*|JOB_GPUS|MEM_PER_.*)");

    private static final Pattern DEPENDENCY = Pattern.compile("(?:--dep[a-z]*=|-d)(.+)");

    public enum Mode {
        SUBMIT,
        /** Only prints what would be submitted. */
        DRY_RUN
    }

    /**
     * What the user asked of sbatch.
     *
     * @param mergeOptions more options, for the merge alone
     * @param maxRunning how many tasks of an array may run at once
     */
    public record Wishes(SbatchOptions options, List<String> mergeOptions, OptionalInt maxRunning, Mode mode) {
        public Wishes {
            SbatchOptions.check(mergeOptions);
        }
    }

    private final Slurm slurm;
    private final SlurmScripts scripts;
    private final Wishes wishes;
    private final Consumer<String> out;

    /** Where the first job went. Job ids mean nothing on another cluster, so the others follow it. */
    private Optional<String> cluster = Optional.empty();

    public Submission(Slurm slurm, SlurmScripts scripts, Wishes wishes, Consumer<String> out) {
        this.slurm = slurm;
        this.scripts = scripts.without(variable -> wishes.options.export(variable, slurm.environment()));
        this.wishes = wishes;
        this.out = out;
    }

    public void submit(List<Integer> shards) {
        String alsoAfter = mergeDependencies();
        int size = slurm.maxArraySize(wishes.options.clusters(slurm.environment()));
        String throttle = wishes.maxRunning.isPresent() ? "%" + wishes.maxRunning.getAsInt() : "";
        List<String> arrays = new ArrayList<>();
        for (int first = 0; first < shards.size(); first += size) {
            List<Integer> part = shards.subList(first, Math.min(shards.size(), first + size));
            List<String> command = sbatch(scripts.defaults("revbound", "%A_%a.out"), wishes.options, _ -> false);
            command.add("--array=0-" + (part.size() - 1) + throttle);
            arrays.add(send(
                    command,
                    _ -> false,
                    scripts.array(part),
                    "ARRAY" + arrays.size(),
                    "shards " + Ledger.ranges(part)));
        }
        List<String> forMerge = new ArrayList<>(wishes.options.forMerge());
        forMerge.add("--cpus-per-task=1");
        wishes.mergeOptions.stream()
                .filter(DEPENDENCY.asMatchPredicate().negate())
                .forEach(forMerge::add);
        List<String> command = sbatch(
                scripts.defaults("revbound-merge", "merge-%j.out"),
                new SbatchOptions(forMerge),
                SbatchOptions::isOnlyForShards);
        // afterany: a merge that waited for success would stay queued for ever after one cancelled task.
        command.add("--dependency=afterany:" + String.join(":", arrays) + alsoAfter);
        send(command, SbatchOptions::isOnlyForShards, scripts.merge(), "MERGE", "the merge");
    }

    /** What else the user wants the merge to wait for, each after a comma. */
    private String mergeDependencies() {
        String more = wishes.mergeOptions.stream()
                .map(DEPENDENCY::matcher)
                .filter(Matcher::matches)
                .map(option -> "," + option.group(1))
                .collect(Collectors.joining());
        if (more.contains("?")) {
            throw new InputException(
                    "the merge must wait for the shards, and Slurm cannot join that to a dependency with '?'; use commas");
        }
        return more;
    }

    /** Our defaults, but for those that would overrule the user. The user's options come after them, and so win. */
    private List<String> sbatch(List<String> defaults, SbatchOptions user, Predicate<String> unwanted) {
        Set<String> variables =
                slurm.environment().keySet().stream().filter(unwanted.negate()).collect(Collectors.toSet());
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        defaults.stream().filter(option -> !user.replace(option, variables)).forEach(command::add);
        command.addAll(user.words());
        return command;
    }

    /** Returns the job's id, or in a dry run the placeholder for it. */
    private String send(
            List<String> command, Predicate<String> unwanted, String script, String placeholder, String what) {
        cluster.ifPresent(name -> command.add("--clusters=" + name));
        List<String> unset = slurm.environment().keySet().stream()
                .filter(unwanted.or(OF_THE_ENCLOSING_JOB.asMatchPredicate()))
                .sorted()
                .toList();
        Slurm.Call call = new Slurm.Call(command, unset, script);
        if (wishes.mode == Mode.DRY_RUN) {
            out.accept("# Job " + placeholder + "\n" + call.shown() + "\n");
            return placeholder;
        }
        Slurm.Job job = slurm.submit(call);
        cluster = cluster.or(job::cluster);
        out.accept("job " + job.id() + ": " + what
                + cluster.map(name -> ", on the cluster " + name).orElse("") + "\n");
        return job.id();
    }
}
