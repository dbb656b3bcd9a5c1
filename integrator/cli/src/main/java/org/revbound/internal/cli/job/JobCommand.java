package org.revbound.internal.cli.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.revbound.Estimate;
import org.revbound.InputException;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.command.Parsing;
import org.revbound.internal.cli.command.Slips;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.RunOptions;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** A command that can run here or as a batch. */
public abstract class JobCommand implements Action {
    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    FormatOption format = new FormatOption();

    /** Parses a {@code validate} or {@code integrate} command without running it. {@code files} finds the files that it names. */
    public static JobCommand parse(List<String> given, Function<String, Path> files) {
        List<String> args = Slips.mended(given);
        Object command =
                switch (args.isEmpty() ? "" : args.getFirst()) {
                    case "validate" -> new ValidateCommand();
                    case "integrate" -> new IntegrateCommand();
                    default ->
                        throw new InputException("a batch runs a validate or integrate command; put one after --");
                };
        CommandLine line =
                new CommandLine(CommandLine.Model.CommandSpec.create().name("revbound")).addSubcommand(command);
        Parsing.configure(line, files);
        return Parsing.selected(line.parseArgs(args.toArray(String[]::new)), JobCommand.class);
    }

    public abstract Job job(Terminal terminal);

    /** Refuses what a batch cannot do. */
    public void checkForBatch() {
        if (run.hasTimeLimit()) {
            throw new InputException(
                    "a batch cannot repeat a run with --time-limit; give --points or a tolerance, and limit the time with the scheduler");
        }
    }

    public RunOptions runOptions() {
        return run;
    }

    public Format format() {
        return format.value();
    }

    @Override
    public int run(Terminal terminal) {
        return print(job(terminal), terminal, _ -> {});
    }

    int print(Job job, Terminal terminal, Consumer<Estimate> seen) {
        terminal.finishOnInterrupt();
        try (job;
                Report report = format.open(terminal)) {
            return job.results()
                    .print(
                            index -> {
                                Estimate estimate = job.estimate(index);
                                seen.accept(estimate);
                                return estimate;
                            },
                            report,
                            terminal);
        }
    }
}
