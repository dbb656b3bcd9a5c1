package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.util.Arrays;
import org.revbound.internal.kernels.points.Digits;

/** Sums a table's entry for the cell of each coordinate. It is plain Java at every width, since gathering into vectors is slower. */
public final class CellLoop {
    private static final int CELL_BITS = 10;

    /** The equal cells of a coordinate's range. */
    public static final int CELLS = 1 << CELL_BITS;

    private CellLoop() {}

    static void sum(BlockTables tables, long[] high, long[][] cells, int from, int to, long[] out) {
        Arrays.fill(out, 0);
        for (int j = from; j < to; j++) {
            if (tables.sequence().shuffled()) {
                for (int i = 0; i < BLOCK; i++) {
                    out[i] += cells[j][cell(tables.digits(high, j, i))];
                }
            } else {
                add(tables.lanes(), tables.hops(), j, high[j], cells[j], out);
            }
        }
    }

    private static void add(long[] lanes, long[] hops, int j, long high, long[] cells, long[] out) {
        int first = cell(hops[3 * j]);
        int second = cell(hops[3 * j + 1]);
        int third = cell(hops[3 * j + 2]);
        int last = cells.length - 1;
        for (int lane = 0; lane < WIDTH; lane++) {
            int x0 = cell(lanes[j * WIDTH + lane] ^ high);
            int x1 = x0 ^ first;
            int x2 = x0 ^ second;
            int x3 = x1 ^ second;
            // The masks change nothing, but spare the checks of the indices.
            out[lane] += cells[x0 & last];
            out[WIDTH + lane] += cells[x1 & last];
            out[2 * WIDTH + lane] += cells[x2 & last];
            out[3 * WIDTH + lane] += cells[x3 & last];
            out[4 * WIDTH + lane] += cells[(x0 ^ third) & last];
            out[5 * WIDTH + lane] += cells[(x1 ^ third) & last];
            out[6 * WIDTH + lane] += cells[(x2 ^ third) & last];
            out[7 * WIDTH + lane] += cells[(x3 ^ third) & last];
        }
    }

    private static int cell(long digits) {
        return (int) (digits >>> (Digits.COUNT - CELL_BITS)) & (CELLS - 1);
    }
}
