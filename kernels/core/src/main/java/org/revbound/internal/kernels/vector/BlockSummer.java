package org.revbound.internal.kernels.vector;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;

/** Sums a chunk block by block. */
final class BlockSummer {
    private final BlockFunction function;
    private final double[] totals;
    private final double[] sums;
    private @Nullable Block block;

    /** The values of the last block that was only partly wanted, which the next call may want more of. */
    private final double[] values;

    private long valuesStart = -1;

    BlockSummer(BlockFunction function) {
        this.function = function;
        this.totals = function.totals();
        this.sums = new double[function.units().length];
        this.values = new double[sums.length * BLOCK];
    }

    /** A sum for each output, in an array that is reused. */
    double[] sum(BlockTables tables, long from, long to, Code code) {
        Arrays.fill(totals, 0, values.length, 0);
        long start = from & -BLOCK;
        if (block != null && block.tables().equals(tables) && start == valuesStart && to < start + BLOCK) {
            addValues(from - start, to - start);
            return finish();
        }
        block = block == null ? new Block(tables) : block;
        block.seek(tables, start, code);
        for (valuesStart = -1; ; block.advance()) {
            if (start >= from && start + BLOCK <= to) {
                function.add(block);
            } else {
                addPart(block, from - start, to - start);
                valuesStart = start;
            }
            start += BLOCK;
            if (start >= to) {
                return finish();
            }
        }
    }

    private void addPart(Block current, long from, long to) {
        double[] before = Arrays.copyOf(totals, values.length);
        Arrays.fill(totals, 0, values.length, 0);
        function.add(current);
        System.arraycopy(totals, 0, values, 0, values.length);
        System.arraycopy(before, 0, totals, 0, values.length);
        addValues(from, to);
    }

    private void addValues(long from, long to) {
        for (int row = 0; row < values.length; row += BLOCK) {
            for (int i = (int) Math.max(from, 0); i < Math.min(to, BLOCK); i++) {
                totals[row + i] += values[row + i];
            }
        }
    }

    private double[] finish() {
        for (int output = 0; output < sums.length; output++) {
            int row = output * BLOCK;
            for (int half = BLOCK / 2; half > 0; half /= 2) {
                for (int i = row; i < row + half; i++) {
                    totals[i] += totals[half + i];
                }
            }
            sums[output] = function.units()[output] * totals[row];
        }
        return sums;
    }
}
