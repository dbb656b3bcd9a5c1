package org.revbound.internal.kernels;

import java.util.List;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.body.ScoreBody;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.device.body.SumBody;

/** One work group, as the TornadoVM module's tasks run it, but with one work item after another. */
final class HostGroup {
    private final DeviceKernel.Body body;
    private final int mode;
    private final long[] table;
    private final int[] sizes;
    private final double[] data;
    private final int replicate;
    private final int sliceBits;

    HostGroup(DeviceKernel.Variant variant, Device.Resident arrays, int replicate) {
        this.body = variant.body();
        this.mode = variant.mode();
        this.table = arrays.table();
        this.sizes = arrays.sizes();
        this.data = arrays.data();
        this.replicate = replicate;
        this.sliceBits = sizes[Sizes.SLICE_BITS];
    }

    double sum(long from, long to) {
        return switch (body) {
            case CHOICE ->
                IntStream.range((int) from, (int) to)
                        .mapToDouble(point -> ChoiceBody.evaluate(mode, table, sizes, data, replicate, point))
                        .sum();
            case DIAGONAL ->
                IntStream.range((int) from, (int) to)
                        .mapToDouble(this::diagonal)
                        .sum();
            case SCORE ->
                IntStream.range((int) from, (int) to).mapToDouble(this::score).sum();
            case WIDE, NARROW ->
                IntStream.rangeClosed((int) (from >> body.pointBits()), (int) ((to - 1) >> body.pointBits()))
                        .mapToDouble(set -> passes(set, from, to))
                        .sum();
        };
    }

    private IntStream slices() {
        return IntStream.range(0, 1 << sliceBits);
    }

    private double passes(int set, long from, long to) {

        List<SumBody> items = slices().mapToObj(_ -> new SumBody()).toList();
        if (Mode.firstPass(mode) != Mode.NO_PASS) {
            pass(Mode.firstPass(mode), set, items);
        }
        if (Mode.secondPass(mode) != Mode.NO_PASS) {
            items.forEach(item -> item.between(mode, table, sizes, data, replicate, set));
            pass(Mode.secondPass(mode), set, items);
        }
        return items.getFirst()
                .finish(
                        mode,
                        table,
                        sizes,
                        data,
                        replicate,
                        set,
                        SumBody.within(from, set, body.pointBits()),
                        SumBody.within(to, set, body.pointBits()));
    }

    private void pass(int pass, int set, List<SumBody> items) {
        slices().forEach(slice ->
                items.get(slice).pass(pass, mode, table, sizes, data, replicate, set, slice, sizes[Sizes.GOODS]));
        IntStream.range(0, SumBody.summed(pass))
                .forEach(which -> IntStream.range(0, 1 << body.pointBits()).forEach(point -> {
                    double sum = items.stream()
                            .mapToDouble(item -> item.get(mode, which, point))
                            .sum();
                    items.forEach(item -> item.set(mode, which, point, sum));
                }));
    }

    private double score(int point) {
        int goods = sizes[Sizes.GOODS];
        double scores = slices().mapToDouble(
                        slice -> ScoreBody.scores(mode, table, sizes, data, replicate, point, slice, goods))
                .sum();
        return slices().mapToDouble(slice ->
                        ScoreBody.virtualValues(mode, table, sizes, data, replicate, point, slice, goods, scores))
                .sum();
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
        return items.getFirst().payment(sizes, data);
    }
}
