package org.revbound.internal.kernels.device.body;

import org.revbound.internal.kernels.points.Digits;

/**
 * Makes digits from the table that stays on the device. A work item takes a set of consecutive points. The set's number is cut into
 * four fields, each of which looks up digits; their XOR is the first point's. Four rows then give the other points of the set.
 * The table starts with the thresholds that a program compares digits with.
 */
public final class PointTable {
    public static final int FIELDS = 4;
    public static final int ROWS = 4;

    private PointTable() {}

    /** The digits of coordinate j at the first point of a set, before any shuffle. */
    public static long first(long[] table, int[] sizes, int replicate, int set, int j) {
        int bits = sizes[Sizes.FIELD_BITS];
        int mask = (1 << bits) - 1;
        int stride = sizes[Sizes.ENTRY_STRIDE];
        int start = sizes[Sizes.LOOK_UPS] + replicate * sizes[Sizes.REPLICATE_STRIDE];
        // Masking each field's entry keeps the compilers from moving its sum into the loop over j.
        int first = (start + (set & mask) * stride) & Layout.POSITIONS;
        int second = (start + ((1 << bits) + ((set >> bits) & mask)) * stride) & Layout.POSITIONS;
        int third = (start + ((2 << bits) + ((set >> (2 * bits)) & mask)) * stride) & Layout.POSITIONS;
        int fourth = (start + ((3 << bits) + ((set >> (3 * bits)) & mask)) * stride) & Layout.POSITIONS;
        int at = (j * sizes[Sizes.COORDINATE_STRIDE]) & Layout.POSITIONS;
        return table[first + at] ^ table[second + at] ^ table[third + at] ^ table[fourth + at];
    }

    /** The position of coordinate j's rows. Row k is what changes when bit k of a point's index flips. */
    public static int rows(int[] sizes, int replicate, int j) {
        return (sizes[Sizes.ROWS] + replicate * sizes[Sizes.REPLICATE_STRIDE] + ROWS * j) & Layout.POSITIONS;
    }

    /** The finished digits of one point of a set. */
    public static long ofSet(long[] table, int[] sizes, int mode, int replicate, int set, int point, int j) {
        int rows = rows(sizes, replicate, j);
        long digits = first(table, sizes, replicate, set, j);
        for (int row = 0; point >> row > 0; row++) {
            digits ^= table[rows + row] * ((point >> row) & 1);
        }
        return finish(digits, mode);
    }

    /** The same where a set is one point. */
    static long digits(long[] table, int[] sizes, int mode, int replicate, int point, int j) {
        return finish(first(table, sizes, replicate, point, j), mode);
    }

    private static long finish(long digits, int mode) {
        return (mode & Mode.SHUFFLED) != 0 ? Digits.shuffle(digits) : digits;
    }
}
