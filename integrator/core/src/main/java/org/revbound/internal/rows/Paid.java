package org.revbound.internal.rows;

import java.util.function.DoubleUnaryOperator;

/**
 * What the complete rows of one {@link Block} pay.
 *
 * @param totals first as the rows stand, and then after each shuffle
 * @param squares of the payments' distances from their mean, as the rows stand
 */
record Paid(int rows, double[] totals, double squares) {
    /** From what {@link Block#evaluate} found for each row, and the payment that follows from that. */
    static Paid of(double[][] figures, DoubleUnaryOperator payment) {
        double[] totals = new double[figures.length];
        for (int s = 0; s < totals.length; s++) {
            double total = 0;
            for (double figure : figures[s]) {
                total += payment.applyAsDouble(figure);
            }
            totals[s] = total;
        }
        int rows = figures[0].length;
        double mean = totals[0] / rows;
        double squares = 0;
        for (double figure : figures[0]) {
            double distance = payment.applyAsDouble(figure) - mean;
            squares += distance * distance;
        }
        return new Paid(rows, totals, squares);
    }

    /** The squares of the payments' distances from another mean. */
    double squaresAbout(double mean) {
        double shift = totals[0] / rows - mean;
        return squares + rows * shift * shift;
    }
}
