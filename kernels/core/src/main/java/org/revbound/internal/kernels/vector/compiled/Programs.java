package org.revbound.internal.kernels.vector.compiled;

import java.util.ArrayList;
import java.util.List;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.program.Program;

/** Compiles the programs that one kernel needs, and remembers what code they run. */
public final class Programs {
    private final Points points;
    private final List<Object> shapes = new ArrayList<>();

    public Programs(Points points) {
        this.points = points;
    }

    /** Its machines add up the outputs. */
    public CompiledProgram summing(Program program) {
        return noted(new CompiledProgram(program, points.shuffled(), false));
    }

    /** Its machines write the one output's row for each good, in place of totals. */
    public CompiledProgram forEachGood(Program program) {
        return noted(new CompiledProgram(program, points.shuffled(), true));
    }

    private CompiledProgram noted(CompiledProgram program) {
        shapes.addAll(program.shape());
        return program;
    }

    /** An object for each generated loop, which is the same wherever that loop runs. */
    public List<Object> shapes() {
        return List.copyOf(shapes);
    }
}
