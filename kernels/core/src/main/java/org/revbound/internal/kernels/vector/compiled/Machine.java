package org.revbound.internal.kernels.vector.compiled;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.List;
import org.revbound.internal.kernels.vector.loops.Block;
import org.revbound.internal.kernels.vector.loops.BlockFunction;

/** One thread's rows for a {@link CompiledProgram}, and the steps that fill them. Evaluating a block adds each output to its row of totals. */
public final class Machine implements BlockFunction {
    /** A part of a program, which threads share. */
    interface Step {
        Action prepare(double[] rows);
    }

    /** A step on one thread's rows. */
    interface Action {
        /** A step for the buyer is given the goods from 0 to 1. */
        void run(Block block, int from, int to);
    }

    private final CompiledProgram program;
    private final double[] rows;
    private final Action[] actions;

    Machine(CompiledProgram program) {
        this.program = program;
        this.rows = new double[program.layout().length()];
        this.actions = prepare(program.steps(), rows);
    }

    static Action[] prepare(List<Step> steps, double[] rows) {
        return steps.stream().map(step -> step.prepare(rows)).toArray(Action[]::new);
    }

    static void run(Action[] actions, Block block, int from, int to) {
        for (Action action : actions) {
            action.run(block, from, to);
        }
    }

    @Override
    public void add(Block block) {
        run(actions, block, 0, 1);
    }

    /** Each output's totals in turn, or the row of each good. The other rows follow. */
    @Override
    public double[] totals() {
        return rows;
    }

    @Override
    public double[] units() {
        return program.units();
    }

    /** Gives the program's input a value for each point. */
    public void setInput(double[] values) {
        program.input().ifPresent(at -> System.arraycopy(values, 0, rows, at, BLOCK));
    }
}
