package org.revbound.internal.kernels.vector.goods;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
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

/** The SIMD code of {@link RankRows}. {@code from} is where a coordinate's {@link Strata} start, and {@code outermost} is the share in slot 0. */
final class SimdCells {
    private static final long[] SIDES = {0, 1, 0, 1, 0, 1, 0, 1};
    private static final long TWO_BITS = Double.doubleToRawLongBits(2.0);

    private SimdCells() {}

    /** Evaluates one vector in each eighth of the slots but the first, from its slot {@code lane} on. */
    static void inner(double[] terms, long[] shares, int from, int lane, long outermost, double[] bySlot) {
        int top = terms.length - BLOCK + lane;
        LongVector z0 = LongVector.fromArray(LONGS, shares, from + lane)
                .lanewise(XOR, outermost)
                .lanewise(LSHL, CellTable.SLOT_BITS)
                .and(Digits.ALL)
                .or(TWO_BITS);
        LongVector z1 = z0.lanewise(XOR, inCell(shares[from + 8]));
        LongVector z2 = z0.lanewise(XOR, inCell(shares[from + 8 + 1]));
        LongVector z3 = z1.lanewise(XOR, z2).lanewise(XOR, z0);
        LongVector third = LongVector.broadcast(LONGS, inCell(shares[from + 8 + 2]));
        DoubleVector t1 = z1.reinterpretAsDoubles().sub(3.0);
        DoubleVector t2 = z2.reinterpretAsDoubles().sub(3.0);
        DoubleVector t3 = z3.reinterpretAsDoubles().sub(3.0);
        DoubleVector t4 = z0.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t5 = z1.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t6 = z2.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector t7 = z3.lanewise(XOR, third).reinterpretAsDoubles().sub(3.0);
        DoubleVector p1 = DoubleVector.fromArray(DOUBLES, terms, top + 8);
        DoubleVector p2 = DoubleVector.fromArray(DOUBLES, terms, top + 16);
        DoubleVector p3 = DoubleVector.fromArray(DOUBLES, terms, top + 24);
        DoubleVector p4 = DoubleVector.fromArray(DOUBLES, terms, top + 32);
        DoubleVector p5 = DoubleVector.fromArray(DOUBLES, terms, top + 40);
        DoubleVector p6 = DoubleVector.fromArray(DOUBLES, terms, top + 48);
        DoubleVector p7 = DoubleVector.fromArray(DOUBLES, terms, top + 56);
        for (int k = top - BLOCK; k >= 0; k -= BLOCK) {
            p1 = p1.fma(t1, DoubleVector.fromArray(DOUBLES, terms, k + 8));
            p2 = p2.fma(t2, DoubleVector.fromArray(DOUBLES, terms, k + 16));
            p3 = p3.fma(t3, DoubleVector.fromArray(DOUBLES, terms, k + 24));
            p4 = p4.fma(t4, DoubleVector.fromArray(DOUBLES, terms, k + 32));
            p5 = p5.fma(t5, DoubleVector.fromArray(DOUBLES, terms, k + 40));
            p6 = p6.fma(t6, DoubleVector.fromArray(DOUBLES, terms, k + 48));
            p7 = p7.fma(t7, DoubleVector.fromArray(DOUBLES, terms, k + 56));
        }

        p1.intoArray(bySlot, lane + 8);
        p2.intoArray(bySlot, lane + 16);
        p3.intoArray(bySlot, lane + 24);
        p4.intoArray(bySlot, lane + 32);
        p5.intoArray(bySlot, lane + 40);
        p6.intoArray(bySlot, lane + 48);
        p7.intoArray(bySlot, lane + 56);
    }

    /** For vectors of 512 bits: in the outer slots, each lane selects its own of the central pieces. A share beyond them gives NaN. */
    static void outer(long[] pieces, long[] shares, int from, long outermost, double[] bySlot) {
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
        for (int k = pieces.length - 2 * WIDTH; k >= 0; k -= 2 * WIDTH) {
            p0 = p0.fma(
                    t0,
                    piece.selectFrom(
                                    LongVector.fromArray(LONGS, pieces, k),
                                    LongVector.fromArray(LONGS, pieces, k + WIDTH))
                            .reinterpretAsDoubles());
        }
        p0.intoArray(bySlot, 0);
    }

    /** For vectors of 512 bits: puts the values in the order of the points, of which the first has this slot. Returns false if one is NaN. */
    static boolean reorder(double[] bySlot, long[] slots, int from, long slot, double[] out, int at) {
        LongVector v0 = DoubleVector.fromArray(DOUBLES, bySlot, 0).reinterpretAsLongs();
        LongVector v1 = DoubleVector.fromArray(DOUBLES, bySlot, 8).reinterpretAsLongs();
        LongVector v2 = DoubleVector.fromArray(DOUBLES, bySlot, 16).reinterpretAsLongs();
        LongVector v3 = DoubleVector.fromArray(DOUBLES, bySlot, 24).reinterpretAsLongs();
        LongVector v4 = DoubleVector.fromArray(DOUBLES, bySlot, 32).reinterpretAsLongs();
        LongVector v5 = DoubleVector.fromArray(DOUBLES, bySlot, 40).reinterpretAsLongs();
        LongVector v6 = DoubleVector.fromArray(DOUBLES, bySlot, 48).reinterpretAsLongs();
        LongVector v7 = DoubleVector.fromArray(DOUBLES, bySlot, 56).reinterpretAsLongs();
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
        // Of all bit patterns, only a NaN's exceed those of infinity. The tables' NaNs have no minus sign.
        LongVector largest = v0.max(v1).max(v2.max(v3)).max(v4.max(v5).max(v6.max(v7)));
        return !largest.compare(GT, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY))
                .anyTrue();
    }

    private static long inCell(long share) {
        return (share << CellTable.SLOT_BITS) & Digits.ALL;
    }
}
