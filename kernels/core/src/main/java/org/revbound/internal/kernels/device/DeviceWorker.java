package org.revbound.internal.kernels.device;

import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.device.body.Parts;

/** Covers ranges of points with launches on one device. Launches are sized by the measured rate, and checked against the host. */
final class DeviceWorker implements Backend.Worker, AutoCloseable {
    /** Long enough to hide the host's work, and far within a display watchdog's two seconds. */
    private static final double LAUNCH_SECONDS = 0.25;

    private static final int MOST_LOOK_AHEAD = 256;

    /** The rate that is assumed until a higher one is measured: that of a slow CPU. */
    private static final double LEAST_RATE = 2e8;

    private final Launcher launcher;
    private final SelfCheck check;
    private final double cost;

    /** The last launch, and how far its sums have been handed out. */
    private Launcher.@Nullable Sums ahead;

    private long handedOut;
    private long launches;

    DeviceWorker(Launcher launcher, SelfCheck check, double cost) {
        this.launcher = launcher;
        this.check = check;
        this.cost = cost;
    }

    /** Compiles the kernel and checks it, unless an earlier problem has. */
    void compile() {
        if (launcher.rate() == 0) {
            sum(0, 1, 0, Chunks.SMALLEST, Chunks.SMALLEST, (_, _, _) -> {});
            launches = 0;
        }
    }

    int replicatesThatFit(long end) {
        return launcher.replicatesThatFit(end);
    }

    @Override
    public long span(int replicates) {
        return pointsIn(LAUNCH_SECONDS, replicates);
    }

    private long pointsIn(double seconds, int replicates) {
        return Math.max(
                Long.highestOneBit(
                        (long) Math.min(seconds * Math.max(launcher.rate(), LEAST_RATE) / cost / replicates, 0x1p48)),
                1L << launcher.partBits());
    }

    @Override
    public void sum(int first, int count, long from, long to, long end, Backend.Sink sink) {
        int bits = launcher.partBits();
        // A launch's sums serve only ranges that end where a part does.
        boolean whole = Parts.start(bits, Parts.holding(bits, to)) == to;
        for (long next = from; next < to; next = handedOut) {
            Launcher.Sums sums = ahead;
            if (sums == null
                    || sums.first() != first
                    || sums.count() != count
                    || next != handedOut
                    || next == sums.to()
                    || (!whole && to < sums.to())) {
                long span = span(count);
                long wanted = whole
                        ? Math.max(
                                to,
                                Math.min(
                                        pointsIn(launcher.shortestSeconds(), count),
                                        MOST_LOOK_AHEAD * Long.highestOneBit(to)))
                        : to;
                sums = launcher.launch(first, count, next, Math.min(wanted, (next / span + 1) * span), end);
                verify(sums);
            }
            ahead = sums;
            handedOut = Math.min(to, sums.to());
            int firstPart = (int) (Parts.holding(bits, next) - sums.firstPart());
            int lastPart = (int) (Parts.holding(bits, handedOut - 1) - sums.firstPart());
            for (int replicate = 0; replicate < count; replicate++) {
                for (int part = firstPart; part <= lastPart; part++) {
                    double[] outputs = sums.of(replicate, part);
                    for (int output = 0; output < outputs.length; output++) {
                        sink.add(replicate, output, check.settled(outputs[output]));
                    }
                }
            }
        }
    }

    /** Checks the last part of the first launch, of the second, of the fourth and so on; and the first part of the first. */
    private void verify(Launcher.Sums sums) {
        launches++;
        if (launches == 1 && sums.count() * sums.parts() > 1) {
            verify(sums, 0, 0);
        }
        if (Long.bitCount(launches) == 1) {
            verify(sums, sums.count() - 1, sums.parts() - 1);
        }
    }

    private void verify(Launcher.Sums sums, int replicate, int part) {
        long number = sums.firstPart() + part;
        check.verify(
                sums.first() + replicate,
                Math.max(sums.from(), Parts.start(launcher.partBits(), number)),
                Math.min(sums.to(), Parts.start(launcher.partBits(), number + 1)),
                sums.of(replicate, part));
    }

    @Override
    public void close() {
        launcher.close();
    }
}
