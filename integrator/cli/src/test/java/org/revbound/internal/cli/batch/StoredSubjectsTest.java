package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.cli.Run;

/** A merged batch gives the bits of a single run, also for the subjects that the first release lacked. */
class StoredSubjectsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dual --dual score --values gamma(2,1),truncnormal(1,1,0,inf)x2",
                "revenue --mechanism bundle --samples % --price 2,4.000001 --tie-tolerance 1e-5",
                "revenue --menu % --values pareto(3,0.1)"
            })
    void mergeAsTheyRun(String command) throws IOException {
        Path file = Files.writeString(
                folder.resolve("file.csv"), command.contains("menu") ? "a,price\n0,-0.1\n1,0.4" : "a,b\n1,3\n2,2\n2,1");
        Path batch = folder.resolve("batch");
        String whole = "integrate " + command + " --points 2^11 --format json";
        Run.of("batch plan % --shards 2 -- " + whole, batch, file).exits(0);
        Run.of("batch run % --shard 0", batch).exits(0);
        Run.of("batch run % --shard 1", batch).exits(0);
        Function<Run, List<String>> results = run -> run.exits(0).json().stream()
                .map(row -> row.get("values") + " " + row.get("estimate") + " " + row.get("exact") + " "
                        + row.get("stdError"))
                .toList();
        assertThat(results.apply(Run.of("batch merge %", batch)))
                .isNotEmpty()
                .isEqualTo(results.apply(Run.of(whole, file)));
    }
}
