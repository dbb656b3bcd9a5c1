package org.revbound.internal.cli;

import java.util.function.IntFunction;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Terminal;

/** The integrals of one command, and how their estimates are reported. One machine and a batch both go through it. */
public interface Job {
    Integrator integrator();

    int size();

    Problem problem(int index);

    /** Prints the results, asking for each estimate in turn, and returns the exit code. */
    int report(IntFunction<Estimate> estimates, Report report, Terminal terminal);
}
