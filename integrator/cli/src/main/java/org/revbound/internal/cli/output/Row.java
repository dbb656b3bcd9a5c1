package org.revbound.internal.cli.output;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One result: its fields for JSON and CSV, and its cells for a table. A value that does not exist is null. */
public final class Row {

    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private final Map<String, String> shown = new LinkedHashMap<>();

    private final Set<String> minor = new HashSet<>();

    /** A field: a string, a number, a boolean, a row or a list of those. */
    public Row data(String name, @Nullable Object value) {
        data.put(name, existing(value));
        return this;
    }

    public Row shown(String heading, @Nullable Object value) {
        shown.put(
                heading,
                switch (existing(value)) {
                    case null -> "";
                    case Double number -> Rounded.digits(number, 12);
                    case Boolean yes -> yes ? "yes" : "no";
                    case Object other -> other.toString().replaceAll("\\p{Cc}", " ");
                });
        return this;
    }

    /** A cell that a narrow screen may go without. */
    public Row minor(String heading, @Nullable Object value) {
        minor.add(heading);
        return shown(heading, value);
    }

    /** Without its cells, so that no table has it. */
    public Row hidden() {
        shown.clear();
        return this;
    }

    /** Without its fields, so that only a table has it. */
    public Row cellsOnly() {
        data.clear();
        return this;
    }

    Set<String> minorHeadings() {
        return minor;
    }

    public Row both(String name, @Nullable Object value) {
        return data(name, value).shown(name, value);
    }

    /** Adds another row's fields and cells after this one's. */
    public Row with(Row more) {
        data.putAll(more.data);
        shown.putAll(more.shown);
        minor.addAll(more.minor);
        return this;
    }

    private static @Nullable Object existing(@Nullable Object value) {
        return switch (value) {
            case OptionalDouble number -> number.isPresent() ? existing(number.getAsDouble()) : null;
            case Double number when !Double.isFinite(number) -> null;
            case null, default -> value;
        };
    }

    public Map<String, @Nullable Object> fields() {
        return data;
    }

    Map<String, String> cells() {
        return shown;
    }
}
