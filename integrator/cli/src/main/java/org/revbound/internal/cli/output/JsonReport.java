package org.revbound.internal.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One object a line. Numbers are written in the shortest form that reads back the same. */
record JsonReport(PrintWriter out, Runnable flush) implements Report {
    private static final JsonFactory FACTORY = new JsonFactory();

    @Override
    public void add(Row row) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            write(json, row);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write JSON", e);
        }
        flush.run();
        out.append(line.toString()).append('\n');
        flush.run();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        switch (value) {
            case null -> json.writeNull();
            case Row row -> {
                json.writeStartObject();
                for (Map.Entry<String, @Nullable Object> field : row.fields().entrySet()) {
                    json.writeFieldName(field.getKey());
                    write(json, field.getValue());
                }
                json.writeEndObject();
            }
            case List<?> list -> {
                json.writeStartArray();
                for (Object item : list) {
                    write(json, item);
                }
                json.writeEndArray();
            }
            default -> json.writeObject(value);
        }
    }
}
