package org.revbound.internal.kernels.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.revbound.internal.kernels.program.Table;

/** A step function: {@code heights[k]} from {@code starts[k]} on. The first height also holds before its start. */
public record Staircase(double[] starts, double[] heights) implements Table {
    @Override
    public double at(double argument) {
        int index = 0;
        for (int left = heights.length; left > 1; left -= left >> 1) {
            index += starts[index + (left >> 1)] <= argument ? left >> 1 : 0;
        }
        return heights[index];
    }

    /** Minus the number of steps, their starts and their heights. */
    @Override
    public Optional<double[]> flattened(int most) {
        return Optional.of(Stream.of(new double[] {-heights.length}, Arrays.copyOf(starts, heights.length), heights)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }
}
