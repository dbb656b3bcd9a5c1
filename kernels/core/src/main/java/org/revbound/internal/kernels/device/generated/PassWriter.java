package org.revbound.internal.kernels.device.generated;

import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.compiler.Bytecode.Local;
import org.revbound.internal.kernels.compiler.Schedule;
import org.revbound.internal.kernels.device.body.DeviceMath;
import org.revbound.internal.kernels.device.body.PointTable;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Scope;
import org.revbound.internal.kernels.program.Term;

/**
 * Writes one pass over a work item's goods, for all its points side by side. Integers serve wherever they can, since a consumer GPU has few
 * units for double precision. They are added to the real totals after each run of goods, before they can overflow.
 */
final class PassWriter {
    /** How a reduction adds up within a run. */
    private enum Kind {
        REAL,
        /** It adds 0 or 1. */
        COUNT,
        /** It adds the digits. */
        DIGITS,
        /** It adds the larger of the digits and a number of the buyer's. */
        LARGER_DIGITS;

        static Kind of(Term reduction) {
            Term term = reduction.operand(0);
            if (reduction.op() != Op.SUM) {
                return REAL;
            }
            if (Constants.comparesDigits(term)
                    && term.operand(2).is(0)
                    && term.operand(3).is(1)) {
                return COUNT;
            }
            boolean larger = term.op() == Op.MAX
                    && term.operand(0).op() == Op.DIGITS
                    && term.operand(1).scope() == Scope.BUYER;
            return larger ? LARGER_DIGITS : term.op() == Op.DIGITS ? DIGITS : REAL;
        }
    }

    private final TaskWriter task;
    private final Frame frame;
    private final CodeBuilder code;
    private final Schedule.Round round;
    private final List<Term> reductions;
    private final Map<Term, Variables> inRun = new LinkedHashMap<>();
    private final Map<Term, Variables> cuts = new HashMap<>();

    PassWriter(TaskWriter task, Frame frame, Schedule.Round round) {
        this.task = task;
        this.frame = frame;
        this.code = frame.code();
        this.round = round;
        this.reductions =
                round.eachGood().stream().filter(term -> term.op().reduces()).toList();
    }

    void write() {
        for (Term reduction : reductions) {
            if (Kind.of(reduction) == Kind.LARGER_DIGITS) {
                Variables cut = task.variables(reduction.operand(0).operand(1));
                cuts.put(
                        reduction,
                        Variables.of(
                                code,
                                task.points(),
                                TypeKind.LONG,
                                point -> frame.call(DeviceMath.class, "whole", cut.get(point))));
            }
        }
        if (round.eachRun().isEmpty() && reductions.stream().allMatch(reduction -> Kind.of(reduction) == Kind.REAL)) {
            loop(frame.slice(), frame.goods());
            return;
        }
        Runnable length = () -> code.iload(frame.slices().slot())
                .loadConstant(Digits.SAFE_FACTORS)
                .imul();
        Bytecode.loop(code, frame.slice(), frame.goods(), length, start -> {
            length.run();
            code.iload(start.slot())
                    .iadd()
                    .iload(frame.goods().slot())
                    .invokestatic(Bytecode.MATH, "min", MethodTypeDesc.of(CD_int, CD_int, CD_int));
            run(start, Local.of(code, TypeKind.INT));
        });
    }

    private void run(Local start, Local end) {
        for (Term reduction : reductions) {
            if (Kind.of(reduction) != Kind.REAL) {
                boolean count = Kind.of(reduction) == Kind.COUNT;
                inRun.put(
                        reduction,
                        Variables.of(
                                code,
                                task.points(),
                                count ? TypeKind.INT : TypeKind.LONG,
                                _ -> code.iconst_0().conversion(TypeKind.INT, count ? TypeKind.INT : TypeKind.LONG)));
            } else if (reduction.op() == Op.RUN_PRODUCT) {
                task.declare(reduction, 1);
            }
        }
        loop(start, end);
        inRun.forEach((reduction, wholes) -> IntStream.range(0, task.points()).forEach(point -> {
            Local total = task.variables(reduction).get(point);
            total.run();
            wholes.get(point).run();
            code.conversion(wholes.get(point).kind(), TypeKind.DOUBLE).dadd();
            total.set();
        }));
        task.forEachPoint(frame, round.eachRun(), frame.constant(0), frame.constant(task.points()), _ -> {});
    }

    private void loop(Local start, Local end) {
        List<Term> terms = round.eachGood();
        Map<Term, Local> sharedReals = frame.reals(terms, null);
        Map<Term, Local> sharedThresholds = frame.thresholds(terms, null);
        Bytecode.loop(code, start, end, frame.slices(), good -> {
            Map<Term, Local> reals = frame.reals(terms, good);
            Map<Term, Local> thresholds = frame.thresholds(terms, good);
            reals.putAll(sharedReals);
            thresholds.putAll(sharedThresholds);
            List<Local> digits = digits(good);
            for (int point = 0; point < task.points(); point++) {
                for (Term known : terms.stream()
                        .flatMap(term -> term.operands().stream())
                        .filter(term -> term.scope() == Scope.BUYER)
                        .toList()) {
                    reals.put(known, task.variables(known).get(point));
                }
                addPoint(new PointWriter(frame, reals, thresholds), point, digits.get(point));
            }
        });
    }

    /** A look-up gives the first point's digits, and each other point is one XOR from an earlier one. */
    private List<Local> digits(Local good) {
        Runnable coordinate =
                () -> code.iload(good.slot()).loadConstant(task.firstRank()).iadd();
        frame.call(PointTable.class, "first", frame.table(), frame.sizes(), frame.replicate(), frame.set(), coordinate);
        code.loadConstant(commonFlip()).lxor();
        List<Local> digits = new ArrayList<>(List.of(Local.of(code, TypeKind.LONG)));
        frame.call(PointTable.class, "rows", frame.sizes(), frame.replicate(), coordinate);
        Local rows = Local.of(code, TypeKind.INT);
        for (int bit = 0; digits.size() < task.points(); bit++) {
            code.aload(Frame.TABLE).iload(rows.slot()).loadConstant(bit).iadd().laload();
            Local change = Local.of(code, TypeKind.LONG);
            for (Local earlier : List.copyOf(digits)) {
                code.lload(earlier.slot()).lload(change.slot()).lxor();
                digits.add(Local.of(code, TypeKind.LONG));
            }
        }
        return digits;
    }

    /** Without a shuffle, the digits that the pass flips first are flipped once for all the points. */
    private long commonFlip() {
        return round.eachGood().stream()
                .filter(term -> term.op() == Op.DIGITS && !task.shuffled())
                .mapToLong(PassWriter::flip)
                .findFirst()
                .orElse(0);
    }

    private static long flip(Term digits) {
        return (Long) Objects.requireNonNull(digits.data());
    }

    private void addPoint(PointWriter writer, int point, Local digits) {
        for (Term term : round.eachGood()) {
            if (term.op() == Op.DIGITS) {
                if (task.shuffled()) {
                    frame.call(Digits.class, "shuffle", digits);
                } else {
                    digits.run();
                }
                code.loadConstant(flip(term) ^ commonFlip()).lxor();
                writer.digits(term);
            } else if (term.op().reduces()) {
                reduce(writer, term, point);
            } else {
                writer.compute(term);
            }
        }
    }

    private void reduce(PointWriter writer, Term reduction, int point) {
        Term term = reduction.operand(0);
        Local total = inRun.getOrDefault(reduction, task.variables(reduction)).get(point);
        switch (Kind.of(reduction)) {
            case REAL -> writer.real(term).run();
            case COUNT -> writer.choose(term, code::iconst_0, code::iconst_1);
            case DIGITS -> writer.whole(term).run();
            case LARGER_DIGITS ->
                code.lload(writer.whole(term.operand(0)).slot())
                        .lload(Objects.requireNonNull(cuts.get(reduction))
                                .get(point)
                                .slot())
                        .invokestatic(Bytecode.MATH, "max", MethodTypeDesc.of(CD_long, CD_long, CD_long));
        }
        total.run();
        switch (total.kind()) {
            case INT -> code.iadd();
            case LONG -> code.ladd();
            default -> Bytecode.arithmetic(code, reduction.op().step());
        }
        total.set();
    }
}
