package org.revbound.internal.kernels.vector.goods;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;
import static org.revbound.internal.kernels.vector.loops.Shapes.DOUBLES;
import static org.revbound.internal.kernels.vector.loops.Shapes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.PieceTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.vector.loops.Lanes;
import org.revbound.internal.kernels.vector.loops.Strata;

/**
 * {@link CellRows} for a block of {@link Strata}. In the order of the slots, each lane's coefficients lie next to its neighbour's, so
 * they are loaded rather than selected, at less than half the cost. The values are then put in the order of the points.
 */
final class SimdCells {
    private static final long[] SIDES = {0, 1, 0, 1, 0, 1, 0, 1};
    private static final long TWO_BITS = Double.doubleToRawLongBits(2.0);

    private SimdCells() {}

    /** {@code first} has the digits of the block's first point. Returns 0 unless it leaves a NaN. */
    static int evaluate(CellTable table, Strata strata, int j, long first, double[] out, int at) {
        int slot = CellTable.slot(first);
        int from = Strata.PER_COORDINATE * j;
        long outermost =
                CellTable.share(first) ^ strata.shares()[from + (slot & 7)] ^ Strata.hop(strata.shares(), j, slot >> 3);
        return evaluate(
                table.pieces().byTerm(),
                table.byTerm(),
                strata.shares(),
                strata.slots(),
                from,
                outermost,
                slot,
                out,
                at);
    }

    /** In the first vector, that of the outer slots, each lane selects its own of the central pieces. */
    private static int evaluate(
            long[] pieces,
            double[] terms,
            long[] shares,
            long[] slots,
            int from,
            long outermost,
            long slot,
            double[] out,
            int at) {
        LongVector share = LongVector.fromArray(LONGS, shares, from)
                .lanewise(XOR, outermost | Lanes.ONE_BITS)
                .reinterpretAsDoubles()
                .sub(1.0)
                .reinterpretAsLongs();
        LongVector piece = share.lanewise(LSHR, Digits.COUNT)
                .neg()
                .add(QuantileTable.FIRST_EXPONENT - CellTable.FIRST_OUTER_PIECE / 2)
                .lanewise(LSHL, 1)
                .add(LongVector.fromArray(LONGS, SIDES, 0));
        DoubleVector t0 =
                share.and(Digits.ALL).or(TWO_BITS).reinterpretAsDoubles().sub(3.0);
        DoubleVector p0 = DoubleVector.zero(DOUBLES)
                .blend(Double.NaN, piece.compare(GT, PieceTable.CENTRAL - 1).cast(DOUBLES));
        int top = terms.length - BLOCK;
        for (int k = pieces.length - 2 * WIDTH; k >= top / 4; k -= 2 * WIDTH) {
            p0 = p0.fma(
                    t0,
                    piece.selectFrom(
                                    LongVector.fromArray(LONGS, pieces, k),
                                    LongVector.fromArray(LONGS, pieces, k + WIDTH))
                            .reinterpretAsDoubles());
        }
        LongVector z0 = LongVector.fromArray(LONGS, shares, from)
                .lanewise(XOR, outermost)
                .lanewise(LSHL, CellTable.SLOT_BITS)
                .and(Digits.ALL)
                .or(TWO_BITS);
        LongVector z1 = z0.lanewise(XOR, inCell(shares[from + WIDTH]));
        LongVector z2 = z0.lanewise(XOR, inCell(shares[from + WIDTH + 1]));
        LongVector z3 = z1.lanewise(XOR, z2).lanewise(XOR, z0);
        LongVector third = LongVector.broadcast(LONGS, inCell(shares[from + WIDTH + 2]));
        DoubleVector t1 = z1.reinterpretAsDoubles().sub(3.0);
        DoubleVector t2 = z2.reinterpretAsDoubles().sub(3.0);
        DoubleVector t3 = z3.reinterpretAsDoubles().sub(3.0);
        DoubleVector t4 = z0.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t5 = z1.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t6 = z2.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t7 = z3.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector p1 = DoubleVector.fromArray(DOUBLES, terms, top + WIDTH);
        DoubleVector p2 = DoubleVector.fromArray(DOUBLES, terms, top + 2 * WIDTH);
        DoubleVector p3 = DoubleVector.fromArray(DOUBLES, terms, top + 3 * WIDTH);
        DoubleVector p4 = DoubleVector.fromArray(DOUBLES, terms, top + 4 * WIDTH);
        DoubleVector p5 = DoubleVector.fromArray(DOUBLES, terms, top + 5 * WIDTH);
        DoubleVector p6 = DoubleVector.fromArray(DOUBLES, terms, top + 6 * WIDTH);
        DoubleVector p7 = DoubleVector.fromArray(DOUBLES, terms, top + 7 * WIDTH);
        for (int k = top - BLOCK; k >= 0; k -= BLOCK) {
            p0 = p0.fma(
                    t0,
                    piece.selectFrom(
                                    LongVector.fromArray(LONGS, pieces, k >> 2),
                                    LongVector.fromArray(LONGS, pieces, (k >> 2) + WIDTH))
                            .reinterpretAsDoubles());
            p1 = p1.fma(t1, DoubleVector.fromArray(DOUBLES, terms, k + WIDTH));
            p2 = p2.fma(t2, DoubleVector.fromArray(DOUBLES, terms, k + 2 * WIDTH));
            p3 = p3.fma(t3, DoubleVector.fromArray(DOUBLES, terms, k + 3 * WIDTH));
            p4 = p4.fma(t4, DoubleVector.fromArray(DOUBLES, terms, k + 4 * WIDTH));
            p5 = p5.fma(t5, DoubleVector.fromArray(DOUBLES, terms, k + 5 * WIDTH));
            p6 = p6.fma(t6, DoubleVector.fromArray(DOUBLES, terms, k + 6 * WIDTH));
            p7 = p7.fma(t7, DoubleVector.fromArray(DOUBLES, terms, k + 7 * WIDTH));
        }

        LongVector v0 = p0.reinterpretAsLongs();
        LongVector v1 = p1.reinterpretAsLongs();
        LongVector v2 = p2.reinterpretAsLongs();
        LongVector v3 = p3.reinterpretAsLongs();
        LongVector v4 = p4.reinterpretAsLongs();
        LongVector v5 = p5.reinterpretAsLongs();
        LongVector v6 = p6.reinterpretAsLongs();
        LongVector v7 = p7.reinterpretAsLongs();

        LongVector firstSlots = LongVector.fromArray(LONGS, slots, from).lanewise(XOR, slot);
        // The three hops, a byte each, combine into the eight that the vectors have.
        long hops = (slots[from + WIDTH] * 0x0100_0100_0100_0100L)
                ^ (slots[from + WIDTH + 1] * 0x0101_0000_0101_0000L)
                ^ (slots[from + WIDTH + 2] * 0x0101_0101_0000_0000L);
        for (int i = 0; i < BLOCK; i += WIDTH) {
            LongVector source = firstSlots.lanewise(XOR, (hops >>> i) & 0xFF);
            VectorMask<Long> odd = source.and(31).compare(GT, 15);
            source.selectFrom(v0, v1)
                    .blend(source.selectFrom(v2, v3), odd)
                    .blend(source.selectFrom(v4, v5).blend(source.selectFrom(v6, v7), odd), source.compare(GT, 31))
                    .reinterpretAsDoubles()
                    .intoArray(out, at + i);
        }
        DoubleVector all = p0.add(p1).add(p2.add(p3)).add(p4.add(p5).add(p6.add(p7)));
        return all.compare(NE, all).trueCount();
    }

    private static long inCell(long share) {
        return (share << CellTable.SLOT_BITS) & Digits.ALL;
    }
}
