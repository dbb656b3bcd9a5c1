package org.revbound.internal.kernels.vector;

import java.util.function.Supplier;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.CpuSession;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.PointwiseSummer;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;
import org.revbound.internal.kernels.support.ExpectedWork;
import org.revbound.internal.kernels.vector.diagonal.DiagonalFunction;
import org.revbound.internal.kernels.vector.dual.ExponentialDualFunction;
import org.revbound.internal.kernels.vector.dual.OptimalDualFunction;
import org.revbound.internal.kernels.vector.dual.ScoreDualFunction;
import org.revbound.internal.kernels.vector.dual.UniformDualFunction;
import org.revbound.internal.kernels.vector.goods.WeightedSum;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Lanes;
import org.revbound.internal.kernels.vector.revenue.Payments;
import org.revbound.internal.kernels.vector.revenue.UtilityForms;
import org.revbound.internal.kernels.vector.tail.TailFunction;

/** Sums kernels with the Vector API. {@code Backends} loads it by name. */
public final class VectorBackend implements Backend {
    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String device() {
        return "cpu (" + Lanes.BITS + "-bit vectors)";
    }

    @Override
    public Session open(Kernel kernel, Points points, Chunks chunks) {
        if (kernel instanceof Kernel.Custom custom) {
            return PointwiseSummer.session(kernel, points, chunks, custom::function);
        }
        if (kernel instanceof Kernel.Tail tail) {
            return PointwiseSummer.session(kernel, points, chunks, TailFunction.prepare(tail));
        }
        Supplier<? extends BlockFunction> functions = prepare(kernel);
        ReplicateCache<BlockTables> tables =
                new ReplicateCache<>(points, needsOnlyTheRadius(kernel) ? 1 : kernel.dimensions(), BlockTables::of);
        Warmup warmup = Warmup.of(kernel);
        Supplier<BlockSummer> summers = () -> new BlockSummer(functions.get());
        return new CpuSession(
                chunks,
                () -> {
                    BlockSummer summer = summers.get();
                    return (replicate, from, to) -> {
                        BlockTables current = tables.get(replicate, to);
                        return summer.sum(current, from, to, warmup.code(summers, current, to));
                    };
                },
                count -> ExpectedWork.add(count * kernel.cost()));
    }

    /** Does the set-up that threads share. Each thread then takes its own function from the supplier. */
    static Supplier<? extends BlockFunction> prepare(Kernel kernel) {
        return switch (kernel) {
            case Kernel.UniformDual(int m) -> UniformDualFunction.prepare(m);
            case Kernel.TrivialDual(int m) -> WeightedSum.prepare(Goods.unit(m), Goods.filled(m, (m + 1.0) / m), 0);
            case Kernel.OptimalDual() -> OptimalDualFunction::new;
            case Kernel.ExponentialDual(Goods.Exponential goods) -> ExponentialDualFunction.prepare(goods);
            case Kernel.Revenue(Goods goods, Offer offer, Kernel.Form form) ->
                form == Kernel.Form.UTILITY ? UtilityForms.prepare(goods, offer) : Payments.prepare(goods, offer);
            case Kernel.ScoreDual dual -> ScoreDualFunction.prepare(dual);
            case Kernel.Diagonal diagonal -> DiagonalFunction.prepare(diagonal);
            case Kernel.Tail _, Kernel.Custom _ ->
                throw new IllegalArgumentException("this kernel takes one point at a time");
        };
    }

    /** Whether the radial method's direction drops out, so that only coordinate 0 has to be made. */
    static boolean needsOnlyTheRadius(Kernel kernel) {
        return switch (kernel) {
            case Kernel.ExponentialDual(Goods.Exponential goods) ->
                goods.radial() && goods.proportional(Goods.filled(goods.count(), 1));
            case Kernel.Revenue(Goods.Exponential goods, Offer.Single offer, Kernel.Form _) ->
                goods.radial() && goods.proportional(offer.allocation());
            default -> false;
        };
    }
}
