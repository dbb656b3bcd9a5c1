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
public record Sheet(
        String name, List<String> header, Supplier<Stream<Cells>> rows, List<String> remarks, Hidden hidden) {
    /** The rows, by their lines, and the columns, from 0, that hold something and that a spreadsheet does not show. */
    public record Hidden(List<Long> rows, List<Integer> columns) {}

    public Sheet(String name, List<String> header, Supplier<Stream<Cells>> rows, List<String> remarks) {
        this(name, header, rows, remarks, new Hidden(List.of(), List.of()));
    }

    public Sheet remarking(List<String> more) {
        return new Sheet(
                name,
                header,
                rows,
                Stream.concat(remarks.stream(), more.stream()).toList(),
                hidden);
    }

    /** With so many columns, named 0, 1 and so on. */
    Sheet numbered(int width) {
        return new Sheet(
                name, IntStream.range(0, width).mapToObj(Integer::toString).toList(), rows, remarks);
    }
}
