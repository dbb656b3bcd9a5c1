package org.revbound.internal.kernels.vector;

import static jdk.incubator.vector.VectorOperators.LT;
import static org.revbound.internal.kernels.vector.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.Lanes.DOUBLES;
import static org.revbound.internal.kernels.vector.Lanes.WIDTH;

import java.util.function.Supplier;
import jdk.incubator.vector.DoubleVector;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.fit.DualFactor;

/** Theorem 5's dual: the sum of the values times the {@link DualFactor} of w. */
final class ExponentialDualFunction implements BlockFunction {
    private final DualFactor factor;
    private final ExponentialSum sum;
    private final double[] w = new double[BLOCK];
    private final double[] t = new double[BLOCK];

    private ExponentialDualFunction(DualFactor factor, ExponentialSum sum) {
        this.factor = factor;
        this.sum = sum;
    }

    static Supplier<BlockFunction> prepare(Goods.Exponential goods) {
        DualFactor factor = DualFactor.of(goods.count());
        Supplier<ExponentialSum> sums = ExponentialSum.prepare(goods, Goods.filled(goods.count(), 1));
        return () -> new ExponentialDualFunction(factor, sums.get());
    }

    @Override
    public void evaluate(Block block, double[] out) {
        sum.evaluateWithRadius(block, out, w);
        map(factor.root(), factor.width(), w, t);
        RowLoops.polynomial(factor.coefficients(), t, t, 0);
        finish(factor.root(), w, t, out);
    }

    private static void map(double root, double width, double[] w, double[] t) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector excess = DoubleVector.fromArray(DOUBLES, w, i).sub(root);
            excess.sub(width).div(excess.add(width)).intoArray(t, i);
        }
    }

    /** Below the root the polynomial means nothing, and may not even be finite. */
    private static void finish(double root, double[] w, double[] factors, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector.fromArray(DOUBLES, out, i)
                    .mul(DoubleVector.fromArray(DOUBLES, factors, i))
                    .blend(0.0, DoubleVector.fromArray(DOUBLES, w, i).compare(LT, root))
                    .intoArray(out, i);
        }
    }
}
