package org.revbound.internal.kernels.vector;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.CpuSession;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.PointFunction;
import org.revbound.internal.kernels.PointwiseSummer;
import org.revbound.internal.kernels.integrands.Definitions;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;
import org.revbound.internal.kernels.vector.compiled.CompiledProgram;
import org.revbound.internal.kernels.vector.compiled.Programs;
import org.revbound.internal.kernels.vector.diagonal.DiagonalFunction;
import org.revbound.internal.kernels.vector.goods.TabulatedSum;
import org.revbound.internal.kernels.vector.loops.BlockFunction;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Lanes;
import org.revbound.internal.kernels.vector.menu.Chooser;
import org.revbound.internal.kernels.vector.menu.UtilityForms;
import org.revbound.internal.kernels.vector.tail.TailFunction;

/** Sums kernels with the Vector API. {@code Backends} loads it by name. */
public final class VectorBackend implements Backend {
    /**
     * The set-up that threads share. Each thread takes its own function from it.
     *
     * @param coordinates how many of a point's first coordinates the functions read
     * @param code an object for each piece of SIMD code that they run
     */
    record Prepared(Supplier<? extends BlockFunction> functions, int coordinates, List<Object> code) {}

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
            Supplier<ToDoubleFunction<double[]>> functions = TailFunction.prepare(tail);
            return PointwiseSummer.session(kernel, points, chunks, () -> PointFunction.of(functions.get()));
        }
        Prepared prepared = prepare(kernel, points);
        ReplicateCache<BlockTables> tables = new ReplicateCache<>(points, prepared.coordinates, BlockTables::of);
        Warmup warmup = Warmup.of(prepared.code);
        Supplier<BlockSummer> summers = () -> new BlockSummer(prepared.functions.get());
        return new CpuSession(
                chunks,
                () -> {
                    BlockSummer summer = summers.get();
                    return (replicate, from, to) -> {
                        BlockTables current = tables.get(replicate, to);
                        return summer.sum(current, from, to, warmup.code(summers, current, to));
                    };
                },
                count -> warmup.expect(count * kernel.cost()));
    }

    static Prepared prepare(Kernel kernel, Points points) {
        Programs programs = new Programs(points);
        Optional<Supplier<BlockFunction>> handWritten = handWritten(kernel, programs);
        if (handWritten.isPresent()) {
            Object kind = kernel instanceof Kernel.Revenue revenue
                    ? List.of(revenue.offer().getClass(), revenue.goods().hasAtoms())
                    : kernel.getClass();
            return new Prepared(
                    handWritten.get(),
                    kernel.dimensions(),
                    Stream.concat(Stream.of(kind), programs.shapes().stream()).toList());
        }
        CompiledProgram compiled = programs.summing(Definitions.of(kernel).orElseThrow());
        return new Prepared(compiled, compiled.coordinatesRead(), programs.shapes());
    }

    /** For the methods that are more than passes over the goods: a search, a sorting network, an iteration or bounds. */
    private static Optional<Supplier<BlockFunction>> handWritten(Kernel kernel, Programs programs) {
        if (kernel instanceof Kernel.Diagonal diagonal) {
            return Optional.of(DiagonalFunction.prepare(programs, diagonal));
        }
        if (!(kernel instanceof Kernel.Revenue(Goods goods, Offer offer, Kernel.Form form))) {
            return Optional.empty();
        }
        return switch (offer) {
            case Offer.Single single -> TabulatedSum.prepare(goods, single);
            case Offer.Separate _ -> Optional.empty();
            case Offer.Menu menu -> Optional.of(revenue(programs, goods, form, Chooser.prepare(programs, goods, menu)));
            case Offer.BySize bySize ->
                Optional.of(revenue(programs, goods, form, Chooser.prepare(programs, goods, bySize)));
        };
    }

    private static Supplier<BlockFunction> revenue(
            Programs programs, Goods goods, Kernel.Form form, Supplier<Chooser> choosers) {
        return form == Kernel.Form.UTILITY
                ? UtilityForms.prepare(programs, goods, choosers)
                : () -> BlockFunction.of(1, choosers.get()::payment);
    }
}
