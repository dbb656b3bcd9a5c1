package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Loops;

/** Any values, from their tables. */
final class TabulatedRows implements ValueRows {
    /** Each good has one of the two. */
    private record Table(
            @Nullable CellTable continuous, @Nullable AtomTable discrete) {
        double quantile(long digits) {
            return continuous != null
                    ? continuous.value(digits)
                    : Objects.requireNonNull(discrete).quantile(Digits.toUnit(digits));
        }
    }

    private final List<Table> tables;
    private final double[] u = new double[BLOCK];
    private final CellRows cells = new CellRows();

    private TabulatedRows(List<Table> tables) {
        this.tables = tables;
    }

    static Supplier<TabulatedRows> prepare(List<Law> laws) {
        List<Table> tables = Tables.forEach(
                laws,
                law -> law.discrete()
                        ? new Table(null, AtomTable.of(law))
                        : new Table(CellTable.of(QuantileTable.of(law).pieces()), null));
        return () -> new TabulatedRows(tables);
    }

    @Override
    public int goods() {
        return tables.size();
    }

    @Override
    public void row(Block block, int j, double[] out, int at) {
        if (j % 1024 == 1023) {
            Cancellation.check();
        }
        Table table = tables.get(j);
        if (table.discrete != null) {
            block.rows(j, j + 1, Loops.Side.BELOW, u, 0);
            table.discrete.quantiles(u, out, at);
        } else if (table.continuous != null) {
            cells.evaluate(block, j, table.continuous, out, at);
        }
    }

    /** One of a row's values, with the same bits. */
    double value(Block block, int j, int i) {
        return tables.get(j).quantile(block.digits(j, i));
    }
}
