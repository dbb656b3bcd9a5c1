package org.revbound.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * What the first rows of a table hold in one column.
 *
 * @param name empty if it has none
 * @param cells without the missing ones
 */
record Column(int index, String name, List<String> cells, Set<CellKind> kinds) {
    static Column of(Table table, int index) {
        List<String> cells = table.preview().stream()
                .map(row -> row.get(index))
                .filter(cell -> !CellText.isMissing(cell))
                .toList();
        Set<CellKind> kinds = EnumSet.noneOf(CellKind.class);
        cells.forEach(cell -> kinds.add(CellKind.of(cell)));
        return new Column(index, index < table.header().size() ? table.header().get(index) : "", cells, kinds);
    }

    /** Its name without case, unit or punctuation. */
    String words() {
        return CellText.words(name);
    }

    boolean has(CellKind kind) {
        return kinds.contains(kind);
    }

    /** Whether it has some cell, and all are of this kind. */
    boolean isAll(CellKind kind) {
        return kinds.size() == 1 && has(kind);
    }

    /** Whether it holds words, dates or times, and no other digits. */
    boolean isPlain() {
        return (has(CellKind.WORDS) || has(CellKind.MOMENT)) && !has(CellKind.NUMBER) && !has(CellKind.MIXED);
    }

    /** Whether it mixes digits with other text, and has no number. */
    boolean isMixed() {
        return has(CellKind.MIXED) && !has(CellKind.NUMBER);
    }

    Optional<String> first(CellKind kind) {
        return cells.stream().filter(cell -> CellKind.of(cell) == kind).findFirst();
    }

    /** NaN for a cell that is no bare number. */
    DoubleStream numbers() {
        return cells.stream().mapToDouble(cell -> DecimalMarks.lenient(cell).orElse(Double.NaN));
    }

    /** Whether it has some cell, and all are such bare numbers. */
    boolean allNumbers(DoublePredicate test) {
        return isAll(CellKind.NUMBER) && numbers().allMatch(x -> !Double.isNaN(x) && test.test(x));
    }
}
