package org.revbound.internal.kernels.vector.loops;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Functions of the points of a block, which add up their values in totals of their own. It serves one thread. Point i of a block goes
 * to total i, so the bits are the same at every width.
 */
public interface BlockFunction {
    /** Adds each output's values to its row of totals. */
    void add(Block block);

    /** A row for each output, and perhaps other rows after them. The caller may change the totals. */
    double[] totals();

    /** For each output, the factor on its totals. */
    double[] units();

    /** Replaces the totals by the outputs' own values. */
    default double[] evaluate(Block block) {
        double[] totals = totals();
        double[] units = units();
        Arrays.fill(totals, 0, units.length * BLOCK, 0);
        add(block);
        for (int output = 0; output < units.length; output++) {
            for (int i = output * BLOCK; i < (output + 1) * BLOCK; i++) {
                totals[i] *= units[output];
            }
        }
        return totals;
    }

    /** A function with one output, from the code that writes its row of values as multiples of the unit. */
    static BlockFunction of(double unit, BiConsumer<Block, double[]> values) {
        record OneOutput(BiConsumer<Block, double[]> values, double[] row, double[] totals, double[] units)
                implements BlockFunction {
            @Override
            public void add(Block block) {
                values.accept(block, row);
                for (int i = 0; i < BLOCK; i++) {
                    totals[i] += row[i];
                }
            }
        }
        return new OneOutput(values, new double[BLOCK], new double[BLOCK], new double[] {unit});
    }
}
