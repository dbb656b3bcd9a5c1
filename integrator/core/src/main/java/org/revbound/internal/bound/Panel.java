package org.revbound.internal.bound;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A function on an interval, as the Chebyshev series through its values at the {@link #NODES}. They include both ends, so panels
 * join, and a kink next to an end is seen.
 */
record Panel(double from, double to, double[] series) {
    static final int DEGREE = 12;
    static final int NODES = DEGREE + 1;

    /** The nodes, ascending from -1 to 1. */
    static final double[] PLACES = IntStream.range(0, NODES)
            .mapToDouble(i -> Math.sin(Math.PI * (i - DEGREE / 2.0) / DEGREE))
            .toArray();

    /** Row k gives coefficient k from the values. */
    private static final double[][] TRANSFORM = IntStream.range(0, NODES)
            .mapToObj(k -> IntStream.range(0, NODES)
                    .mapToDouble(i -> Math.cos(Math.PI * k * (DEGREE - i) / DEGREE)
                            * (i % DEGREE == 0 ? 0.5 : 1)
                            * (k % DEGREE == 0 ? 1 : 2)
                            / DEGREE)
                    .toArray())
            .toArray(double[][]::new);

    /** Clenshaw and Curtis' weights, for the integral from -1 to 1. */
    static final double[] WEIGHTS = IntStream.range(0, NODES)
            .mapToDouble(i -> IntStream.rangeClosed(0, DEGREE / 2)
                    .mapToDouble(k -> TRANSFORM[2 * k][i] * 2 / (1 - 4 * k * k))
                    .sum())
            .toArray();

    static Panel of(DoubleUnaryOperator f, double from, double to) {
        double[] values = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            values[i] = f.applyAsDouble(node(from, to, i));
        }
        return through(values, from, to);
    }

    static Panel through(double[] values, double from, double to) {
        double[] series = new double[NODES];
        for (int k = 0; k < NODES; k++) {
            double sum = 0;
            for (int i = 0; i < NODES; i++) {
                sum += TRANSFORM[k][i] * values[i];
            }
            series[k] = sum;
        }
        return new Panel(from, to, series);
    }

    static double node(double from, double to, int i) {
        return (from * (1 - PLACES[i]) + to * (1 + PLACES[i])) / 2;
    }

    double middle() {
        return (from + to) / 2;
    }

    /** By Clenshaw's recurrence. */
    double at(double x) {
        double t = (2 * x - from - to) / (to - from);
        double next = 0;
        double afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double current = 2 * t * next + (series[k] - afterNext);
            afterNext = next;
            next = current;
        }
        return t * next - afterNext + series[0];
    }

    /** An estimate of the largest error: the size of the last terms. */
    double error() {
        return Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE - 2]) / 2;
    }

    double integral() {
        double sum = 0;
        for (int k = 0; k < series.length; k += 2) {
            sum += series[k] / (1 - k * k);
        }
        return sum * (to - from);
    }

    Panel derivative() {
        double[] slopes = new double[series.length + 1];
        for (int k = series.length - 1; k > 0; k--) {
            slopes[k - 1] = slopes[k + 1] + 4 * k * series[k] / (to - from);
        }
        slopes[0] /= 2;
        return new Panel(from, to, slopes);
    }

    Panel antiderivative() {
        double[] areas = new double[series.length + 1];
        for (int k = 1; k < areas.length; k++) {
            areas[k] = ((k == 1 ? 2 : 1) * series[k - 1] - (k + 1 < series.length ? series[k + 1] : 0))
                    * (to - from)
                    / (4 * k);
        }
        return new Panel(from, to, areas);
    }

    /** The straight line through both ends. */
    Panel chord() {
        double[] line = new double[NODES];
        line[0] = (at(to) + at(from)) / 2;
        line[1] = (at(to) - at(from)) / 2;
        return new Panel(from, to, line);
    }
}
