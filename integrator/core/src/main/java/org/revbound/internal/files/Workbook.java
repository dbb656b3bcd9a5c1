package org.revbound.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;

/** Reads the sheets of an .xlsx file. */
final class Workbook {
    /** Empty cells count, as one far to the right costs a few bytes of the file but a whole row of memory. */
    private static final long MOST_CELLS = 20_000_000;

    private final String name;
    private final WorkbookXml xml;
    private final WorkbookDates dates;
    private long cells;

    private record Tab(org.dhatim.fastexcel.reader.Sheet sheet) {
        String name() {
            return sheet.getName();
        }

        boolean isVisible() {
            return sheet.getVisibility() == SheetVisibility.VISIBLE;
        }
    }

    private Workbook(String name, WorkbookXml xml) {
        this.name = name;
        this.xml = xml;
        this.dates = new WorkbookDates(xml.datesFrom1904());
    }

    /** The chosen one, or else those that are neither hidden nor empty. {@code parts} are the entries of the archive. */
    static List<Sheet> sheets(Content file, Map<String, byte[]> parts, Optional<String> chosen) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
            Workbook reader = new Workbook(file.name(), new WorkbookXml(parts));
            List<Tab> tabs = book.getSheets().map(Tab::new).toList();
            return chosen.isPresent() ? List.of(reader.chosen(tabs, chosen.get())) : reader.visible(tabs);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw file.damaged(e);
        }
    }

    /** By its name, or else by its position among the tabs that a spreadsheet shows. */
    private Sheet chosen(List<Tab> tabs, String wanted) throws IOException, XMLStreamException {
        List<Tab> visible = tabs.stream().filter(Tab::isVisible).toList();
        Stream<Tab> byName = tabs.stream().filter(tab -> tab.name().strip().equalsIgnoreCase(wanted.strip()));
        Stream<Tab> byPosition = IntStream.range(0, visible.size())
                .filter(i -> wanted.equals(Integer.toString(i + 1)))
                .mapToObj(visible::get);
        Tab tab = Stream.concat(byName, byPosition)
                .findFirst()
                .orElseThrow(() -> Content.lacksSheet(
                        name, wanted, tabs.stream().map(Tab::name).toList()));
        return read(tab).orElseThrow(() -> new InputException(title(tab) + " has no rows"));
    }

    private List<Sheet> visible(List<Tab> tabs) throws IOException, XMLStreamException {
        List<String> hidden =
                tabs.stream().filter(tab -> !tab.isVisible()).map(Tab::name).toList();
        List<String> remarks =
                hidden.isEmpty() ? List.of() : List.of("hidden, and read only with --sheet: " + Words.quoted(hidden));
        List<Sheet> sheets = new ArrayList<>();
        for (Tab tab : tabs.stream().filter(Tab::isVisible).toList()) {
            read(tab).ifPresent(sheet -> sheets.add(sheet.remarking(remarks)));
        }
        if (sheets.isEmpty()) {
            throw new InputException(name + " has no rows" + (remarks.isEmpty() ? "" : "; " + remarks.getFirst()));
        }
        return sheets;
    }

    private String title(Tab tab) {
        return name + ", sheet " + Numbers.quote(tab.name());
    }

    private Optional<Sheet> read(Tab tab) throws IOException, XMLStreamException {
        WorkbookXml.Layout layout = xml.layout(tab.sheet.getId());
        if (layout.hasDatesAsText()) {
            throw new InputException(title(tab)
                    + " stores its dates as Strict Open XML does; save it as an ordinary .xlsx workbook, or as CSV");
        }
        List<Cells> rows;
        try (Stream<Row> stream = tab.sheet.openStream()) {
            rows = stream.map(row -> cells(row, layout.zerosAreStandIns()))
                    .filter(row -> row.size() > 0)
                    .toList();
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sheet(
                        title(tab), List.of(), rows::stream, List.of(), hidden(rows, layout), layout.merged()));
    }

    private static Sheet.Hidden hidden(List<Cells> rows, WorkbookXml.Layout layout) {
        BitSet filled = new BitSet();
        rows.forEach(row -> IntStream.range(0, row.size())
                .filter(column -> !row.get(column).isEmpty())
                .forEach(filled::set));
        filled.and(layout.hiddenColumns());
        return new Sheet.Hidden(
                rows.stream().map(Cells::line).filter(layout::hidesRow).toList(),
                filled.stream().boxed().toList());
    }

    private Cells cells(Row row, boolean zerosAreStandIns) {
        cells += row.getCellCount();
        if (cells > MOST_CELLS) {
            throw new InputException(name + " has more than " + MOST_CELLS + " cells, the limit");
        }
        return Cells.trimmed(
                row.getRowNum(),
                row.stream().map(cell -> text(cell, zerosAreStandIns)).toList());
    }

    private String text(@Nullable Cell cell, boolean zerosAreStandIns) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && !isComputed(cell, zerosAreStandIns)) {
            return "=" + cell.getFormula();
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return dates.isDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString())
                    ? dates.text(number.doubleValue())
                    : Numbers.format(number.doubleValue());
        }
        return cell.getType() == CellType.ERROR
                ? Objects.requireNonNullElse(cell.getRawValue(), "#N/A")
                : Cells.ofText(cell.getText());
    }

    private static boolean isComputed(Cell formula, boolean zerosAreStandIns) {
        return formula.getRawValue() != null
                && formula.getValue() != null
                && !(zerosAreStandIns && WorkbookXml.isZero(formula.getRawValue()));
    }
}
