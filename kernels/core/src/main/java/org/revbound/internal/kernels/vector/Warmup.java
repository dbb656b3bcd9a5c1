package org.revbound.internal.kernels.vector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.support.Jvm;
import org.revbound.internal.kernels.support.Memo;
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
    private static final Memo<List<Object>, Warmup> KINDS = new Memo<>(1024, code -> new Warmup(code.size()));

    private static final double PIECES_OF_A_SIMPLE_KERNEL = 4;

    /** So much work, in the units of {@link Kernel#cost}, takes scalar code a little longer than the compilation takes. */
    private static final double WORK_THAT_REPAYS = 6e9;

    /** From here on scalar code would get too little done to matter, so the workers run the SIMD code at once. */
    private static final double WORK_THAT_DWARFS = 2e10;

    private static final long LONGEST_NANOS = 5_000_000_000L;

    /** So many wins in a row are not noise. */
    private static final int WINS = 3;

    private final AtomicBoolean started = new AtomicBoolean();
    private final CompletableFuture<Code> outcome = new CompletableFuture<>();

    /** The work that kernels of this kind have done or are about to do, in the units of {@link Kernel#cost}. */
    private final DoubleAdder work = new DoubleAdder();

    /** How long compiling takes, as a multiple of that for a simple kernel. */
    private final double effort;

    private Warmup(int pieces) {
        this.effort = Math.max(1, pieces / PIECES_OF_A_SIMPLE_KERNEL);
        FIXED.ifPresent(code -> outcome.complete(code == Code.SIMD && Jvm.loadVectorApi() ? code : Code.SCALAR));
    }

    /** Kernels of one kind run the same pieces of code. */
    static Warmup of(List<Object> code) {
        return KINDS.get(code);
    }

    void expect(double more) {
        work.add(more);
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
        double relative = work.sum() / effort;
        if (relative >= WORK_THAT_DWARFS) {
            outcome.complete(Jvm.loadVectorApi() ? Code.SIMD : Code.SCALAR);
        } else if (relative >= WORK_THAT_REPAYS && started.compareAndSet(false, true)) {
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
            long deadline = System.nanoTime() + (long) (effort * LONGEST_NANOS);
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
