package org.revbound.internal.files;

import java.util.List;
import java.util.Map;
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
 * @param merged for each column with cells that are merged over several rows, the line at which the last of them starts
 */
public record Sheet(
        String name,
        List<String> header,
        Supplier<Stream<Cells>> rows,
        List<String> remarks,
        Hidden hidden,
        Map<Integer, Long> merged) {
    /** The rows, by their lines, and the columns, from 0, that hold something and that a spreadsheet does not show. */
    public record Hidden(List<Long> rows, List<Integer> columns) {}

    public Sheet(String name, List<String> header, Supplier<Stream<Cells>> rows, List<String> remarks) {
        this(name, header, rows, remarks, new Hidden(List.of(), List.of()), Map.of());
    }

    public Sheet remarking(List<String> more) {
        return new Sheet(
                name,
                header,
                rows,
                Stream.concat(remarks.stream(), more.stream()).toList(),
                hidden,
                merged);
    }

    /** The same sheet, parted otherwise into a header and rows. */
    public Sheet with(List<String> newHeader, Supplier<Stream<Cells>> newRows, List<String> newRemarks) {
        return new Sheet(name, newHeader, newRows, newRemarks, hidden, merged);
    }

    /** With so many columns, named 0, 1 and so on. */
    Sheet numbered(int width) {
        return new Sheet(
                name, IntStream.range(0, width).mapToObj(Integer::toString).toList(), rows, remarks);
    }
}
