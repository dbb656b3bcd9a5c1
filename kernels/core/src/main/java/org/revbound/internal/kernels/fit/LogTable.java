package org.revbound.internal.kernels.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.revbound.internal.kernels.law.Gamma;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Table;

/**
 * A function of a logarithm y, fitted in pieces of equal width. Beyond them it is constant.
 *
 * @param origin the y at which piece 0 starts
 * @param stretch the pieces in a unit of y
 */
public record LogTable(PieceTable pieces, int count, double origin, double stretch) implements Table {
    /** The central pieces hold the positions up to this far from their start. */
    public static final double CENTRAL_WIDTH = PieceTable.CENTRAL - 0x1p-20;

    /** The least y, whose exponential is still a normal number. */
    private static final double LOWEST = -640;

    /** A function of a Gamma score g, by {@code y = log(g / k)}. One score in 10^19 lies beyond its pieces. For the floor, see {@link PieceTable#fit}. */
    public static LogTable fit(Gamma gamma, DoubleUnaryOperator function, double floor) {
        double stretch = 1.5 * Math.sqrt(Math.max(gamma.shape(), 1));
        double origin = Math.max(gamma.edge(45, false), LOWEST);
        int count = Math.max((int) Math.ceil((gamma.edge(45, true) - origin) * stretch), PieceTable.CENTRAL);
        int firstCentral = Math.clamp(
                (int) ((gamma.edge(10, true) - origin) * stretch) + 1 - PieceTable.CENTRAL,
                0,
                count - PieceTable.CENTRAL);
        return fit(function, count, origin, stretch, firstCentral, floor);
    }

    /** The central pieces lie on both sides of 0, where two of them meet. */
    public static LogTable around(double low, double high, double stretch, DoubleUnaryOperator function, double floor) {
        int half = PieceTable.CENTRAL / 2;
        int below = Math.max((int) Math.ceil(-low * stretch), half);
        int above = Math.max((int) Math.ceil(high * stretch), half);
        return fit(function, below + above, -below / stretch, stretch, below - half, floor);
    }

    /** A function of a probability p, by {@code y = log(p / (1 - p))}, from {@link Interpreter#LEAST_SHARE} on. */
    static LogTable byLogOdds(QuantileTable.ByShare function, double floor) {
        return around(
                StrictMath.log(Interpreter.LEAST_SHARE),
                37,
                1,
                y -> function.at(1 / (1 + StrictMath.exp(Math.abs(y))), y > 0),
                floor);
    }

    private static LogTable fit(
            DoubleUnaryOperator function, int count, double origin, double stretch, int firstCentral, double floor) {
        return new LogTable(
                PieceTable.fit(
                        piece -> t -> function.applyAsDouble(origin + (piece + (t + 1) / 2) / stretch),
                        count,
                        firstCentral,
                        piece -> piece < firstCentral + PieceTable.CENTRAL - 2,
                        floor),
                count,
                origin,
                stretch);
    }

    @Override
    public double at(double y) {
        double position = position(y);
        return pieces.value((int) position, 2 * (position - Math.floor(position)) - 1);
    }

    /** The number of pieces, the origin, the stretch, and then the pieces. */
    @Override
    public Optional<double[]> flattened(int most) {
        return pieces.flattened(count, most)
                .map(flat -> DoubleStream.concat(DoubleStream.of(count, origin, stretch), Arrays.stream(flat))
                        .toArray());
    }

    /** The number of y's piece, plus the share of that piece which lies below y. */
    public double position(double y) {
        return Math.clamp((y - origin) * stretch, 0, count - 0x1p-20);
    }
}
