package org.revbound.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;

/**
 * An array in NumPy's .npy format, of numbers, truth values or text, or of records of those. No well-kept Java library reads it. An array
 * of Python objects is a pickle, and is refused.
 */
final class NumpyArray {
    private static final Pattern HEADER = Pattern.compile(
            "\\{\\s*'descr':\\s*('[^']*'|\\[.*]),\\s*'fortran_order':\\s*(True|False),\\s*'shape':\\s*\\(([\\d, L]*)\\),?\\s*}\\s*",
            Pattern.DOTALL);

    private static final Pattern MEMBER = Pattern.compile("\\('([^']*)', '([^']*)'\\)");
    private static final Pattern TYPE = Pattern.compile("([<>|])(f[248]|[iu][1248]|b1|[US]\\d{1,6})");

    /** One member of a record, or the whole of a plain element. */
    private record Member(String name, ByteBuffer data, char kind, int size, int offset) {
        String at(int element) {
            int at = element + offset;
            return switch (kind) {
                case 'f' ->
                    Numbers.format(
                            size == 8
                                    ? data.getDouble(at)
                                    : size == 4 ? data.getFloat(at) : Float.float16ToFloat(data.getShort(at)));
                case 'U', 'S' -> {
                    Charset charset = kind == 'S'
                            ? UTF_8
                            : data.order() == ByteOrder.BIG_ENDIAN
                                    ? StandardCharsets.UTF_32BE
                                    : StandardCharsets.UTF_32LE;
                    yield charset.decode(data.slice(at, size))
                            .toString()
                            .replace("\0", "")
                            .strip();
                }
                default -> {
                    long whole = size == 8
                            ? data.getLong(at)
                            : size == 4 ? data.getInt(at) : size == 2 ? data.getShort(at) : data.get(at);
                    yield kind == 'i'
                            ? Long.toString(whole)
                            : Long.toUnsignedString(whole & (-1L >>> (Long.SIZE - Byte.SIZE * size)));
                }
            };
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final long[] shape;
    private final boolean byColumns;
    private int stride;

    private NumpyArray(Content file, Matcher header, int start) {
        this.byColumns = header.group(2).equals("True");
        this.shape = Pattern.compile("\\d+")
                .matcher(header.group(3))
                .results()
                .mapToLong(size -> (long) Double.parseDouble(size.group()))
                .toArray();
        String types = header.group(1);
        if (types.contains("|O")) {
            throw new InputException(
                    file.name()
                            + " holds pickled Python objects, which could run code and are never opened; save numbers, as by astype(float)");
        }
        if (types.startsWith("'")) {
            add(file, "", types.replace("'", ""), start);
        } else if (MEMBER.matcher(types).replaceAll("").matches("[\\[\\], ]*")) {
            MEMBER.matcher(types).results().forEach(member -> add(file, member.group(1), member.group(2), start));
        }
        if (members.isEmpty() || shape.length > (isRecords() ? 1 : 2)) {
            throw new InputException(file.name() + " has the shape (" + header.group(3) + ") of " + Numbers.quote(types)
                    + "; a table has two dimensions");
        }
        double needed = Arrays.stream(shape).asDoubleStream().reduce(stride, (a, b) -> a * b);
        if (needed == 0 || needed != file.bytes().length - start) {
            throw new InputException(file.name()
                    + (needed == 0
                            ? " is empty"
                            : needed > file.bytes().length - start
                                    ? " is cut short"
                                    : " has more data than its one array"));
        }
    }

    private void add(Content file, String name, String type, int start) {
        Matcher parts = TYPE.matcher(type);
        if (!parts.matches() || stride > Content.MAX_BYTES) {
            throw new InputException(file.name() + " holds the type " + Numbers.quote(type) + "; save it as float64");
        }
        char kind = type.charAt(1);
        int size = Integer.parseInt(type.substring(2)) * (kind == 'U' ? 4 : 1);
        members.add(new Member(
                name,
                ByteBuffer.wrap(file.bytes())
                        .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN),
                kind,
                size,
                start + stride));
        stride += size;
    }

    static boolean isOne(Content file) {
        return file.startsWith(0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    static NumpyArray read(Content file) {
        ByteBuffer data = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        if (isOne(file) && data.limit() > 12) {
            int from = data.get(6) == 1 ? 10 : 12;
            int length = from == 10 ? data.getChar(8) : data.getInt(8);
            if (length > 0 && length <= Math.min(data.limit() - from, 1 << 20)) {
                Matcher header = HEADER.matcher(
                        new String(file.bytes(), from, length, data.get(6) < 3 ? StandardCharsets.ISO_8859_1 : UTF_8));
                if (header.matches()) {
                    return new NumpyArray(file, header, from + length);
                }
            }
        }
        throw new InputException(file.name() + " is damaged or cut short: it lacks NumPy's header");
    }

    private boolean isRecords() {
        return !members.getFirst().name.isEmpty();
    }

    private Map<String, Field> fields(String name) {
        Map<String, Field> fields = new LinkedHashMap<>();
        members.forEach(member -> fields.put(isRecords() ? member.name : name, field(member)));
        return fields;
    }

    private Field field(Member member) {
        if (shape.length == 0) {
            return new Field.Scalar(member.at(0));
        }
        int rows = (int) shape[0];
        if (shape.length == 1) {
            return new Field.Column(Lists.onDemand(rows, i -> member.at(i * stride)));
        }
        int columns = (int) shape[1];
        return new Field.Matrix(
                Lists.onDemand(
                        rows,
                        i -> Lists.onDemand(
                                columns, j -> member.at((byColumns ? j * rows + i : i * columns + j) * stride))),
                columns);
    }

    /** An array without names says nothing of its columns, so it gets NumPy's numbers for them, which no row can be taken for. */
    Sheet sheet(String file) {
        return numbered(Fields.sheet(file, fields("")));
    }

    /** The arrays of an .npz file. */
    static Sheet sheet(String file, Map<String, Content> arrays) {
        Map<String, Field> fields = new LinkedHashMap<>();
        arrays.forEach((name, content) -> read(content).fields(name).forEach((key, field) -> {
            if (fields.put(key, field) != null) {
                throw new InputException(file + " has two columns named " + Numbers.quote(key));
            }
        }));
        return numbered(Fields.sheet(file, fields));
    }

    private static Sheet numbered(Sheet sheet) {
        return sheet.header().isEmpty() || sheet.header().equals(List.of("")) ? sheet.numbered() : sheet;
    }
}
