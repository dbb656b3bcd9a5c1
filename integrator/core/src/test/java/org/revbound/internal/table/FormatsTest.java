package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.ClosedForms;
import org.revbound.InputException;
import org.revbound.Selection;
import org.revbound.Values;

/** See {@code files/README.md}. */
class FormatsTest {
    private static final Path FILES = Path.of("src/test/resources/files");

    @TempDir
    Path folder;

    private static List<Path> in(String name) throws IOException {
        try (Stream<Path> files = Files.list(FILES.resolve(name))) {
            return files.sorted().toList();
        }
    }

    static List<Path> menus() throws IOException {
        return in("menus");
    }

    static List<Path> values() throws IOException {
        return in("values");
    }

    @ParameterizedTest
    @MethodSource("menus")
    void everyFormatGivesTheSameMenu(Path file) {
        MenuFile menu = MenuFile.read(file);
        assertThat(menu.allocations()).isDeepEqualTo(new double[][] {{1, 0}, {0.5, 1}});
        assertThat(menu.prices()).containsExactly(0.75, 1.25);
        assertThat(menu.notes().getFirst()).contains("2 options");
    }

    static List<Path> observations() throws IOException {
        return in("samples");
    }

    @ParameterizedTest
    @MethodSource("observations")
    void everyFormatGivesTheSameSamples(Path file) {
        assertThat(SamplesFile.read(file, Selection.automatic())
                        .samples()
                        .orElseThrow()
                        .columns())
                .isDeepEqualTo(new double[][] {{4, 6.5, 1.234}, {1200, 950, 1500}});
    }

    @ParameterizedTest
    @MethodSource("menus")
    void aFileThatIsCutShortIsRefused(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length - 3));
        assertThatThrownBy(() -> MenuFile.read(cut))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(cut.toString());
    }

    @ParameterizedTest
    @MethodSource("values")
    void everyFormatGivesTheSameValues(Path file) {
        Values values = Values.read(file);
        assertThat(values).hasToString("gamma(2,3),exp(0.25)");
        assertThat(values.names()).containsExactly("tea", "milk");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-menus.xlsx|'Old', 'New'",
                "formula.xlsx|a formula without a value",
                "date.xlsx|'2026-01-02' is not",
                "format-56.xlsx|'2024-01-02' is not",
                "date-1904.xlsx|'2026-01-02' is not",
                "time.xlsx|'10:30' is not",
                "iso-dates.xlsx|Strict Open XML",
                "stored-zeros.xlsx|row 2, column 2 ('a2'): '=1-1' is a formula without a value",
                "one-stored-zero.xlsx|row 2, column 3 ('price'): '=3/4' is a formula without a value",
                "hidden-row.xlsx|row 4 is hidden",
                "hidden-column.xlsx|column 2, which starts with 'jam', is hidden",
                "bare-sheet.xlsx|name it with --sheet",
                "numbered-index.json|may be the options or the columns",
                "short-prices.npz|do not match in length",
                "objects.npy|pickled",
                "cube.npy|two dimensions",
                "no-prices.npz|no list named prices"
            })
    void doubtfulFilesAreRefused(String name, String message) {
        assertThatThrownBy(() -> MenuFile.read(FILES.resolve("refused").resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theLimitCountsAfterUnpacking() throws IOException {
        Path file = folder.resolve("large.npz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("a.npy"));
            for (int i = 0; i <= 256; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> MenuFile.read(file)).hasMessageContaining("unpacked, is larger than the limit");
    }

    private Values samples(String header, IntFunction<String> row, int rows) throws IOException {
        return Values.readSamples(Files.writeString(
                folder.resolve("samples.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", ""))));
    }

    @Test
    void samplesAreEmpiricalDistributions() throws IOException {
        Values values = samples("id,tea,milk", List.of("7,1,2", "8,1,NA", "9,$4,6", "10,2,")::get, 4);
        assertThat(values.names()).containsExactly("tea", "milk");
        assertThat(values.surplus()).isEqualTo(6);
        assertThat(ClosedForms.of(values).separateRevenue()).hasValue(1 + 3);
        assertThat(values.notes()).singleElement().asString().contains("4 rows", "2 missing values", "labels in 'id'");
    }

    @Test
    void onlyCorrelatedSamplesGetAWarning() throws IOException {
        SplittableRandom random = new SplittableRandom(16);
        IntFunction<String> row = _ -> {
            double x = random.nextDouble();
            return x + "," + random.nextDouble() + "," + (x + 2 * random.nextDouble());
        };
        assertThat(samples("a,b,c", row, 500).notes().getLast()).contains("'a' and 'c' are correlated");
        assertThat(samples("a,b", _ -> random.nextDouble() + "," + random.nextInt(3), 500)
                        .notes())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"tea\"~6,5~9,25~2,25|6", "tea milk~3 1.5 10.5~8 2.5 20.5|17.5", ",0,1~0,1,2~1,3,4|5"})
    void samplesAsProgramsWriteThem(String text, double surplus) throws IOException {
        assertThat(samples(text.replace('~', '\n'), _ -> "", 0).surplus()).isCloseTo(surplus, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tea,milk~6,5,1,5~9,25,2,5|fewer cells",
                ",101,205~0,1.5,10.5~1,2.5,20.5|header of numbers",
                "101,205~1.5,10.5~2.5,20.5|header of numbers",
                "good,value~tea,1~tea,2~milk,10~milk,20|pivot",
                ",0,1,2~tea,1,2,4~milk,10,20,40|transposed",
                "2,4.5,10.5~0,1.5,20.5~1,2.5,40.5|may be an index"
            })
    void samplesInADoubtfulLayoutAreRefused(String text, String message) {
        assertThatThrownBy(() -> samples(text.replace('~', '\n'), _ -> "", 0)).hasMessageContaining(message);
    }

    @Test
    void samplesWithADoubtfulColumnAreRefused() {
        assertThatThrownBy(() -> samples("x,tea", i -> (i + 1) + ",2.5", 50))
                .hasMessageContaining("'x' may not hold values");
        assertThatThrownBy(() -> samples("tea,weight", _ -> "4,2.5", 5))
                .hasMessageContaining("'weight' may not hold values");
        assertThatThrownBy(() -> samples("tea", _ -> "-1", 5)).hasMessageContaining("row 2, column 1");
    }
}
