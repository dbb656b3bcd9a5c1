package org.revbound.internal.kernels.device.generated;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.compiler.Bytecode.Local;
import org.revbound.internal.kernels.device.body.DeviceMath;
import org.revbound.internal.kernels.device.body.GoodValues;
import org.revbound.internal.kernels.fit.CellTable;
import org.revbound.internal.kernels.fit.LogTable;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;

/** Writes the terms of one point, into local variables. */
final class PointWriter {
    private final CodeBuilder code;
    private final Frame frame;
    private final Map<Term, Runnable> reals;
    private final Map<Term, Local> wholes;

    /**
     * @param reals what is known already: constants, tables' positions, and terms from earlier steps
     * @param wholes the same for integers: digits and thresholds
     */
    PointWriter(Frame frame, Map<Term, ? extends Runnable> reals, Map<Term, Local> wholes) {
        this.code = frame.code();
        this.frame = frame;
        this.reals = new HashMap<>(reals);
        this.wholes = new HashMap<>(wholes);
    }

    Runnable real(Term term) {
        return term.op() == Op.LITERAL
                ? () -> code.loadConstant(term.constant(0))
                : Objects.requireNonNull(reals.get(term));
    }

    Local whole(Term term) {
        return Objects.requireNonNull(wholes.get(term));
    }

    /** Notes the digits that are on the stack, as a rank's or a coordinate's. */
    void digits(Term term) {
        Local digits = Local.of(code, TypeKind.LONG);
        wholes.put(term, digits);
        reals.put(term, () -> {
            code.lload(digits.slot()).l2d();
            if (term.op() == Op.COORDINATE) {
                code.loadConstant(0x1p-52).dmul();
            }
        });
    }

    /** A sum that is given here is one over the runs of goods, and takes in this run. */
    void compute(Term term) {
        Term a = term.operand(0);
        switch (term.op()) {
            case IF_LESS, IF_AT_MOST, IF_EQUAL -> choose(term, real(term.operand(2)), real(term.operand(3)));
            case MULTIPLY_ADD -> {
                real(a).run();
                real(term.operand(1)).run();
                code.dmul();
                real(term.operand(2)).run();
                code.dadd();
            }
            case SUM -> {
                real(a).run();
                real(term).run();
                code.dadd();
            }
            case STANDARD_EXPONENTIAL -> frame.call(DeviceMath.class, "negativeLog", frame.data(), whole(a));
            case EXPONENT -> frame.call(DeviceMath.class, "exponent", frame.data(), real(a));
            case POWER_OF_TWO -> frame.call(DeviceMath.class, "powerOfTwo", frame.data(), real(a));
            case AT_RANK ->
                frame.call(
                        GoodValues.class,
                        fitted(term) ? "continuous" : "atRank",
                        frame.data(),
                        position(term),
                        whole(a));
            case LOOK_UP ->
                frame.call(
                        GoodValues.class,
                        fitted(term) ? "atLogarithm" : "lookUp",
                        frame.data(),
                        position(term),
                        real(a));
            default -> {
                term.operands().forEach(operand -> real(operand).run());
                Bytecode.arithmetic(code, term.op());
            }
        }
        reals.put(term, Local.of(code, TypeKind.DOUBLE));
    }

    /** Pushes one of two values, by a term's comparison. */
    void choose(Term term, Runnable then, Runnable otherwise) {
        if (Constants.comparesDigits(term)) {
            code.lload(whole(term.operand(0)).slot())
                    .lload(whole(term.operand(1)).slot())
                    .lcmp();
            Variables.choose(code, Opcode.IFLT, then, otherwise);
            return;
        }
        // TornadoVM has only "less" and "equal", and drops what a comparison says of NaN. So a <= b is a < b or a == b.
        compare(term, term.op() == Op.IF_LESS ? Opcode.IFLT : Opcode.IFEQ, then, otherwise);
        if (term.op() == Op.IF_AT_MOST) {
            compare(term, Opcode.IFLT, then, Local.of(code, TypeKind.DOUBLE));
        }
    }

    private void compare(Term term, Opcode test, Runnable then, Runnable otherwise) {
        real(term.operand(0)).run();
        real(term.operand(1)).run();
        code.dcmpg();
        Variables.choose(code, test, then, otherwise);
    }

    private static boolean fitted(Term lookUp) {
        return lookUp.tables().items().stream()
                .allMatch(table -> table instanceof CellTable || table instanceof LogTable);
    }

    /** Until a look-up is computed, its entry is its table's position. */
    private Runnable position(Term lookUp) {
        Runnable stored = real(lookUp);
        return () -> {
            stored.run();
            code.d2i();
        };
    }
}
