package org.revbound.internal.cli.figures;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Option;

/** The file that a command draws its results to. */
public final class PlotOption {
    @Option(names = "--plot", paramLabel = "FILE", description = "Draws the results to a .pdf, .svg or .png file.")
    @Nullable
    Path file;

    /** Refuses, before any work, a plot that could not be made. */
    public void check() {
        if (file != null) {
            FigureFiles.Kind.of(file);
            if (!Files.isDirectory(Objects.requireNonNull(file.toAbsolutePath().getParent()))
                    || Files.isDirectory(file)) {
                throw new InputException("cannot write " + file + ": "
                        + (Files.isDirectory(file) ? "it is a folder" : "its folder does not exist"));
            }
            Style.requireFonts();
        }
    }

    public boolean wanted() {
        return file != null;
    }

    public void write(Supplier<Figure> figure, Terminal terminal) {
        if (file != null) {
            FigureFiles.writeOne(figure.get(), file);
            terminal.note("wrote " + file);
        }
    }
}
