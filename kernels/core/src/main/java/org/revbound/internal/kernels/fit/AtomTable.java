package org.revbound.internal.kernels.fit;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.support.Memo;

/**
 * A discrete law's quantile function, for the coordinates of points.
 *
 * @param values in ascending order; only those that some coordinate has
 * @param starts the least coordinate that has each value, and then 1
 * @param guide for each of a power of two of equal cells, the first value that a coordinate in it can have
 */
public record AtomTable(double[] values, double[] starts, int[] guide) implements Table {
    private static final Memo<Law, AtomTable> KNOWN = new Memo<>(1024, AtomTable::walk);

    public static AtomTable of(Law law) {
        return KNOWN.get(law);
    }

    /** Goes up the values by the law's own quantiles, so that a coordinate gets the very value that the law would give it. */
    private static AtomTable walk(Law law) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder starts = DoubleStream.builder();
        for (double start = 0x1p-52; start < 1; ) {
            double value = law.quantile(start);
            values.add(value);
            starts.add(start);
            // The next value starts where 1 - u, which is exact, is less than the share of buyers above this one.
            start = 1 - Digits.toUnit((long) Math.ceil(law.survival(Math.nextUp(value)) * 0x1p52) - 1);
        }
        double[] from = starts.add(1).build().toArray();
        int[] guide = new int[4 * Integer.highestOneBit(from.length)];
        for (int cell = 1; cell < guide.length; cell++) {
            guide[cell] = guide[cell - 1];
            while (from[guide[cell] + 1] <= (double) cell / guide.length) {
                guide[cell]++;
            }
        }
        return new AtomTable(values.build().toArray(), from, guide);
    }

    @Override
    public Optional<double[]> flattened(int most) {
        return new Staircase(starts, values).flattened(most);
    }

    @Override
    public double at(double u) {
        int index = guide[(int) (u * guide.length)];
        // Most cells hold at most one start. The sign of a difference takes that step without a branch to mispredict.
        index += (int) (~Double.doubleToRawLongBits(u - starts[index + 1]) >>> 63);
        while (starts[index + 1] <= u) {
            index++;
        }
        return values[index];
    }
}
