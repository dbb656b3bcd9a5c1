package org.revbound;

import java.util.List;
import java.util.Optional;

/**
 * Which part of a file is meant, as {@code --sheet} and {@code --columns} say it on the command line.
 *
 * {@snippet :
 * Values.readSamples(file, Selection.automatic().withSheet("Answers").withColumns("tea=Q1", "milk=Q2"));
 * }
 *
 * @param sheet empty to let the reader find the table
 * @param columns empty to let the reader tell what each column is
 */
public record Selection(Optional<String> sheet, List<String> columns) {
    public Selection {
        columns = List.copyOf(columns);
    }

    /** Leaves both the sheet and the columns to the reader, which refuses a file that it could read in two ways. */
    public static Selection automatic() {
        return new Selection(Optional.empty(), List.of());
    }

    /** A workbook's sheet, by its name or its position from 1; or a table in an .npz or JSON file, by its name. */
    public Selection withSheet(String sheet) {
        return new Selection(Optional.of(sheet), columns);
    }

    /**
     * Reads only these columns, in this order. Each is a name, a position from 1, or a range of positions such as {@code 2..5}. Text in
     * double quotes is always a name. {@code price=Sale} reads the column {@code Sale} as if it were named {@code price}.
     */
    public Selection withColumns(String... columns) {
        return new Selection(sheet, List.of(columns));
    }
}
