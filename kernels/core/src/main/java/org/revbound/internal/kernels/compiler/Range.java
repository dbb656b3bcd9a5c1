package org.revbound.internal.kernels.compiler;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.revbound.internal.kernels.program.Term;

/**
 * Bounds on a term's values. They let the compiler leave out the care that only infinities, NaNs and negative arguments need.
 *
 * @param nan whether the term may also be NaN
 */
record Range(double low, double high, boolean nan) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static final Range FINITE = new Range(-Double.MAX_VALUE, Double.MAX_VALUE, false);

    /** Far more than the relative rounding error of a reduction. */
    private static final double SLACK = 1e-9;

    Range {
        // An end that came from infinities of both signs is unknown.
        low = Double.isNaN(low) ? -INFINITY : low;
        high = Double.isNaN(high) ? INFINITY : high;
    }

    static Range of(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return new Range(all.getMin(), all.getMax(), Double.isNaN(all.getMin()));
    }

    /** The range of a term whose operands have the given ones. */
    static Range of(Term term, List<Range> operands, int goods) {
        if (term.isConstant()) {
            return term.data() instanceof double[] column ? of(column) : of(term.constant(0));
        }
        Range a = operands.isEmpty() ? FINITE : operands.getFirst();
        Range b = operands.size() < 2 ? a : operands.get(1);
        return switch (term.op()) {
            case COORDINATE -> of(0x1p-52, 1 - 0x1p-52);
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negated());
            case MULTIPLY ->
                term.operand(0).equals(term.operand(1)) ? a.times(a).abs() : a.times(b);
            case MULTIPLY_ADD -> a.times(b).widened().plus(operands.get(2));
            case DIVIDE -> a.over(b);
            case ABS -> a.abs();
            case SQRT -> new Range(Math.sqrt(Math.max(a.low, 0)), Math.sqrt(a.high), a.nan || a.low < 0);
            case MAX -> new Range(Math.max(a.low, b.low), Math.max(a.high, b.high), a.nan || b.nan);
            case MIN -> new Range(Math.min(a.low, b.low), Math.min(a.high, b.high), a.nan || b.nan);
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> operands.get(2).or(operands.get(3));
            case SUM -> operands.size() > 1 ? FINITE : a.times(of(1, goods)).widened();
            case PRODUCT, RUN_PRODUCT -> a.power(goods);
            case LARGEST, SMALLEST -> a;
            case EXPONENT -> of(-1023, 1024);
            case MANTISSA -> of(1, 2);
            case POWER_OF_TWO -> of(Double.MIN_NORMAL, Double.MAX_VALUE);
            case INPUT, DIGITS, STANDARD_EXPONENTIAL, AT_RANK, LOOK_UP -> FINITE;
            default -> throw new IllegalArgumentException(term.op() + " should have been rewritten");
        };
    }

    boolean finite() {
        return !nan && !infinite();
    }

    boolean within(double least, double most) {
        return low >= least && high <= most;
    }

    private boolean infinite() {
        return low == -INFINITY || high == INFINITY;
    }

    private boolean hasZero() {
        return low <= 0 && high >= 0;
    }

    Range and(double least, double most) {
        return new Range(Math.max(low, least), Math.min(high, most), nan);
    }

    private Range or(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high), nan || other.nan);
    }

    private Range negated() {
        return new Range(-high, -low, nan);
    }

    private Range abs() {
        return new Range(hasZero() ? 0 : Math.min(Math.abs(low), Math.abs(high)), Math.max(-low, high), nan);
    }

    private Range widened() {
        return new Range(low - SLACK * Math.abs(low), high + SLACK * Math.abs(high), nan);
    }

    Range plus(Range other) {
        boolean opposed = Double.isNaN(low + other.high) || Double.isNaN(high + other.low);
        return new Range(low + other.low, high + other.high, nan || other.nan || opposed);
    }

    Range times(Range other) {
        boolean undefined = (hasZero() && other.infinite()) || (infinite() && other.hasZero());
        return corners(other, (a, b) -> a == 0 || b == 0 ? 0 : a * b, undefined);
    }

    private Range over(Range other) {
        boolean undefined = (hasZero() && other.hasZero()) || (infinite() && other.infinite());
        return corners(other, (a, b) -> other.hasZero() ? Double.NaN : a / b, undefined);
    }

    private Range corners(Range other, DoubleBinaryOperator operation, boolean undefined) {
        Range all = of(
                operation.applyAsDouble(low, other.low),
                operation.applyAsDouble(low, other.high),
                operation.applyAsDouble(high, other.low),
                operation.applyAsDouble(high, other.high));
        return new Range(all.low, all.high, nan || other.nan || undefined);
    }

    /** Of a product of up to so many terms. */
    private Range power(int factors) {
        double size = StrictMath.pow(Math.max(abs().high, 1), factors) * (1 + SLACK);
        return new Range(low >= 0 ? 0 : -size, size, nan || size == INFINITY);
    }
}
