package org.revbound.internal.kernels.device;

import org.revbound.internal.kernels.device.body.PointTable;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.ReplicateCache;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * What the resident {@link PointTable} holds: some replicates, and a window of their points.
 *
 * @param fieldBits a window has {@code 2^(4 fieldBits)} sets of points
 */
record TableShape(DeviceKernel kernel, int fieldBits, int firstReplicate, int replicates, long window) {
    /** The number of a set must fit an int. */
    private static final int MOST_FIELD_BITS = 7;

    static long length(DeviceKernel kernel, int fieldBits, int replicates) {
        return kernel.thresholds().length + replicates * perReplicate(kernel, fieldBits);
    }

    private static long perReplicate(DeviceKernel kernel, int fieldBits) {
        return (long) kernel.dimensions() * (PointTable.ROWS + (PointTable.FIELDS << fieldBits));
    }

    /** Fields wide enough for the points up to {@code end}, as far as the room allows. Where it is cheap, they leave room to double. */
    static int fieldBits(DeviceKernel kernel, int room, long end) {
        int bits = 2;
        while (bits < MOST_FIELD_BITS
                && length(kernel, bits + 1, 1) <= room
                && (windowPoints(kernel, bits) < end
                        || (bits < 5 && length(kernel, bits + 1, 16) <= Math.min(room, 1 << 22)))) {
            bits++;
        }
        return bits;
    }

    static int replicatesThatFit(DeviceKernel kernel, int room, long end) {
        return (int) ((room - kernel.thresholds().length) / perReplicate(kernel, fieldBits(kernel, room, end)));
    }

    static long windowPoints(DeviceKernel kernel, int fieldBits) {
        return 1L << (PointTable.FIELDS * fieldBits + kernel.variant().pointBits());
    }

    long windowEnd() {
        return window + windowPoints(kernel, fieldBits);
    }

    boolean holds(int first, int count, long point) {
        return first == firstReplicate && count <= replicates && point >= window && point < windowEnd();
    }

    /** Where work items share a point's goods, neighbours read neighbouring coordinates; otherwise neighbouring entries. */
    void write(Device.Resident arrays, ReplicateCache<DigitalSequence> sequences) {
        int dimensions = kernel.dimensions();
        int[] sizes = arrays.sizes();
        boolean sliced = sizes[Sizes.SLICE_BITS] > 2;
        sizes[Sizes.FIELD_BITS] = fieldBits;
        sizes[Sizes.ENTRY_STRIDE] = sliced ? dimensions : 1;
        sizes[Sizes.COORDINATE_STRIDE] = sliced ? 1 : PointTable.FIELDS << fieldBits;
        sizes[Sizes.REPLICATE_STRIDE] = (int) perReplicate(kernel, fieldBits);
        sizes[Sizes.ROWS] = kernel.thresholds().length;
        sizes[Sizes.LOOK_UPS] = kernel.thresholds().length + PointTable.ROWS * dimensions;
        for (int r = 0; r < replicates; r++) {
            Cancellation.check();
            write(arrays.table(), sizes, r, sequences.get(firstReplicate + r, windowEnd()));
        }
    }

    private void write(long[] table, int[] sizes, int replicate, DigitalSequence sequence) {
        int origin = replicate * sizes[Sizes.REPLICATE_STRIDE];
        int stride = sizes[Sizes.ENTRY_STRIDE];
        int pointBits = kernel.variant().pointBits();
        long[] first = new long[kernel.dimensions()];
        sequence.seek(window, first);
        for (int j = 0; j < first.length; j++) {
            for (int row = 0; row < PointTable.ROWS; row++) {
                table[origin + sizes[Sizes.ROWS] + PointTable.ROWS * j + row] = sequence.flip(row, j);
            }
            for (int field = 0; field < PointTable.FIELDS; field++) {
                int at = origin
                        + sizes[Sizes.LOOK_UPS]
                        + j * sizes[Sizes.COORDINATE_STRIDE]
                        + (field << fieldBits) * stride;
                table[at] = field == 0 ? first[j] : 0;
                for (int bit = 0; bit < fieldBits; bit++) {
                    long flip = sequence.flip(pointBits + field * fieldBits + bit, j);
                    for (int entry = 0; entry < 1 << bit; entry++) {
                        table[at + ((1 << bit) + entry) * stride] = table[at + entry * stride] ^ flip;
                    }
                }
            }
        }
    }
}
