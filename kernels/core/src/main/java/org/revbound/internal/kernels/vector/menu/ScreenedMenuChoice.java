package org.revbound.internal.kernels.vector.menu;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Shapes.DOUBLES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.revbound.internal.kernels.vector.loops.Block;

/**
 * A long menu at twice the speed. Single precision, with twice the lanes, finds each buyer's best group of options and the
 * runner-up. If the lead exceeds the rounding error, only that group is evaluated in doubles; otherwise all are. So the
 * result is bit for bit that of {@link MenuChoice}.
 */
final class ScreenedMenuChoice implements Choice {

    private static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);
    private static final int LANES = FLOATS.length();

    /** With more close calls than this in a block, the whole block goes the plain way. */
    private static final int MOST_CLOSE_CALLS = BLOCK / 8;

    private final MenuChoice exact;
    private final int goods;
    private final float[] allocations;
    private final float[] minusCosts;
    private final float[] values;
    private final float[] margins = new float[BLOCK];
    private final int[] tops = new int[BLOCK];
    private final int[] best = new int[BLOCK];
    private final int[] second = new int[BLOCK];
    private final int[] group = new int[BLOCK];

    /** Blocks for which screening is skipped after it failed, as it does on a menu of near-duplicates. */
    private int resting;

    private ScreenedMenuChoice(MenuChoice exact, int goods, float[] allocations, float[] minusCosts) {
        this.exact = exact;
        this.goods = goods;
        this.allocations = allocations;
        this.minusCosts = minusCosts;
        this.values = new float[goods * BLOCK];
    }

    static Choice of(MenuChoice exact, int goods) {
        return new ScreenedMenuChoice(
                exact, goods, exact.singles().allocations(), exact.singles().minusCosts());
    }

    @Override
    public void choose(Block block, double[] x, double[] scratch, double[] utility, double[] payment) {
        if (resting > 0 || !screen(x)) {
            resting = resting > 0 ? resting - 1 : 8;
            exact.choose(block, x, scratch, utility, payment);
            return;
        }
        for (int i = 0; i < BLOCK; i++) {
            boolean close = isClose(i);
            exact.chooseAmong(
                    close ? 0 : group[i],
                    close ? minusCosts.length : group[i] + MenuChoice.GROUP,
                    x,
                    i,
                    utility,
                    payment);
        }
    }

    /** Says whether few enough calls were close. */
    private boolean screen(double[] x) {
        Arrays.fill(margins, 0);
        for (int j = 0; j < goods; j++) {
            for (int i = 0; i < BLOCK; i++) {
                values[j * BLOCK + i] = (float) x[j * BLOCK + i];
                margins[i] += values[j * BLOCK + i];
            }
        }
        for (int i = 0; i < BLOCK; i++) {
            if (margins[i] > 1e30f) {
                return false;
            }
            // An option that might sell costs less than twice the sum of the values.
            // So each of the m + 4 roundings in its utility is at most 2^-23 of that sum.
            // The margin covers the errors of two options. It is also added to every utility,
            // so that an option that might sell never looks negative.
            margins[i] = margins[i] * ((goods + 4) * 0x1.1p-22f) + 1e-30f;
        }
        Arrays.fill(best, 0);
        Arrays.fill(second, 0);
        Arrays.fill(group, 0);
        for (int k = 0; k < minusCosts.length; k += MenuChoice.GROUP) {
            for (int i = 0; i < BLOCK; i += 4 * LANES) {
                screenGroup(k, i);
            }
            rank(k);
        }
        int close = 0;
        for (int i = 0; i < BLOCK; i++) {
            close += isClose(i) ? 1 : 0;
        }
        return close <= MOST_CLOSE_CALLS;
    }

    private boolean isClose(int i) {
        return second[i] > 0 && Float.intBitsToFloat(best[i]) - Float.intBitsToFloat(second[i]) <= margins[i];
    }

    /** For the four vectors of points from i on. Compares utilities by their bits, as integers. That is right for positive floats, and a negative one loses to buying nothing either way. */
    private void screenGroup(int k, int i) {
        FloatVector a0 = FloatVector.fromArray(FLOATS, margins, i);
        FloatVector b0 = FloatVector.fromArray(FLOATS, margins, i + LANES);
        FloatVector c0 = FloatVector.fromArray(FLOATS, margins, i + 2 * LANES);
        FloatVector d0 = FloatVector.fromArray(FLOATS, margins, i + 3 * LANES);
        FloatVector a1 = a0.add(minusCosts[k + 1]);
        FloatVector b1 = b0.add(minusCosts[k + 1]);
        FloatVector c1 = c0.add(minusCosts[k + 1]);
        FloatVector d1 = d0.add(minusCosts[k + 1]);
        FloatVector a2 = a0.add(minusCosts[k + 2]);
        FloatVector b2 = b0.add(minusCosts[k + 2]);
        FloatVector c2 = c0.add(minusCosts[k + 2]);
        FloatVector d2 = d0.add(minusCosts[k + 2]);
        FloatVector a3 = a0.add(minusCosts[k + 3]);
        FloatVector b3 = b0.add(minusCosts[k + 3]);
        FloatVector c3 = c0.add(minusCosts[k + 3]);
        FloatVector d3 = d0.add(minusCosts[k + 3]);
        a0 = a0.add(minusCosts[k]);
        b0 = b0.add(minusCosts[k]);
        c0 = c0.add(minusCosts[k]);
        d0 = d0.add(minusCosts[k]);
        for (int j = 0; j < goods; j++) {
            int at = k * goods + j * MenuChoice.GROUP;
            FloatVector xA = FloatVector.fromArray(FLOATS, values, j * BLOCK + i);
            FloatVector xB = FloatVector.fromArray(FLOATS, values, j * BLOCK + i + LANES);
            FloatVector xC = FloatVector.fromArray(FLOATS, values, j * BLOCK + i + 2 * LANES);
            FloatVector xD = FloatVector.fromArray(FLOATS, values, j * BLOCK + i + 3 * LANES);
            FloatVector share0 = FloatVector.broadcast(FLOATS, allocations[at]);
            a0 = xA.fma(share0, a0);
            b0 = xB.fma(share0, b0);
            c0 = xC.fma(share0, c0);
            d0 = xD.fma(share0, d0);
            FloatVector share1 = FloatVector.broadcast(FLOATS, allocations[at + 1]);
            a1 = xA.fma(share1, a1);
            b1 = xB.fma(share1, b1);
            c1 = xC.fma(share1, c1);
            d1 = xD.fma(share1, d1);
            FloatVector share2 = FloatVector.broadcast(FLOATS, allocations[at + 2]);
            a2 = xA.fma(share2, a2);
            b2 = xB.fma(share2, b2);
            c2 = xC.fma(share2, c2);
            d2 = xD.fma(share2, d2);
            FloatVector share3 = FloatVector.broadcast(FLOATS, allocations[at + 3]);
            a3 = xA.fma(share3, a3);
            b3 = xB.fma(share3, b3);
            c3 = xC.fma(share3, c3);
            d3 = xD.fma(share3, d3);
        }
        a0.reinterpretAsInts()
                .max(a1.reinterpretAsInts())
                .max(a2.reinterpretAsInts().max(a3.reinterpretAsInts()))
                .intoArray(tops, i);
        b0.reinterpretAsInts()
                .max(b1.reinterpretAsInts())
                .max(b2.reinterpretAsInts().max(b3.reinterpretAsInts()))
                .intoArray(tops, i + LANES);
        c0.reinterpretAsInts()
                .max(c1.reinterpretAsInts())
                .max(c2.reinterpretAsInts().max(c3.reinterpretAsInts()))
                .intoArray(tops, i + 2 * LANES);
        d0.reinterpretAsInts()
                .max(d1.reinterpretAsInts())
                .max(d2.reinterpretAsInts().max(d3.reinterpretAsInts()))
                .intoArray(tops, i + 3 * LANES);
    }

    private void rank(int k) {
        for (int i = 0; i < BLOCK; i += LANES) {
            IntVector top = IntVector.fromArray(INTS, tops, i);
            IntVector leader = IntVector.fromArray(INTS, best, i);

            top.min(leader).max(IntVector.fromArray(INTS, second, i)).intoArray(second, i);
            IntVector.fromArray(INTS, group, i)
                    .blend(k, top.compare(GT, leader))
                    .intoArray(group, i);
            top.max(leader).intoArray(best, i);
        }
    }
}
