package org.revbound.internal.kernels.vector.compiled;

import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.vector.loops.Shapes;

/** Calls the Vector API. It names those classes by strings, so that only running the code loads them. */
record SimdInstructions(CodeBuilder code) implements Instructions {
    private static final ClassDesc VECTOR = api("Vector");
    private static final ClassDesc REALS = api("DoubleVector");
    private static final ClassDesc BITS = api("LongVector");
    private static final ClassDesc MASK = api("VectorMask");
    private static final ClassDesc SPECIES = api("VectorSpecies");
    private static final ClassDesc OPERATORS = api("VectorOperators");
    private static final ClassDesc BINARY = OPERATORS.nested("Binary");
    private static final ClassDesc COMPARISON = OPERATORS.nested("Comparison");
    private static final ClassDesc SHAPES = ClassDesc.of(Shapes.class.getName());

    private static ClassDesc api(String name) {
        return ClassDesc.of("jdk.incubator.vector", name);
    }

    private void call(ClassDesc owner, String name, ClassDesc result, ClassDesc... parameters) {
        code.invokevirtual(owner, name, MethodTypeDesc.of(result, parameters));
    }

    private void make(ClassDesc vector, String name, Runnable arguments, ClassDesc... parameters) {
        code.getstatic(SHAPES, vector.equals(REALS) ? "DOUBLES" : "LONGS", SPECIES);
        arguments.run();
        code.invokestatic(vector, name, MethodTypeDesc.of(vector, parameters).insertParameterTypes(0, SPECIES));
    }

    @Override
    public TypeKind real() {
        return TypeKind.REFERENCE;
    }

    @Override
    public TypeKind bits() {
        return TypeKind.REFERENCE;
    }

    @Override
    public void spread(Runnable number) {
        make(REALS, "broadcast", number, CD_double);
    }

    @Override
    public void spreadBits(Runnable number) {
        make(BITS, "broadcast", number, CD_long);
    }

    @Override
    public void load(Runnable arrayAndIndex) {
        make(REALS, "fromArray", arrayAndIndex, CD_double.arrayType(), CD_int);
    }

    @Override
    public void loadBits(Runnable arrayAndIndex) {
        make(BITS, "fromArray", arrayAndIndex, CD_long.arrayType(), CD_int);
    }

    @Override
    public void store(Runnable value, Runnable arrayAndIndex) {
        value.run();
        arrayAndIndex.run();
        call(REALS, "intoArray", CD_void, CD_double.arrayType(), CD_int);
    }

    @Override
    public void arithmetic(Op op) {
        switch (op) {
            case ADD -> call(REALS, "add", REALS, VECTOR);
            case SUBTRACT -> call(REALS, "sub", REALS, VECTOR);
            case MULTIPLY -> call(REALS, "mul", REALS, VECTOR);
            case DIVIDE -> call(REALS, "div", REALS, VECTOR);
            case MULTIPLY_ADD -> call(REALS, "fma", REALS, VECTOR, VECTOR);
            case ABS -> call(REALS, "abs", REALS);
            case SQRT -> call(REALS, "sqrt", REALS);
            default -> throw new IllegalArgumentException("not arithmetic: " + op);
        }
    }

    @Override
    public void compare(Comparison comparison, Runnable a, Runnable b) {
        a.run();
        code.getstatic(OPERATORS, comparison.name(), COMPARISON);
        b.run();
        call(REALS, "compare", MASK, COMPARISON, VECTOR);
    }

    @Override
    public void choose() {
        call(REALS, "blend", REALS, VECTOR, MASK);
    }

    @Override
    public void addWhere() {
        call(REALS, "add", REALS, VECTOR, MASK);
    }

    @Override
    public void toBits() {
        call(REALS, "reinterpretAsLongs", BITS);
    }

    @Override
    public void toReal() {
        call(BITS, "reinterpretAsDoubles", REALS);
    }

    @Override
    public void bitwise(Bitwise op, Runnable a, Runnable b) {
        a.run();
        code.getstatic(OPERATORS, op.name(), OPERATORS.nested("Associative"));
        b.run();
        call(BITS, "lanewise", BITS, BINARY, VECTOR);
    }

    @Override
    public void shift(Bitwise op, Runnable bits, int places) {
        bits.run();
        code.getstatic(OPERATORS, op.name(), BINARY).loadConstant((long) places);
        call(BITS, "lanewise", BITS, BINARY, CD_long);
    }
}
