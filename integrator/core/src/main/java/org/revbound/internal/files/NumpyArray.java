package org.revbound.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;

/**
 * An array in version 1, 2 or 3 of NumPy's .npy format: of plain elements, or of records, which may be nested and may hold arrays. No
 * well-kept Java library reads it. An array of Python objects is a pickle, and is refused.
 */
final class NumpyArray {
    private static final int VERSION_AT = 6;
    private static final int HEADER_LENGTH_AT = 8;
    private static final int LATEST_VERSION = 3;
    private static final int LONGEST_HEADER = 1 << 20;

    /**
     * One member of a record, or the whole of a plain element.
     *
     * @param shape empty unless each record holds an array here
     * @param offset from the record's start, in bytes
     */
    private record Member(String name, NumpyType type, List<Long> shape, int offset) {}

    private final Content file;
    private final int start;
    private final List<Long> shape;
    private final boolean byColumns;
    private final List<Member> members = new ArrayList<>();

    /** The size of a record, in bytes. */
    private int stride;

    private NumpyArray(Content file, Map<?, ?> header, int start) {
        this.file = file;
        this.start = start;
        this.byColumns = as(Boolean.class, header.get("fortran_order"));
        this.shape = sizes(header.get("shape"));
        add("", header.get("descr"), List.of());
        double needed = members.isEmpty() ? 0 : stride * count(shape);
        int present = file.bytes().length - start;
        if (needed == 0) {
            throw new InputException(file.name() + " is empty");
        }
        if (needed != present) {
            throw new InputException(
                    file.name() + (needed > present ? " is cut short" : " has more data than its one array"));
        }
    }

    private static <T> T as(Class<T> type, @Nullable Object value) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("expected a " + type.getSimpleName() + ", not " + value);
        }
        return type.cast(value);
    }

    private static List<Long> sizes(@Nullable Object shape) {
        List<?> sizes = shape instanceof Long size ? List.of(size) : as(List.class, shape);
        return sizes.stream().map(size -> as(Long.class, size)).toList();
    }

    private static double count(List<Long> shape) {
        return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
    }

    /** A description is a type's code, or a list of a name, a description and perhaps a shape for each member. */
    private void add(String name, @Nullable Object description, List<Long> inner) {
        if (description instanceof String code) {
            addPlain(name, code, inner);
            return;
        }
        if (!inner.isEmpty()) {
            throw new InputException(file.name() + " holds a list of records in each record; save a flat table");
        }
        for (Object member : as(List.class, description)) {
            if (!(member instanceof List<?> parts) || parts.size() < 2) {
                throw new IllegalArgumentException("a member needs a name and a type");
            }
            // A member with a title has the pair (title, name).
            Object own =
                    parts.getFirst() instanceof List<?> pair && pair.size() == 2 ? pair.getLast() : parts.getFirst();
            add(as(String.class, own), parts.get(1), parts.size() > 2 ? sizes(parts.get(2)) : List.of());
        }
    }

    private void addPlain(String name, String code, List<Long> inner) {
        if (code.matches("[<>|=]?O\\d*")) {
            throw new InputException(
                    file.name()
                            + " holds pickled Python objects, which could run code and are never opened; save numbers, as by astype(float)");
        }
        NumpyType type = NumpyType.of(code)
                .filter(known -> !known.isPadding() || name.isEmpty())
                .orElseThrow(() -> new InputException(
                        file.name() + " holds the type " + Numbers.quote(code) + "; save it as float64"));
        double size = type.size() * count(inner);
        if (stride + size > file.bytes().length) {
            throw new InputException(file.name() + " is cut short");
        }
        if (!type.isPadding() && count(inner) > 0) {
            members.add(new Member(name, type, inner, stride));
        }
        stride += (int) size;
    }

    static boolean isOne(Content file) {
        return file.startsWith(0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    static NumpyArray read(Content file) {
        ByteBuffer data = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        String damaged = file.name() + " is damaged or cut short: it lacks NumPy's header";
        if (!isOne(file) || data.limit() <= HEADER_LENGTH_AT + Integer.BYTES) {
            throw new InputException(damaged);
        }
        int version = data.get(VERSION_AT);
        Numbers.inRange(file.name() + ": the version of the .npy format", version, 1, LATEST_VERSION);
        int from = HEADER_LENGTH_AT + (version == 1 ? Character.BYTES : Integer.BYTES);
        int length = version == 1 ? data.getChar(HEADER_LENGTH_AT) : data.getInt(HEADER_LENGTH_AT);
        if (length <= 0 || length > Math.min(data.limit() - from, LONGEST_HEADER)) {
            throw new InputException(damaged);
        }
        String header = new String(file.bytes(), from, length, version < LATEST_VERSION ? ISO_8859_1 : UTF_8);
        try {
            return new NumpyArray(file, as(Map.class, PythonLiteral.parse(header)), from + length);
        } catch (InputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new InputException(damaged, e);
        }
    }

    private boolean isRecords() {
        return !members.getFirst().name.isEmpty();
    }

    /** Adds a field for each member. A plain array's has the given name. */
    private void addFields(String name, Map<String, Field> fields) {
        for (Member member : members) {
            add(file.name(), member.name.isEmpty() ? name : member.name, field(member), fields);
        }
    }

    private static void add(String file, String name, Field field, Map<String, Field> fields) {
        if (fields.put(name, field) != null) {
            throw new InputException(file + " has two columns named " + Numbers.quote(name));
        }
    }

    private Field field(Member member) {
        List<Long> whole = Stream.concat(shape.stream(), member.shape.stream()).toList();
        if (whole.size() > 2) {
            return new Field.Unreadable(new InputException(file.name() + " has the shape "
                    + whole.toString().replace('[', '(').replace(']', ')') + "; a table has two dimensions"));
        }
        ByteBuffer data = ByteBuffer.wrap(file.bytes()).order(member.type.order());
        int perRecord = (int) count(member.shape);
        IntFunction<String> element = index -> member.type.text(
                data, start + index / perRecord * stride + member.offset + index % perRecord * member.type.size());
        if (whole.isEmpty()) {
            return new Field.Scalar(element.apply(0));
        }
        int rows = whole.getFirst().intValue();
        if (whole.size() == 1) {
            return new Field.Column(Lists.onDemand(rows, element));
        }
        int columns = whole.getLast().intValue();
        // An array within a record is always stored by rows.
        IntBinaryOperator index = byColumns && shape.size() == 2 ? (i, j) -> j * rows + i : (i, j) -> i * columns + j;
        return new Field.Matrix(
                Lists.onDemand(rows, i -> Lists.onDemand(columns, j -> element.apply(index.applyAsInt(i, j)))),
                columns);
    }

    Sheet sheet(Wanted wanted) {
        Map<String, Field> fields = new LinkedHashMap<>();
        addFields("", fields);
        return Fields.sheet(file.name(), fields, wanted);
    }

    /** The arrays of an .npz file. */
    static Sheet sheet(String file, Map<String, Content> arrays, Wanted wanted) {
        Content chosen = wanted.sheet().map(arrays::get).orElse(null);
        if (chosen != null && read(chosen).isRecords()) {
            return read(chosen).sheet(wanted.withoutSheet());
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        arrays.forEach((name, content) -> {
            NumpyArray array;
            try {
                array = read(content);
            } catch (InputException e) {
                add(file, name, new Field.Unreadable(e), fields);
                return;
            }
            array.addFields(name, fields);
        });
        return Fields.sheet(file, fields, wanted);
    }
}
