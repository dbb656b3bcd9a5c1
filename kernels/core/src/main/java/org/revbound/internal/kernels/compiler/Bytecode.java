package org.revbound.internal.kernels.compiler;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.revbound.internal.kernels.program.Op;

/** What the code generators share. */
public final class Bytecode {
    public static final ClassDesc MATH = ClassDesc.of(Math.class.getName());

    /** A local variable. Running it pushes its value. */
    public record Local(CodeBuilder code, TypeKind kind, int slot) implements Runnable {
        /** A new variable, which takes the value on the stack. */
        public static Local of(CodeBuilder code, TypeKind kind) {
            Local local = new Local(code, kind, code.allocateLocal(kind));
            local.set();
            return local;
        }

        @Override
        public void run() {
            code.loadLocal(kind, slot);
        }

        public void set() {
            code.storeLocal(kind, slot);
        }
    }

    private Bytecode() {}

    /** A public class with a public constructor and the given methods. */
    public static byte[] classFile(ClassDesc name, ClassDesc implemented, Consumer<ClassBuilder> methods) {
        return ClassFile.of()
                .build(
                        name,
                        type -> methods.accept(type.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL)
                                .withInterfaceSymbols(implemented)
                                .withMethodBody(
                                        ConstantDescs.INIT_NAME,
                                        ConstantDescs.MTD_void,
                                        ClassFile.ACC_PUBLIC,
                                        code -> code.aload(0)
                                                .invokespecial(
                                                        CD_Object, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                                                .return_())));
    }

    /** The method of a class that has this name. */
    public static MethodTypeDesc signature(Class<?> owner, String name) {
        Method method = Arrays.stream(owner.getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .describeConstable()
                .orElseThrow();
    }

    /** {@code for (int i = from; i < to; i += step) body(i)}. */
    public static void loop(CodeBuilder code, Runnable from, Runnable to, Runnable step, Consumer<Local> body) {
        from.run();
        Local i = Local.of(code, TypeKind.INT);
        Label test = code.newBoundLabel();
        Label end = code.newLabel();
        i.run();
        to.run();
        code.if_icmpge(end);
        body.accept(i);
        i.run();
        step.run();
        code.iadd();
        i.set();
        code.goto_(test).labelBinding(end);
    }

    /** An operation on plain doubles. */
    public static void arithmetic(CodeBuilder code, Op op) {
        switch (op) {
            case ADD -> code.dadd();
            case SUBTRACT -> code.dsub();
            case MULTIPLY -> code.dmul();
            case DIVIDE -> code.ddiv();
            case ABS, SQRT ->
                code.invokestatic(MATH, op.name().toLowerCase(Locale.ROOT), MethodTypeDesc.of(CD_double, CD_double));
            case MAX, MIN ->
                code.invokestatic(
                        MATH, op.name().toLowerCase(Locale.ROOT), MethodTypeDesc.of(CD_double, CD_double, CD_double));
            default -> throw new IllegalArgumentException("not arithmetic: " + op);
        }
    }
}
