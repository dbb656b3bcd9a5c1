package org.revbound.internal.cli.command;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.revbound.Formula;
import org.revbound.InputException;

/** A formula as it is given on the command line: its text, or {@code @FILE}. */
public record FormulaText(String text, @Nullable Path file) {
    /** {@code files} finds a file by the name that the user gave it. */
    public static FormulaText of(String argument, Function<String, Path> files) {
        return new FormulaText(argument, argument.startsWith("@") ? files.apply(argument.substring(1)) : null);
    }

    /** {@code option} is where it was given. */
    public Formula parse(String option) {
        if (file != null) {
            return Formula.read(file);
        }
        try {
            return Formula.parse(text);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replaceFirst("the formula", option), e);
        }
    }
}
