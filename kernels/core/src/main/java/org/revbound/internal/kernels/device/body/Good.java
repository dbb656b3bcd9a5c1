package org.revbound.internal.kernels.device.body;

/** One good's numbers from the data array; see {@link Layout}. A kernel uses a few of them, and the others compile away. */
final class Good {

    final double offset;
    final double scale;
    final int table;

    Good(double[] data, int index) {
        int at = Layout.GOODS + ((Layout.PER_GOOD * index) & Layout.POSITIONS);

        this.offset = data[at + Layout.OFFSET];
        this.scale = data[at + Layout.SCALE];
        this.table = (int) data[at + Layout.TABLE];
    }
}
