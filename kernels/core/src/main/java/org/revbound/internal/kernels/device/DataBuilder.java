package org.revbound.internal.kernels.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.ScoreBody;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.FlowTables;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.ScoreTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.law.Standard;

/** Builds a kernel's data array, as {@link Layout} describes it. */
final class DataBuilder {
    /** A law that needs a longer table than this is too rough to fit. */
    private static final int LONGEST_TABLE = 1 << 19;

    private static final int LONGEST = 1 << 27;

    private final double[] head;
    private final List<double[]> tables = new ArrayList<>();
    private int length;

    DataBuilder(int goods) {
        this.head = new double[Layout.GOODS + Layout.PER_GOOD * goods];
        this.length = head.length;
        head[Layout.TOTAL_FACTOR] = 1;
        for (int i = 0; i < Layout.LOG_ENTRIES; i++) {
            double inverse = 2.0 * Layout.LOG_ENTRIES / (Layout.LOG_ENTRIES + i + 0.5);
            head[Layout.LOGARITHMS + 2 * i] = inverse * 0x1p-52;
            head[Layout.LOGARITHMS + 2 * i + 1] = StrictMath.log(inverse);
        }
    }

    void set(int slot, double value) {
        head[slot] = value;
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

    /** What {@code GoodValues} needs to make the goods' values. */
    void addValues(Goods goods) {
        switch (goods) {
            case Goods.Uniform uniform -> {
                setEach(Layout.OFFSET, j -> uniform.low()[j]);
                setEach(Layout.SCALE, uniform::width);
            }
            case Goods.Exponential exponential ->
                setEach(Layout.SCALE, j -> 1 / exponential.rates()[j]);
            case Goods.General _ ->
                setEach(
                        Layout.TABLE,
                        Tables.forEach(
                                goods.laws(),
                                law -> append(
                                        law.discrete()
                                                ? flattened(AtomTable.of(law))
                                                : flattened(
                                                        QuantileTable.of(law).pieces(), QuantileTable.PIECES)))::get);
        }
    }

    void addScoreTables(List<ScoreTable> each) {
        Map<ScoreTable, Integer> positions = new HashMap<>();
        setEach(
                Layout.TABLE,
                j -> positions.computeIfAbsent(
                        each.get(j),
                        table -> append(flattened(table.pieces(), DiagonalBody.HIGHEST_SCORE - ScoreTable.LOWEST))));
    }

    /** What {@link ScoreBody} needs. */
    void addFlow(Kernel.ScoreDual dual) {
        setEach(Layout.OFFSET, j -> Standard.of(dual.goods().law(j)).offset());
        setEach(Layout.SCALE, j -> Standard.of(dual.goods().law(j)).scale());
        List<FlowTables> each = FlowTables.of(dual);
        Map<FlowTables, Integer> positions = new HashMap<>();
        setEach(
                Layout.TABLE,
                j -> positions.computeIfAbsent(each.get(j), tables -> {
                    double[] good = new double[ScoreBody.SHAPE + 1];
                    good[ScoreBody.SCORES] = append(flattened(tables.scores(dual), QuantileTable.PIECES));
                    good[ScoreBody.VALUES] = append(
                            dual.radial()
                                    ? flattened(tables.valuesByScore())
                                    : flattened(tables.values(), QuantileTable.PIECES));
                    good[ScoreBody.DRAINS] = append(
                            dual.radial()
                                    ? flattened(tables.drainsByScore())
                                    : flattened(tables.drains(), QuantileTable.PIECES));
                    good[ScoreBody.SHAPE] = dual.shapes()[j];
                    return append(good);
                }));
        Gamma total = new Gamma(dual.totalShape());
        set(Layout.TOTAL_SHAPE, dual.totalShape());
        addTable(Layout.RATIO_TABLE, flattened(LogTable.fit(total, y -> total.tailRatio(total.score(y)), 0)));
        if (dual.radial()) {
            addTable(Layout.RADIUS_TABLE, flattened(FlowTables.radius(dual), QuantileTable.PIECES));
        }
    }

    private static double[] flattened(LogTable table) {
        return DoubleStream.concat(
                        DoubleStream.of(table.origin(), table.stretch(), table.count()),
                        Arrays.stream(flattened(table.pieces(), table.count())))
                .toArray();
    }

    private static double[] flattened(AtomTable table) {
        int count = table.values().length;
        return Stream.of(new double[] {-count}, Arrays.copyOf(table.starts(), count), table.values())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] flattened(PieceTable table, int pieces) {
        return table.flattened(pieces, LONGEST_TABLE)
                .orElseThrow(() -> new DeviceException(
                        "the quantiles of these values are too rough for a device's table; use --backend vector"));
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
