package org.revbound.internal.cli;

import java.util.Optional;
import org.revbound.ClosedForms;
import org.revbound.RowRevenue;
import org.revbound.Validation;
import org.revbound.Values;
import org.revbound.Version;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Notation;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.SampleRows;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.facade.Facades;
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
                Optional<Exact> bundle = forms.bundleRevenue().stream()
                        .mapToObj(revenue ->
                                new Exact(revenue, forms.bundleRevenueError().orElseThrow()))
                        .findFirst();
                BundleLaw.limitsNote(Facades.inside(goods).laws(), bundle).ifPresent(terminal::note);
                Optional<String> warning = forms.warning();
                warning.ifPresent(text -> terminal.note("warning: " + text));
                report.add(row(goods, forms).data("warning", warning.orElse(null)));
            }
        }
        return Exit.DONE;
    }

    private static Row row(Values goods, ClosedForms forms) {
        Optional<RowRevenue> separate = forms.separateOnRows();
        Optional<RowRevenue> bundle = forms.bundleOnRows();
        Notation notation = Notation.of(forms.upperBound());
        return new Row()
                .data("values", goods.toString())
                .shown("values", separate.map(RowRevenue::samples).orElse(""))
                .both("m", goods.m())
                .both("upperBound", forms.upperBound())
                .both("surplus", goods.surplus())
                .both("separateRevenue", forms.separateRevenue())
                .shown("separateRowRevenue", SampleRows.cell(separate, notation))
                .both("separateRatio", forms.separateRatio())
                .both("bundlePrice", forms.bundlePrice())
                .data("bundleRevenue", forms.bundleRevenue())
                .shown(
                        "bundleRevenue",
                        notation.known(
                                forms.bundleRevenue().orElse(Double.NaN),
                                forms.bundleRevenueError().orElse(0)))
                .shown("bundleRowRevenue", SampleRows.cell(bundle, notation))
                .both("bundleRatio", forms.bundleRatio())
                .both("gammaStar", forms.gammaStar())
                .both("gOverFactorial", forms.gOverFactorial())
                .both("proportionalRevenue", forms.proportionalRevenue())
                .both("proportionalRatio", forms.proportionalRatio())
                .data("version", Version.current())
                .data("bundleRevenueError", forms.bundleRevenueError())
                .with(SampleRows.fields("separateRowRevenue", separate))
                .with(SampleRows.fields("bundleRowRevenue", bundle));
    }
}
