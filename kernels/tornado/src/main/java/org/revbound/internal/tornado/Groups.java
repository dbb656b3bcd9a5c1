package org.revbound.internal.tornado;

import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.body.Parts;
import org.revbound.internal.kernels.device.body.Sets;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.device.generated.TaskWriter;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** What a work item knows of its group, and does together with it. Generated tasks call these by name; see {@link Dialect}. */
public final class Groups {
    private Groups() {}

    public static int item(KernelContext at) {
        return at.localIdx;
    }

    public static int replicate(KernelContext at, LongArray launch) {
        return at.groupIdx / (int) launch.get(Launch.PARTS);
    }

    private static long part(KernelContext at, LongArray launch) {
        return launch.get(Launch.FIRST_PART) + at.groupIdx % (int) launch.get(Launch.PARTS);
    }

    /** The group's first point, counted from the table's window. */
    public static long from(KernelContext at, LongArray launch, int[] sizes) {
        return Math.max(Parts.start(sizes[Sizes.PART_BITS], part(at, launch)), launch.get(Launch.FROM))
                - launch.get(Launch.WINDOW);
    }

    public static long to(KernelContext at, LongArray launch, int[] sizes) {
        return Math.min(Parts.start(sizes[Sizes.PART_BITS], part(at, launch) + 1), launch.get(Launch.TO))
                - launch.get(Launch.WINDOW);
    }

    /**
     * Joins a number of each of {@code count} neighbouring work items, in a fixed order, and gives the result to them all. The local array
     * must not leave this method: TornadoVM takes one that is passed on for a global array, and silently indexes it by bytes.
     */
    public static double among(KernelContext at, int item, int count, int joining, double own) {
        double[] local = at.allocateDoubleLocalArray(TaskWriter.LARGEST_GROUP);
        local[item] = own;
        at.localBarrier();
        for (int half = count >> 1; half > 0; half >>= 1) {
            if ((item & (count - 1)) < half) {
                local[item] = Sets.join(joining, local[item], local[item + half]);
            }
            at.localBarrier();
        }
        double sum = local[item - (item & (count - 1))];
        at.localBarrier();
        return sum;
    }

    /** Stores the group's sum of one output. */
    public static void report(
            KernelContext at,
            LongArray launch,
            DoubleArray sums,
            int item,
            int group,
            int outputs,
            int output,
            double total) {
        double sum = among(at, item, group, Sets.ADD, total);
        if (item == 0) {
            sums.set(1 + at.groupIdx * outputs + output, sum);
        }
        if (at.globalIdx == 0) {
            sums.set(0, (double) launch.get(Launch.TOKEN));
        }
    }
}
