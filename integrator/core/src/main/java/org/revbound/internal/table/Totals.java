package org.revbound.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.files.Cells;

/** Refuses the rows that sum up other rows. It knows them by their labels, or by their numbers. */
final class Totals {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand |overall |sub-? ?)?totals?|sum|(gesamt)?summe|(ins)?gesamt):?");

    /** A label that may also be a name or an answer. */
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)((sub-?)?totals?|sum|all|overall|mean|average|avg|median|mode|count|min(imum)?|max(imum)?|std|stdev|sd|variance"
                    + "|standard deviation|mittelwert|durchschnitt|moyenne|media|promedio|somme|totale|totaal|suma|soma|razem"
                    + "|итого|合計|合计|总计)(\\P{L}.*)?|.* (total|sum|mean|average)");

    /** How far, as a share, rounding may have moved a sum, and a mean. */
    static final double SUM_ROUNDING = 1e-3;

    static final double MEAN_ROUNDING = 5e-3;

    /** A sum of fewer positive values may be chance: in a row whose label sets it apart, at the table's edge, and near its end. */
    private static final int FEWEST_IF_SET_APART = 2;

    private static final int FEWEST_AT_THE_EDGE = 3;
    private static final int FEWEST_NEAR_THE_END = 5;

    /** So many rows at a table's end may be summaries. */
    private static final int FOOT = 4;

    private final Table table;
    private final List<Integer> labels;
    private final List<Integer> columns;
    private final boolean observations;
    private final double[] sums;
    private final int[] counts;
    private final int[] positives;

    /** The labels' columns that have had an empty cell. */
    private final BitSet gaps = new BitSet();

    private int rows;
    private double[] first = {};
    private @Nullable Cells suspect;

    /** The suspect is refused if the table has no more rows than this. */
    private int suspectUntil;

    /** Only among {@code observations} is a row suspect for its numbers alone, since goods may well have the rates 1, 2, 3 and 6. */
    Totals(Table table, List<Integer> labels, List<Integer> columns, boolean observations) {
        this.table = table;
        this.labels = labels;
        this.columns = columns;
        this.observations = observations;
        this.sums = new double[columns.size()];
        this.counts = new int[columns.size()];
        this.positives = new int[columns.size()];
    }

    static void refuseByLabel(Table table, Cells row, List<Integer> labels) {
        for (int column : labels) {
            if (TOTAL.matcher(row.get(column)).matches()) {
                throw labelled(table, row, column);
            }
        }
    }

    private static InputException labelled(Table table, Cells row, int column) {
        return table.error(row, column, "this looks like a row of totals; delete it, or give it another name");
    }

    /** {@code values} has the row's number in each of the columns, or NaN. */
    void see(Cells row, double[] values) {
        refuseByLabel(table, row, labels);
        boolean apart = isSetApart(row);
        if (apart && isSum(values, FEWEST_IF_SET_APART)) {
            throw summing(row);
        }
        rows++;
        boolean open = observations && !hasKey(row);
        if ((apart && isMean(values)) || (open && isSum(values, FEWEST_NEAR_THE_END))) {
            suspect(row, rows + FOOT - 1);
        } else if (open && isSum(values, FEWEST_AT_THE_EDGE)) {
            suspect(row, rows);
        }
        first = rows == 1 ? values.clone() : first;
        add(values, 1);
    }

    private void suspect(Cells row, int until) {
        if (suspect == null || suspectUntil < rows) {
            suspect = row;
            suspectUntil = until;
        }
    }

    /** Call it after the last row. */
    void finish() {
        if (suspect != null && rows <= suspectUntil) {
            throw summing(suspect);
        }
        Cells top = table.preview().getFirst();
        add(first, -1);
        if (observations && !hasKey(top) && isSum(first, FEWEST_AT_THE_EDGE)) {
            throw summing(top);
        }
    }

    /** Refuses the summaries that only their numbers give away. {@code values} has the observations in each column. */
    void refuseSubtotals(double[][] values) {
        Subtotals.find(values).ifPresent(index -> {
            Cells row = table.withoutFirst(index).preview().getFirst();
            throw summing(row, "delete it and any others like it or, if it is none, swap it with a row far from it");
        });
    }

    private void add(double[] values, int sign) {
        for (int j = 0; j < values.length; j++) {
            if (!Double.isNaN(values[j])) {
                sums[j] += sign * values[j];
                counts[j] += sign;
                positives[j] += values[j] > 0 ? sign : 0;
            }
        }
    }

    /** Whether its first label is a date or an id, which a summary would lack. A data frame's unnamed index numbers its totals too. */
    private boolean hasKey(Cells row) {
        boolean frame = !table.header().isEmpty() && table.header().getFirst().isEmpty();
        return !frame && !labels.isEmpty() && row.get(labels.getFirst()).chars().anyMatch(Character::isDigit);
    }

    /** Whether it is the first row to lack some label, or has one that may name a summary. Among dates or ids, such a name is refused. */
    private boolean isSetApart(Cells row) {
        boolean apart = false;
        for (int column : labels) {
            String label = row.get(column);
            if (label.isEmpty()) {
                apart |= !gaps.get(column);
                gaps.set(column);
            } else if (Character.isLetter(label.charAt(0))
                    && SUMMARY.matcher(label).matches()) {
                CellKind above = CellKind.of(table.preview().getFirst().get(column));
                if (column == labels.getFirst() && (above == CellKind.NUMBER || above == CellKind.MOMENT)) {
                    throw labelled(table, row, column);
                }
                apart = true;
            }
        }
        return apart;
    }

    /** Whether some value is the sum of so many before it, and each other value is its column's sum or mean. */
    private boolean isSum(double[] values, int fewest) {
        boolean some = false;
        for (int j = 0; j < values.length; j++) {
            boolean sum = Math.abs(values[j] - sums[j]) <= SUM_ROUNDING * sums[j];
            if (!sum && !Double.isNaN(values[j]) && !isMean(values[j], j)) {
                return false;
            }
            some |= sum && positives[j] >= fewest;
        }
        return some;
    }

    /** In a column of equal values, a mean shows nothing. */
    private boolean isMean(double[] values) {
        boolean some = false;
        for (int j = 0; j < values.length; j++) {
            if (!Double.isNaN(values[j]) && !isMean(values[j], j)) {
                return false;
            }
            some |= !Double.isNaN(values[j]) && counts[j] > 1 && values[j] != first[j];
        }
        return some;
    }

    private boolean isMean(double value, int j) {
        double mean = sums[j] / counts[j];
        return Math.abs(value - mean) <= MEAN_ROUNDING * mean;
    }

    private InputException summing(Cells row) {
        return summing(row, "delete it or, if it is none, move it among the others");
    }

    private InputException summing(Cells row, String remedy) {
        return table.error(
                row,
                columns.getFirst(),
                "this looks like a row of totals, since it holds the sums or the means of other rows; " + remedy);
    }
}
