package org.revbound.internal.kernels.device;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.body.Parts;
import org.revbound.internal.kernels.device.body.PointTable;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.ReplicateCache;

/** Runs one kernel's launches on one device, and keeps the table there that they need. */
final class Launcher implements AutoCloseable {
    /** The work of a part: enough to hide its reduction, and little enough that a launch has thousands. */
    private static final double PART_WORK = 0x1p21;

    /** The sums of one launch: for each replicate, those of {@code parts} parts from {@code firstPart} on. */
    record Sums(int first, int count, long from, long to, long firstPart, int parts, double[] units, double[] values) {
        /** A sum for each output. */
        double[] of(int replicate, int part) {
            int first = 1 + (replicate * parts + part) * units.length;
            return IntStream.range(0, units.length)
                    .mapToDouble(output -> units[output] * values[first + output])
                    .toArray();
        }
    }

    private final String label;
    private final double shortestSeconds;
    private final DeviceKernel kernel;
    private final ReplicateCache<DigitalSequence> sequences;
    private final Workspace workspace;
    private final Workspace.Compiled compiled;
    private final int partBits;
    private final double[] sums = new double[Launch.SUMS];
    private @Nullable TableShape resident;
    private long token = System.nanoTime() & Integer.MAX_VALUE;
    private boolean failed;

    Launcher(Device device, DeviceKernel kernel, ReplicateCache<DigitalSequence> sequences, Chunks chunks) {
        this.label = DeviceBackend.label(device);
        this.shortestSeconds = device.shortestLaunchSeconds();
        this.kernel = kernel;
        this.sequences = sequences;
        this.workspace = Workspace.take(device, kernel);
        this.compiled = onDevice(() -> workspace.compiled(kernel.variant()));
        DeviceKernel.Variant body = kernel.variant();
        int tileBits = body.pointBits() + Integer.numberOfTrailingZeros(body.group());
        // A part with fewer points than a group can take has its goods shared out instead.
        int fewest = body instanceof DeviceKernel.Choice ? tileBits : body.pointBits();
        // With many goods the table has room for a small window only, and a part must lie in one.
        int most = Math.min(Long.numberOfTrailingZeros(chunks.largest()), PointTable.FIELDS * 2 + body.pointBits());
        this.partBits = Math.clamp(
                Math.getExponent(PART_WORK / kernel.cost()),
                fewest,
                kernel.goods() <= 1000 ? Long.numberOfTrailingZeros(chunks.largest()) : most);
        Device.Resident arrays = workspace.arrays();
        arrays.sizes()[Sizes.GOODS] = kernel.goods();
        arrays.sizes()[Sizes.PART_BITS] = partBits;
        arrays.sizes()[Sizes.SLICE_BITS] = Math.max(tileBits - partBits, 0);
        System.arraycopy(kernel.thresholds(), 0, arrays.table(), 0, kernel.thresholds().length);
        System.arraycopy(kernel.data(), 0, arrays.data(), 0, kernel.data().length);
    }

    double shortestSeconds() {
        return shortestSeconds;
    }

    int partBits() {
        return partBits;
    }

    /** The work that the device does in a second; 0 until this variant has run on it. */
    double rate() {
        return compiled.rate;
    }

    int replicatesThatFit(long end) {
        return Math.min(
                TableShape.replicatesThatFit(kernel, workspace.arrays().table().length, end),
                1024 / kernel.units().length);
    }

    /**
     * Sums the replicates from {@code from} on, in one launch. It stops before {@code to} where the table's window or the room for sums ends.
     *
     * @param end how far the caller needs to go in the end, for which the table is sized
     */
    Sums launch(int first, int count, long from, long to, long end) {
        boolean loading = resident == null || !resident.holds(first, count, from);
        TableShape shape = resident == null || loading ? load(first, count, from, end) : resident;
        long firstPart = Parts.holding(partBits, from);
        long stop = Math.min(
                Math.min(to, shape.windowEnd()),
                Parts.start(partBits, firstPart + (Launch.SUMS - 1) / kernel.units().length / count));
        int parts = (int) (Parts.holding(partBits, stop - 1) - firstPart + 1);
        long[] launch = new long[Launch.LENGTH];
        launch[Launch.TOKEN] = ++token;
        launch[Launch.WINDOW] = shape.window();
        launch[Launch.FROM] = from;
        launch[Launch.TO] = stop;
        launch[Launch.FIRST_PART] = firstPart;
        launch[Launch.PARTS] = parts;
        long start = System.nanoTime();
        onDevice(() -> {
            compiled.program.launch(launch, count * parts, kernel.units().length, sums);
            return sums;
        });
        if (sums[0] != (double) token) {
            failed = true;
            throw new DeviceException(
                    "device " + label + " did not run a launch; its driver's own message, if any, is above");
        }
        double rate = (double) (stop - from) * count * kernel.cost() / ((double) (System.nanoTime() - start) * 1e-9);
        // A launch that also compiled, sent the table or was too small to fill the device understates the rate.
        boolean telling = !loading && System.nanoTime() - start > 20_000_000;
        compiled.rate = telling ? rate : Math.max(rate, compiled.rate);
        return new Sums(first, count, from, stop, firstPart, parts, kernel.units(), sums);
    }

    private TableShape load(int first, int count, long from, long end) {
        int bits = TableShape.fieldBits(kernel, workspace.arrays().table().length, end);
        TableShape shape = new TableShape(kernel, bits, first, count, from & -TableShape.windowPoints(kernel, bits));
        compiled.program.resend();
        shape.write(workspace.arrays(), sequences);
        resident = shape;
        return shape;
    }

    private <T> T onDevice(Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | Error e) {
            failed = true;
            throw new DeviceException("device " + label + " failed to compile or run the kernel", e);
        }
    }

    @Override
    public void close() {
        if (!failed) {
            workspace.release();
            return;
        }
        try {
            workspace.close();
        } catch (RuntimeException _) {
            // The failure that came first has been reported.
        }
    }
}
