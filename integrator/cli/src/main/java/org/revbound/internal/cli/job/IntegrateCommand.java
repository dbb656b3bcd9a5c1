package org.revbound.internal.cli.job;

import java.util.List;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.cli.options.DualOptions;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "integrate",
        description = "Integrates a dual objective or a mechanism's revenue.",
        subcommands = {IntegrateCommand.DualObjective.class, RevenueCommand.class},
        footerHeading = "%nExamples:%n",
        footer = {"  revbound integrate dual --m 100", "  revbound integrate revenue --mechanism bundle --m 100"})
public final class IntegrateCommand {
    @Command(
            name = "dual",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Integrates a dual objective: an upper bound on the optimal revenue.",
            footerHeading = "%nExamples:%n",
            footer = {
                "  revbound integrate dual --m 2,10,1000 --points 2^16",
                "  revbound integrate dual --values 'exp(2),exp(1)' --rel-tol 1e-7 --format json"
            })
    static final class DualObjective extends JobCommand {
        @Mixin
        DualOptions dual = new DualOptions();

        @Mixin
        ValuesOptions values = new ValuesOptions();

        @Override
        public Job job(Terminal terminal) {
            Integrator integrator = run.integrator(terminal);
            List<Values> all = values.list(terminal, dual.goods());
            return new Sweep(
                    all.size(),
                    index -> Problem.dual(all.get(index), dual.dual()),
                    _ -> integrator,
                    new EstimateResults(all.size()));
        }
    }
}
