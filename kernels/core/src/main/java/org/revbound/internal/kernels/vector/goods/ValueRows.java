package org.revbound.internal.kernels.vector.goods;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.Loops;

/** The buyer's values, a row for each good. */
public interface ValueRows {
    /** Called once for each block, before its rows are asked for. */
    default void begin(Block block) {}

    /** Writes the values of good j to the row at {@code out[at]}. */
    void row(Block block, int j, double[] out, int at);

    int goods();

    /** Writes every good's row. */
    default void all(Block block, double[] out) {
        begin(block);
        for (int j = 0; j < goods(); j++) {
            row(block, j, out, j * BLOCK);
        }
    }

    /** Adds one good's term to a row of sums. */
    interface Term {
        void add(Block block, double[] row, int good, double[] sums);
    }

    /** The sum of a term for each good, in the space of one row. */
    default BlockFunction fold(Term term) {
        double[] row = new double[BLOCK];
        return (block, out) -> {
            begin(block);
            Arrays.fill(out, 0);
            for (int j = 0; j < goods(); j++) {
                row(block, j, row, 0);
                term.add(block, row, j, out);
            }
        };
    }

    static Supplier<? extends ValueRows> prepare(Goods goods) {
        return switch (goods) {
            case Goods.Uniform uniform -> () -> new Uniform(uniform);
            case Goods.Exponential exponential
            when exponential.radial() ->
                () -> new Radial(exponential.rates(), Radius.of(exponential), new double[BLOCK], new double[BLOCK]);
            case Goods.Exponential exponential -> () -> new Exponential(exponential.rates());
            case Goods.General _ -> TabulatedRows.prepare(goods.laws());
        };
    }

    private static void exponential(Block block, int coordinate, double rate, double[] out, int at) {
        block.rows(coordinate, coordinate + 1, Loops.Side.ABOVE, out, at);
        block.rowLoops().negativeLog(out, at, at + BLOCK);
        block.rowLoops().affine(out, at, 1 / rate, 0);
    }

    record Uniform(Goods.Uniform ranges) implements ValueRows {
        @Override
        public int goods() {
            return ranges.count();
        }

        @Override
        public void row(Block block, int j, double[] out, int at) {
            block.rows(j, j + 1, Loops.Side.BELOW, out, at);
            block.rowLoops().affine(out, at, ranges.width(j), ranges.low()[j]);
        }
    }

    record Exponential(double[] rates) implements ValueRows {
        @Override
        public int goods() {
            return rates.length;
        }

        @Override
        public void row(Block block, int j, double[] out, int at) {
            exponential(block, j, rates[j], out, at);
        }
    }

    record Radial(double[] rates, BlockFunction radius, double[] w, double[] stretch) implements ValueRows {
        @Override
        public int goods() {
            return rates.length;
        }

        @Override
        public void begin(Block block) {
            radius.evaluate(block, w);
            Radius.stretch(block, w, stretch);
        }

        @Override
        public void row(Block block, int j, double[] out, int at) {
            exponential(block, j + 1, rates[j], out, at);
            block.rowLoops().multiply(out, at, stretch);
        }
    }
}
