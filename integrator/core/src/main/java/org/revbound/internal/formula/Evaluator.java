package org.revbound.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.program.Interpreter;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Program;
import org.revbound.internal.kernels.program.Term;

/** Interprets a program for one buyer at a time, on any number of threads. */
final class Evaluator {
    /** The time of one operation on one number, of a term's bookkeeping, and of a library's special function, in the units of a kernel's cost. */
    private static final double OPERATION = 60;

    private static final double TERM = 300;
    private static final double SPECIAL_FUNCTION = 4000;

    /** One thread's interpreter, with the last values and their ranks. */
    private record State(Interpreter interpreter, double[] values, double[] ranks) {}

    private final Program program;
    private final List<Law> laws;
    private final List<Term> varying;
    private final boolean needsRanks;
    private final ThreadLocal<State> states;

    Evaluator(Program program, List<Law> laws) {
        this.program = program;
        this.laws = laws;
        this.varying = Term.inOrder(program.outputs(), term -> term.scope().fixed());
        this.needsRanks = Stream.concat(
                        program.outputs().stream(),
                        varying.stream()
                                .filter(term -> term.op() != Op.VALUE_OF)
                                .flatMap(term -> term.operands().stream()))
                .anyMatch(term -> term.op() == Op.RANK || term.op() == Op.COORDINATE);
        this.states = ThreadLocal.withInitial(() ->
                new State(new Interpreter(program), Goods.filled(laws.size(), Double.NaN), new double[laws.size()]));
    }

    List<Term> outputs() {
        return program.outputs();
    }

    Term output(int index) {
        return outputs().get(index);
    }

    double cost() {
        return varying.stream()
                .mapToDouble(term -> TERM
                        + (term.op().compareTo(Op.PHI) >= 0 && !term.op().reduces() ? SPECIAL_FUNCTION : OPERATION)
                                * (term.scope().perGood() || term.op().reduces() ? laws.size() : 1))
                .sum();
    }

    Interpreter at(double[] point, double[] values) {
        Interpreter interpreter = states.get().interpreter;
        interpreter.at(point, values);
        return interpreter;
    }

    /** A search moves one value at a time, so only that one's rank is found again. */
    Interpreter at(double[] values) {
        State state = states.get();
        for (int j = 0; j < values.length && needsRanks; j++) {
            if (values[j] != state.values[j]) {
                state.values[j] = values[j];
                state.ranks[j] = laws.get(j).atMost(values[j]);
            }
        }
        return at(state.ranks, values);
    }

    /** One number stands for all the goods. */
    static void copy(double[] result, double[] forEachGood) {
        if (result.length == forEachGood.length) {
            System.arraycopy(result, 0, forEachGood, 0, result.length);
        } else {
            Arrays.fill(forEachGood, result[0]);
        }
    }
}
