package org.revbound.internal.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.body.Sets;
import org.revbound.internal.kernels.device.generated.Dialect;

/** What a generated task calls on a {@link HostDevice}. Work items that share a point run on threads of their own, and others one after another. */
public final class HostGroups {
    static final Dialect DIALECT = new Dialect(Task.class, HostGroups.class);

    public interface Task {
        void apply(Object item, Object range, Object sizes, Object table, Object data, Object sums);
    }

    /** A work item, with what it shares with the others that have slices of its points. */
    public record Item(int index, Barrier barrier) {}

    /** Joins the slices' numbers once they have all arrived. */
    static final class Barrier extends Phaser {
        private final double[] shared;
        private int joining;
        private double joined;

        Barrier(int slices) {
            super(slices);
            shared = new double[slices];
        }

        @Override
        protected boolean onAdvance(int phase, int parties) {
            joined = Arrays.stream(shared)
                    .reduce((a, b) -> Sets.join(joining, a, b))
                    .orElseThrow();
            return false;
        }
    }

    public record Range(int replicate, long from, long to) {}

    private HostGroups() {}

    /** The group's sum of each output. */
    static double[] run(Task task, int group, int outputs, Device.Resident arrays, Range range) {
        double[][] totals = new double[outputs][group];
        int slices = Sets.slices(arrays.sizes());
        for (int first = 0; first < group; first += slices) {
            Barrier barrier = new Barrier(slices);
            List<Runnable> items = IntStream.range(first, first + slices)
                    .<Runnable>mapToObj(index -> () -> task.apply(
                            new Item(index, barrier), range, arrays.sizes(), arrays.table(), arrays.data(), totals))
                    .toList();
            if (slices == 1) {
                items.getFirst().run();
                continue;
            }
            // A work item that fails lets the others go, so that the test fails rather than hangs.
            items.stream()
                    .map(item -> CompletableFuture.runAsync(item, Thread::startVirtualThread)
                            .whenComplete((_, _) -> barrier.forceTermination()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        return Arrays.stream(totals)
                .mapToDouble(each -> Arrays.stream(each).sum())
                .toArray();
    }

    public static int item(Item item) {
        return item.index;
    }

    public static int replicate(Item item, Range range) {
        return range.replicate;
    }

    public static long from(Item item, Range range, int[] sizes) {
        return range.from;
    }

    public static long to(Item item, Range range, int[] sizes) {
        return range.to;
    }

    public static double among(Item item, int index, int count, int joining, double own) {
        item.barrier.shared[index & (count - 1)] = own;
        item.barrier.joining = joining;
        item.barrier.arriveAndAwaitAdvance();
        return item.barrier.joined;
    }

    public static void report(
            Item item, Range range, double[][] totals, int index, int group, int outputs, int output, double total) {
        totals[output][index] = total;
    }
}
