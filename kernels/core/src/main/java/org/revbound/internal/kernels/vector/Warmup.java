package org.revbound.internal.kernels.vector;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.ExpectedWork;
import org.revbound.internal.kernels.support.Jvm;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;
import org.revbound.internal.kernels.vector.loops.Lanes;

/**
 * Keeps one kind of kernel on scalar code until its SIMD code is compiled. Once there is enough work to repay it, a thread of its
 * own runs the SIMD code, to have it compiled, until it is the faster of the two. The property {@code revbound.code} fixes the choice.
 */
final class Warmup {
    private static final Optional<Code> FIXED = Optional.ofNullable(System.getProperty("revbound.code"))
            .map(name -> Code.valueOf(name.toUpperCase(Locale.ROOT)));
    private static final Map<List<Object>, Warmup> KINDS = new ConcurrentHashMap<>();

    /** So much work, in the units of {@link Kernel#cost}, takes scalar code a little longer than the compilation takes. */
    private static final double WORK_THAT_REPAYS = 6e9;

    /** From here on scalar code would get too little done to matter, so the workers run the SIMD code at once. */
    private static final double WORK_THAT_DWARFS = 2e10;

    private static final long LONGEST_NANOS = 5_000_000_000L;

    /** So many wins in a row are not noise. */
    private static final int WINS = 3;

    private final AtomicBoolean started = new AtomicBoolean();
    private final CompletableFuture<Code> outcome = new CompletableFuture<>();

    private Warmup() {
        FIXED.ifPresent(code -> outcome.complete(code == Code.SIMD && Jvm.loadVectorApi() ? code : Code.SCALAR));
    }

    /** Kernels of one kind run the same loops. */
    static Warmup of(Kernel kernel) {
        List<Object> kind =
                switch (kernel) {
                    case Kernel.Revenue(Goods goods, Offer offer, Kernel.Form form) ->
                        List.of(kind(goods), offer.getClass(), form);
                    case Kernel.Diagonal diagonal ->
                        List.of(kernel.getClass(), diagonal.goods() instanceof Goods.Uniform);
                    case Kernel.ExponentialDual dual -> List.of(kernel.getClass(), kind(dual.goods()));
                    case Kernel.ScoreDual dual -> List.of(kernel.getClass(), dual.radial());
                    default -> List.of(kernel.getClass());
                };
        return KINDS.computeIfAbsent(kind, _ -> new Warmup());
    }

    private static List<Object> kind(Goods goods) {
        return List.of(
                goods.getClass(),
                goods.radial(),
                goods.hasAtoms(),
                goods instanceof Goods.Exponential exponential
                        && exponential.proportional(Goods.filled(goods.count(), 1)));
    }

    /** The code for a chunk that ends at the point {@code to}. {@code summers}  and the tables serve for training. */
    Code code(Supplier<BlockSummer> summers, BlockTables tables, long to) {
        Code known = outcome.getNow(null);
        if (known != null) {
            return known;
        }
        // The first points give a run with a time limit its first estimate, which must not wait for the compiler.
        if (to <= Chunks.SMALLEST) {
            return Code.SCALAR;
        }
        // All kinds count, since they share most of what there is to load and compile.
        double work = ExpectedWork.total();
        if (work >= WORK_THAT_DWARFS) {
            outcome.complete(Jvm.loadVectorApi() ? Code.SIMD : Code.SCALAR);
        } else if (work >= WORK_THAT_REPAYS && started.compareAndSet(false, true)) {
            Thread.ofPlatform().daemon().name("revbound-warm-up").start(() -> train(summers, tables));
        }
        return outcome.getNow(Code.SCALAR);
    }

    private void train(Supplier<BlockSummer> summers, BlockTables tables) {
        if (!Jvm.loadVectorApi()) {
            outcome.complete(Code.SCALAR);
            return;
        }
        try {
            BlockSummer summer = summers.get();
            long points = tables.sequence().dimensions() > 100 ? 2 * Lanes.BLOCK : 8 * Lanes.BLOCK;
            long deadline = System.nanoTime() + LONGEST_NANOS;
            for (int wins = 0; wins < WINS && !outcome.isDone() && System.nanoTime() < deadline; ) {
                long simd = time(summer, tables, points, Code.SIMD);
                wins = simd < 1.1 * (double) time(summer, tables, points, Code.SCALAR) ? wins + 1 : 0;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // A worker that meets the same fault reports it.
        } finally {
            outcome.complete(Code.SIMD);
        }
    }

    private static long time(BlockSummer summer, BlockTables tables, long points, Code code) {
        long start = System.nanoTime();
        summer.sum(tables, 0, points, code);
        return System.nanoTime() - start;
    }
}
