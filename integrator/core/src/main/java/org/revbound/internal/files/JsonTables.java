package org.revbound.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;

/** Reads a table from JSON: a list of rows or of records, a record a line, an object of columns, or any layout of pandas' {@code to_json}. */
public final class JsonTables {
    /** The remark on an object of objects whose keys do not show which of them are the columns. */
    public static final String MAY_BE_TRANSPOSED = "the outer keys are taken as the columns";

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern START =
            Pattern.compile("\\s*+(?:\\{\\s*+[\"'}]|\\[\\s*+(?:[\\[\\]{\"]|-?[\\d.eE+-]++\\s*+,))");
    private static final long MOST_VALUES = 25_000_000;

    /** A number, a date, or the tuple of an index with several levels. */
    private static final Predicate<String> INDEX_KEY =
            Pattern.compile("-?[\\d.]+|\\d{4}-\\d\\d.*|[(\\[].*,.*[)\\]]").asMatchPredicate();

    private sealed interface Node {}

    private record Value(String text) implements Node {}

    private record Items(List<Node> items) implements Node {}

    private record Members(Map<String, Node> members) implements Node {}

    private final String file;
    private final Wanted wanted;
    private long values;

    private JsonTables(String file, Wanted wanted) {
        this.file = file;
        this.wanted = wanted;
    }

    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Sheet read(String file, String text, Wanted wanted) {
        JsonTables reader = new JsonTables(file, wanted);
        List<Node> lines = new ArrayList<>();
        try (JsonParser parser = FACTORY.createParser(text)) {
            while (parser.nextToken() != null) {
                lines.add(reader.node(parser));
            }
        } catch (JsonProcessingException e) {
            String where = e.getLocation() == null
                    ? ""
                    : ", row " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new InputException(
                    file + where + ": not valid JSON: " + e.getOriginalMessage().split(" \\(|: ", 2)[0], e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader.table(lines.size() == 1 ? lines.getFirst() : new Items(lines));
    }

    private Node node(JsonParser parser) throws IOException {
        if (++values > MOST_VALUES) {
            throw new InputException(file + " has more than " + MOST_VALUES + " values, the limit");
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser));
            }
            return new Items(items);
        }
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Node> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                members.put(name, node(parser));
            }
            return new Members(members);
        }
        return new Value(
                switch (parser.currentToken()) {
                    case VALUE_NULL -> "";
                    case VALUE_STRING -> Cells.ofText(parser.getText());
                    default -> parser.getText();
                });
    }

    private Sheet table(Node root) {
        return wanted.sheet().isEmpty()
                ? whole(root, wanted)
                : part(root, wanted.sheet().get());
    }

    /** The member that the user named. A matrix or a list keeps the lists beside it. */
    private Sheet part(Node root, String name) {
        if (!(root instanceof Members(Map<String, Node> members))) {
            throw Content.hasNoSheets(file);
        }
        Node part = members.get(name);
        if (part == null || part instanceof Value) {
            throw Content.lacksSheet(file, name, List.copyOf(members.keySet()));
        }
        return part instanceof Items(List<Node> items) && !allAre(items, Members.class)
                ? fields(members, wanted)
                : whole(part, wanted.withoutSheet()).remarking(others(members, name));
    }

    private Sheet whole(Node root, Wanted inside) {
        if (root instanceof Items(List<Node> items)) {
            return allAre(items, Members.class) ? records(items) : unnamed(field("the list", root), inside);
        }
        Map<String, Node> members = ((Members) root).members();
        if (members.containsKey("schema") && members.get("data") instanceof Items data) {
            return withIndex(whole(data, inside), members.get("schema"));
        }
        if (allAre(members.values(), Members.class)) {
            return indexed(members);
        }
        if (members.entrySet().stream()
                .anyMatch(member ->
                        member.getValue() instanceof Value && wanted.isKey().test(member.getKey()))) {
            return records(List.of(root));
        }
        if (allAre(members.values(), Value.class)) {
            return records(members.entrySet().stream()
                    .<Node>map(member -> new Members(
                            new TreeMap<>(Map.of("name", new Value(member.getKey()), "entry", member.getValue()))))
                    .toList());
        }
        List<String> parts = members.keySet().stream()
                .filter(name -> !(members.get(name) instanceof Value))
                .toList();
        if (parts.size() == 1
                && members.get(parts.getFirst()) instanceof Items(List<Node> items)
                && allAre(items, Members.class)) {
            return records(items).remarking(others(members, parts.getFirst()));
        }
        Sheet sheet = fields(members, inside);
        return members.containsKey("columns") && sheet.header().getLast().equals("index") ? indexFirst(sheet) : sheet;
    }

    /** In pandas' layout "split", the index then stands where it does in the other layouts. */
    private Sheet indexFirst(Sheet sheet) {
        int width = sheet.header().size();
        UnaryOperator<Cells> turned =
                row -> Cells.trimmed(row.line(), Lists.onDemand(width, j -> row.get(j == 0 ? width - 1 : j - 1)));
        List<String> header = turned.apply(new Cells(0, sheet.header())).cells();
        return new Sheet(file, List.copyOf(header), () -> sheet.rows().get().map(turned), sheet.remarks());
    }

    private static List<String> others(Map<String, Node> members, String table) {
        return Fields.notPart(
                members.keySet().stream().filter(name -> !name.equals(table)).toList());
    }

    private Sheet fields(Map<String, Node> members, Wanted inside) {
        Map<String, Field> fields = new LinkedHashMap<>();
        members.forEach((name, member) -> {
            try {
                fields.put(name, field(Numbers.quote(name), member));
            } catch (InputException e) {
                fields.put(name, new Field.Unreadable(e));
            }
        });
        return Fields.sheet(file, fields, inside);
    }

    /** pandas' layout "table" says which columns are the index. Those of numbers get that word after their names. */
    private Sheet withIndex(Sheet sheet, @Nullable Node schema) {
        if (!(schema instanceof Members(Map<String, Node> members)
                && members.get("primaryKey") instanceof Items(List<Node> keys))) {
            return sheet;
        }
        List<String> header = new ArrayList<>(sheet.header());
        Cells first = sheet.rows().get().findFirst().orElse(new Cells(1, List.of()));
        for (int column = 0; column < header.size(); column++) {
            String name = header.get(column);
            if (keys.contains(new Value(name))
                    && !name.equals("index")
                    && !wanted.isKey().test(name)
                    && Numbers.tryParse(first.get(column)).isPresent()) {
                header.set(column, name + " index");
            }
        }
        return new Sheet(file, header, sheet.rows(), sheet.remarks());
    }

    /** A first row that holds text may be the header. */
    private Sheet unnamed(Field field, Wanted inside) {
        Sheet sheet = Fields.sheet(file, Map.of("", field), inside);
        boolean numbers = sheet.rows()
                .get()
                .limit(1)
                .flatMap(row -> row.cells().stream())
                .allMatch(cell -> cell.isEmpty() || Numbers.tryParse(cell).isPresent());
        return numbers ? sheet : new Sheet(file, List.of(), sheet.rows(), List.of());
    }

    private static boolean allAre(Collection<Node> nodes, Class<? extends Node> kind) {
        return !nodes.isEmpty() && nodes.stream().allMatch(kind::isInstance);
    }

    private Field field(String name, Node node) {
        if (node instanceof Value(String text)) {
            return new Field.Scalar(text);
        }
        if (node instanceof Items(List<Node> items) && items.isEmpty()) {
            throw new InputException(file + ": " + name + " is empty");
        }
        if (node instanceof Items(List<Node> items) && allAre(items, Value.class)) {
            return new Field.Column(Lists.onDemand(items.size(), i -> ((Value) items.get(i)).text()));
        }
        if (!(node instanceof Items(List<Node> items)) || !allAre(items, Items.class)) {
            throw new InputException(
                    file + ": " + name
                            + " is neither a list of values nor a list of rows; if the file has several tables, name one with --sheet");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Node item : items) {
            String row = "row " + (rows.size() + 1) + " of " + name;
            if (!(field(row, item) instanceof Field.Column(List<String> cells))
                    || (!rows.isEmpty() && cells.size() != rows.getFirst().size())) {
                throw new InputException(file + ": " + row + " is not a list of values as long as the first");
            }
            rows.add(cells);
        }
        return new Field.Matrix(rows, rows.getFirst().size());
    }

    /**
     * An object of objects is pandas' layout "columns" or its layout "index". The columns are on the side that has their names, or else
     * opposite the keys that look like an index. Where neither tells, the sheet says that it {@link #MAY_BE_TRANSPOSED}.
     */
    private Sheet indexed(Map<String, Node> outer) {
        Set<String> inner = new HashSet<>();
        outer.values().forEach(node -> inner.addAll(((Members) node).members().keySet()));
        if (outer.keySet().stream().anyMatch(wanted.isKey())) {
            return indexed(outer, false);
        }
        if (inner.stream().anyMatch(wanted.isKey())) {
            return indexed(outer, true);
        }
        boolean indexOutside = outer.keySet().stream().allMatch(INDEX_KEY);
        boolean indexInside = inner.stream().allMatch(INDEX_KEY);
        if (indexOutside && !indexInside && outer.size() >= inner.size()) {
            return indexed(outer, true);
        }
        return indexed(outer, false).remarking(indexInside && !indexOutside ? List.of() : List.of(MAY_BE_TRANSPOSED));
    }

    private Sheet indexed(Map<String, Node> outer, boolean rowsOutside) {
        Map<String, Map<String, Node>> rows = new LinkedHashMap<>();
        outer.forEach((name, inner) -> ((Members) inner)
                .members()
                .forEach((key, cell) -> rows.computeIfAbsent(
                                rowsOutside ? name : key, index -> new LinkedHashMap<>(Map.of("", new Value(index))))
                        .put(rowsOutside ? key : name, cell)));
        return records(rows.values().stream().<Node>map(Members::new).toList());
    }

    private Sheet records(List<Node> records) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Cells> rows = new ArrayList<>();
        long size = 0;
        for (Node record : records) {
            List<String> cells = new ArrayList<>();
            flatten("", record, (name, text) -> {
                int column = columns.computeIfAbsent(name, _ -> columns.size());
                cells.addAll(Collections.nCopies(Math.max(column + 1 - cells.size(), 0), ""));
                if (!cells.set(column, text).isEmpty()) {
                    throw new InputException(
                            file + ", row " + (rows.size() + 1) + ": " + Numbers.quote(name) + " is given twice");
                }
            });
            rows.add(Cells.trimmed(rows.size() + 1L, cells));
            size += cells.size();
            Numbers.inRange(file + ": the number of cells", (double) size, 0, MOST_VALUES);
        }
        return new Sheet(file, List.copyOf(columns.keySet()), rows::stream, List.of());
    }

    /** A list within a record becomes numbered columns, and an object its own members. */
    private static void flatten(String name, Node node, BiConsumer<String, String> cell) {
        switch (node) {
            case Value(String text) -> cell.accept(name, text);
            case Items(List<Node> items) ->
                IntStream.range(0, items.size()).forEach(i -> flatten(name + "[" + (i + 1) + "]", items.get(i), cell));
            case Members(Map<String, Node> members) -> members.forEach((key, member) -> flatten(key, member, cell));
        }
    }
}
