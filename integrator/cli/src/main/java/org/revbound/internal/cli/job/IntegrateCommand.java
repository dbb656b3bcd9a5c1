package org.revbound.internal.cli.job;

import java.util.List;
import java.util.Optional;
import org.revbound.Dual;
import org.revbound.Formula;
import org.revbound.Integrator;
import org.revbound.Problem;
import org.revbound.internal.cli.command.FormulaText;
import org.revbound.internal.cli.options.DualOptions;
import org.revbound.internal.cli.options.ParameterOptions;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "integrate",
        description = "Integrates a dual objective, a mechanism's revenue, or any formula.",
        subcommands = {IntegrateCommand.DualObjective.class, RevenueCommand.class, IntegrateCommand.AnyFormula.class},
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound integrate dual --m 100",
            "  revbound integrate revenue --mechanism bundle --m 100",
            "  revbound integrate formula --m 100 'max(x) - min(x)'"
        })
public final class IntegrateCommand {
    @Command(
            name = "dual",
            sortOptions = false,
            abbreviateSynopsis = true,
            description = "Integrates a dual objective: an upper bound on the optimal revenue.",
            footerHeading = "%nExamples:%n",
            footer = {
                "  revbound integrate dual --m 2,10,1000 --points 2^16",
                "  revbound integrate dual --values 'exp(2),exp(1)' --rel-tol 1e-7 --format json",
                "  revbound integrate dual --m 100 --formula '(m+1)/m * x'"
            })
    static final class DualObjective extends SweepCommand {
        @Mixin
        DualOptions dual = new DualOptions();

        @Override
        public Job job(Terminal terminal) {
            Integrator integrator = run.integrator(terminal);
            List<Dual> duals = dual.atEachValue();
            checkPlot(duals.size(), "--formula 'c * x' --param c=1..2");
            return new Sweep(
                    integrator,
                    values.list(terminal, dual.goods()),
                    duals.size(),
                    goods -> k -> Problem.dual(goods, duals.get(k)),
                    EstimateResults::new);
        }

        @Override
        Optional<String> parameter() {
            return dual.parameters().swept();
        }
    }

    @Command(
            name = "formula",
            sortOptions = false,
            abbreviateSynopsis = true,
            description =
                    "Integrates any formula: the result is its mean over the values. docs/formulas.md describes the language.",
            footerHeading = "%nExamples:%n",
            footer = {
                "  revbound integrate formula --m 100 'max(x) - min(x)'",
                "  revbound integrate formula --values exp --m 5 --param t=0..10 'sum(x) > t' --plot tail.pdf"
            })
    static final class AnyFormula extends SweepCommand {
        @Parameters(paramLabel = "EXPR", description = "One number for each buyer, or @FILE.")
        FormulaText text = new FormulaText("", null);

        @Mixin
        ParameterOptions parameters = new ParameterOptions();

        @Override
        public Job job(Terminal terminal) {
            Integrator integrator = run.integrator(terminal);
            List<Formula> formulas = parameters.apply(text);
            checkPlot(formulas.size(), "'sum(x) > t' --param t=0..2");
            return new Sweep(
                    integrator,
                    values.list(terminal, formulas.getFirst().goods()),
                    formulas.size(),
                    goods -> k -> Problem.formula(goods, formulas.get(k)),
                    EstimateResults::new);
        }

        @Override
        Optional<String> parameter() {
            return parameters.swept();
        }
    }
}
