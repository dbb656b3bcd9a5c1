package org.revbound.internal.cli.figures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.revbound.Integrator;
import org.revbound.Method;
import org.revbound.Version;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.Counts;
import org.revbound.internal.cli.options.HardwareOptions;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws all figures. */
@Command(
        name = "figures",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Draws the paper's three figures, the score bound and the error against points, as PDF, SVG, PNG and CSV, with report.html.",
        footerHeading = "%nExample:%n",
        footer = "  revbound figures --out figures")
public final class FiguresCommand implements Action {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to. It is made if need be.")
    Path folder = Path.of("");

    @Option(
            names = "--points",
            paramLabel = "N",
            description =
                    "Points in each of 16 replicates, for Figures 1 and 3. Default: 256, so few that the error bars show.")
    String points = "256";

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    long seed = 1;

    @Mixin
    HardwareOptions hardware = new HardwareOptions();

    @Override
    public int run(Terminal terminal) {
        long count = Counts.points(points, terminal);
        Integrator integrator = hardware.integrator()
                .withSeed(seed)
                .withPoints(count)
                .withMethod(Method.DIRECT)
                .withMonitor(terminal);
        Style.requireFonts();
        RatioFigures ratios = new RatioFigures(integrator);
        HtmlReport report = new HtmlReport();
        for (Supplier<Figure> drawing : List.<Supplier<Figure>>of(
                ratios::uniform,
                DualFigure::draw,
                ratios::exponential,
                BoundFigure::uniform,
                new ConvergenceFigure(integrator)::draw)) {
            Figure figure = drawing.get();
            report.add(figure, FigureFiles.write(figure, folder));
        }
        Path page = folder.resolve("report.html");
        try {
            Files.writeString(
                    page,
                    report.page("Made by revbound " + Version.current() + " with seed " + seed
                            + ". The intervals are 99% ones from 16 replicates of " + count
                            + " scrambled Sobol points."));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + page, e);
        }
        terminal.note("wrote " + page + ", and each figure beside it as PDF, SVG, PNG and CSV");
        return Exit.DONE;
    }
}
