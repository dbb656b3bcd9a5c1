package org.revbound.internal.kernels.reference;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.PointFunction;
import org.revbound.internal.kernels.PointwiseSummer;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Program;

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

    private static PointFunction integrand(Kernel kernel) {
        return switch (kernel) {
            case Kernel.Programmed(Program program) -> interpreted(program);
            case Kernel.Together(List<Kernel> parts) ->
                together(parts.stream().map(ReferenceBackend::integrand).toList());
            case Kernel.UniformDual(int m) -> objective(m, x -> x, PaperDuals::uniform);
            case Kernel.TrivialDual(int m) -> objective(m, x -> x, PaperDuals::trivial);
            case Kernel.OptimalDual() -> objective(2, x -> x, PaperDuals::optimal);
            case Kernel.ExponentialDual(Goods.Exponential goods) ->
                objective(goods.count(), new Valuation(goods), (x, z) -> PaperDuals.exponential(goods.rates(), x, z));
            case Kernel.ScoreDual dual -> PointFunction.of(new ScoreIntegrand(dual));
            case Kernel.Revenue revenue -> PointFunction.of(new RevenueIntegrand(revenue));
            case Kernel.Diagonal diagonal -> PointFunction.of(new DiagonalIntegrand(diagonal));
            case Kernel.Tail tail -> PointFunction.of(new TailIntegrand(tail));
            case Kernel.Custom custom -> custom.function();
        };
    }

    private static PointFunction together(List<PointFunction> parts) {
        return (point, totals) -> IntStream.range(0, parts.size())
                .forEach(output -> parts.get(output).add(point.clone(), (_, value) -> totals.add(output, value)));
    }

    private static PointFunction interpreted(Program program) {
        Interpreter interpreter = new Interpreter(program);
        return (point, totals) -> {
            interpreter.at(point);
            for (int output = 0; output < program.outputs().size(); output++) {
                totals.add(output, interpreter.output(output));
            }
        };
    }

    /** The integrand of (11): the sum of the z_j. */
    private static PointFunction objective(int m, UnaryOperator<double[]> values, BiConsumer<double[], double[]> dual) {
        double[] z = new double[m];
        return (u, totals) -> {
            dual.accept(values.apply(u), z);
            double sum = 0;
            for (double zj : z) {
                sum += zj;
            }
            totals.add(0, sum);
        };
    }
}
