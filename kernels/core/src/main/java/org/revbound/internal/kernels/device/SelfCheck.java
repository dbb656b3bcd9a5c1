package org.revbound.internal.kernels.device;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Holds a device's sums against another back end's on the same points, since TornadoVM can miscompile silently. */
final class SelfCheck {
    /** Rounding stays far below this; single precision or a wrong digit does not. */
    private static final double TOLERANCE = 1e-10;

    private static final int RANGES = 4;

    /** The rounding that a term leaves behind when it cancels, as a share of the tolerance on a sum of such terms. */
    private static final double CANCELLED = 1e-3;

    private final Kernel kernel;
    private final Points points;
    private final Backend.Worker host;
    private final String device;
    private final double tolerance;

    SelfCheck(Backend witness, Kernel kernel, Points points, String device) {
        this.host = witness.open(kernel, points).workers(1).getFirst();
        this.kernel = kernel;
        this.points = points;
        this.device = device;
        this.tolerance = TOLERANCE * Math.max(1, kernel.dimensions() / 1e4);
    }

    double settled(double deviceSum) {
        if (Double.isNaN(deviceSum) && kernel instanceof Kernel.Diagonal) {
            throw new DeviceException(
                    "device " + device
                            + " gave no sum for some points, as when the diagonal method does not converge; use --backend vector");
        }
        return deviceSum;
    }

    /** A sum that is not finite on both sides passes, since the caller reports that as the integrand's fault. */
    void verify(int replicate, long from, long to, double[] deviceSums) {
        double[] sums = new double[deviceSums.length];
        double[] sizes = new double[deviceSums.length];
        // In several ranges, because values may cancel, and rounding scales with their sizes.
        long step = Math.ceilDiv(to - from, RANGES);
        for (long start = from; start < to; start += step) {
            host.sum(replicate, 1, start, Math.min(start + step, to), to, (_, output, value) -> {
                sums[output] += value;
                sizes[output] += Math.abs(value);
            });
        }
        for (int output = 0; output < sums.length; output++) {
            double error = Math.abs(deviceSums[output] - sums[output]) / tolerance;
            boolean agree = Double.isFinite(sums[output])
                    ? error <= sizes[output]
                            || error <= CANCELLED * (double) (to - from) * largestAddend(replicate, from)
                    : !Double.isFinite(deviceSums[output]);
            if (!agree) {
                throw new DeviceException("device " + device + " failed its self-check: it gave " + deviceSums[output]
                        + " for the points " + from + " to " + (to - 1) + ", where the host gives " + sums[output]
                        + "; use another device or --backend vector");
            }
        }
    }

    /** A typed formula may be a small difference of large terms, and even 0 but for rounding. This is the largest of them at one point. */
    private double largestAddend(int replicate, long index) {
        Kernel first = kernel instanceof Kernel.Together(List<Kernel> parts) ? parts.getFirst() : kernel;
        if (!(first instanceof Kernel.Programmed(Program program))) {
            return 0;
        }
        Interpreter interpreter = new Interpreter(program);
        interpreter.at(DigitalSequence.point(points, replicate, kernel.dimensions(), index));
        return Stream.concat(
                        program.outputs().stream(),
                        Term.inOrder(program.outputs()).stream()
                                .filter(term -> term.op() == Op.ADD || term.op() == Op.SUBTRACT || term.op() == Op.SUM)
                                .flatMap(term -> term.operands().stream()))
                .mapToDouble(term -> Arrays.stream(interpreter.result(term))
                        .map(Math::abs)
                        .filter(Double::isFinite)
                        .sum())
                .max()
                .orElse(0);
    }
}
