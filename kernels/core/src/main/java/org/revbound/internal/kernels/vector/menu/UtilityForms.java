package org.revbound.internal.kernels.vector.menu;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.function.Supplier;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.integrands.Buyer;
import org.revbound.internal.kernels.integrands.Revenues;
import org.revbound.internal.kernels.vector.compiled.CompiledProgram;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** The revenue of a menu or of prices by size, integrated by parts. {@link Revenues} has the formulas. */
public final class UtilityForms {
    private UtilityForms() {}

    public static Supplier<BlockFunction> prepare(Programs programs, Goods goods, Supplier<Chooser> choosers) {
        return switch (goods) {
            case Goods.Uniform uniform -> () -> uniform(uniform, choosers.get());
            case Goods.Exponential _ -> {
                Buyer buyer = new Buyer(goods);
                CompiledProgram factors = programs.summing(buyer.program(Revenues.exponentialFactor(buyer)));
                yield () -> exponential(factors.get(), choosers.get());
            }
            case Goods.General _ -> throw new IllegalArgumentException("no utility form for general values");
        };
    }

    private static BlockFunction exponential(BlockFunction factor, Chooser chooser) {
        return BlockFunction.of(1, (block, out) -> {
            chooser.utility(block, out);
            double[] factors = factor.evaluate(block);
            for (int i = 0; i < BLOCK; i++) {
                out[i] *= factors[i];
            }
        });
    }

    private static BlockFunction uniform(Goods.Uniform goods, Chooser chooser) {
        double[] u = new double[BLOCK];
        double[] atHigh = new double[BLOCK];
        double[] atLow = new double[BLOCK];
        return BlockFunction.of(1, (block, out) -> {
            chooser.utility(block, u);
            for (int i = 0; i < BLOCK; i++) {
                out[i] = -u[i];
            }
            for (int j = 0; j < goods.count(); j++) {
                double low = goods.low()[j];
                double high = goods.high()[j];
                chooser.utilityWith(block, j, high, atHigh);
                if (low != 0) {
                    chooser.utilityWith(block, j, low, atLow);
                }
                for (int i = 0; i < BLOCK; i++) {
                    out[i] += (high * (atHigh[i] - u[i]) - low * (atLow[i] - u[i])) / (high - low);
                }
            }
        });
    }
}
