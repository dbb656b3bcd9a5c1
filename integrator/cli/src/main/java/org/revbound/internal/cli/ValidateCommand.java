package org.revbound.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.revbound.Check;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.Validation;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Holds every numerical claim of the paper against an independent computation.",
            "By default: m = 1, 2, 3, 10, 100 and 1000, for uniform, equal-rate and mixed-rate exponential values, each integral by the direct method to a relative standard error of 1e-4."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound validate",
            "  revbound validate --m 21201 --backend tornado --format json",
            "  revbound validate --values 'exp(3),exp(1),exp(2)'"
        })
final class ValidateCommand extends JobCommand {
    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Option(
            names = "--all-utility-forms",
            description = "Integrates the utility form for exponential values also past m = 10. It is slow.")
    boolean allUtilityForms;

    @Override
    public Job job(Terminal terminal) {
        Validation validation = values.validation(allUtilityForms);
        Integrator integrator = Validation.tune(run.integrator(terminal));
        return new Job() {
            @Override
            public Integrator integrator() {
                return integrator;
            }

            @Override
            public int size() {
                return validation.integrals();
            }

            @Override
            public Problem problem(int index) {
                return validation.problem(index);
            }

            @Override
            public int report(IntFunction<Estimate> estimates, Report report, Terminal terminal) {
                List<Check> checks = new ArrayList<>();
                Consumer<Check> print = check -> {
                    checks.add(check);
                    report.add(Rows.of(check));
                };
                for (int i = 0; i < size() && (i == 0 || !terminal.cancelled()); i++) {
                    print.accept(validation.judge(i, estimates.apply(i)));
                }
                validation.checkClaims(integrator, print);
                report.close();
                return conclude(checks, terminal);
            }
        };
    }

    private static int conclude(List<Check> checks, Terminal terminal) {
        long failed = checks.stream().filter(check -> !check.passed()).count();
        List<Estimate> estimates =
                checks.stream().flatMap(check -> check.estimate().stream()).toList();
        long unfinished =
                estimates.stream().filter(estimate -> !estimate.complete()).count();
        terminal.note((failed == 0
                        ? "all " + checks.size() + " checks held"
                        : failed + " of " + checks.size() + " checks FAILED")
                + "; " + estimates.size() + " are integrals, on " + Rows.hardware(estimates)
                + (unfinished > 0 ? "; " + unfinished + " stopped short of their tolerance or points" : "")
                + (terminal.cancelled() ? "; interrupted before the rest" : ""));
        return failed > 0 ? Exit.CHECK_FAILED : unfinished > 0 || terminal.cancelled() ? Exit.INCOMPLETE : Exit.DONE;
    }
}
