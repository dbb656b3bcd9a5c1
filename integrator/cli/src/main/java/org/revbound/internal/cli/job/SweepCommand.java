package org.revbound.internal.cli.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.InputException;
import org.revbound.internal.cli.figures.PlotOption;
import org.revbound.internal.cli.figures.SweepFigure;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Mixin;

/** A command that may sweep a price or a parameter, and draw the result. */
abstract class SweepCommand extends JobCommand {
    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Mixin
    PlotOption plot = new PlotOption();

    /** The parameter that is swept; empty if none is, or if a price is. */
    abstract Optional<String> parameter();

    /** Refuses to draw a single run. */
    void checkPlot(int runs, String example) {
        if (plot.wanted() && runs == 1) {
            throw new InputException(
                    "--plot draws the result against a price or a parameter; give several, as in " + example);
        }
        plot.check();
    }

    @Override
    public void checkForBatch() {
        super.checkForBatch();
        if (plot.wanted()) {
            throw new InputException("a batch has no --plot; run the command itself for that");
        }
    }

    @Override
    public int run(Terminal terminal) {
        List<Estimate> estimates = new ArrayList<>();
        int code = print(job(terminal), terminal, estimates::add);
        List<Estimate> drawn = estimates.stream()
                .filter(estimate ->
                        estimate.points() > 0 && estimate.violation().isEmpty())
                .toList();
        if (!drawn.isEmpty()) {
            plot.write(() -> SweepFigure.of(drawn, parameter()), terminal);
        }
        return code;
    }
}
