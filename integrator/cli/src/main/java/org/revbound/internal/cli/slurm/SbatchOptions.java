package org.revbound.internal.cli.slurm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.revbound.InputException;

/** The user's options for sbatch. They describe a shard's job, so the merge takes only those that say who runs it and where. */
public record SbatchOptions(List<String> words) {
    /** Each of these takes a value. In the environment they are {@code SBATCH_} and the name in capitals. */
    private static final List<String> SHARED = List.of(
            "account",
            "partition",
            "qos",
            "reservation",
            "clusters",
            "wckey",
            "comment",
            "mail-type",
            "mail-user",
            "export",
            "export-file",
            "container",
            "uid",
            "gid");

    private static final Map<Character, String> SHORT =
            Map.of('A', "account", 'p', "partition", 'q', "qos", 'M', "clusters");

    /** sbatch lets an option beat a variable, so each of these options of ours gives way to the user's variable. */
    private static final Map<String, String> VARIABLES = Map.of(
            "--job-name",
            "SBATCH_JOB_NAME",
            "--requeue",
            "SBATCH_NO_REQUEUE",
            "--open-mode",
            "SBATCH_OPEN_MODE",
            "--output",
            "SBATCH_OUTPUT");

    private static final String NO_REQUEUE = "--no-requeue";

    private record Setting(String name, String value) {}

    public SbatchOptions {
        check(words);
    }

    /** Refuses the options that only {@code batch submit} may set. */
    static void check(List<String> words) {
        for (String word : words) {
            if (word.matches("--(ar|arr|arra|array|wr|wra|wrap)(=.*)?|-a.*")) {
                throw new InputException(
                        word + " is set by `batch submit`; to limit the running tasks, use --max-running");
            }
        }
    }

    /** Whether these options or the environment say something that one of our defaults would overrule. */
    boolean replace(String ourOption, Set<String> variables) {
        String name = ourOption.split("=", 2)[0];
        return (VARIABLES.containsKey(name) && variables.contains(VARIABLES.get(name)))
                || (name.equals("--requeue") && forbidRequeue())
                || (name.equals("--ntasks") && words.stream().anyMatch(word -> word.startsWith("--ntasks-per-")));
    }

    private boolean forbidRequeue() {
        return words.stream().anyMatch(word -> word.startsWith("--no-r") && NO_REQUEUE.startsWith(word));
    }

    List<String> forMerge() {
        return Stream.concat(
                        shared().stream().map(setting -> "--" + setting.name + "=" + setting.value),
                        forbidRequeue() ? Stream.of(NO_REQUEUE) : Stream.empty())
                .toList();
    }

    /** Whether {@code --export} gives this variable a value. */
    boolean export(String variable, Map<String, String> environment) {
        return last("export")
                .or(() -> Optional.ofNullable(environment.get("SBATCH_EXPORT")))
                .filter(list -> ("," + list).contains("," + variable + "="))
                .isPresent();
    }

    private Optional<String> last(String name) {
        return shared().stream()
                .filter(setting -> setting.name.equals(name))
                .map(Setting::value)
                .reduce((_, later) -> later);
    }

    /** Whether a variable of the environment is an option of sbatch that the merge must not inherit. */
    static boolean isOnlyForShards(String variable) {
        return variable.startsWith("SBATCH_")
                && !variable.equals("SBATCH_NO_REQUEUE")
                && !SHARED.contains(variable.substring("SBATCH_".length()).toLowerCase(Locale.ROOT));
    }

    /** The clusters that the jobs may go to; empty for the local one. */
    List<String> clusters(Map<String, String> environment) {
        return last("clusters")
                .or(() -> Optional.ofNullable(
                        environment.getOrDefault("SBATCH_CLUSTERS", environment.get("SLURM_CLUSTERS"))))
                .map(names -> List.of(names.split(",", -1)))
                .orElse(List.of());
    }

    /** Reads {@code --name=value}, {@code --name value}, {@code -Avalue} and {@code -A value}. */
    private List<Setting> shared() {
        List<Setting> settings = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            boolean isLong = word.startsWith("--");
            String[] parts = isLong ? word.substring(2).split("=", 2) : word.split("(?<=^-.)", 2);
            Optional<String> name = isLong
                    ? longName(parts[0])
                    : word.matches("-..*") ? Optional.ofNullable(SHORT.get(word.charAt(1))) : Optional.empty();
            boolean attached = parts.length == 2 && (isLong || !parts[1].isEmpty());
            if (name.isPresent() && (attached || rest.hasNext())) {
                settings.add(new Setting(name.get(), attached ? parts[1] : rest.next()));
            }
        }
        return settings;
    }

    /** sbatch takes any start of a name that is not ambiguous, and refuses the others when the shards are submitted. */
    private static Optional<String> longName(String start) {
        return SHARED.stream()
                .filter(name -> start.length() > 1 && name.startsWith(start))
                .findFirst();
    }
}
