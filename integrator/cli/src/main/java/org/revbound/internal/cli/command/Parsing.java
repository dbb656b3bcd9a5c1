package org.revbound.internal.cli.command;

import java.nio.file.Path;
import java.util.function.Function;
import org.revbound.internal.input.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** How every command line is parsed. */
public final class Parsing {
    private Parsing() {}

    /** Call it once the subcommands are added, since it reaches only those. */
    public static CommandLine configure(CommandLine line) {
        return configure(line, Path::of);
    }

    /** {@code files} finds the files that the command names. */
    public static CommandLine configure(CommandLine line, Function<String, Path> files) {
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(FormulaText.class, text -> FormulaText.of(text, files))
                .registerConverter(Path.class, files::apply)
                .registerConverter(Double.class, Numbers::parse)
                .registerConverter(double.class, Numbers::parse);
    }

    /** The innermost command that was named, which must be one that can run. */
    public static <T> T selected(CommandLine.ParseResult parsed, Class<T> type) {
        CommandLine last = parsed.asCommandLineList().getLast();
        Object command = last.getCommand();
        if (!type.isInstance(command)) {
            throw new ParameterException(
                    last,
                    "name one of " + String.join(", ", last.getSubcommands().keySet()));
        }
        return type.cast(command);
    }
}
