package org.revbound.internal.kernels.vector;

import static org.revbound.internal.kernels.vector.Lanes.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.CpuSession;
import org.revbound.internal.kernels.points.ReplicateCache;

/** Sums a chunk block by block. Point i goes to total {@code i mod 64}, so the bits are the same at every width. */
final class BlockSummer implements CpuSession.ChunkSummer {
    private static final int TOTALS = 64;

    private final ReplicateCache<BlockTables> tables;
    private final BlockFunction function;
    private final double[] values = new double[BLOCK];
    private final double[] totals = new double[TOTALS];
    private @Nullable Block block;

    BlockSummer(ReplicateCache<BlockTables> tables, BlockFunction function) {
        this.tables = tables;
        this.function = function;
    }

    @Override
    public double sum(int replicate, long from, long to) {
        long start = from & -BLOCK;
        Block block = blockAt(tables.get(replicate, to), start);
        Arrays.fill(totals, 0);
        while (true) {
            function.evaluate(block, values);
            if (start < from) {
                Arrays.fill(values, 0, (int) (from - start), 0);
            }
            if (start + BLOCK > to) {
                Arrays.fill(values, (int) (to - start), BLOCK, 0);
            }
            RowLoops.add(values, totals, (int) (start & (TOTALS - 1)));
            start += BLOCK;
            if (start >= to) {
                break;
            }
            block.advance();
        }
        for (int half = TOTALS / 2; half > 0; half /= 2) {
            for (int i = 0; i < half; i++) {
                totals[i] += totals[half + i];
            }
        }
        return totals[0];
    }

    private Block blockAt(BlockTables replicate, long start) {
        if (block == null) {
            block = new Block(replicate, start);
        } else {
            block.seek(replicate, start);
        }
        return block;
    }
}
