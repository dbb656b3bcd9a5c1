package org.revbound.internal.cli.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.revbound.Breakdown;
import org.revbound.Estimate;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Notation;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Shortfalls;
import org.revbound.internal.cli.output.Terminal;

/** Each estimate with its breakdown: nested in JSON, a row for each option in CSV, and a second table otherwise. */
record BreakdownResults(int count, Format format, IntFunction<Breakdown> breakdowns) implements Results {
    private static final int MOST_NUMBERS_SHOWN = 40;

    @Override
    public int print(IntFunction<Estimate> estimates, Report report, Terminal terminal) {
        List<Estimate> done = new ArrayList<>();
        boolean trusted = true;
        for (int i = 0; i < count && (i == 0 || !terminal.cancelled()); i++) {
            Estimate estimate = estimates.apply(i);
            done.add(estimate);
            Breakdown breakdown = breakdowns.apply(i);
            breakdown
                    .warning()
                    .filter(_ -> !breakdown.warning().equals(estimate.warning()))
                    .ifPresent(terminal::note);
            trusted &= breakdown.warning().isEmpty();
            switch (format) {
                case JSON ->
                    report.add(Rows.of(estimate)
                            .data(
                                    "breakdown",
                                    totals(breakdown)
                                            .data(
                                                    "options",
                                                    breakdown.options().stream()
                                                            .map(BreakdownResults::row)
                                                            .toList())
                                            .data(
                                                    "neverChosen",
                                                    breakdown.neverChosen().stream()
                                                            .map(Breakdown.Option::number)
                                                            .toList())));
                case CSV ->
                    breakdown
                            .options()
                            .forEach(option ->
                                    report.add(Rows.of(estimate, row(option).with(totals(breakdown)))));
                case TABLE -> {
                    terminal.out().append(i == 0 ? "" : "\n");
                    tables(estimate, breakdown, report, terminal);
                }
            }
        }
        int code = Shortfalls.explain(done, terminal);
        return code == Exit.DONE && (!trusted || terminal.cancelled()) ? Exit.INCOMPLETE : code;
    }

    private static void tables(Estimate estimate, Breakdown breakdown, Report report, Terminal terminal) {
        report.add(Rows.of(estimate));
        report.close();
        terminal.out().append('\n');
        breakdown.options().stream().filter(Breakdown.Option::chosen).forEach(option -> report.add(row(option)));
        List<Breakdown.Option> never = breakdown.neverChosen();
        if (!never.isEmpty()) {
            report.footer("never chosen (each by under "
                    + Notation.PLAIN.error(100 * never.getFirst().buyerShare().high()) + "% of buyers): "
                    + (never.size() == 1 ? "option " : never.size() + " options: ")
                    + never.stream()
                            .limit(MOST_NUMBERS_SHOWN)
                            .map(option -> Integer.toString(option.number()))
                            .collect(Collectors.joining(", "))
                    + (never.size() > MOST_NUMBERS_SHOWN ? ", ... (--format json lists all)" : ""));
        }
        report.footer("buyer's surplus " + shown(breakdown.buyerSurplus()) + "; welfare " + shown(breakdown.welfare()));
        report.footer("from " + breakdown.replicates() + " x " + breakdown.points() + " buyers");
        report.close();
    }

    private static double halfWidth(Breakdown.Interval interval) {
        return Math.max(interval.high() - interval.estimate(), interval.estimate() - interval.low());
    }

    private static String shown(Breakdown.Interval interval) {
        return Double.isFinite(halfWidth(interval))
                ? Rounded.both(interval.estimate(), halfWidth(interval))
                : "unknown";
    }

    private static Row row(Breakdown.Option option) {
        return new Row()
                .both("option", option.number())
                .both("label", option.label())
                .data("price", option.price())
                .shown("price", Rounded.prices(List.of(option.price())))
                .data("chosen", option.chosen())
                .with(fields("buyerShare", option.buyerShare()))
                .with(fields("revenueShare", option.revenueShare()))
                .with(percent("buyers", option.buyerShare()))
                .with(percent("revenue", option.revenueShare()));
    }

    private static Row percent(String heading, Breakdown.Interval share) {
        return new Row()
                .shown("% of " + heading, Notation.PLAIN.within(100 * share.estimate(), 100 * halfWidth(share)))
                // Headings must differ.
                .shown(heading.equals("buyers") ? "+-" : " +-", Notation.PLAIN.error(100 * halfWidth(share)));
    }

    private static Row totals(Breakdown breakdown) {
        return fields("buyerSurplus", breakdown.buyerSurplus())
                .with(fields("welfare", breakdown.welfare()))
                .data("buyers", breakdown.points() * breakdown.replicates());
    }

    private static Row fields(String name, Breakdown.Interval interval) {
        return new Row()
                .data(name, interval.estimate())
                .data(name + "CiLow", interval.low())
                .data(name + "CiHigh", interval.high());
    }
}
