package org.revbound.internal.kernels.vector.goods;

import static jdk.incubator.vector.VectorOperators.NE;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;
import static org.revbound.internal.kernels.vector.loops.Shapes.DOUBLES;
import static org.revbound.internal.kernels.vector.loops.Shapes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.fit.PieceTable;

/** The loop of {@link TableRows} in SIMD code. */
final class SimdPieces {

    private SimdPieces() {}

    /** Finds the pieces and the places of four vectors of arguments. A point outside the central pieces gets the place NaN. */
    static void locate(LogTable table, double[] rows, int in, long[] pieces, double[] places) {
        double first = table.pieces().firstCentral();
        for (int i = 0; i < 4 * WIDTH; i += WIDTH) {
            DoubleVector position = DoubleVector.fromArray(DOUBLES, rows, in + i)
                    .sub(table.origin())
                    .mul(table.stretch())
                    .sub(first);
            LongVector piece = (LongVector) position.convert(VectorOperators.D2L, 0);
            piece.intoArray(pieces, i);
            position.sub(piece.convert(VectorOperators.L2D, 0))
                    .fma(2.0, -1.0)
                    .blend(
                            Double.NaN,
                            position.compare(VectorOperators.LT, 0.0)
                                    .or(position.compare(VectorOperators.GE, LogTable.CENTRAL_WIDTH)))
                    .intoArray(places, i);
        }
    }

    /** For vectors of 512 bits: two hold one coefficient of all the central pieces, and each lane selects its own. Returns a bit for each NaN. */
    static long fourVectors(long[] terms, long[] pieces, double[] places, double[] out, int to) {
        LongVector piece0 = LongVector.fromArray(LONGS, pieces, 0);
        LongVector piece1 = LongVector.fromArray(LONGS, pieces, WIDTH);
        LongVector piece2 = LongVector.fromArray(LONGS, pieces, 2 * WIDTH);
        LongVector piece3 = LongVector.fromArray(LONGS, pieces, 3 * WIDTH);
        DoubleVector t0 = DoubleVector.fromArray(DOUBLES, places, 0);
        DoubleVector t1 = DoubleVector.fromArray(DOUBLES, places, WIDTH);
        DoubleVector t2 = DoubleVector.fromArray(DOUBLES, places, 2 * WIDTH);
        DoubleVector t3 = DoubleVector.fromArray(DOUBLES, places, 3 * WIDTH);
        DoubleVector p0 = DoubleVector.zero(DOUBLES);
        DoubleVector p1 = p0;
        DoubleVector p2 = p0;
        DoubleVector p3 = p0;

        for (int k = terms.length - PieceTable.CENTRAL; k >= 0; k -= PieceTable.CENTRAL) {
            LongVector low = LongVector.fromArray(LONGS, terms, k);
            LongVector high = LongVector.fromArray(LONGS, terms, k + WIDTH);
            p0 = p0.fma(t0, piece0.selectFrom(low, high).reinterpretAsDoubles());
            p1 = p1.fma(t1, piece1.selectFrom(low, high).reinterpretAsDoubles());
            p2 = p2.fma(t2, piece2.selectFrom(low, high).reinterpretAsDoubles());
            p3 = p3.fma(t3, piece3.selectFrom(low, high).reinterpretAsDoubles());
        }
        p0.intoArray(out, to);
        p1.intoArray(out, to + WIDTH);
        p2.intoArray(out, to + 2 * WIDTH);
        p3.intoArray(out, to + 3 * WIDTH);

        return p0.compare(NE, p0).toLong()
                | (p1.compare(NE, p1).toLong() << WIDTH)
                | (p2.compare(NE, p2).toLong() << (2 * WIDTH))
                | (p3.compare(NE, p3).toLong() << (3 * WIDTH));
    }
}
