package org.revbound.internal.tornado;

import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.body.Parts;
import org.revbound.internal.kernels.device.body.ScoreBody;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.device.body.SumBody;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.common.TornadoFunctions.Task7;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/**
 * The entry points that TornadoVM compiles. A work group takes its points a tile at a time through a plain Java body. Every call must
 * be inlined, and the compiler stops after about 500 of them, counting those in branches that the mode rules out.
 */
public final class Tasks {
    private Tasks() {}

    static Task7<KernelContext, LongArray, int[], long[], double[], DoubleArray, Integer> of(
            DeviceKernel.Variant variant) {
        return switch (variant.body()) {
            case WIDE, NARROW -> Tasks::addUp;
            case CHOICE -> Tasks::choice;
            case DIAGONAL -> Tasks::diagonal;
            case SCORE -> Tasks::score;
        };
    }

    public static void addUp(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int bits = SumBody.pointBits(mode);
        int group = SumBody.group(mode);
        int item = at.localIdx;
        int replicate = replicate(at, launch);
        long from = from(at, launch, sizes);
        long to = to(at, launch, sizes);
        int sliceBits = sizes[Sizes.SLICE_BITS];
        int slice = item & ((1 << sliceBits) - 1);
        int sets = group >> sliceBits;
        double total = 0;
        for (int tile = (int) (from >> bits) / sets * sets; (long) tile << bits < to; tile += sets) {
            int set = tile + (item >> sliceBits);
            int first = SumBody.within(from, set, bits);
            int end = SumBody.within(to, set, bits);
            int goods = first < end && Mode.firstPass(mode) != Mode.NO_PASS ? sizes[Sizes.GOODS] : 0;
            SumBody body = new SumBody();
            body.pass(Mode.firstPass(mode), mode, table, sizes, data, replicate, set, slice, goods);
            joinSlices(Mode.firstPass(mode), mode, at, item, body, sliceBits);
            if (Mode.secondPass(mode) != Mode.NO_PASS) {
                body.between(mode, table, sizes, data, replicate, set);
                body.pass(Mode.secondPass(mode), mode, table, sizes, data, replicate, set, slice, goods);
                joinSlices(Mode.secondPass(mode), mode, at, item, body, sliceBits);
            }
            total += body.finish(mode, table, sizes, data, replicate, set, first, slice == 0 ? end : 0);
        }
        report(at, item, launch, group, total, sums);
    }

    private static void joinSlices(int pass, int mode, KernelContext at, int item, SumBody body, int sliceBits) {
        int bits = SumBody.pointBits(mode);
        for (int i = 0; i < (Math.min(sliceBits, 1) * SumBody.summed(pass)) << bits; i++) {
            int which = (i >> bits) & (SumBody.summed(pass) - 1);
            int point = i & ((1 << bits) - 1);
            body.set(mode, which, point, sumAmong(at, item, 1 << sliceBits, body.get(mode, which, point)));
        }
    }

    public static void choice(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int item = at.localIdx;
        int to = (int) to(at, launch, sizes);
        double total = 0;
        for (int point = (int) from(at, launch, sizes) + item; point < to; point += ChoiceBody.GROUP) {
            total += ChoiceBody.evaluate(mode, table, sizes, data, replicate(at, launch), point);
        }
        report(at, item, launch, ChoiceBody.GROUP, total, sums);
    }

    public static void diagonal(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int item = at.localIdx;
        int replicate = replicate(at, launch);
        int to = (int) to(at, launch, sizes);
        int sliceBits = sizes[Sizes.SLICE_BITS];
        int slices = 1 << sliceBits;
        int slice = item & (slices - 1);
        double total = 0;
        for (int tile = (int) from(at, launch, sizes); tile < to; tile += DiagonalBody.GROUP >> sliceBits) {
            int point = tile + (item >> sliceBits);
            int goods = point < to ? sizes[Sizes.GOODS] : 0;
            DiagonalBody body = new DiagonalBody();
            body.start(
                    sizes,
                    goods,
                    sumAmong(
                            at,
                            item,
                            slices,
                            DiagonalBody.scores(mode, table, sizes, data, replicate, point, slice, goods)));
            int passesLeft = DiagonalBody.MOST_PASSES;
            while (passesLeft > 0) {
                body.pass(mode, table, sizes, data, replicate, point, slice);
                body.step(data, sumAmong(at, item, slices, body.worth()), sumAmong(at, item, slices, body.slope()));
                passesLeft = (passesLeft - 1) * Math.min((int) sumAmong(at, item, DiagonalBody.GROUP, body.open()), 1);
            }
            total += body.payment(sizes, data) * (Math.min(goods, 1) * (1 - Math.min(slice, 1)));
        }
        report(at, item, launch, DiagonalBody.GROUP, total, sums);
    }

    public static void score(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int item = at.localIdx;
        int replicate = replicate(at, launch);
        int to = (int) to(at, launch, sizes);
        int sliceBits = sizes[Sizes.SLICE_BITS];
        int slice = item & ((1 << sliceBits) - 1);
        double total = 0;
        for (int tile = (int) from(at, launch, sizes); tile < to; tile += ScoreBody.GROUP >> sliceBits) {
            int point = tile + (item >> sliceBits);
            int goods = point < to ? sizes[Sizes.GOODS] : 0;
            double scores = sumAmong(
                    at,
                    item,
                    1 << sliceBits,
                    ScoreBody.scores(mode, table, sizes, data, replicate, point, slice, goods));
            total += ScoreBody.virtualValues(mode, table, sizes, data, replicate, point, slice, goods, scores);
        }
        report(at, item, launch, ScoreBody.GROUP, total, sums);
    }

    private static int replicate(KernelContext at, LongArray launch) {
        return at.groupIdx / (int) launch.get(Launch.PARTS);
    }

    private static long part(KernelContext at, LongArray launch) {
        return launch.get(Launch.FIRST_PART) + at.groupIdx % (int) launch.get(Launch.PARTS);
    }

    /** The group's first point, counted from the table's window. */
    private static long from(KernelContext at, LongArray launch, int[] sizes) {
        return Math.max(Parts.start(sizes[Sizes.PART_BITS], part(at, launch)), launch.get(Launch.FROM))
                - launch.get(Launch.WINDOW);
    }

    private static long to(KernelContext at, LongArray launch, int[] sizes) {
        return Math.min(Parts.start(sizes[Sizes.PART_BITS], part(at, launch) + 1), launch.get(Launch.TO))
                - launch.get(Launch.WINDOW);
    }

    /**
     * Adds a number of each of {@code count} neighbouring work items, in a fixed order, and gives the sum to them all. The local array
     * must not leave this method: TornadoVM takes one that is passed on for a global array, and silently indexes it by bytes.
     */
    private static double sumAmong(KernelContext at, int item, int count, double own) {
        double[] local = at.allocateDoubleLocalArray(SumBody.NARROW_GROUP);
        local[item] = own;
        at.localBarrier();
        for (int half = count >> 1; half > 0; half >>= 1) {
            if ((item & (count - 1)) < half) {
                local[item] += local[item + half];
            }
            at.localBarrier();
        }
        double sum = local[item - (item & (count - 1))];
        at.localBarrier();
        return sum;
    }

    private static void report(
            KernelContext at, int item, LongArray launch, int group, double total, DoubleArray sums) {
        double sum = sumAmong(at, item, group, total);
        if (item == 0) {
            sums.set(1 + at.groupIdx, sum);
        }
        if (at.globalIdx == 0) {
            sums.set(0, (double) launch.get(Launch.TOKEN));
        }
    }
}
