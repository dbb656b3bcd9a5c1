package org.revbound.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Memo;

/** Reads the sheets of an .xlsx file. */
final class Workbook {
    /** Empty cells count, as one far to the right costs a few bytes of the file but a whole row of memory. */
    private static final long MOST_CELLS = 20_000_000;

    /** What a number format holds besides its codes: quoted and escaped text, colours and currencies. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private final String name;
    private final Memo<String, Boolean> dates =
            new Memo<>(64, format -> LITERAL.matcher(format).replaceAll("").matches("(?i).*[dmyh].*"));
    private long cells;

    private Workbook(String name) {
        this.name = name;
    }

    /** Those that are not empty, hidden ones too. */
    static List<Sheet> sheets(Content file) {
        Workbook reader = new Workbook(file.name());
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                    List<Cells> rows = stream.map(reader::cells)
                            .filter(row -> row.size() > 0)
                            .toList();
                    if (!rows.isEmpty()) {
                        sheets.add(new Sheet(
                                file.name() + ", sheet " + Numbers.quote(sheet.getName()),
                                List.of(),
                                rows::stream,
                                List.of()));
                    }
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.damaged(e);
        }
        if (sheets.isEmpty()) {
            throw new InputException(file.name() + " has no rows");
        }
        return sheets;
    }

    private Cells cells(org.dhatim.fastexcel.reader.Row row) {
        cells += row.getCellCount();
        if (cells > MOST_CELLS) {
            throw new InputException(name + " has more than " + MOST_CELLS + " cells, the limit");
        }
        return Cells.trimmed(row.getRowNum(), row.stream().map(this::text).toList());
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && (cell.getRawValue() == null || cell.getValue() == null)) {
            // A program wrote the formula, and no spreadsheet has computed it.
            return "=" + cell.getFormula();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet turns 1/2 into a date, whose serial number must not pass for the value.
            int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            boolean date = (format >= 14 && format <= 22)
                    || dates.get(Objects.requireNonNullElse(cell.getDataFormatString(), ""));
            return date
                    ? LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString()
                    : Numbers.format(number.doubleValue());
        }
        return cell.getType() == CellType.ERROR
                ? Objects.requireNonNullElse(cell.getRawValue(), "#N/A")
                : cell.getText().replace('\u00A0', ' ').strip();
    }
}
