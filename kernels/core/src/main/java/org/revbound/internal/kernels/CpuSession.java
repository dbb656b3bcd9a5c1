package org.revbound.internal.kernels;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session whose workers are plain threads, each of which sums one chunk at a time. */
public final class CpuSession implements Backend.Session {
    /** Sums a range that lies within one chunk. */
    public interface ChunkSummer {
        /** A sum for each output. The array may be reused. */
        double[] sum(int replicate, long from, long to);
    }

    private final Chunks chunks;
    private final DoubleConsumer expected;
    private final Supplier<ChunkSummer> summers;

    public CpuSession(Chunks chunks, Supplier<ChunkSummer> summers) {
        this(chunks, summers, _ -> {});
    }

    /** {@code expected} hears of the points that are about to be summed. */
    public CpuSession(Chunks chunks, Supplier<ChunkSummer> summers, DoubleConsumer expected) {
        this.expected = expected;
        this.chunks = chunks;
        this.summers = summers;
    }

    @Override
    public List<Backend.Worker> workers(int threads) {
        return Stream.<Backend.Worker>generate(ChunkWorker::new).limit(threads).toList();
    }

    @Override
    public void expect(double points) {
        expected.accept(points);
    }

    private final class ChunkWorker implements Backend.Worker {
        // Made on first use: an idle worker then costs nothing, and the scratch arrays of two threads lie in different
        // allocation buffers, so they share no cache line.
        private @Nullable ChunkSummer summer;

        @Override
        public long span(int replicates) {
            return chunks.largest();
        }

        @Override
        public void sum(int first, int count, long from, long to, long end, Backend.Sink sink) {
            if (summer == null) {
                summer = summers.get();
            }
            for (int replicate = 0; replicate < count; replicate++) {
                for (long start = from; start < to; start = chunks.cutAfter(start)) {
                    double[] sums = summer.sum(first + replicate, start, Math.min(to, chunks.cutAfter(start)));
                    for (int output = 0; output < sums.length; output++) {
                        sink.add(replicate, output, sums[output]);
                    }
                }
            }
        }
    }
}
