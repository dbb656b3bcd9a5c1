package org.revbound.internal.kernels.vector.diagonal;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.function.Supplier;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.fit.NormalTables;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/**
 * The diagonal method. For each point it finds the shift of all normal scores at which the option is worth its price, by
 * Newton's method inside a shrinking bracket. Where values grow faster than exponentially, Newton's steps back from an overshoot barely shrink, so a step that is not half the one before last gives way to bisection. A pass over the goods yields a Taylor polynomial of the worth, so a high
 * order saves passes.
 */
public final class DiagonalFunction {

    /** Halving the bracket on every other pass would settle any point in fewer. */
    private static final int MAX_PASSES = 250;

    private final int goods;
    private final double price;
    private final double root;
    private final Worth worth;

    private final double[][] taylor;
    private final double[] mean = new double[BLOCK];
    private final double[] shift = new double[BLOCK];
    private final double[] below = new double[BLOCK];
    private final double[] above = new double[BLOCK];
    private final double[] lastStep = new double[BLOCK];
    private final double[] stepBefore = new double[BLOCK];
    private final boolean[] done = new boolean[BLOCK];

    private DiagonalFunction(Kernel.Diagonal kernel, Worth worth) {
        this.goods = kernel.dimensions();
        this.price = kernel.offer().price();
        this.root = Math.sqrt(goods);
        this.worth = worth;

        this.taylor = new double[worth.order() + 1][BLOCK];
    }

    public static Supplier<BlockFunction> prepare(Programs programs, Kernel.Diagonal kernel) {
        Supplier<Worth> worths = kernel.goods() instanceof Goods.Uniform uniform
                ? UniformWorth.prepare(programs, uniform, kernel.offer())
                : TabulatedWorth.prepare(kernel.goods(), kernel.offer());
        return () -> BlockFunction.of(1, new DiagonalFunction(kernel, worths.get())::evaluate);
    }

    private void evaluate(Block block, double[] out) {
        worth.sumScores(block, mean);
        double start = Math.clamp(worth.start(), NormalTables.SURE_SALE / root, NormalTables.NO_SALE / root);
        for (int i = 0; i < BLOCK; i++) {
            mean[i] /= goods;
            shift[i] = start - mean[i];
            below[i] = NormalTables.SURE_SALE / root - mean[i];
            above[i] = NormalTables.NO_SALE / root - mean[i];
            lastStep[i] = Double.POSITIVE_INFINITY;
            stepBefore[i] = Double.POSITIVE_INFINITY;
            done[i] = false;
        }
        boolean finished = false;
        for (int pass = 0; !finished; pass++) {
            if (pass == MAX_PASSES) {
                throw new DeviceException("the diagonal method did not converge; use --method direct");
            }

            worth.expand(block, shift, taylor);
            finished = true;
            for (int i = 0; i < BLOCK; i++) {
                done[i] = done[i] || refine(i);
                finished &= done[i];
            }
        }
        for (int i = 0; i < BLOCK; i++) {
            double z = (shift[i] + mean[i]) * root;
            out[i] = z > NormalTables.NO_SALE - 1e-6 ? 0 : price * NormalTables.tail(z);
        }
    }

    /** Moves point i's shift one step, and says whether it has arrived. */
    private boolean refine(int i) {
        double surplus = taylor[0][i];
        if (Double.isNaN(surplus)) {
            return false;
        }
        if (surplus >= 0) {
            above[i] = shift[i];
        } else {
            below[i] = shift[i];
        }
        double step = -surplus / taylor[1][i];
        if (worth.order() > 1 && Math.abs(step) < 0.1) {
            step = polish(i, polish(i, step));
        }
        double next = shift[i] + step;
        boolean shrinking = Math.abs(step) <= stepBefore[i] / 2 || Math.abs(step) < worth.reach();
        stepBefore[i] = lastStep[i];
        if (shrinking && next >= below[i] && next <= above[i] && Double.isFinite(taylor[1][i])) {
            shift[i] = next;
            lastStep[i] = Math.abs(step);
            return Math.abs(step) < worth.reach();
        }
        shift[i] = (below[i] + above[i]) / 2;
        lastStep[i] = (above[i] - below[i]) / 2;
        return above[i] - below[i] < 1e-14 + 4 * Math.ulp(shift[i]);
    }

    /** One Newton step towards the root of point i's Taylor polynomial. */
    private double polish(int i, double step) {
        double value = 0;
        double slope = 0;
        for (int k = taylor.length - 1; k >= 0; k--) {
            slope = Math.fma(slope, step, value);
            value = Math.fma(value, step, taylor[k][i]);
        }
        return step - value / slope;
    }
}
