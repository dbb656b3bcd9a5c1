package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.Steps;

/** A weighted sum of any values, less a price. A good with few values is a sum of steps, which needs no table. */
final class TabulatedSum implements WeightedSum {
    /** With more values than this, a look-up is faster. */
    private static final int MOST_VALUES = 24;

    /** The steps of all goods take 20 bytes each. */
    private static final int MOST_STEPS = 1 << 24;

    /** From so many steps for each good on, bounds are faster than the sum. */
    private static final int STEPS_WORTH_BOUNDING = 4;

    private final Terms terms;
    private final TabulatedRows rows;
    private final double[] row = new double[BLOCK];
    private @Nullable SumBounds bounds;

    /** How far the points that the bounds left open have run ahead of the eighth that is still worth it. */
    private int debt;

    /** The goods are in the steps, which start from {@code lowest}, or among the {@code others}. */
    private record Terms(Steps steps, double lowest, int[] others, double[] weights, double price) {}

    private TabulatedSum(Terms terms, TabulatedRows rows, @Nullable SumBounds bounds) {
        this.terms = terms;
        this.rows = rows;
        this.bounds = bounds;
    }

    static Supplier<WeightedSum> prepare(List<Law> laws, double[] weights, double price) {
        IntStream.Builder others = IntStream.builder();
        IntStream.Builder coordinates = IntStream.builder();
        DoubleStream.Builder thresholds = DoubleStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        Sum lowest = Sum.create();
        List<Optional<AtomTable>> atoms = Tables.forEach(
                laws, law -> Optional.of(law).filter(Law::discrete).map(AtomTable::of));
        int most = Math.min(MOST_VALUES, MOST_STEPS / laws.size());
        for (int j = 0; j < laws.size(); j++) {
            AtomTable table = atoms.get(j).orElse(null);
            if (table == null || table.values().length > most) {
                others.add(j);
                continue;
            }
            lowest.addProduct(weights[j], table.values()[0]);
            for (int k = 1; k < table.values().length; k++) {
                coordinates.add(j);
                thresholds.add(1 + table.starts()[k]);
                heights.add(weights[j] * (table.values()[k] - table.values()[k - 1]));
            }
        }
        Steps steps = new Steps(
                coordinates.build().toArray(),
                thresholds.build().toArray(),
                heights.build().toArray());
        int[] tabulated = others.build().filter(j -> weights[j] != 0).toArray();
        Terms terms = new Terms(steps, lowest.getAsDouble(), tabulated, weights, price);
        Supplier<TabulatedRows> rows = TabulatedRows.prepare(laws);
        Optional<Supplier<SumBounds>> bounds =
                tabulated.length > 0 || steps.heights().length > STEPS_WORTH_BOUNDING * laws.size()
                        ? SumBounds.prepare(laws, weights, price)
                        : Optional.empty();
        return () ->
                new TabulatedSum(terms, rows.get(), bounds.map(Supplier::get).orElse(null));
    }

    @Override
    public void evaluate(Block block, double[] out) {
        sum(block, out);
        block.rowLoops().affine(out, 0, 1, -terms.price);
    }

    @Override
    public double count(Block block, double[] scratch) {
        if (bounds == null) {
            sum(block, scratch);
            return block.rowLoops().countAtLeast(scratch, 0, terms.price);
        }
        bounds.find(block);
        long sure = bounds.sure();
        long open = bounds.possible() & ~sure;
        debt = Math.max(debt + Long.bitCount(open) - BLOCK / 8, 0);
        bounds = debt > 4 * BLOCK ? null : bounds;
        int sales = Long.bitCount(sure);
        for (; open != 0; open &= open - 1) {
            sales += sum(block, Long.numberOfTrailingZeros(open)) >= terms.price ? 1 : 0;
        }
        return sales;
    }

    private void sum(Block block, double[] out) {
        block.steps(terms.steps, terms.lowest, out);
        for (int j : terms.others) {
            rows.row(block, j, row, 0);
            block.rowLoops().addWeighted(row, 1, terms.weights, j, out);
        }
    }

    /** The sum of point i alone, with the same bits. */
    private double sum(Block block, int i) {
        Steps steps = terms.steps;
        double sum = terms.lowest;
        for (int s = 0; s < steps.heights().length; s++) {
            sum += 1 + block.coordinate(steps.coordinates()[s], i) >= steps.thresholds()[s] ? steps.heights()[s] : 0;
        }
        for (int j : terms.others) {
            sum = Math.fma(rows.value(block, j, i), terms.weights[j], sum);
        }
        return sum;
    }
}
