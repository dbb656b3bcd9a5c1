package org.revbound.internal.kernels;

import java.util.List;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Sizes;

/** One work group of a hand-written body, as the TornadoVM module's tasks run it, but with one work item after another. */
final class HostGroup {

    private final int mode;
    private final long[] table;
    private final int[] sizes;
    private final double[] data;
    private final int replicate;
    private final int sliceBits;

    HostGroup(int mode, Device.Resident arrays, int replicate) {

        this.mode = mode;
        this.table = arrays.table();
        this.sizes = arrays.sizes();
        this.data = arrays.data();
        this.replicate = replicate;
        this.sliceBits = sizes[Sizes.SLICE_BITS];
    }

    double choices(long from, long to) {
        return IntStream.range((int) from, (int) to)
                .mapToDouble(point -> ChoiceBody.evaluate(mode, table, sizes, data, replicate, point))
                .sum();
    }

    double diagonals(long from, long to) {
        return IntStream.range((int) from, (int) to).mapToDouble(this::diagonal).sum();
    }

    private IntStream slices() {
        return IntStream.range(0, 1 << sliceBits);
    }

    private double diagonal(int point) {
        int goods = sizes[Sizes.GOODS];
        List<DiagonalBody> items = slices().mapToObj(_ -> new DiagonalBody()).toList();
        double scores = slices().mapToDouble(
                        slice -> DiagonalBody.scores(mode, table, sizes, data, replicate, point, slice, goods))
                .sum();
        items.forEach(item -> item.start(sizes, goods, scores));
        // A settled point goes through more passes on a device, while others in its group are open.
        int spare = 2;
        for (int pass = 0; pass < DiagonalBody.MOST_PASSES && spare > 0; pass++) {
            slices().forEach(slice -> items.get(slice).pass(mode, table, sizes, data, replicate, point, slice));
            double worth = items.stream().mapToDouble(DiagonalBody::worth).sum();
            double slope = items.stream().mapToDouble(DiagonalBody::slope).sum();
            items.forEach(item -> item.step(data, worth, slope));
            spare -= 1 - items.getFirst().open();
        }
        return items.getFirst().chance(sizes, data);
    }
}
