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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.support.Lists;

/** Reads a table from JSON: a list of rows or of records, a record a line, an object of columns, or any layout of pandas' {@code to_json}. */
public final class JsonTables {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Pattern START =
            Pattern.compile("\\s*+(?:\\{\\s*+[\"'}]|\\[\\s*+(?:[\\[\\]{\"]|-?[\\d.eE+-]++\\s*+,))");
    private static final long MOST_VALUES = 25_000_000;

    private sealed interface Node {}

    private record Value(String text) implements Node {}

    private record Items(List<Node> items) implements Node {}

    private record Members(Map<String, Node> members) implements Node {}

    private final String file;
    private final Predicate<String> isKey;
    private long values;

    private JsonTables(String file, Predicate<String> isKey) {
        this.file = file;
        this.isKey = isKey;
    }

    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    /** {@code isKey} knows the names that a table's columns may have. */
    public static Sheet read(String file, String text, Predicate<String> isKey) {
        JsonTables reader = new JsonTables(file, isKey);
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
                parser.currentToken() == JsonToken.VALUE_NULL
                        ? ""
                        : parser.getText().strip());
    }

    private Sheet table(Node root) {
        if (root instanceof Items(List<Node> items)) {
            return allAre(items, Members.class) ? records(items) : unnamed(field("the list", root));
        }
        Map<String, Node> members = ((Members) root).members();
        if (members.containsKey("schema") && members.get("data") instanceof Items data) {
            return table(data);
        }
        if (allAre(members.values(), Members.class)) {
            return indexed(members);
        }
        if (members.entrySet().stream()
                .anyMatch(member -> member.getValue() instanceof Value && isKey.test(member.getKey()))) {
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
            Sheet sheet = records(items);
            List<String> rest = members.keySet().stream()
                    .filter(name -> !parts.contains(name))
                    .toList();
            return new Sheet(
                    file,
                    sheet.header(),
                    sheet.rows(),
                    rest.isEmpty() ? List.of() : List.of("not part of the table: " + Words.quoted(rest)));
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        members.forEach((name, member) -> fields.put(name, field(Numbers.quote(name), member)));
        return Fields.sheet(file, fields);
    }

    /** A first row that holds text is the header. */
    private Sheet unnamed(Field field) {
        Sheet sheet = Fields.sheet(file, Map.of("", field));
        Sheet plain = new Sheet(file, List.of(), sheet.rows(), List.of());
        boolean numbers = sheet.rows()
                .get()
                .limit(1)
                .flatMap(row -> row.cells().stream())
                .allMatch(cell -> Numbers.tryParse(cell).isPresent());
        return numbers ? plain.numbered() : plain;
    }

    private static boolean allAre(Collection<Node> nodes, Class<? extends Node> kind) {
        return !nodes.isEmpty() && nodes.stream().allMatch(kind::isInstance);
    }

    private Field field(String name, Node node) {
        if (node instanceof Value(String text)) {
            return new Field.Scalar(text);
        }
        if (node instanceof Items(List<Node> items) && allAre(items, Value.class)) {
            return new Field.Column(Lists.onDemand(items.size(), i -> ((Value) items.get(i)).text()));
        }
        if (!(node instanceof Items(List<Node> items)) || !allAre(items, Items.class)) {
            throw new InputException(file + ": " + name + " is neither a list of values nor a list of rows");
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

    /** An object of objects has the columns outside, as pandas writes it, unless their names are found inside. */
    private Sheet indexed(Map<String, Node> outer) {
        boolean rowsOutside = outer.keySet().stream().noneMatch(isKey)
                && outer.values().stream()
                        .anyMatch(inner ->
                                ((Members) inner).members().keySet().stream().anyMatch(isKey));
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
