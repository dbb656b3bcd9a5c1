package org.revbound.internal.kernels.device.generated;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.compiler.Bytecode;
import org.revbound.internal.kernels.compiler.Bytecode.Local;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Term;

/**
 * The variables that a work item has while it works on one set of points.
 *
 * @param set the number of its set of consecutive points
 * @param slice the first of its goods. It takes one in {@code slices}
 * @param goods 0 if none of its points counts
 */
record Frame(
        CodeBuilder code, Constants constants, Local replicate, Local set, Local slice, Local slices, Local goods) {
    static final List<String> PARAMETERS = List.of("at", "launch", "sizes", "table", "data", "sums");

    static final int CONTEXT = 0;
    static final int LAUNCH = 1;
    static final int SIZES = 2;
    static final int TABLE = 3;
    static final int DATA = 4;
    static final int SUMS = 5;

    static Local parameter(CodeBuilder code, int index) {
        return new Local(code, TypeKind.REFERENCE, index);
    }

    static void call(CodeBuilder code, Class<?> owner, String name, Runnable... arguments) {
        Arrays.stream(arguments).forEach(Runnable::run);
        code.invokestatic(ClassDesc.of(owner.getName()), name, Bytecode.signature(owner, name));
    }

    void call(Class<?> owner, String name, Runnable... arguments) {
        call(code, owner, name, arguments);
    }

    Local sizes() {
        return parameter(code, SIZES);
    }

    Local table() {
        return parameter(code, TABLE);
    }

    Local data() {
        return parameter(code, DATA);
    }

    Runnable constant(int value) {
        return () -> code.loadConstant(value);
    }

    /** Loads the real constants that the terms need: those of one good, or without one those that all goods share. */
    Map<Term, Local> reals(List<Term> terms, @Nullable Local good) {
        Stream<Term> needed = Stream.concat(
                terms.stream().filter(term -> term.op().looksUp()),
                terms.stream()
                        .flatMap(Constants::realOperands)
                        .filter(term -> term.op() == Op.NUMBER || term.op() == Op.COLUMN));
        return load(needed, constants.reals, good, TypeKind.DOUBLE);
    }

    /** The same for their thresholds on the digits. */
    Map<Term, Local> thresholds(List<Term> terms, @Nullable Local good) {
        return load(
                terms.stream().filter(Constants::comparesDigits).map(term -> term.operand(1)),
                constants.thresholds,
                good,
                TypeKind.LONG);
    }

    private Map<Term, Local> load(Stream<Term> terms, Constants.Region region, @Nullable Local good, TypeKind kind) {
        Map<Term, Local> loaded = new HashMap<>();
        for (Term term : terms.distinct()
                .filter(term -> Constants.variesByGood(term) == (good != null))
                .toList()) {
            code.aload(kind == TypeKind.LONG ? TABLE : DATA).loadConstant(region.first(term));
            if (good != null) {
                code.iload(good.slot())
                        .loadConstant(region.stride())
                        .imul()
                        .loadConstant(Layout.POSITIONS)
                        .iand()
                        .iadd();
            }
            code.arrayLoad(kind);
            loaded.put(term, Local.of(code, kind));
        }
        return loaded;
    }
}
