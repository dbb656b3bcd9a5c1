package org.revbound.internal.cli;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.revbound.Comparison;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Selection;
import org.revbound.Values;
import org.revbound.internal.cli.command.Action;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.options.MechanismOptions;
import org.revbound.internal.cli.options.PriceLists;
import org.revbound.internal.cli.options.RunOptions;
import org.revbound.internal.cli.options.TieOption;
import org.revbound.internal.cli.options.TypedMechanismOptions;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.ComparisonRows;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Shortfalls;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Ranks separate selling, the bundle, Proportional, the Straight-Jacket Auction and your own menus, prices and formulas, whichever apply, on common points.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound compare --m 6",
            "  revbound compare --values 'exp(2),exp(1)' --menu examples/exponential-lottery.csv --rel-tol 1e-5"
        })
final class CompareCommand implements Action {
    @Option(names = "--menu", paramLabel = "FILE", description = "One or more menus to rank with the rest.")
    List<Path> menus = new ArrayList<>();

    @Mixin
    PriceLists lists = new PriceLists();

    @Mixin
    TypedMechanismOptions typed = new TypedMechanismOptions();

    @Mixin
    TieOption ties = new TieOption();

    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public int run(Terminal terminal) {
        Integrator integrator = run.integrator(terminal);
        List<Mechanism> own = ownMechanisms();
        List<Values> all = values.list(
                terminal,
                own.stream()
                        .flatMapToInt(mechanism -> mechanism.goods().stream())
                        .findFirst());
        List<Estimate> estimates = new ArrayList<>();
        terminal.finishOnInterrupt();
        try (Report report = format.open(terminal)) {
            for (int i = 0; i < all.size() && (i == 0 || !terminal.cancelled()); i++) {
                Values goods = all.get(i);
                own.forEach(mechanism -> MechanismOptions.explain(mechanism, goods, terminal));
                Comparison comparison = Comparison.of(
                        integrator,
                        goods,
                        Stream.concat(Comparison.standardMechanisms(goods).stream(), own.stream())
                                .map(ties::applied)
                                .toList());
                for (int rank = 0; rank < comparison.ranking().size(); rank++) {
                    report.add(ComparisonRows.of(comparison, rank));
                    estimates.add(comparison.ranking().get(rank).revenue());
                }
                ties.explain(comparison, terminal);
                report.footer("m = " + goods.m() + ": the upper bound is "
                        + Rounded.digits(comparison.upperBound(), 7, RoundingMode.CEILING) + ", from "
                        + comparison.boundSource());
            }
        }
        int code = Shortfalls.explain(estimates, terminal);
        return terminal.cancelled() && code == Exit.DONE ? Exit.INCOMPLETE : code;
    }

    private List<Mechanism> ownMechanisms() {
        List<Selection> selections = values.selections().of("--menu");
        boolean clash = menus.stream().map(Path::getFileName).distinct().count() < menus.size();
        List<Mechanism> own = new ArrayList<>();
        for (int i = 0; i < menus.size(); i++) {
            Mechanism menu = Mechanism.readMenu(menus.get(i), selections.get(i));
            own.add(clash ? menu.named(fullName(menus.get(i), selections.get(i))) : menu);
        }
        lists.separate().map(separate -> separate.named("prices")).ifPresent(own::add);
        lists.sizePrices().ifPresent(own::add);
        own.addAll(typed.toCompare());
        return own;
    }

    /** Menus go by their file names. Where two share one, they go by their paths, sheets and columns. */
    private static String fullName(Path file, Selection selection) {
        List<String> parts = Stream.concat(selection.sheet().stream(), selection.columns().stream())
                .toList();
        return file + (parts.isEmpty() ? "" : "[" + String.join(",", parts) + "]");
    }
}
