package org.revbound.internal.kernels.vector.compiled;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;

/**
 * A stretch of a program that becomes one generated loop. It keeps its terms in registers, and meets other stages only through the
 * machine's rows. Its constants are data, so stages of the same shape share their code, across programs too.
 */
final class Stage implements Machine.Step {
    /** What one call covers. */
    enum Span {
        /** Terms of the buyer, or of a run of goods. */
        BUYER,
        /** Reductions go on from what their rows hold. */
        SOME_GOODS,
        ALL_GOODS
    }

    /** The JIT compiler's time grows faster than a method's length, and past a few hundred operations it boxes the vectors. */
    static final int MOST_TERMS = 32;

    /** Each reduction, and each term of the buyer that a loop over the goods reads, holds a register for each copy. */
    static final int MOST_REGISTERS = 16;

    private static final int MOST_OPERATIONS = 4 * MOST_TERMS;

    /** Keyed by the class file. */
    private static final Memo<ByteBuffer, Loop> LOOPS = new Memo<>(4096, Stage::load);

    final List<Term> terms;
    final Span span;
    final boolean overGoods;

    /** How many vectors a call works on side by side, to hide the latency of each one's chain of operations. */
    final int copies;

    final Layout layout;
    final List<Term> inRows;
    final List<Term> numbers;
    final List<Term> columns;

    private final int[] slots;
    private final double[] numberValues;
    private final double[][] columnValues;
    private final Lazy<Loop> scalar =
            new Lazy<>(() -> LOOPS.get(ByteBuffer.wrap(LoopWriter.write(this, ScalarInstructions::new))));
    private final Lazy<Loop> simd =
            new Lazy<>(() -> LOOPS.get(ByteBuffer.wrap(LoopWriter.write(this, SimdInstructions::new))));

    Stage(List<Term> terms, Span span, Layout layout, Predicate<Term> hasRows) {
        this.terms = terms;
        this.span = span;
        this.overGoods = span != Span.BUYER;
        this.layout = layout;
        List<Term> all = terms.stream()
                .flatMap(term -> Stream.concat(
                        Fusion.needs(term).stream(), Stream.concat(Stream.of(term), start(term).stream())))
                .distinct()
                .toList();
        this.inRows = all.stream().filter(hasRows).toList();
        this.numbers = all.stream().filter(term -> term.op() == Op.NUMBER).toList();
        this.columns = all.stream().filter(term -> term.op() == Op.COLUMN).toList();
        this.slots = inRows.stream().mapToInt(layout::start).toArray();
        this.numberValues =
                numbers.stream().mapToDouble(term -> term.constant(0)).toArray();
        this.columnValues = columns.stream().map(term -> (double[]) term.data()).toArray(double[][]::new);
        long held = overGoods
                ? inRows.stream().filter(term -> !term.scope().perGood()).count()
                : 0;
        int most = terms.size() > 4 || !overGoods ? 4 : 8;
        this.copies = Integer.highestOneBit(
                Math.clamp(Math.min(MOST_OPERATIONS / terms.size(), MOST_REGISTERS / Math.max(held, 1)), 1, most));
    }

    /** What a sum starts from, if that is given. */
    static Optional<Term> start(Term term) {
        return term.op() == Op.SUM ? term.operands().stream().skip(1).findFirst() : Optional.empty();
    }

    private static Loop load(ByteBuffer classFile) {
        byte[] bytes = new byte[classFile.limit()];
        classFile.get(0, bytes);
        try {
            return (Loop) MethodHandles.lookup()
                    .defineHiddenClass(bytes, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated loop cannot be loaded", e);
        }
    }

    /** The same for all stages of this shape. */
    Object shape() {
        return scalar.get();
    }

    @Override
    public Machine.Action prepare(double[] rows) {
        return new Machine.Action() {
            private final Loop scalarLoop = scalar.get();
            private @Nullable Loop simdLoop;

            @Override
            public void run(Block block, int from, int to) {
                boolean inSimd = block.code() == Code.SIMD;
                if (inSimd && simdLoop == null) {
                    simdLoop = simd.get();
                }
                call(inSimd ? Objects.requireNonNull(simdLoop) : scalarLoop, inSimd ? 1 : WIDTH, rows, block, from, to);
            }
        };
    }

    private void call(Loop loop, int calls, double[] rows, Block block, int from, int to) {
        BlockTables tables = block.tables();
        int points = copies * WIDTH;
        for (int point = 0; point < (overGoods ? BLOCK : 1); point += points) {
            for (int lane = 0; lane < calls; lane++) {
                loop.run(
                        rows,
                        slots,
                        numberValues,
                        columnValues,
                        block.first(),
                        tables.lanes(),
                        tables.hops(),
                        overGoods ? from : 0,
                        overGoods ? to : BLOCK / points,
                        point + lane);
            }
        }
    }
}
