package org.revbound.internal.kernels.vector.compiled;

import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_long;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Locale;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.program.Op;

/** Plain Java. A mask is a {@code long} of all ones or all zeros, since a branch on random data would be mispredicted. */
record ScalarInstructions(CodeBuilder code) implements Instructions {
    private static final ClassDesc MASKS = ClassDesc.of(Masks.class.getName());

    /** The generated code calls these. */
    static final class Masks {
        private Masks() {}

        static long lt(double a, double b) {
            return a < b ? -1 : 0;
        }

        static long le(double a, double b) {
            return a <= b ? -1 : 0;
        }

        static long eq(double a, double b) {
            return a == b ? -1 : 0;
        }

        static long ge(double a, double b) {
            return a >= b ? -1 : 0;
        }

        static double choose(double otherwise, double then, long mask) {
            return Double.longBitsToDouble(
                    (Double.doubleToRawLongBits(then) & mask) | (Double.doubleToRawLongBits(otherwise) & ~mask));
        }

        static double addWhere(double sum, double term, long mask) {
            return sum + Double.longBitsToDouble(Double.doubleToRawLongBits(term) & mask);
        }
    }

    private void call(ClassDesc owner, String name, ClassDesc result, ClassDesc... parameters) {
        code.invokestatic(owner, name, MethodTypeDesc.of(result, parameters));
    }

    @Override
    public TypeKind real() {
        return TypeKind.DOUBLE;
    }

    @Override
    public TypeKind bits() {
        return TypeKind.LONG;
    }

    @Override
    public void spread(Runnable number) {
        number.run();
    }

    @Override
    public void spreadBits(Runnable number) {
        number.run();
    }

    @Override
    public void load(Runnable arrayAndIndex) {
        arrayAndIndex.run();
        code.daload();
    }

    @Override
    public void loadBits(Runnable arrayAndIndex) {
        arrayAndIndex.run();
        code.laload();
    }

    @Override
    public void store(Runnable value, Runnable arrayAndIndex) {
        arrayAndIndex.run();
        value.run();
        code.dastore();
    }

    @Override
    public void arithmetic(Op op) {
        if (op == Op.MULTIPLY_ADD) {
            call(Bytecode.MATH, "fma", CD_double, CD_double, CD_double, CD_double);
        } else {
            Bytecode.arithmetic(code, op);
        }
    }

    @Override
    public void compare(Comparison comparison, Runnable a, Runnable b) {
        a.run();
        b.run();
        call(MASKS, comparison.name().toLowerCase(Locale.ROOT), CD_long, CD_double, CD_double);
    }

    @Override
    public void choose() {
        call(MASKS, "choose", CD_double, CD_double, CD_double, CD_long);
    }

    @Override
    public void addWhere() {
        call(MASKS, "addWhere", CD_double, CD_double, CD_double, CD_long);
    }

    @Override
    public void toBits() {
        call(CD_Double, "doubleToRawLongBits", CD_long, CD_double);
    }

    @Override
    public void toReal() {
        call(CD_Double, "longBitsToDouble", CD_double, CD_long);
    }

    @Override
    public void bitwise(Bitwise op, Runnable a, Runnable b) {
        a.run();
        b.run();
        switch (op) {
            case AND -> code.land();
            case OR -> code.lor();
            case XOR -> code.lxor();
            default -> call(Bytecode.MATH, op.name().toLowerCase(Locale.ROOT), CD_long, CD_long, CD_long);
        }
    }

    @Override
    public void shift(Bitwise op, Runnable bits, int places) {
        bits.run();
        code.loadConstant(places).with(OperatorInstruction.of(op == Bitwise.LSHL ? Opcode.LSHL : Opcode.LUSHR));
    }
}
