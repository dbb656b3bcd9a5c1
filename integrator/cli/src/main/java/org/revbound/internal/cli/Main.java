package org.revbound.internal.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.revbound.BackendException;
import org.revbound.InputException;
import org.revbound.Version;
import org.revbound.internal.cli.batch.BatchCommand;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.command.Parsing;
import org.revbound.internal.cli.command.Slips;
import org.revbound.internal.cli.command.TypedLists;
import org.revbound.internal.cli.figures.FiguresCommand;
import org.revbound.internal.cli.job.IntegrateCommand;
import org.revbound.internal.cli.job.ValidateCommand;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.kernels.installed.Backends;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns failures into one message and an exit code. */
@Command(
        name = "revbound",
        synopsisSubcommandLabel = "COMMAND",
        description = "Integrates the revenue of selling m goods to one buyer, and dual bounds on the optimum.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound validate",
            "  revbound integrate dual --m 100 --rel-tol 1e-6",
            "  revbound bound --values 'beta(2,3)' --m 10",
            "  revbound compare --values 'exp(2),exp(1)' --menu examples/exponential-lottery.csv",
            "",
            "Exit codes: 0 done, 1 a check failed, 2 bad input, 3 back end unavailable, 4 incomplete."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private static final List<String> COMMANDS = List.of(
            "validate",
            "integrate",
            "exact",
            "bound",
            "certify",
            "compare",
            "figures",
            "points",
            "backends",
            "batch",
            "completion");

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.ofProcess();
        Thread.currentThread().setUncaughtExceptionHandler((_, fault) -> {
            fault.printStackTrace(System.err);
            terminal.note("this is a fault in revbound; please report it with the lines above");
            terminal.exit(Exit.BUG);
        });
        if (Boolean.getBoolean("revbound.tornado.deferred")) {
            Backends.onFirstUseOfDevices(
                    () -> Relaunch.withDevices(System.getProperty("revbound.home") + "/bin/revbound", args, terminal));
        }
        terminal.exit(run(args, terminal));
    }

    public static int run(String[] given, Terminal terminal) {
        try {
            String[] args = Slips.mended(List.of(given)).toArray(String[]::new);
            // Building a command's model is slow, so only the one that is named is built.
            CommandLine line =
                    parser(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS, terminal);
            line.getCommandSpec().version("revbound " + Version.current());
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Exit.DONE;
            }
            TypedLists.notes(List.of(args)).forEach(terminal::note);
            int code = Parsing.selected(parsed, Action.class).run(terminal);
            terminal.flush();
            return code;
        } catch (ParameterException e) {
            return fail(terminal, Exit.BAD_INPUT, usageMessage(e));
        } catch (InputException e) {
            return fail(terminal, Exit.BAD_INPUT, e.getMessage());
        } catch (UncheckedIOException e) {
            return fail(terminal, Exit.BAD_INPUT, FileErrors.describe(e));
        } catch (BackendException e) {
            return fail(terminal, Exit.NO_BACKEND, e.getMessage());
        } catch (OutOfMemoryError e) {
            return fail(
                    terminal,
                    Exit.BAD_INPUT,
                    "out of memory; use fewer --threads, or a larger heap such as JAVA_OPTS=-Xmx8g");
        } finally {
            terminal.out().flush();
        }
    }

    static CommandLine parser(Terminal terminal) {
        return parser(COMMANDS, terminal);
    }

    private static CommandLine parser(List<String> commands, Terminal terminal) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(name -> line.addSubcommand(command(name)));
        return Parsing.configure(line)
                .setUsageHelpWidth(Math.clamp(terminal.screen().width(), 55, 110))
                .setUsageHelpLongOptionsMaxWidth(20)
                .setOut(terminal.out())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static Object command(String name) {
        return switch (name) {
            case "validate" -> new ValidateCommand();
            case "integrate" -> new IntegrateCommand();
            case "exact" -> new ExactCommand();
            case "bound" -> new BoundCommand();
            case "certify" -> new CertifyCommand();
            case "compare" -> new CompareCommand();
            case "figures" -> new FiguresCommand();
            case "points" -> new PointsCommand();
            case "backends" -> new BackendsCommand();
            case "batch" -> new BatchCommand();
            default -> new CompletionCommand();
        };
    }

    private static String usageMessage(ParameterException e) {
        String cause = e.getCause() instanceof InputException input
                        && e.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                ? option.longestName() + ": " + input.getMessage()
                : String.valueOf(e.getMessage());
        String guess = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "; did you mean " + unmatched.getSuggestions().getFirst() + "?"
                : "";
        return Slips.hint(e).orElse(cause + guess) + " (see `"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`)";
    }

    private static int fail(Terminal terminal, int code, @Nullable String message) {
        terminal.out().flush();
        terminal.note(String.valueOf(message));
        return code;
    }
}
