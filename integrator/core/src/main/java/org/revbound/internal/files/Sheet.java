package org.revbound.internal.files;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table from a file that is not plain text.
 *
 * @param name what messages call it
 * @param header empty if the format does not say which row that is
 * @param rows can be read again
 * @param remarks what the user should know of how it was taken from the file
 */
public record Sheet(String name, List<String> header, Supplier<Stream<Cells>> rows, List<String> remarks) {
    /** With its columns named 0, 1 and so on. */
    Sheet numbered() {
        int width = rows.get().findFirst().map(Cells::size).orElse(0);
        return new Sheet(
                name, IntStream.range(0, width).mapToObj(Integer::toString).toList(), rows, remarks);
    }
}
