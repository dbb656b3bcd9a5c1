package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.revbound.InputException;
import org.revbound.Selection;
import org.revbound.Values;

/** Whatever the file and the selection, each reader gives a result or one message. */
class AnyTableTest {
    private static final List<String> NAMES =
            List.of("price", "rate", "tea", "0", "1", "id", "data", "columns", "index", "");
    private static final List<String> CELLS = List.of(
            "1",
            "0.5",
            "1.200",
            "950",
            "$1",
            "$",
            "'",
            "",
            "NA",
            "tea",
            "price",
            "rate",
            "Total",
            "2024-03-01",
            "R1",
            "0",
            "#");
    private static final List<String> ENTRIES =
            List.of("1", "2", "0", "1..2", "tea", "price", "price=2", "rate=1", "\"1\"");

    private static String any(List<String> texts, SplittableRandom random) {
        return texts.get(random.nextInt(texts.size()));
    }

    private static String csv(SplittableRandom random) {
        int width = 1 + random.nextInt(3);
        return IntStream.rangeClosed(0, random.nextInt(4))
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(_ -> any(row == 0 && random.nextBoolean() ? NAMES : CELLS, random))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    }

    private static String json(SplittableRandom random, int depth) {
        if (depth > 0 && random.nextInt(3) < depth) {
            return random.nextBoolean() ? "\"" + any(CELLS, random) + "\"" : any(List.of("1", "0.5", "null"), random);
        }
        boolean list = random.nextBoolean();
        return IntStream.range(0, random.nextInt(3))
                .mapToObj(_ -> (list ? "" : "\"" + any(NAMES, random) + "\":") + json(random, depth + 1))
                .collect(Collectors.joining(",", list ? "[" : "{", list ? "]" : "}"));
    }

    @Property(tries = 400, seed = "21")
    void isReadOrRefusedCleanly(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String text = random.nextBoolean() ? csv(random) : json(random, 0);
        Selection columns = Selection.automatic()
                .withColumns(IntStream.range(0, random.nextInt(3))
                        .mapToObj(_ -> any(ENTRIES, random))
                        .toArray(String[]::new));
        Selection selection = random.nextInt(8) == 0 ? columns.withSheet(any(NAMES, random)) : columns;
        Path file = Files.writeString(Files.createTempFile("revbound", ".txt"), text);
        for (IntSupplier reader : List.<IntSupplier>of(
                () -> MenuFile.read(file, selection).prices().length,
                () -> Values.read(file, selection).m(),
                () -> Values.readSamples(file, selection).m())) {
            try {
                assertThat(reader.getAsInt()).isPositive();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(file.toString());
            } catch (RuntimeException e) {
                throw new AssertionError(text + " with " + selection, e);
            }
        }
        Files.delete(file);
    }
}
