package org.revbound.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/** Makes one table of named {@link Field}s, such as {@code allocations} and {@code prices}. */
final class Fields {
    /** A list with one of these names may name a matrix's columns. */
    private static final Set<String> COLUMN_NAMES = Set.of("goods", "good_names", "items", "products", "columns");

    private final String file;
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final Map<String, Field.Matrix> matrices = new LinkedHashMap<>();
    private final Map<String, String> scalars = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private Fields(String file) {
        this.file = file;
    }

    static Sheet sheet(String file, Map<String, Field> fields) {
        Fields sorted = new Fields(file);
        fields.forEach((name, field) -> {
            switch (field) {
                case Field.Scalar(String value) -> sorted.scalars.put(name, value);
                case Field.Column(List<String> cells) -> sorted.columns.put(name, cells);
                case Field.Matrix matrix
                when matrix.columns() == 1
                        && fields.size() > 1
                        && name.toLowerCase(Locale.ROOT).matches("pri.*|pay.*") ->
                    sorted.columns.put(name, matrix.transposed().rows().getFirst());
                case Field.Matrix matrix -> sorted.matrices.put(name, matrix);
            }
        });
        return sorted.table();
    }

    private Sheet table() {
        if (matrices.size() > 1) {
            throw new InputException(file + " has more than one matrix (" + Words.quoted(List.copyOf(matrices.keySet()))
                    + "); keep one");
        }
        if (!scalars.isEmpty()) {
            remarks.add("not part of the table: " + Words.quoted(List.copyOf(scalars.keySet())));
        }
        if (matrices.isEmpty()) {
            return joined(List.copyOf(columns.keySet()), new Field.Matrix(List.of(), 0), length());
        }
        String name = matrices.keySet().iterator().next();
        Field.Matrix matrix = matrices.values().iterator().next();
        Optional<List<String>> names = columns.keySet().stream()
                .filter(COLUMN_NAMES::contains)
                .findFirst()
                .map(columns::remove);
        int length = columns.isEmpty() ? matrix.rows().size() : length();
        if (matrix.rows().size() != length && matrix.columns() == length) {
            matrix = matrix.transposed();
            remarks.add(Numbers.quote(name) + " is transposed");
        }
        if (matrix.rows().size() != length || names.map(List::size).orElse(matrix.columns()) != matrix.columns()) {
            throw new InputException(
                    file + ": " + Numbers.quote(name) + " has " + matrix.rows().size() + " rows of " + matrix.columns()
                            + ", which the other lists do not match in length");
        }
        if (columns.isEmpty() && names.isEmpty()) {
            if (name.toLowerCase(Locale.ROOT).matches("allo.*|prob.*|lott.*")) {
                throw new InputException(file + " has " + Numbers.quote(name) + ", but no list named prices");
            }
            return joined(List.of(), matrix, length);
        }
        // NumPy's savez names its arguments arr_0 and arr_1.
        Stream<String> others =
                columns.keySet().stream().map(key -> name.equals("arr_0") && key.equals("arr_1") ? "price" : key);
        Stream<String> own = names.map(List::stream)
                .orElse(IntStream.rangeClosed(1, matrix.columns()).mapToObj(j -> name + "[" + j + "]"));
        return joined(Stream.concat(own, others).toList(), matrix, length);
    }

    private int length() {
        Map.Entry<String, List<String>> first =
                columns.entrySet().stream().findFirst().orElseThrow(() -> new InputException(file + " has no rows"));
        columns.forEach((name, cells) -> {
            if (cells.size() != first.getValue().size()) {
                throw new InputException(file + ": " + Numbers.quote(name) + " has " + cells.size() + " entries, but "
                        + Numbers.quote(first.getKey()) + " has "
                        + first.getValue().size());
            }
        });
        return first.getValue().size();
    }

    private Sheet joined(List<String> header, Field.Matrix matrix, int length) {
        List<List<String>> lists = List.copyOf(columns.values());
        int width = matrix.columns();
        IntFunction<Cells> row = i -> Cells.trimmed(
                i + 1L,
                IntStream.range(0, width + lists.size())
                        .mapToObj(j -> j < width
                                ? matrix.rows().get(i).get(j)
                                : lists.get(j - width).get(i))
                        .toList());
        return new Sheet(file, header, () -> IntStream.range(0, length).mapToObj(row), remarks);
    }
}
