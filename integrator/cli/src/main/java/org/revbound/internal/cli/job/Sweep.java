package org.revbound.internal.cli.job;

import java.util.function.IntFunction;
import org.revbound.Integrator;
import org.revbound.Problem;

/** Integrals that check no claim. */
record Sweep(int size, IntFunction<Problem> problems, IntFunction<Integrator> integrators, Results results)
        implements Job {
    @Override
    public Problem problem(int index) {
        return problems.apply(index);
    }

    @Override
    public Integrator integrator(int index) {
        return integrators.apply(index);
    }
}
