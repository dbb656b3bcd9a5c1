package org.revbound.internal.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.cli.Run;
import org.revbound.internal.cli.formatone.FormatOne;

/** See {@code misread/README.md}. */
class ChangedReadingTest {
    private static final Path STORED = Path.of("src/test/resources/misread");

    @TempDir
    Path folder;

    private static Optional<String> doubt(Path batch) {
        return ChangedReading.doubt(Batch.open(batch, new FormatOne()));
    }

    @ParameterizedTest
    @CsvSource({
        "thousands,misread one of its files",
        "validation,misread one of its files",
        "hidden-sheet,misread one of its files",
        "survey,Progress",
        "typed,mark their thousands"
    })
    void aBatchOfMisreadInputOpensAndIsInDoubt(String name, String cause) {
        assertThat(doubt(STORED.resolve(name)).orElseThrow()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"thousands,4", "survey,4", "sound,0"})
    void itsResultsSaySo(String name, int code) throws IOException {
        Path batch = folder.resolve(name);
        try (Stream<Path> files = Files.walk(STORED.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(STORED.relativize(file).toString()));
            }
        }
        Run.of("batch run % --shard 0", batch).exits(0);
        for (Run run : List.of(
                Run.of("batch merge % --format json", batch).exits(code),
                Run.of("batch status % --format json", batch).exits(0))) {
            assertThat(run.out().contains("misread")).isEqualTo(code != 0);
        }
    }

    @Test
    void aBatchOfInputThatReadsTheSameIsNot() {
        assertThat(doubt(STORED.resolve("sound"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "validate --samples % --columns jam,tea",
                "integrate revenue --mechanism bundle --samples % --columns 2..3",
                "integrate revenue --menu % --columns tea,jam,price=age --m 2 --tie-tolerance 1e-6"
            })
    void norIsOneOfToday(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "age,tea,jam\n31,0.4,0.1\n45,0.6,0.3\n28,0.5,1\n");
        Run.of("batch plan % --shards 1 -- " + command + " --points 64", folder.resolve("batch"), file)
                .exits(0);
        Files.delete(file);
        assertThat(doubt(folder.resolve("batch"))).isEmpty();
    }
}
