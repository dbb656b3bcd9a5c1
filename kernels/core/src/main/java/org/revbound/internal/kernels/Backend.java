package org.revbound.internal.kernels;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.revbound.internal.kernels.points.Points;

/**
 * Sums kernels over ranges of points.
 *
 * <p>The sum of a {@linkplain Chunks chunk} depends on nothing but the kernel, the points, the replicate and the chunk. The caller adds chunk sums exactly, so threads, doublings and shards cannot change a result.
 */
public interface Backend {
    String name();

    /** The hardware that does the work. */
    String device();

    /** Why this back end cannot run the kernel, if it cannot. */
    default Optional<String> refusal(Kernel kernel) {
        return Optional.empty();
    }

    /** Prepares a kernel: fits, compiles and checks whatever its sums need. */
    Session open(Kernel kernel, Points points, Chunks chunks);

    /** Prepares a kernel with the chunks that suit its cost. */
    default Session open(Kernel kernel, Points points) {
        return open(kernel, points, Chunks.of(kernel));
    }

    /** A prepared kernel. */
    interface Session extends AutoCloseable {
        /** Workers that may run at the same time, one thread each: {@code threads} of them, or one a device. */
        List<Worker> workers(int threads);

        /**
         * How many replicates a worker should be given at once, for points up to {@code end}. A device needs many to fill it. A thread takes
         * one, whose tables then stay in its cache.
         */
        default int replicatesTogether(long end) {
            return 1;
        }

        /** Says how many points are about to be summed, so that the session can judge what preparation they repay. */
        default void expect(double points) {}

        @Override
        default void close() {}
    }

    /** Takes sums, which it adds exactly. */
    interface Sink {
        /** {@code replicate} counts from the first that was asked for. */
        void add(int replicate, int output, double sum);
    }

    /** Holds scratch space, so it serves one thread at a time. */
    interface Worker {
        /**
         * Cuts the indices {@code [from, to)} at the chunk boundaries, and reports each output's sum over each piece, in one term or several. It does so for
         * {@code count} replicates from {@code first} on, as part of a range that goes on to {@code end}.
         */
        void sum(int first, int count, long from, long to, long end, Sink sink);

        /** The same for one replicate of a kernel with one output. */
        default void sum(int replicate, long from, long to, DoubleConsumer chunkSums) {
            sum(replicate, 1, from, to, to, (_, _, sum) -> chunkSums.accept(sum));
        }

        /** How many points of each of so many replicates it should be given at once: a power of two. */
        long span(int replicates);
    }
}
