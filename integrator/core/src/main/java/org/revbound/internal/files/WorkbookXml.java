package org.revbound.internal.files;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What a workbook's XML says and fastexcel does not pass on: hidden rows and columns, merged cells, the date system, and whether formulas were computed. */
final class WorkbookXml {
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int MOST_ROWS = 1 << 24;

    private final Map<String, byte[]> parts;

    /** The part that holds each sheet, by the id of their relationship. */
    private final Map<String, String> sheetParts = new HashMap<>();

    private boolean datesFrom1904;
    private boolean asksForComputing;

    private interface Visitor {
        void start(XMLStreamReader element) throws XMLStreamException;
    }

    WorkbookXml(Map<String, byte[]> parts) throws XMLStreamException {
        this.parts = parts;
        String main = parts.keySet().stream()
                .filter(WorkbookXml::isMainPart)
                .sorted()
                .findFirst()
                .orElseThrow();
        visit(main, element -> {
            switch (element.getLocalName()) {
                case "workbookPr" -> datesFrom1904 |= isSet(element, "date1904");
                case "calcPr" -> asksForComputing |= isSet(element, "fullCalcOnLoad");
                default -> {}
            }
        });
        visit(main.replace("xl/", "xl/_rels/") + ".rels", element -> {
            if (attribute(element, "Type").endsWith("sheet")) {
                String path =
                        URI.create("/xl/").resolve(attribute(element, "Target")).getPath();
                sheetParts.put(attribute(element, "Id"), path.substring(1));
            }
        });
    }

    static boolean isMainPart(String name) {
        return name.matches("xl/workbook\\d*\\.xml");
    }

    boolean datesFrom1904() {
        return datesFrom1904;
    }

    Layout layout(String sheetId) throws XMLStreamException {
        Layout layout = new Layout();
        visit(sheetParts.getOrDefault(sheetId, sheetId), layout::see);
        return layout;
    }

    /** One sheet's. */
    final class Layout {
        private final BitSet hiddenRows = new BitSet();
        private final BitSet hiddenColumns = new BitSet();
        private final Map<Integer, Long> merged = new HashMap<>();
        private int row;
        private boolean inFormula;
        private boolean someResult;
        private boolean datesAsText;

        private void see(XMLStreamReader element) throws XMLStreamException {
            switch (element.getLocalName()) {
                case "col" -> {
                    if (isHidden(element, "width")) {
                        int last = Math.min(Integer.parseInt(attribute(element, "max")), MOST_COLUMNS);
                        hiddenColumns.set(Integer.parseInt(attribute(element, "min")) - 1, last);
                    }
                }
                case "row" -> {
                    String number = attribute(element, "r");
                    row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
                    if (isHidden(element, "ht")) {
                        hiddenRows.set(Objects.checkIndex(row, MOST_ROWS));
                    }
                }
                case "c" -> {
                    inFormula = false;
                    datesAsText |= attribute(element, "t").equals("d");
                }
                case "mergeCell" -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(attribute(element, "ref"));
                    if (range.getLastRow() > range.getFirstRow()) {
                        merged.merge(range.getFirstColumn(), range.getFirstRow() + 1L, Math::max);
                    }
                }
                case "f" -> inFormula = true;
                case "v" -> someResult |= inFormula && !isZero(element.getElementText());
                default -> {}
            }
        }

        boolean hidesRow(long line) {
            return hiddenRows.get((int) line);
        }

        /** Whether it stores dates as Strict Open XML does, which fastexcel cannot read. */
        boolean hasDatesAsText() {
            return datesAsText;
        }

        /** As in {@link Sheet#merged}. */
        Map<Integer, Long> merged() {
            return merged;
        }

        BitSet hiddenColumns() {
            return hiddenColumns;
        }

        /**
         * Whether a formula's stored 0 may only stand in for its result. Programs that write formulas without computing them ask the
         * spreadsheet to compute on loading, or at least leave neither another result nor Excel's record of its computing.
         */
        boolean zerosAreStandIns() {
            return asksForComputing || (!someResult && !parts.containsKey("xl/calcChain.xml"));
        }
    }

    static boolean isZero(String number) {
        return number.matches("0+(\\.0*)?");
    }

    private static boolean isHidden(XMLStreamReader element, String extent) {
        return isSet(element, "hidden") || isZero(attribute(element, extent));
    }

    private static boolean isSet(XMLStreamReader element, String name) {
        String value = attribute(element, name);
        return value.equals("1") || value.equals("true");
    }

    private static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private void visit(String part, Visitor visitor) throws XMLStreamException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw new XMLStreamException("it lacks the part " + part);
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        try {
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.start(reader);
                }
            }
        } finally {
            reader.close();
        }
    }
}
