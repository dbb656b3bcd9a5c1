package org.revbound.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.revbound.Selection;
import org.revbound.internal.input.Numbers;

/** Small tables on one line, in which ~ ends a row. */
final class Typed {
    private Typed() {}

    /** A text that starts with @ names a file among the test's resources. */
    static Path file(Path folder, String text) {
        try {
            return text.startsWith("@")
                    ? Path.of("src/test/resources/files", text.substring(1))
                    : Files.writeString(folder.resolve("table.csv"), text.replace('~', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "1 2 / 3 4". */
    static String shown(double[][] lists) {
        return Arrays.stream(lists)
                .map(list -> Arrays.stream(list).mapToObj(Numbers::format).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    /** The goods' columns. */
    static String samples(Path file, Selection selection) {
        return shown(SamplesFile.read(file, selection).samples().orElseThrow().columns());
    }

    /** The allocations, and then the prices. */
    static String menu(Path file, Selection selection) {
        MenuFile menu = MenuFile.read(file, selection);
        return shown(menu.allocations()) + " at " + shown(new double[][] {menu.prices()});
    }
}
