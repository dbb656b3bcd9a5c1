package org.revbound.internal.kernels.device;

import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.device.body.ChoiceBody;
import org.revbound.internal.kernels.device.body.DiagonalBody;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.Mode;
import org.revbound.internal.kernels.device.body.ScoreBody;
import org.revbound.internal.kernels.device.body.SumBody;

/**
 * A kernel flattened for a device. What is compiled depends on its {@link Variant} alone.
 *
 * @param data see {@link Layout}
 * @param thresholds the digits with which each good's coordinate is compared
 * @param cost the rough work of a point on a device, in the units of {@link Kernel#cost}
 */
public record DeviceKernel(Variant variant, int goods, int dimensions, double[] data, long[] thresholds, double cost) {
    /** The bodies: how many points a work item takes, as a power of two, and how many work items a group has. */
    public enum Body {
        WIDE(SumBody.WIDE_BITS, SumBody.WIDE_GROUP),
        NARROW(SumBody.NARROW_BITS, SumBody.NARROW_GROUP),
        CHOICE(0, ChoiceBody.GROUP),
        DIAGONAL(0, DiagonalBody.GROUP),
        SCORE(0, ScoreBody.GROUP);

        private final int pointBits;
        private final int group;

        Body(int pointBits, int group) {
            this.pointBits = pointBits;
            this.group = group;
        }

        public int pointBits() {
            return pointBits;
        }

        public int group() {
            return group;
        }
    }

    /**
     * One compiled kernel.
     *
     * @param mode see {@link Mode}
     */
    public record Variant(Body body, int mode) {}
}
