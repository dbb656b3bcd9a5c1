package org.revbound.internal.kernels.vector.compiled;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;
import static org.revbound.internal.kernels.vector.loops.Lanes.WIDTH;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.compiler.Bytecode.Local;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.vector.compiled.Instructions.Bitwise;
import org.revbound.internal.kernels.vector.compiled.Instructions.Comparison;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Lanes;

/** Writes the class of a {@link Stage}'s {@link Loop}. Each term is computed once for each of the stage's copies, into local variables. */
final class LoopWriter {
    // The parameters of Loop.run.
    private static final int ROWS = 1;
    private static final int SLOTS = 2;
    private static final int NUMBERS = 3;
    private static final int COLUMNS = 4;
    private static final int FIRST = 5;
    private static final int LANES = 6;
    private static final int HOPS = 7;
    private static final int FROM = 8;
    private static final int TO = 9;
    private static final int POINT = 10;

    private static final ClassDesc NAME = ClassDesc.of(LoopWriter.class.getPackageName(), "Generated");
    private static final MethodTypeDesc RUN = Bytecode.signature(Loop.class, "run");

    /** A whole number below 2^52 that is added to this lies in the low bits of the sum. */
    private static final double WHOLE = 0x1p52;

    private record Test(Comparison comparison, Term a, Term b) {}

    private final Stage stage;
    private final CodeBuilder code;
    private final Instructions isa;
    private final Map<Term, Local> firstRows = new HashMap<>();
    private final Map<Term, Local> columns = new HashMap<>();
    private final Map<Term, List<Local>> reals = new HashMap<>();
    private final Map<Term, List<Local>> bits = new HashMap<>();
    private final Map<Test, List<Local>> masks = new HashMap<>();

    private LoopWriter(Stage stage, CodeBuilder code, Instructions isa) {
        this.stage = stage;
        this.code = code;
        this.isa = isa;
    }

    static byte[] write(Stage stage, Function<CodeBuilder, Instructions> instructions) {
        return Bytecode.classFile(
                NAME,
                ClassDesc.of(Loop.class.getName()),
                type -> type.withMethodBody(
                        "run",
                        RUN,
                        ClassFile.ACC_PUBLIC,
                        code -> new LoopWriter(stage, code, instructions.apply(code)).method()));
    }

    private void method() {
        prologue();
        Bytecode.loop(
                code,
                () -> code.iload(FROM),
                () -> code.iload(TO),
                code::iconst_1,
                i -> stage.terms.forEach(term -> {
                    Fusion.needs(term).forEach(needed -> fetch(needed, i));
                    if (term.op().reduces()) {
                        reduce(term, i);
                    } else {
                        compute(term, i);
                    }
                }));
        stage.terms.stream().filter(this::held).forEach(term -> store(term, null));
        code.return_();
    }

    /** Whether the term stays in registers for the whole loop. */
    private boolean held(Term term) {
        return stage.overGoods
                && stage.inRows.contains(term)
                && stage.layout.rows(term).stride() == 0;
    }

    private void prologue() {
        for (Term number : stage.numbers) {
            spread(
                    number,
                    () -> code.aload(NUMBERS)
                            .loadConstant(stage.numbers.indexOf(number))
                            .daload());
        }
        for (Term column : stage.columns) {
            code.aload(COLUMNS).loadConstant(stage.columns.indexOf(column)).aaload();
            columns.put(column, Local.of(code, TypeKind.REFERENCE));
        }
        for (Term term : stage.inRows) {
            Layout.Rows rows = stage.layout.rows(term);
            code.aload(SLOTS)
                    .loadConstant(stage.inRows.indexOf(term))
                    .iaload()
                    .iload(POINT)
                    .iadd();
            if (!rows.kept() && rows.stride() > 0) {
                code.iload(FROM).loadConstant(BLOCK).imul().isub();
            }
            firstRows.put(term, Local.of(code, TypeKind.INT));
            if (held(term) && stage.span == Stage.Span.ALL_GOODS && stage.terms.contains(term)) {
                Term start =
                        Stage.start(term).orElseGet(() -> Term.literal(term.op().identity()));
                fetch(start, null);
                reals.put(term, each(isa.real(), copy -> real(start, copy).run()));
            } else if (held(term)) {
                fetch(term, null);
            }
        }
    }

    /** Makes an operand known that the stage does not compute. {@code i} is the loop's variable, within the loop. */
    private void fetch(Term term, @Nullable Local i) {
        if (reals.containsKey(term) || bits.containsKey(term)) {
            return;
        }
        if (stage.inRows.contains(term)) {
            reals.put(term, each(isa.real(), copy -> isa.load(address(term, i, copy))));
        } else if (term.op() == Op.LITERAL) {
            spread(term, () -> code.loadConstant(term.constant(0)));
        } else if (term.op() == Op.COLUMN) {
            spread(
                    term,
                    () -> code.aload(Objects.requireNonNull(columns.get(term)).slot())
                            .iload(Objects.requireNonNull(i).slot())
                            .daload());
        } else {
            bits.put(term, digits((Long) Objects.requireNonNull(term.data()), Objects.requireNonNull(i)));
        }
    }

    private void spread(Term constant, Runnable number) {
        isa.spread(number);
        reals.put(constant, Collections.nCopies(stage.copies, Local.of(code, isa.real())));
    }

    private Runnable address(Term term, @Nullable Local i, int copy) {
        return () -> {
            code.aload(ROWS)
                    .iload(Objects.requireNonNull(firstRows.get(term)).slot())
                    .loadConstant(copy * WIDTH)
                    .iadd();
            if (i != null) {
                code.iload(i.slot())
                        .loadConstant(stage.overGoods ? BLOCK : stage.copies * WIDTH)
                        .imul()
                        .iadd();
            }
        };
    }

    private void store(Term term, @Nullable Local i) {
        for (int copy = 0; copy < stage.copies; copy++) {
            isa.store(real(term, copy), address(term, i, copy));
        }
    }

    /** Makes the bits of {@code 1 + u} in registers. Each copy after the first is one XOR from an earlier one. */
    private List<Local> digits(long flipped, Local good) {
        Runnable coordinate = () ->
                code.iload(good.slot()).loadConstant(stage.layout.firstRank()).iadd();
        IntConsumer hop = number -> {
            code.aload(HOPS);
            coordinate.run();
            code.loadConstant(BlockTables.HOPS)
                    .imul()
                    .loadConstant(number)
                    .iadd()
                    .laload();
        };
        int copyBits = Integer.numberOfTrailingZeros(stage.copies);
        isa.bitwise(
                Bitwise.XOR,
                () -> isa.loadBits(() -> {
                    code.aload(LANES);
                    coordinate.run();
                    code.loadConstant(WIDTH)
                            .imul()
                            .iload(POINT)
                            .loadConstant(WIDTH - 1)
                            .iand()
                            .iadd();
                }),
                () -> isa.spreadBits(() -> {
                    code.aload(FIRST);
                    coordinate.run();
                    code.laload().loadConstant(flipped).lxor();
                    // The call's first vector is reached by the hops that the bits of its point name.
                    for (int number = copyBits; number < BlockTables.HOPS; number++) {
                        hop.accept(number);
                        code.iload(POINT)
                                .loadConstant(WIDTH << number)
                                .idiv()
                                .iconst_1()
                                .iand()
                                .ineg()
                                .i2l()
                                .land()
                                .lxor();
                    }
                }));
        List<Local> copies = new ArrayList<>(List.of(Local.of(code, isa.bits())));
        IntStream.range(0, copyBits).forEach(number -> {
            isa.spreadBits(() -> hop.accept(number));
            Local change = Local.of(code, isa.bits());
            for (Local earlier : List.copyOf(copies)) {
                isa.bitwise(Bitwise.XOR, earlier, change);
                copies.add(Local.of(code, isa.bits()));
            }
        });
        return copies;
    }

    private void compute(Term term, Local i) {
        Term a = term.operand(0);
        switch (term.op()) {
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> {
                List<Local> mask = mask(comparison(term), term);
                reals.put(
                        term,
                        each(
                                isa.real(),
                                copy -> apply(
                                        isa::choose,
                                        real(term.operand(3), copy),
                                        real(term.operand(2), copy),
                                        mask.get(copy))));
            }
            case MAX, MIN ->
                bits.put(
                        term,
                        each(
                                isa.bits(),
                                copy -> isa.bitwise(
                                        term.op() == Op.MAX ? Bitwise.MAX : Bitwise.MIN,
                                        bits(a, copy),
                                        bits(term.operand(1), copy))));
            case MANTISSA ->
                bits.put(
                        term,
                        each(
                                isa.bits(),
                                copy -> isa.bitwise(
                                        Bitwise.OR,
                                        () -> isa.bitwise(Bitwise.AND, bits(a, copy), constantBits(Digits.ALL)),
                                        constantBits(Lanes.ONE_BITS))));
            case EXPONENT ->
                reals.put(term, each(isa.real(), copy -> {
                    isa.bitwise(
                            Bitwise.OR,
                            () -> isa.shift(Bitwise.LSHR, bits(a, copy), Digits.COUNT),
                            constantBits(Double.doubleToLongBits(WHOLE)));
                    isa.toReal();
                    isa.spread(() -> code.loadConstant(WHOLE + Double.MAX_EXPONENT));
                    isa.arithmetic(Op.SUBTRACT);
                }));
            case POWER_OF_TWO ->
                bits.put(
                        term,
                        each(
                                isa.bits(),
                                copy -> isa.shift(
                                        Bitwise.LSHL,
                                        () -> {
                                            real(a, copy).run();
                                            isa.spread(() -> code.loadConstant(WHOLE + Double.MAX_EXPONENT));
                                            isa.arithmetic(Op.ADD);
                                            isa.toBits();
                                        },
                                        Digits.COUNT)));
            default ->
                reals.put(term, each(isa.real(), copy -> {
                    term.operands().forEach(operand -> real(operand, copy).run());
                    isa.arithmetic(term.op());
                }));
        }
        if (stage.inRows.contains(term)) {
            store(term, i);
        }
    }

    private void reduce(Term reduction, Local i) {
        fetch(reduction, i);
        Term term = reduction.operand(0);
        Fusion fusion = Fusion.of(reduction);
        for (int copy = 0; copy < stage.copies; copy++) {
            Local total = Objects.requireNonNull(reals.get(reduction)).get(copy);
            Runnable multiplyAdd = () -> isa.arithmetic(Op.MULTIPLY_ADD);
            switch (fusion) {
                case PRODUCT_INTO_SUM ->
                    apply(multiplyAdd, real(term.operand(0), copy), real(term.operand(1), copy), total);
                case SUM_INTO_PRODUCT -> apply(multiplyAdd, real(term.operand(0), copy), total, total);
                case ADD_WHERE ->
                    apply(
                            isa::addWhere,
                            total,
                            real(term.operand(2), copy),
                            mask(comparison(term), term).get(copy));
                case ADD_WHERE_REACHED ->
                    apply(
                            isa::addWhere,
                            total,
                            real(term.operand(3), copy),
                            mask(Comparison.GE, term).get(copy));
                case NONE -> step(reduction.op().step(), total, real(term, copy));
            }
            total.set();
        }
        if (!held(reduction)) {
            store(reduction, i);
        }
    }

    private void step(Op op, Local total, Runnable term) {
        if (op == Op.MAX || op == Op.MIN) {
            apply(
                    isa::choose,
                    total,
                    term,
                    () -> isa.compare(Comparison.LT, op == Op.MAX ? total : term, op == Op.MAX ? term : total));
        } else {
            apply(() -> isa.arithmetic(op), total, term);
        }
    }

    private static void apply(Runnable operation, Runnable... operands) {
        Arrays.stream(operands).forEach(Runnable::run);
        operation.run();
    }

    private static Comparison comparison(Term choice) {
        return choice.op() == Op.IF_LESS ? Comparison.LT : choice.op() == Op.IF_AT_MOST ? Comparison.LE : Comparison.EQ;
    }

    private List<Local> mask(Comparison comparison, Term choice) {
        return masks.computeIfAbsent(
                new Test(comparison, choice.operand(0), choice.operand(1)),
                test -> each(isa.bits(), copy -> isa.compare(comparison, real(test.a, copy), real(test.b, copy))));
    }

    /** Writes the code for each copy, and keeps the values that it pushes. */
    private List<Local> each(TypeKind kind, IntConsumer push) {
        List<Local> locals = new ArrayList<>();
        for (int copy = 0; copy < stage.copies; copy++) {
            push.accept(copy);
            locals.add(Local.of(code, kind));
        }
        return locals;
    }

    private Runnable real(Term term, int copy) {
        List<Local> known = reals.get(term);
        return known != null ? known.get(copy) : () -> apply(isa::toReal, bits(term, copy));
    }

    private Runnable bits(Term term, int copy) {
        List<Local> known = bits.get(term);
        return known != null
                ? known.get(copy)
                : () -> apply(
                        isa::toBits, Objects.requireNonNull(reals.get(term)).get(copy));
    }

    private Runnable constantBits(long value) {
        return () -> isa.spreadBits(() -> code.loadConstant(value));
    }
}
