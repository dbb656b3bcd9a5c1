package org.revbound.internal.cli.job;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.revbound.Check;
import org.revbound.Estimate;
import org.revbound.RowRevenue;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Notation;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Row;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.SampleRows;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.validate.Suite;

/** A row for each check of a validation, and its verdict. A {@code summary} has a row for each claim instead, and then the checks that did not hold. */
public record CheckResults(Suite suite, Settings settings, boolean summary) implements Results {
    @Override
    public int print(IntFunction<Estimate> estimates, Report report, Terminal terminal) {
        List<Check> checks = new ArrayList<>();
        suite.run(settings, estimates, check -> {
            checks.add(check);
            report.add(summary ? Rows.of(check).hidden() : Rows.of(check));
        });
        if (summary) {
            summarize(checks, report, terminal);
        }
        report.close();
        return conclude(checks, terminal);
    }

    private static void summarize(List<Check> checks, Report report, Terminal terminal) {
        checks.stream()
                .collect(Collectors.groupingBy(Rows::claim, LinkedHashMap::new, Collectors.toList()))
                .forEach((claim, own) -> report.add(row(claim, own)));
        report.footer("the gap is the largest among a claim's integrals; --all lists every check");
        report.close();
        List<Check> others = checks.stream().filter(check -> !check.passed()).toList();
        terminal.out().append(others.isEmpty() ? "" : "\n");
        others.forEach(check -> report.add(Rows.of(check).cellsOnly()));
    }

    private static Row row(String claim, List<Check> checks) {
        IntSummaryStatistics goods = checks.stream().mapToInt(Check::m).summaryStatistics();
        OptionalDouble gap = checks.stream()
                .filter(check -> check.kind() == Check.Kind.INTEGRAL && check.expected() != 0)
                .mapToDouble(check -> Math.abs(check.value() / check.expected() - 1))
                .max();
        return new Row()
                .shown("claim", claim)
                .shown("m", goods.getMin() + (goods.getMax() > goods.getMin() ? " to " + goods.getMax() : ""))
                .shown("held", checks.stream().filter(Check::passed).count() + "/" + checks.size())
                .minor("relative gap", Notation.SCIENTIFIC.digits(gap.orElse(Double.NaN), 2))
                .shown(
                        "verdict",
                        checks.stream().allMatch(Check::passed)
                                ? "ok"
                                : checks.stream().anyMatch(check -> check.verdict() == Check.Verdict.FAILED)
                                        ? "FAILED"
                                        : "INCONCLUSIVE");
    }

    private static int conclude(List<Check> checks, Terminal terminal) {
        long failed = checks.stream()
                .filter(check -> check.verdict() == Check.Verdict.FAILED)
                .count();
        long weak = checks.stream()
                .filter(check -> check.verdict() == Check.Verdict.INCONCLUSIVE)
                .count();
        List<Estimate> estimates =
                checks.stream().flatMap(check -> check.estimate().stream()).toList();
        List<String> dependent = checks.stream()
                .filter(check -> check.verdict() == Check.Verdict.INCONCLUSIVE)
                .flatMap(check -> check.estimate().flatMap(Estimate::onRows).flatMap(RowRevenue::warning).stream())
                .toList();
        estimates.forEach(estimate -> estimate.onRows().ifPresent(rows -> SampleRows.explain(rows, terminal)));
        long blunt = weak - dependent.size();
        long unfinished = checks.stream()
                .filter(check -> check.passed()
                        && check.estimate()
                                .filter(estimate -> !estimate.complete())
                                .isPresent())
                .count();
        String verdict = failed > 0
                ? failed + " of " + checks.size() + " checks FAILED"
                : weak > 0
                        ? (checks.size() - weak) + " of " + checks.size() + " checks held"
                        : "all " + checks.size() + " checks held";
        terminal.note(verdict + "; " + estimates.size() + " are integrals, on " + Rows.hardware(estimates)
                + (blunt > 0
                        ? "; " + blunt
                                + " are INCONCLUSIVE: they could not have shown an error of 1%, for want of points, replicates or an exact value"
                        : "")
                + (dependent.isEmpty() ? "" : "; " + dependent.size() + " are INCONCLUSIVE: " + dependent.getFirst())
                + (unfinished > 0 ? "; " + unfinished + " stopped short of their tolerance or points" : "")
                + (terminal.cancelled() ? "; interrupted before the rest" : ""));
        return failed > 0
                ? Exit.CHECK_FAILED
                : weak + unfinished > 0 || terminal.cancelled() ? Exit.INCOMPLETE : Exit.DONE;
    }
}
