package org.revbound.internal.cli.job;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.revbound.Breakdown;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.cli.options.MechanismOptions;
import org.revbound.internal.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "revenue",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Integrates a mechanism's expected revenue.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  revbound integrate revenue --mechanism bundle --m 1000 --rel-tol 1e-6",
            "  revbound integrate revenue --menu examples/uniform-optimal.csv --breakdown",
            "  revbound integrate revenue --mechanism bundle --m 5 --price 0..5 --plot r.pdf",
            "  revbound integrate revenue --m 100 --param fee=38 --utility 'max(0, sum(max(x - 0.1, 0)) - fee)'"
        })
final class RevenueCommand extends SweepCommand {
    @Mixin
    MechanismOptions mechanism = new MechanismOptions();

    @Option(
            names = "--form",
            paramLabel = "payment|utility",
            description = "Integrates the payment (default), or the utility by parts.")
    Form form = Form.PAYMENT;

    @Option(
            names = "--breakdown",
            description =
                    "Tells who buys what: each option's share of buyers and of revenue, the buyer's surplus and the welfare.")
    boolean breakdown;

    @Override
    public void checkForBatch() {
        super.checkForBatch();
        if (breakdown) {
            throw new InputException("a batch has no --breakdown; run the command itself for that");
        }
    }

    /** An integral for each price, for each of the values in turn. */
    @Override
    public Job job(Terminal terminal) {
        Integrator integrator = run.integrator(terminal);
        List<Mechanism> priced = mechanism.atEachPrice(values.selections());
        int prices = priced.size();
        checkPlot(prices, "--mechanism bundle --price 0..2");
        priced.getFirst().notes().forEach(terminal::note);
        List<Values> all = values.list(terminal, priced.getFirst().goods());
        Sweep.Curves curves = goods -> {
            MechanismOptions.explain(priced.getFirst(), goods, terminal);
            mechanism.explainRuns(prices, goods, terminal);
            mechanism.ties().explain(goods, terminal);
            return k -> Problem.revenue(goods, priced.get(k), form);
        };
        IntFunction<Breakdown> breakdowns =
                index -> Breakdown.of(integrator, all.get(index / prices), priced.get(index % prices));
        return new Sweep(
                integrator,
                all,
                prices,
                curves,
                size -> breakdown ? new BreakdownResults(size, format.value(), breakdowns) : new EstimateResults(size));
    }

    @Override
    Optional<String> parameter() {
        return mechanism.parameters().swept();
    }
}
