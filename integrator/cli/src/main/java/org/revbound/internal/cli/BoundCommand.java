package org.revbound.internal.cli;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.revbound.Bound;
import org.revbound.RowRevenue;
import org.revbound.Values;
import org.revbound.Version;
import org.revbound.internal.bound.ScoreBound;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.figures.BoundFigure;
import org.revbound.internal.cli.figures.PlotOption;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.ShapeOption;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Notation;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.SampleRows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "bound",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Prints the range in which the optimal revenue lies, for any values with finite means. Nothing is sampled.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound bound --values 'beta(2,3)' --m 10",
            "  revbound bound --values 'lognormal(0,1)' --m 1..10,100 --plot bound.pdf"
        })
final class BoundCommand implements Action {
    private static final double PROMISED_ERROR = 1e-6;

    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Mixin
    ShapeOption shapes = new ShapeOption();

    @Mixin
    PlotOption plot = new PlotOption();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public int run(Terminal terminal) {
        plot.check();
        List<Values> all = values.list(terminal, shapes.goods());
        if (shapes.goods().isPresent()) {
            all.forEach(goods -> ScoreBound.shapes(shapes.given(), goods.m(), ScoreBound.leastShape(goods.m())));
        }
        List<Bound> bounds = new ArrayList<>();
        terminal.finishOnInterrupt();
        try (Report report = format.open(terminal)) {
            for (int i = 0; i < all.size() && !terminal.cancelled(); i++) {
                Bound.of(all.get(i), terminal, shapes.given()).ifPresent(bound -> {
                    bounds.add(bound);
                    report.add(row(bound));
                    bound.warning().ifPresent(warning -> terminal.note("warning: " + warning));
                    if (bound.scoreBoundError() > PROMISED_ERROR * bound.scoreBound()) {
                        terminal.note("at m = " + bound.m() + " the score bound is known only to within "
                                + Rounded.digits(bound.scoreBoundError(), 2) + ", which the upper bound allows for");
                    }
                });
            }
        }
        if (bounds.size() < all.size()) {
            terminal.note("interrupted after " + bounds.size() + " of " + all.size() + " bounds");
            return Exit.INCOMPLETE;
        }
        plot.write(() -> BoundFigure.of(bounds), terminal);
        return Exit.DONE;
    }

    /** The table rounds each end of the range outwards. */
    private static Row row(Bound bound) {
        Notation notation = Notation.of(bound.upperBound());
        return new Row()
                .data("values", bound.values())
                .shown("values", bound.onRows().map(RowRevenue::samples).orElse(bound.values()))
                .both("m", bound.m())
                .shown("optimum from", notation.digits(bound.lowerBound(), 7, RoundingMode.FLOOR))
                .shown("to", notation.digits(bound.upperBound(), 7, RoundingMode.CEILING))
                .data("upperBound", bound.upperBound())
                .data("boundSource", bound.boundSource())
                .data("scoreBound", bound.scoreBound())
                .data("scoreBoundError", bound.scoreBoundError())
                .data("shapes", bound.shapes())
                .data("paperBound", bound.paperBound())
                .data("surplus", bound.surplus())
                .data("lowerBound", bound.lowerBound())
                .both("mechanism", bound.mechanism())
                .shown("price", Rounded.prices(bound.prices()))
                .data("guaranteedShare", bound.guaranteedShare())
                .shown("earns", Rounded.atLeast(bound.guaranteedShare()))
                .shown("rowRevenue", SampleRows.cell(bound.onRows(), notation))
                .shown("bound from", bound.boundSource().split("[,;]", 2)[0])
                .minor("shape", Rounded.list(bound.shapes(), 3))
                .minor("score bound", notation.digits(bound.scoreBound(), 7))
                .minor("paper's", notation.digits(bound.paperBound().orElse(Double.NaN), 7))
                .minor("surplus", notation.digits(bound.surplus(), 7))
                .data("version", Version.current())
                .data("prices", bound.prices())
                .with(SampleRows.fields(bound.onRows()))
                .data("warning", bound.warning().orElse(null));
    }
}
