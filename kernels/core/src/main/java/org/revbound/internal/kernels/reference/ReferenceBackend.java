package org.revbound.internal.kernels.reference;

import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.PointwiseSummer;
import org.revbound.internal.kernels.points.Points;

/** Evaluates the paper's formulas one point at a time. */
public final class ReferenceBackend implements Backend {
    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String device() {
        return "cpu";
    }

    @Override
    public Session open(Kernel kernel, Points points, Chunks chunks) {
        return PointwiseSummer.session(kernel, points, chunks, () -> integrand(kernel));
    }

    private static ToDoubleFunction<double[]> integrand(Kernel kernel) {
        return switch (kernel) {
            case Kernel.UniformDual(int m) -> objective(m, x -> x, PaperDuals::uniform);
            case Kernel.TrivialDual(int m) -> objective(m, x -> x, PaperDuals::trivial);
            case Kernel.OptimalDual() -> objective(2, x -> x, PaperDuals::optimal);
            case Kernel.ExponentialDual(Goods.Exponential goods) ->
                objective(goods.count(), new Valuation(goods), (x, z) -> PaperDuals.exponential(goods.rates(), x, z));
            case Kernel.ScoreDual dual -> new ScoreIntegrand(dual);
            case Kernel.Revenue revenue -> new RevenueIntegrand(revenue);
            case Kernel.Diagonal diagonal -> new DiagonalIntegrand(diagonal);
            case Kernel.Tail tail -> new TailIntegrand(tail);
            case Kernel.Custom custom -> custom.function();
        };
    }

    /** The integrand of (11): the sum of the z_j. */
    private static ToDoubleFunction<double[]> objective(
            int m, UnaryOperator<double[]> values, BiConsumer<double[], double[]> dual) {
        double[] z = new double[m];
        return u -> {
            dual.accept(values.apply(u), z);
            double sum = 0;
            for (double zj : z) {
                sum += zj;
            }
            return sum;
        };
    }
}
