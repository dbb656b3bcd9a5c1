package org.revbound.internal.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Limits;

/** What separates a table's cells, in the order in which they are tried. */
enum Dialect {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' '),

    /** A table of one column, in which a comma can only be a decimal mark. */
    NONE('\0');

    private static final int MAX_CELLS = Limits.GOODS + 16;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s]++");

    private final char separator;

    Dialect(char separator) {
        this.separator = separator;
    }

    boolean occursIn(String line) {
        return line.indexOf(separator) >= 0 && (this != SPACES || line.strip().contains(" "));
    }

    /** None if the line cannot be read in this dialect. */
    List<String> cells(String line) {
        try {
            return rows(line, 1).findFirst().map(Cells::cells).orElse(List.of());
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    /** The rows that are not empty. A comment is a row of one cell that starts with {@code #}. */
    Stream<Cells> rows(String text, long firstLine) {
        Stream<Cells> rows;
        if (this == SPACES) {
            AtomicLong line = new AtomicLong(firstLine);
            rows = text.lines()
                    .map(row -> row(
                            line.getAndIncrement(),
                            row.stripLeading().startsWith("#")
                                    ? List.of(row)
                                    : WORD.matcher(row)
                                            .results()
                                            .limit(MAX_CELLS)
                                            .map(word -> word.group(1) != null ? word.group(1) : word.group())
                                            .toList()));
        } else {
            rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .commentStrategy(CommentStrategy.READ)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .build(CsvRecordHandler.of(handler -> handler.maxFields(MAX_CELLS)), text)
                    .stream()
                    .map(record -> row(firstLine - 1 + record.getStartingLineNumber(), fields(record)));
        }
        return rows.filter(row -> !row.cells().isEmpty());
    }

    private static List<String> fields(CsvRecord record) {
        return record.isComment() ? List.of("#" + record.getField(0)) : record.getFields();
    }

    /** Cells that were cut inside parentheses, as in an unquoted {@code uniform(0,1)}, are joined again. */
    private Cells row(long line, List<String> raw) {
        List<String> cells = new ArrayList<>(raw.size());
        for (int i = 0; i < raw.size(); i++) {
            int last = i;
            if (raw.get(i).lastIndexOf('(') > raw.get(i).lastIndexOf(')')) {
                do {
                    last++;
                } while (last < raw.size()
                        && raw.get(last).indexOf(')') < 0
                        && raw.get(last).indexOf('(') < 0);
                last = last < raw.size() && raw.get(last).indexOf('(') < 0 ? last : i;
            }
            cells.add((last == i ? raw.get(i) : String.join(String.valueOf(separator), raw.subList(i, last + 1)))
                    .strip());
            i = last;
        }
        return Cells.trimmed(line, cells);
    }
}
