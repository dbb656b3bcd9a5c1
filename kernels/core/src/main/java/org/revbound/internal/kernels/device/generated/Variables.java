package org.revbound.internal.kernels.device.generated;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.revbound.internal.kernels.compiler.Bytecode.Local;

/**
 * Numbers that a loop can reach by an index, although they are local variables. TornadoVM keeps variables in registers, but is not reliable
 * with a work item's own arrays.
 */
record Variables(CodeBuilder code, List<Local> each) {
    static Variables of(CodeBuilder code, int count, TypeKind kind, IntConsumer pushFirstValue) {
        List<Local> each = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pushFirstValue.accept(i);
            each.add(Local.of(code, kind));
        }
        return new Variables(code, each);
    }

    Local get(int index) {
        return each.get(index);
    }

    /** Selects by one bit of the index after another. */
    Local pick(Local index) {
        List<Local> left = each;
        for (int bit = 1; left.size() > 1; bit *= 2) {
            List<Local> fewer = new ArrayList<>();
            for (int i = 0; i + 1 < left.size(); i += 2) {
                code.iload(index.slot()).loadConstant(bit).iand();
                choose(code, Opcode.IFEQ, left.get(i), left.get(i + 1));
                fewer.add(Local.of(code, TypeKind.DOUBLE));
            }
            fewer.addAll(left.subList(2 * fewer.size(), left.size()));
            left = fewer;
        }
        return left.getFirst();
    }

    void put(Local index, Local value) {
        for (int i = 0; i < each.size(); i++) {
            code.iload(index.slot()).loadConstant(i);
            choose(code, Opcode.IF_ICMPEQ, value, each.get(i));
            each.get(i).set();
        }
    }

    /** Pushes one of two values, by a test of what is on the stack. */
    static void choose(CodeBuilder code, Opcode test, Runnable then, Runnable otherwise) {
        Label passed = code.newLabel();
        Label end = code.newLabel();
        code.branch(test, passed);
        otherwise.run();
        code.goto_(end).labelBinding(passed);
        then.run();
        code.labelBinding(end);
    }
}
