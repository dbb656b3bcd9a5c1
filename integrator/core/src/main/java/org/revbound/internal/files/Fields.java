package org.revbound.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/** Makes one table of named {@link Field}s, such as {@code allocations} and {@code prices}. */
final class Fields {
    /** A list with one of these names may name a matrix's columns. */
    private static final Set<String> COLUMN_NAMES = Set.of("goods", "good_names", "items", "products", "columns");

    private static final Predicate<String> ALLOCATIONS =
            Pattern.compile("(?i)allo.*|prob.*|lott.*").asMatchPredicate();
    private static final Predicate<String> PRICES =
            Pattern.compile("(?i)pri.*|pay.*").asMatchPredicate();

    private final String file;
    private final Wanted wanted;
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final Map<String, Field.Matrix> matrices = new LinkedHashMap<>();
    private final Map<String, InputException> unreadable = new LinkedHashMap<>();
    private final List<String> unused = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private Fields(String file, Wanted wanted) {
        this.file = file;
        this.wanted = wanted;
    }

    /** A matrix or a list that has no names gets NumPy's numbers for its columns, which no row can be taken for. */
    static Sheet sheet(String file, Map<String, Field> fields, Wanted wanted) {
        Fields sorted = new Fields(file, wanted);
        fields.forEach((name, field) -> {
            switch (field) {
                case Field.Scalar _ -> sorted.unused.add(name);
                case Field.Column(List<String> cells) -> sorted.columns.put(name, cells);
                case Field.Matrix matrix
                when matrix.columns() == 1 && fields.size() > 1 && PRICES.test(name) ->
                    sorted.columns.put(name, matrix.transposed().rows().getFirst());
                case Field.Matrix matrix -> sorted.matrices.put(name, matrix);
                case Field.Unreadable(InputException reason) -> sorted.unreadable.put(name, reason);
            }
        });
        return sorted.table();
    }

    private Sheet table() {
        Optional<String> named = wanted.sheet().map(this::chosen).or(this::plainlyMeant);
        unreadable.forEach((name, reason) -> {
            boolean needed = wanted.isKey().test(name) || COLUMN_NAMES.contains(name);
            if (needed || (named.isEmpty() && !wanted.isLeftOut().test(name))) {
                throw reason;
            }
            unused.add(name);
        });
        if (named.isEmpty() && matrices.size() > 1) {
            throw new InputException(file + " has more than one matrix (" + Words.quoted(List.copyOf(matrices.keySet()))
                    + "); say which is meant with --sheet");
        }
        Optional<String> matrix =
                named.or(() -> matrices.keySet().stream().findFirst()).filter(matrices::containsKey);
        matrices.keySet().stream()
                .filter(name -> !matrix.equals(Optional.of(name)))
                .forEach(unused::add);
        if (matrix.isPresent()) {
            return around(matrix.get());
        }
        if (named.isPresent()) {
            leaveOut(name -> !name.equals(named.get()));
        } else if (columns.values().stream().map(List::size).distinct().count() > 1) {
            leaveOut(wanted.isLeftOut());
        }
        Sheet lists = joined(List.copyOf(columns.keySet()), new Field.Matrix(List.of(), 0), length());
        return lists.header().equals(List.of("")) ? lists.numbered(1) : lists;
    }

    private String chosen(String name) {
        if (unreadable.containsKey(name)) {
            throw unreadable.get(name);
        }
        List<String> names = Stream.concat(matrices.keySet().stream(), columns.keySet().stream())
                .filter(key -> !key.isEmpty())
                .toList();
        if (!names.contains(name)) {
            throw names.isEmpty() ? Content.hasNoSheets(file) : Content.lacksSheet(file, name, names);
        }
        return name;
    }

    /** The only matrix of allocations, or the data of pandas' layout "split". */
    private Optional<String> plainlyMeant() {
        List<String> found = matrices.keySet().stream()
                .filter(name -> ALLOCATIONS.test(name) || (name.equals("data") && columns.containsKey("columns")))
                .toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    private void leaveOut(Predicate<String> isUnused) {
        List<String> names = columns.keySet().stream().filter(isUnused).toList();
        unused.addAll(names);
        names.forEach(columns::remove);
    }

    private int lengthOf(String list) {
        return Objects.requireNonNull(columns.get(list)).size();
    }

    /** A matrix, with the lists that have an entry for each of its rows. */
    private Sheet around(String name) {
        Field.Matrix matrix = Objects.requireNonNull(matrices.get(name));
        Optional<List<String>> names = columns.keySet().stream()
                .filter(COLUMN_NAMES::contains)
                .findFirst()
                .map(columns::remove);
        int rows = matrix.rows().size();
        // Prices tell how long the table is. A list of another length, such as a training's losses, is then no column.
        columns.keySet().stream()
                .filter(wanted.isKey())
                .findFirst()
                .map(this::lengthOf)
                .or(() -> wanted.sheet().map(_ -> rows))
                .ifPresent(length -> leaveOut(
                        list -> lengthOf(list) != length && !wanted.isKey().test(list)));
        int length = columns.isEmpty() ? rows : length();
        if (rows != length && matrix.columns() == length) {
            matrix = matrix.transposed();
            remarks.add(Numbers.quote(name) + " is transposed");
        }
        if (matrix.rows().size() != length || names.map(List::size).orElse(matrix.columns()) != matrix.columns()) {
            throw new InputException(
                    file + ": " + Numbers.quote(name) + " has " + matrix.rows().size() + " rows of " + matrix.columns()
                            + ", which the other lists do not match in length; if it is the whole table, name it with --sheet");
        }
        if (columns.isEmpty() && names.isEmpty()) {
            if (ALLOCATIONS.test(name)) {
                throw new InputException(file + " has " + Numbers.quote(name) + ", but no list named prices");
            }
            return joined(List.of(), matrix, length).numbered(matrix.columns());
        }
        // NumPy's savez names its arguments arr_0 and arr_1.
        Stream<String> others =
                columns.keySet().stream().map(key -> name.equals("arr_0") && key.equals("arr_1") ? "price" : key);
        Stream<String> own = names.map(List::stream)
                .orElse(IntStream.rangeClosed(1, matrix.columns()).mapToObj(j -> name + "[" + j + "]"));
        return joined(Stream.concat(own, others).toList(), matrix, length);
    }

    private int length() {
        String first =
                columns.keySet().stream().findFirst().orElseThrow(() -> new InputException(file + " has no rows"));
        columns.forEach((name, cells) -> {
            if (cells.size() != lengthOf(first)) {
                throw new InputException(file + ": " + Numbers.quote(name) + " has " + cells.size() + " entries, but "
                        + Numbers.quote(first) + " has " + lengthOf(first)
                        + "; name the lists that make up the table with --columns, or a matrix with --sheet");
            }
        });
        return lengthOf(first);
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
        return new Sheet(file, header, () -> IntStream.range(0, length).mapToObj(row), notPart(unused))
                .remarking(remarks);
    }

    /** The remark on what a file holds besides its table. */
    static List<String> notPart(List<String> names) {
        return names.isEmpty() ? List.of() : List.of("not part of the table: " + Words.quoted(names));
    }
}
