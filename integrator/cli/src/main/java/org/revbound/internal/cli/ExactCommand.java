package org.revbound.internal.cli;

import org.revbound.ClosedForms;
import org.revbound.Validation;
import org.revbound.Values;
import org.revbound.Version;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "exact",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Prints closed forms, convolved bundle revenues and approximation ratios. Nothing is sampled.",
        footerHeading = "%nExamples:%n",
        footer = {"  revbound exact --m 1..10,1000000", "  revbound exact --values 'exp(2),exp(1)' --format json"})
final class ExactCommand implements Action {
    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public int run(Terminal terminal) {
        try (Report report = format.open(terminal)) {
            for (Values goods : values.listOr(terminal, Validation.DEFAULT_GOODS)) {
                ClosedForms forms = ClosedForms.of(goods);
                if (forms.paperBound().isEmpty()) {
                    terminal.note(
                            "the paper has no dual for these values, so the upper bound is the surplus; `revbound bound` finds a tighter one");
                }
                if (forms.bundleRevenue().isEmpty()) {
                    terminal.note(
                            "the bundle has no best price, or its law cannot be convolved here; `integrate revenue --mechanism bundle` estimates it");
                }
                report.add(row(goods, forms));
            }
        }
        return Exit.DONE;
    }

    private static Row row(Values goods, ClosedForms forms) {
        return new Row()
                .data("values", goods.toString())
                .both("m", goods.m())
                .both("upperBound", forms.upperBound())
                .both("surplus", goods.surplus())
                .both("separateRevenue", forms.separateRevenue())
                .both("separateRatio", forms.separateRatio())
                .both("bundlePrice", forms.bundlePrice())
                .data("bundleRevenue", forms.bundleRevenue())
                .shown(
                        "bundleRevenue",
                        Rounded.known(
                                forms.bundleRevenue().orElse(Double.NaN),
                                forms.bundleRevenueError().orElse(0)))
                .both("bundleRatio", forms.bundleRatio())
                .both("gammaStar", forms.gammaStar())
                .both("gOverFactorial", forms.gOverFactorial())
                .both("proportionalRevenue", forms.proportionalRevenue())
                .both("proportionalRatio", forms.proportionalRatio())
                .data("version", Version.current())
                .data("bundleRevenueError", forms.bundleRevenueError());
    }
}
