package org.revbound.internal.tornado;

import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Sets;
import org.revbound.internal.kernels.device.body.Sizes;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/**
 * The entry points of the hand-written bodies. A work group takes its points a tile at a time through a plain Java body. Every call must
 * be inlined, and the compiler stops after about 500 of them, counting those in branches that the mode rules out.
 */
public final class Tasks {
    private Tasks() {}

    public static void choice(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int item = at.localIdx;
        int to = (int) Groups.to(at, launch, sizes);
        double total = 0;
        for (int point = (int) Groups.from(at, launch, sizes) + item; point < to; point += ChoiceBody.GROUP) {
            total += ChoiceBody.evaluate(mode, table, sizes, data, Groups.replicate(at, launch), point);
        }
        Groups.report(at, launch, sums, item, ChoiceBody.GROUP, 1, 0, total);
    }

    public static void diagonal(
            KernelContext at, LongArray launch, int[] sizes, long[] table, double[] data, DoubleArray sums, int mode) {
        int item = at.localIdx;
        int replicate = Groups.replicate(at, launch);
        int to = (int) Groups.to(at, launch, sizes);
        int sliceBits = sizes[Sizes.SLICE_BITS];
        int slices = 1 << sliceBits;
        int slice = item & (slices - 1);
        double total = 0;
        for (int tile = (int) Groups.from(at, launch, sizes); tile < to; tile += DiagonalBody.GROUP >> sliceBits) {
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
            total += body.chance(sizes, data) * (Math.min(goods, 1) * (1 - Math.min(slice, 1)));
        }
        Groups.report(at, launch, sums, item, DiagonalBody.GROUP, 1, 0, total);
    }

    private static double sumAmong(KernelContext at, int item, int count, double own) {
        return Groups.among(at, item, count, Sets.ADD, own);
    }
}
