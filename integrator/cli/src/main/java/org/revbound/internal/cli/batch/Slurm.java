package org.revbound.internal.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.revbound.InputException;

/** Calls Slurm's commands. */
final class Slurm {
    /** Slurm's default, used where there is no {@code scontrol} to ask. */
    private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;

    private Slurm() {}

    static int maxArraySize() {
        try {
            return maxArraySize(call(List.of("scontrol", "show", "config"), ""));
        } catch (InputException e) {
            return DEFAULT_MAX_ARRAY_SIZE;
        }
    }

    /** Indices stay below MaxArraySize, and the scheduler's max_array_tasks may limit their number further. */
    static int maxArraySize(String config) {
        int size = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)")
                .matcher(config)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(DEFAULT_MAX_ARRAY_SIZE);
        if (size == 0) {
            throw new InputException(
                    "this cluster has job arrays turned off; submit `batch run DIR --shard I` as single jobs");
        }
        return size;
    }

    /** Returns the job's id. With {@code --parsable}, sbatch prints it and perhaps a cluster's name. */
    static String submit(List<String> command, String script) {
        String printed = call(command, script);
        return Pattern.compile("(?m)^(\\d+)(;.*)?$")
                .matcher(printed)
                .results()
                .map(match -> match.group(1))
                .findFirst()
                .orElseThrow(() -> new InputException("sbatch gave no job id: " + printed.strip()));
    }

    private static String call(List<String> command, String input) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            feed(process, input);
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException(
                        command.getFirst() + " failed: " + printed.strip().replace("\n", "; "));
            }
            return printed;
        } catch (IOException e) {
            throw new InputException(
                    "cannot run " + command.getFirst()
                            + "; without Slurm, have your scheduler run `batch run DIR --shard I` for each shard",
                    e);
        }
    }

    private static void feed(Process process, String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException e) {
            // It quit before reading, as on a bad option; its exit code and output say why.
        }
    }
}
