package org.revbound.internal.kernels.device;

import java.nio.ByteBuffer;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.generated.TaskWriter;

/**
 * A kernel flattened for a device. What is compiled depends on its {@link Variant} alone.
 *
 * @param dimensions how many of a point's first coordinates it reads
 * @param data see {@link Layout}
 * @param thresholds the digits with which coordinates are compared
 * @param units for each output, the factor on its sums
 * @param cost the rough work of a point on a device, in the units of {@link Kernel#cost}
 */
public record DeviceKernel(
        Variant variant, int goods, int dimensions, double[] data, long[] thresholds, double[] units, double cost) {
    /** One compiled kernel. */
    public sealed interface Variant {
        /** A work item takes two to this power of points. */
        default int pointBits() {
            return 0;
        }

        /** How many work items a group has. */
        int group();
    }

    /** A program's task, from {@link TaskWriter}. */
    public record Generated(ByteBuffer classFile, int pointBits, int group) implements Variant {}

    /** {@link ChoiceBody} in a {@link Mode}. */
    public record Choice(int mode) implements Variant {
        @Override
        public int group() {
            return ChoiceBody.GROUP;
        }
    }

    /** {@link DiagonalBody} in a {@link Mode}. */
    public record Diagonal(int mode) implements Variant {
        @Override
        public int group() {
            return DiagonalBody.GROUP;
        }
    }
}
