package org.revbound.internal.cli.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.revbound.Engine;
import org.revbound.internal.estimate.Hardware;
import org.revbound.internal.input.Numbers;

/**
 * The job scripts. Paths reach them only in shell quotes, never in {@code #SBATCH} lines, which have their own quoting rules.
 *
 * @param launcher a copy of revbound that needs no build
 * @param homes the folders of the JDK and the TornadoVM SDK here, by the variables that name them
 */
public record SlurmScripts(
        Path folder, Path launcher, Map<String, String> homes, Hardware hardware, double checkpointInterval) {
    static String quote(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Array indices start at 0 and pick from a list, so any shard numbers fit under MaxArraySize. */
    String array(List<Integer> shards) {
        String gpus = !hardware.needsDevice() && hardware.engine() == Engine.AUTO
                ? "# Without a GPU of its own, the job must not take one of the node's.\n[ \"$gpus\" -gt 0 ] || export REVBOUND_TORNADO=off\n"
                : hardware.engine() == Engine.TORNADO && hardware.devices().isEmpty()
                        ? "[ \"$gpus\" -lt 2 ] || options+=(--device gpus)\n"
                        : "";
        String fewerThreads = hardware.threads() == null
                ? ""
                : "[ \"$threads\" -le %1$d ] || threads=%1$d\n".formatted(hardware.threads());
        return """
                %sshards=(%s)
                threads=${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}
                %soptions=(--checkpoint-interval %s --threads "$threads")
                gpus=${SLURM_GPUS_ON_NODE:-${SLURM_JOB_GPUS:+1}}
                gpus=${gpus:-0}
                %s# exec, so that SIGTERM and SIGUSR1 reach the JVM and it saves a checkpoint.
                exec %s batch run %s --shard "${shards[SLURM_ARRAY_TASK_ID]}" "${options[@]}"
                """.formatted(
                        preamble(),
                        shards.stream().map(String::valueOf).collect(Collectors.joining(" ")),
                        fewerThreads,
                        Numbers.format(checkpointInterval),
                        gpus,
                        quote(launcher.toString()),
                        quote(folder.toString()));
    }

    String merge() {
        return preamble() + "exec " + quote(launcher.toString()) + " batch merge " + quote(folder.toString()) + "\n";
    }

    /** Under {@code --export=NONE} a job has none of the user's variables. Another cluster may lack these folders. */
    private String preamble() {
        StringBuilder lines = new StringBuilder("#!/usr/bin/env bash\n");
        new TreeMap<>(homes)
                .forEach((name, home) ->
                        lines.append("[ ! -d %2$s ] || export %1$s=%2$s\n".formatted(name, quote(home))));
        return lines.toString();
    }

    /** What every job gets unless the user says otherwise. */
    List<String> defaults(String name, String log) {
        // In a file pattern, % is doubled; but a backslash turns all patterns off, and must itself be doubled.
        String logs = folder.resolve("logs").toString();
        String output = logs.contains("\\")
                ? logs.replace("\\", "\\\\") + "/" + name + ".out"
                : logs.replace("%", "%%") + "/" + log;
        return List.of(
                "--job-name=" + name,
                "--nodes=1",
                "--ntasks=1",
                "--requeue",
                "--open-mode=append",
                "--chdir=" + folder,
                "--output=" + output);
    }

    /** The same scripts, leaving alone the variables that the user sets for the jobs. */
    SlurmScripts without(Predicate<String> exported) {
        Map<String, String> others = new TreeMap<>(homes);
        others.keySet().removeIf(exported);
        return new SlurmScripts(folder, launcher, others, hardware, checkpointInterval);
    }
}
