package org.revbound.internal.kernels.program;

/**
 * What a {@link Term} computes. {@link Interpreter} defines each operation that a program may hold.
 *
 * <p>Each has a rough cost for one buyer, in the units of a kernel's cost.
 */
public enum Op {
    /** A constant that generated code reads from its data, so that one compilation serves every value of it. */
    NUMBER(0),
    /** A constant that is written into generated code. */
    LITERAL(0),
    /** A constant for each good. */
    COLUMN(0),
    /** Each good's coordinate of the point. */
    RANK(0.5),
    /** Each good's value, the quantile of its law at its rank. */
    VALUE(0.5),
    /** One coordinate of the point. */
    COORDINATE(16),
    /** One good's value. */
    VALUE_OF(32),
    /** A number for each buyer that the caller supplies. */
    INPUT(0),

    ADD(0.5),
    SUBTRACT(0.5),
    MULTIPLY(0.5),
    DIVIDE(8),
    /** {@code a * b + c}, which is rounded once on the CPU. */
    MULTIPLY_ADD(0.5),
    ABS(0.5),
    SQRT(12),
    MAX(1),
    MIN(1),
    /** {@code a < b ? c : d}. This and the next two give d if a or b is NaN. */
    IF_LESS(1),
    IF_AT_MOST(1),
    IF_EQUAL(1),
    /** Its first operand, which is known to lie between the other two. That spares the compiler some special cases. */
    WITHIN(0),

    POWER(30),
    EXP(16),
    LOG(16),
    SIN(16),
    COS(16),
    /** The standard normal distribution function, and its inverse. */
    PHI(40),
    PHI_INVERSE(24),
    /** The paper's {@code T(k,w)} for a constant k. */
    TAIL_RATIO(100),
    /** Functions of each good's law. */
    PDF(60),
    CDF(60),
    QUANTILE(60),
    /** A {@link Table} for each good, at a rank or a coordinate. */
    AT_RANK(24),
    /** A {@link Table} for each good, at any argument. */
    LOOK_UP(60),

    /** Reductions, which make one number of a term for each good. The compiler may give a sum a start, as a second operand. */
    SUM(0.5),
    PRODUCT(0.5),
    LARGEST(1),
    SMALLEST(1),

    // The compiler makes the operations from here on.

    /** {@code -log(1 - u)} for each good's rank u. */
    STANDARD_EXPONENTIAL(0),
    /** A good's rank as the target has it, after an XOR with a constant: {@code 1 + u} on the CPU, and {@code 2^52 u} on a device. */
    DIGITS(0),
    /** The product over a run of goods that is too short for a product of ranks to underflow. */
    RUN_PRODUCT(0),
    /** The k and the z from 1 to 2 for which a positive normal number is {@code 2^k z}. */
    EXPONENT(0),
    MANTISSA(0),
    /** {@code 2^k} for a whole k from -1022 to 1023. */
    POWER_OF_TWO(0);

    private final double cost;

    Op(double cost) {
        this.cost = cost;
    }

    double cost() {
        return cost;
    }

    public boolean reduces() {
        return this == SUM || this == PRODUCT || this == LARGEST || this == SMALLEST || this == RUN_PRODUCT;
    }

    /** Whether it compares its first two operands, and picks one of the other two. */
    public boolean compares() {
        return this == IF_LESS || this == IF_AT_MOST || this == IF_EQUAL;
    }

    public boolean looksUp() {
        return this == AT_RANK || this == LOOK_UP;
    }

    /** The operation by which a reduction takes in one more term. */
    public Op step() {
        return switch (this) {
            case SUM -> ADD;
            case PRODUCT, RUN_PRODUCT -> MULTIPLY;
            case LARGEST -> MAX;
            case SMALLEST -> MIN;
            default -> throw new IllegalStateException(this + " is no reduction");
        };
    }

    /** What a reduction gives for no goods. */
    public double identity() {
        return switch (step()) {
            case MULTIPLY -> 1;
            case MAX -> Double.NEGATIVE_INFINITY;
            case MIN -> Double.POSITIVE_INFINITY;
            default -> 0;
        };
    }
}
