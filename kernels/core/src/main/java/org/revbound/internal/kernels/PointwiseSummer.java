package org.revbound.internal.kernels;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;
import org.revbound.internal.kernels.support.Cancellation;

/** Sums functions over a range, one whole point at a time. */
public final class PointwiseSummer implements CpuSession.ChunkSummer {
    private final ReplicateCache<DigitalSequence> sequences;
    private final PointFunction function;
    private final int outputs;
    private final double[] point;

    private PointwiseSummer(ReplicateCache<DigitalSequence> sequences, Kernel kernel, PointFunction function) {
        this.sequences = sequences;
        this.function = function;
        this.point = new double[kernel.dimensions()];
        this.outputs = kernel.outputs();
    }

    /** A session in which each worker evaluates its own function from {@code functions}. */
    public static Backend.Session session(
            Kernel kernel, Points points, Chunks chunks, Supplier<PointFunction> functions) {
        ReplicateCache<DigitalSequence> sequences =
                new ReplicateCache<>(points, kernel.dimensions(), Function.identity());
        return new CpuSession(chunks, () -> new PointwiseSummer(sequences, kernel, functions.get()));
    }

    @Override
    public double[] sum(int replicate, long from, long to) {
        PointCursor cursor = new PointCursor(sequences.get(replicate, to), from);
        int checkEvery = Integer.highestOneBit(1 + 1024 / point.length) - 1;
        Sum[] sums = Stream.generate(Sum::create).limit(outputs).toArray(Sum[]::new);
        PointFunction.Totals totals = (output, value) -> sums[output].add(value);
        for (long i = from; i < to; i++) {
            if ((i & checkEvery) == 0) {
                Cancellation.check();
            }
            cursor.next(point);
            function.add(point, totals);
        }
        return Arrays.stream(sums).mapToDouble(Sum::getAsDouble).toArray();
    }
}
