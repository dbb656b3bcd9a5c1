package org.revbound.internal.kernels.points;

import java.util.Arrays;

/**
 * One replicate's points. The digits of point i are the shift, XOR direction k for every bit k of i's Gray code.
 *
 * <p>Each coordinate's randomization is a hash of the seed, the replicate and the coordinate. So a point does not change
 * when more coordinates or more index bits are asked for. Stored batches rely on these exact bits.
 */
public final class DigitalSequence {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final long[] shift;
    private final long[][] directions;
    private final boolean shuffled;

    private DigitalSequence(int dimensions, int indexBits, boolean shuffled) {
        if (indexBits > Points.MAX_INDEX_BITS) {
            throw new IllegalArgumentException("index bits: " + indexBits);
        }
        this.shift = new long[dimensions];
        this.directions = new long[indexBits][dimensions];
        this.shuffled = shuffled;
    }

    /** Sobol's own points, starting at the origin, for the indices below {@code 2^indexBits}. */
    public static DigitalSequence unscrambled(int dimensions, int indexBits) {
        DigitalSequence sequence = new DigitalSequence(dimensions, indexBits, false);
        long[][] table = JoeKuo.directions(dimensions);
        for (int k = 0; k < indexBits; k++) {
            for (int j = 0; j < dimensions; j++) {
                sequence.directions[k][j] = table[j][k];
            }
        }
        return sequence;
    }

    /** One replicate, for the indices below {@code 2^indexBits}. */
    public static DigitalSequence of(Points points, int replicate, int dimensions, int indexBits) {
        boolean random = points.kind() == Points.Kind.RANDOM;
        DigitalSequence sequence = new DigitalSequence(dimensions, indexBits, points.shuffled());
        long[][] table = JoeKuo.directions(random ? 0 : Math.min(dimensions, Points.TABLE_DIMENSIONS));
        long replicateKey = hash(hash(points.seed(), random ? 1 : 0), replicate);
        long[] columns = new long[indexBits];
        for (int j = 0; j < dimensions; j++) {
            long key = hash(replicateKey, j);
            sequence.shift[j] = (hash(key, 0) & Digits.FREE) | 1;
            for (int k = 0; k < indexBits; k++) {
                long noise = hash(key, 1 + k) & Digits.FREE;
                long digit = 1L << (Digits.COUNT - 1 - k);
                columns[k] = digit | (noise & (digit - 1));
                if (random) {
                    sequence.directions[k][j] = noise;
                } else {
                    // Past the table, the generator matrix is random and unit upper triangular.
                    // That keeps each coordinate stratified, and gives it its own order of strata.
                    long direction = j < Points.TABLE_DIMENSIONS ? table[j][k] : digit | (noise & -digit);
                    sequence.directions[k][j] = scramble(direction, columns, k);
                }
            }
        }
        return sequence;
    }

    /** The coordinates of one point. */
    public static double[] point(Points points, int replicate, int dimensions, long index) {
        DigitalSequence sequence = of(points, replicate, dimensions, indexBitsFor(index + 1));
        long[] digits = new long[dimensions];
        sequence.seek(index, digits);
        return Arrays.stream(digits)
                .map(each -> sequence.shuffled ? Digits.shuffle(each) : each)
                .mapToDouble(Digits::toUnit)
                .toArray();
    }

    /** Multiplies by the lower triangular scrambling matrix. Direction k has no digit after its k-th. */
    private static long scramble(long direction, long[] columns, int k) {
        long scrambled = 0;
        for (int digit = 0; digit <= k; digit++) {
            scrambled ^= columns[digit] & -((direction >> (Digits.COUNT - 1 - digit)) & 1);
        }
        return scrambled;
    }

    /** SplitMix64's output function, written out because the JDK does not promise the bits of its generators. */
    private static long hash(long key, long counter) {
        long z = key + (counter + 1) * GOLDEN;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** How many index bits serve the indices below {@code end}; rounded up, so that doubling seldom needs more. */
    public static int indexBitsFor(long end) {
        int needed = Long.SIZE - Long.numberOfLeadingZeros(end - 1);
        return Math.max(12, Math.ceilDiv(needed, 4) * 4);
    }

    public int dimensions() {
        return shift.length;
    }

    public int indexBits() {
        return directions.length;
    }

    /** Whether digits must pass through {@link Digits#shuffle} before they are used. */
    public boolean shuffled() {
        return shuffled;
    }

    /** What Gray-code bit k contributes to each coordinate. Not to be changed. */
    public long[] direction(int k) {
        return directions[k];
    }

    /** What changes in a coordinate's digits when bit {@code bit} of the index flips. */
    public long flip(int bit, int dimension) {
        return bit == 0 ? directions[0][dimension] : directions[bit][dimension] ^ directions[bit - 1][dimension];
    }

    /** Writes the digits of one point to the start of {@code digits}. */
    public void seek(long index, long[] digits) {
        System.arraycopy(shift, 0, digits, 0, shift.length);
        for (long gray = index ^ (index >> 1); gray != 0; gray &= gray - 1) {
            xor(directions[Long.numberOfTrailingZeros(gray)], digits);
        }
    }

    static void xor(long[] direction, long[] digits) {
        for (int j = 0; j < direction.length; j++) {
            digits[j] ^= direction[j];
        }
    }
}
