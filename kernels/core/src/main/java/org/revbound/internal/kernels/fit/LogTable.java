package org.revbound.internal.kernels.fit;

import java.util.function.DoubleUnaryOperator;
import org.revbound.internal.kernels.law.Gamma;

/**
 * A function of a Gamma score g, fitted in pieces of equal width in {@code y = log(g / k)}. Beyond them, where one score in 10^19 lies,
 * it is constant.
 *
 * @param origin the y at which piece 0 starts
 * @param stretch the pieces in a unit of y
 */
public record LogTable(PieceTable pieces, int count, double origin, double stretch) {
    /** The least y, whose exponential is still a normal number. */
    private static final double LOWEST = -640;

    /** For the floor, see {@link PieceTable#fit}. */
    public static LogTable fit(Gamma gamma, DoubleUnaryOperator function, double floor) {
        double stretch = 1.5 * Math.sqrt(Math.max(gamma.shape(), 1));
        double origin = Math.max(gamma.edge(45, false), LOWEST);
        int count = Math.max((int) Math.ceil((gamma.edge(45, true) - origin) * stretch), PieceTable.CENTRAL);
        int firstCentral = Math.clamp(
                (int) ((gamma.edge(10, true) - origin) * stretch) + 1 - PieceTable.CENTRAL,
                0,
                count - PieceTable.CENTRAL);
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

    /** The number of y's piece, plus the share of that piece which lies below y. */
    public double position(double y) {
        return Math.clamp((y - origin) * stretch, 0, count - 0x1p-20);
    }
}
