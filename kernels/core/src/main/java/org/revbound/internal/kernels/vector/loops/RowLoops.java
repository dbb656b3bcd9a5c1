package org.revbound.internal.kernels.vector.loops;

/**
 * Arithmetic on rows. A row holds one number for each point of a block; an array holds one row or several. The two implementations
 * give the same bits.
 */
public interface RowLoops {
    /** Adds {@code weights[first + r]} times row r to {@code out}, for each r below {@code count}. */
    void addWeighted(double[] rows, int count, double[] weights, int first, double[] out);

    /** Evaluates a polynomial on the row at {@code t[at]}, into {@code out[at]}. */
    void polynomial(double[] coefficients, double[] t, double[] out, int at);

    /** Replaces x by {@code factor * x + term} in the row at {@code x[at]}. */
    void affine(double[] x, int at, double factor, double term);

    /** Multiplies the row at {@code x[at]} by {@code factors}. */
    void multiply(double[] x, int at, double[] factors);

    /** Adds the first row of {@code x} to the row at {@code totals[at]}. */
    void add(double[] x, double[] totals, int at);

    /** How many numbers of the row at {@code x[at]} reach the threshold. */
    int countAtLeast(double[] x, int at, double threshold);

    /** Adds {@code weight} to {@code out} where the row at {@code x[at]} reaches {@code threshold}. */
    void addWhereAbove(double[] x, int at, double threshold, double weight, double[] out);

    /** Adds {@code (x - threshold)+} to {@code out}, for the row at {@code x[at]}. */
    void addExcess(double[] x, int at, double threshold, double[] out);

    /** Adds {@code (offset + scale * (x - y * factors))+} to {@code out}. */
    void addPositive(double[] x, double[] y, double[] factors, double offset, double scale, double[] out);

    /** Replaces x by {@code -log |x|} in {@code [from, to)}, for normal x. */
    void negativeLog(double[] x, int from, int to);

    /** Replaces x by {@code e^x} in {@code [from, to)}, for x up to 700; x below -700 counts as -700. */
    void exp(double[] x, int from, int to);
}
