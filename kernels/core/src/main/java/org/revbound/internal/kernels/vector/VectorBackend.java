package org.revbound.internal.kernels.vector;

import java.util.function.Supplier;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.CpuSession;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.PointwiseSummer;
import org.revbound.internal.kernels.device.DualBodies;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;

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
    public Session open(Kernel kernel, Points points) {
        return switch (kernel) {
            case Kernel.UniformDual(int m) -> session(kernel, points, UniformDualFunction.prepare(m));
            case Kernel.TrivialDual(int m) ->
                session(
                        kernel,
                        points,
                        WeightedSum.prepare(
                                new Goods.Uniform(new double[m], Goods.filled(m, 1)),
                                Goods.filled(m, (m + 1.0) / m),
                                0));
            case Kernel.OptimalDual() -> session(kernel, points, VectorBackend::optimalDual);
            case Kernel.ExponentialDual(Goods.Exponential goods) ->
                session(kernel, points, ExponentialDualFunction.prepare(goods));
            case Kernel.Revenue(Goods goods, Offer offer, boolean byParts) ->
                session(kernel, points, byParts ? UtilityForms.prepare(goods, offer) : Payments.prepare(goods, offer));
            case Kernel.Diagonal diagonal -> session(kernel, points, DiagonalFunction.prepare(diagonal));
            case Kernel.Custom custom -> PointwiseSummer.session(kernel, points, custom::function);
        };
    }

    private static Session session(Kernel kernel, Points points, Supplier<? extends BlockFunction> functions) {
        ReplicateCache<BlockTables> tables =
                new ReplicateCache<>(points, needsOnlyTheRadius(kernel) ? 1 : kernel.dimensions(), BlockTables::of);
        return new CpuSession(kernel, () -> new BlockSummer(tables, functions.get()));
    }

    /** Whether the radial method's direction drops out, so that only coordinate 0 has to be made. */
    private static boolean needsOnlyTheRadius(Kernel kernel) {
        return switch (kernel) {
            case Kernel.ExponentialDual(Goods.Exponential goods) ->
                goods.radial() && goods.proportional(Goods.filled(goods.count(), 1));
            case Kernel.Revenue(Goods.Exponential goods, Offer.Single offer, boolean _) ->
                goods.radial() && goods.proportional(offer.allocation());
            default -> false;
        };
    }

    private static BlockFunction optimalDual() {
        double[] rows = new double[2 * Lanes.BLOCK];
        return (block, out) -> {
            block.rows(0, 2, false, rows, 0);
            for (int i = 0; i < Lanes.BLOCK; i++) {
                out[i] = DualBodies.optimalAt(rows[i], rows[Lanes.BLOCK + i]);
            }
        };
    }
}
