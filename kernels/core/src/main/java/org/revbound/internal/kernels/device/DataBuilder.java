package org.revbound.internal.kernels.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.LawTables;
import org.revbound.internal.kernels.fit.ScoreTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.program.Table;

/** Builds a kernel's data array, as {@link Layout} describes it. */
final class DataBuilder {
    /** A law that needs a longer table than this is too rough to fit. */
    private static final int LONGEST_TABLE = 1 << 19;

    private static final int LONGEST = 1 << 27;

    private final double[] head;
    private final List<double[]> tables = new ArrayList<>();
    private final IdentityHashMap<Table, Integer> positions = new IdentityHashMap<>();
    private int length;

    /** For a kernel with so many numbers of its own. */
    DataBuilder(int own) {
        this.head = new double[Layout.GOODS + own];
        this.length = head.length;
        head[Layout.INFINITY] = Double.POSITIVE_INFINITY;
        head[Layout.MINUS_INFINITY] = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < Layout.POWER_ENTRIES; i++) {
            head[Layout.POWERS + i] = Math.scalb(1.0, i - Double.MAX_EXPONENT);
        }
        for (int i = 0; i < Layout.LOG_ENTRIES; i++) {
            double inverse = 2.0 * Layout.LOG_ENTRIES / (Layout.LOG_ENTRIES + i + 0.5);
            head[Layout.LOGARITHMS + 2 * i] = inverse * 0x1p-52;
            head[Layout.LOGARITHMS + 2 * i + 1] = StrictMath.log(inverse);
        }
    }

    void set(int slot, double value) {
        head[slot] = value;
    }

    void setOwn(double[] numbers) {
        System.arraycopy(numbers, 0, head, Layout.GOODS, numbers.length);
    }

    /** Stores a table once, and returns its position. */
    int place(Table table) {
        return positions.computeIfAbsent(table, _ -> append(orTooRough(table.flattened(LONGEST_TABLE))));
    }

    void setEach(int which, IntToDoubleFunction value) {
        for (int at = Layout.GOODS + which, j = 0; at < head.length; at += Layout.PER_GOOD, j++) {
            head[at] = value.applyAsDouble(j);
        }
    }

    void addTable(int slot, double[] table) {
        set(slot, append(table));
    }

    private int append(double[] table) {
        if (table.length > LONGEST - length) {
            throw new DeviceException(
                    "the tables of these values take over 1 GiB, the limit for a device; use --backend vector");
        }
        tables.add(table);
        length += table.length;
        return length - table.length;
    }

    /** Adds what {@code GoodValues} needs to make the goods' values, and returns its flags of the {@link Mode}. */
    int addValues(Goods goods) {
        return switch (goods) {
            case Goods.Uniform uniform -> {
                setEach(Layout.OFFSET, j -> uniform.low()[j]);
                setEach(Layout.SCALE, uniform::width);
                yield 0;
            }
            case Goods.Exponential exponential -> {
                setEach(Layout.SCALE, j -> 1 / exponential.rates()[j]);
                if (goods.radial()) {
                    set(Layout.RADIUS_TABLE, place(CellTable.of(FlowTables.radius(goods.count()))));
                }
                yield Mode.EXPONENTIAL | (goods.radial() ? Mode.RADIAL : 0);
            }
            case Goods.General _ -> {
                setEach(Layout.TABLE, Tables.forEach(goods.laws(), law -> place(LawTables.values(law)))::get);
                yield Mode.TABULATED;
            }
        };
    }

    void addScoreTables(List<ScoreTable> each) {
        int pieces = DiagonalBody.HIGHEST_SCORE - ScoreTable.LOWEST;
        setEach(
                Layout.TABLE,
                Tables.forEach(each, table -> append(orTooRough(table.pieces().flattened(pieces, LONGEST_TABLE))))
                        ::get);
    }

    private static double[] orTooRough(Optional<double[]> table) {
        return table.orElseThrow(() ->
                new DeviceException("the law of these values is too rough for a device's table; use --backend vector"));
    }

    /** The last group is filled up with copies of the last option. */
    void addMenu(Offer.Menu menu, int m) {
        int groups = Math.ceilDiv(menu.prices().length, Layout.GROUP);
        double[] table = new double[groups * Layout.GROUP * (m + 1)];
        for (int slot = 0; slot < groups * Layout.GROUP; slot++) {
            int k = Math.min(slot, menu.prices().length - 1);
            int at = slot / Layout.GROUP * Layout.GROUP * (m + 1) + slot % Layout.GROUP;
            table[at] = menu.prices()[k];
            for (int j = 0; j < m; j++) {
                table[at + (j + 1) * Layout.GROUP] = menu.allocations()[k * m + j];
            }
        }
        set(Layout.MENU_GROUPS, groups);
        addTable(Layout.MENU, table);
    }

    double[] build() {
        return Stream.concat(Stream.of(head), tables.stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
