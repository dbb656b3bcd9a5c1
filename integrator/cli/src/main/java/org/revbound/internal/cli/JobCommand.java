package org.revbound.internal.cli;

import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.RunOptions;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Mixin;

/** A command that can run here or as a batch. */
public abstract class JobCommand implements Action {
    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    FormatOption format = new FormatOption();

    public abstract Job job(Terminal terminal);

    public RunOptions runOptions() {
        return run;
    }

    public Format format() {
        return format.value();
    }

    @Override
    public int run(Terminal terminal) {
        Job job = job(terminal);
        terminal.finishOnInterrupt();
        try (Report report = format.open(terminal)) {
            return job.report(index -> job.integrator().integrate(job.problem(index)), report, terminal);
        }
    }
}
