package org.revbound.internal.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.files.Cells;
import org.revbound.internal.input.Numbers;

/** Reads numbers with decimal commas or points. It notices a cell such as 1,234, whose mark might group thousands instead. */
final class DecimalMarks {
    record Doubt(Cells row, int column, String reason) {}

    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern BOTH_MARKS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:,\\d{3})+\\.|(?:\\.\\d{3})+,)\\d+");

    private final boolean commaExpected;
    private boolean surePoint;
    private boolean sureComma;
    private @Nullable Doubt groupedPoint;
    private @Nullable Doubt groupedComma;

    /** A semicolon between cells is the mark of a locale with decimal commas. */
    DecimalMarks(boolean commaExpected) {
        this.commaExpected = commaExpected;
    }

    /** A number with either decimal mark, a fraction or a percentage. With both marks, the first groups thousands. */
    static OptionalDouble lenient(String cell) {
        boolean grouped = cell.length() > 6
                && cell.indexOf(',') > 0
                && cell.indexOf('.') > 0
                && BOTH_MARKS.matcher(cell).matches();
        String plain = (grouped ? cell.replace(cell.indexOf(',') < cell.indexOf('.') ? "," : ".", "") : cell)
                .replace(',', '.');
        return Numbers.tryParse(plain.endsWith("%") ? plain.substring(0, plain.length() - 1) + "/100" : plain);
    }

    void see(Cells row, int column, String cell) {
        boolean comma = cell.lastIndexOf(',') > cell.lastIndexOf('.');
        if (!comma && cell.indexOf('.') < 0) {
            return;
        }
        if (cell.length() > 8 || cell.charAt(0) == '0' || !GROUPED.matcher(cell).matches()) {
            sureComma |= comma;
            surePoint |= !comma;
            return;
        }
        Doubt doubt = new Doubt(
                row,
                column,
                Numbers.quote(cell) + " may be a decimal or a number of thousands; write " + cell.replace(',', '.')
                        + "0 or " + cell.replaceAll("[.,]", ""));
        groupedComma = comma && groupedComma == null ? doubt : groupedComma;
        groupedPoint = !comma && groupedPoint == null ? doubt : groupedPoint;
    }

    /** A cell such as 1,234 that the rest of the file does not settle. */
    Optional<Doubt> doubt() {
        if (groupedComma != null && (surePoint || groupedPoint != null || !(sureComma || commaExpected))) {
            return Optional.of(groupedComma);
        }
        return Optional.ofNullable(sureComma || (commaExpected && !surePoint) ? groupedPoint : null);
    }
}
