package org.revbound.internal.kernels.points;

/** Walks a sequence one point at a time. */
public final class PointCursor {
    private final DigitalSequence sequence;
    private final long[] digits;
    private final long start;
    private long index;

    public PointCursor(DigitalSequence sequence, long start) {
        this.sequence = sequence;
        this.digits = new long[sequence.dimensions()];
        this.start = start;
        this.index = start;
        sequence.seek(start, digits);
    }

    public void next(double[] point) {
        if (index > start) {
            DigitalSequence.xor(sequence.direction(Long.numberOfTrailingZeros(index)), digits);
        }
        index++;
        for (int j = 0; j < digits.length; j++) {
            point[j] = Digits.toUnit(sequence.shuffled() ? Digits.shuffle(digits[j]) : digits[j]);
        }
    }
}
