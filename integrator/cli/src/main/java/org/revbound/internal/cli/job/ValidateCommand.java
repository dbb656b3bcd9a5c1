package org.revbound.internal.cli.job;

import java.util.Optional;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.Validation;
import org.revbound.internal.cli.options.AllOption;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.facade.Facades;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Holds every numerical claim of the paper against an independent computation, and cross-checks the revenues of any other values.",
            "By default: m = 1, 2, 3, 10, 100 and 1000, for uniform, equal-rate and mixed-rate exponential values, each integral by the direct method to a relative standard error of 1e-4; and up to m = 10 for a heavy-tailed, a bounded and a discrete family."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound validate",
            "  revbound validate --m 21201 --backend tornado --format json",
            "  revbound validate --values 'lomax(2),beta(2,3),uniform'"
        })
public final class ValidateCommand extends JobCommand {
    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Option(
            names = "--all-utility-forms",
            description = "Integrates the utility form for exponential values also past m = 10. It is slow.")
    boolean allUtilityForms;

    @Mixin
    AllOption all = new AllOption();

    @Override
    public Job job(Terminal terminal) {
        Integrator integrator = run.integrator(terminal);
        Validation validation = values.validation(terminal, allUtilityForms).on(integrator);
        return new Job() {
            @Override
            public Integrator integrator(int index) {
                return validation.tune(integrator, index);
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
            public Optional<String> claim(int index) {
                return Optional.of(Facades.inside(validation).rows().get(index).claim());
            }

            @Override
            public Results results() {
                return new CheckResults(
                        Facades.inside(validation),
                        Facades.inside(integrator),
                        all.wantsSummary(format.value(), terminal));
            }
        };
    }

    public ValuesOptions values() {
        return values;
    }
}
