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

    /** The sum over j in {@code [from, to)} of {@code cells[j]} at coordinate j's cell. */
    public static void sum(Block block, long[][] cells, int from, int to, long[] out) {
        Arrays.fill(out, 0);
        BlockTables tables = block.tables();
        for (int j = from; j < to; j++) {
            if (tables.sequence().shuffled()) {
                for (int i = 0; i < BLOCK; i++) {
                    out[i] += cells[j][cell(block.digits(j, i))];
                }
            } else {
                for (int at = 0; at < BLOCK; at += 8 * WIDTH) {
                    add(
                            tables.lanes(),
                            tables.hops(),
                            j,
                            block.first()[j] ^ tables.hop(j, at / WIDTH),
                            cells[j],
                            out,
                            at);
                }
            }
        }
    }

    /** For the eight vectors from point {@code at} on. */
    private static void add(long[] lanes, long[] hops, int j, long high, long[] cells, long[] out, int at) {
        int first = cell(hops[BlockTables.HOPS * j]);
        int second = cell(hops[BlockTables.HOPS * j + 1]);
        int third = cell(hops[BlockTables.HOPS * j + 2]);
        int last = cells.length - 1;
        for (int lane = 0; lane < WIDTH; lane++) {
            int x0 = cell(lanes[j * WIDTH + lane] ^ high);
            int x1 = x0 ^ first;
            int x2 = x0 ^ second;
            int x3 = x1 ^ second;
            // The masks change nothing, but spare the checks of the indices.
            out[at + lane] += cells[x0 & last];
            out[at + WIDTH + lane] += cells[x1 & last];
            out[at + 2 * WIDTH + lane] += cells[x2 & last];
            out[at + 3 * WIDTH + lane] += cells[x3 & last];
            out[at + 4 * WIDTH + lane] += cells[(x0 ^ third) & last];
            out[at + 5 * WIDTH + lane] += cells[(x1 ^ third) & last];
            out[at + 6 * WIDTH + lane] += cells[(x2 ^ third) & last];
            out[at + 7 * WIDTH + lane] += cells[(x3 ^ third) & last];
        }
    }

    private static int cell(long digits) {
        return (int) (digits >>> (Digits.COUNT - CELL_BITS)) & (CELLS - 1);
    }
}
