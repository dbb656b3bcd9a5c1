package org.revbound.internal.cli.job;

import java.util.ArrayList;
import java.util.List;
import org.revbound.Breakdown;
import org.revbound.Estimate;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.PriceCurve;
import org.revbound.Problem;
import org.revbound.Values;
import org.revbound.internal.cli.figures.PlotOption;
import org.revbound.internal.cli.figures.PriceFigure;
import org.revbound.internal.cli.options.MechanismOptions;
import org.revbound.internal.cli.options.ValuesOptions;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.kernels.support.Memo;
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
            "  revbound integrate revenue --mechanism bundle --m 5 --price 0..5 --plot r.pdf"
        })
final class RevenueCommand extends JobCommand {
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

    @Mixin
    PlotOption plot = new PlotOption();

    @Mixin
    ValuesOptions values = new ValuesOptions();

    @Override
    public void checkForBatch() {
        super.checkForBatch();
        if (breakdown || plot.wanted()) {
            throw new InputException("a batch has no --breakdown and no --plot; run the command itself for those");
        }
    }

    /** An integral for each price, for each of the values in turn. */
    @Override
    public Job job(Terminal terminal) {
        Integrator integrator = run.integrator(terminal);
        List<Mechanism> priced = mechanism.atEachPrice(values.selections());
        if (plot.wanted() && priced.size() == 1) {
            throw new InputException(
                    "--plot draws the revenue against the price; give several, as in --mechanism bundle --price 0..2");
        }
        plot.check();
        priced.getFirst().notes().forEach(terminal::note);
        List<Values> all = values.list(terminal, priced.getFirst().goods());
        int prices = priced.size();
        Numbers.inRange("prices times numbers of goods", (double) prices * all.size(), 1, 1e6);
        Memo<Integer, List<Problem>> curves = new Memo<>(1, i -> {
            Values goods = all.get(i);
            MechanismOptions.explain(priced.getFirst(), goods, terminal);
            mechanism.explainRuns(prices, goods, terminal);
            mechanism.ties().explain(goods, terminal);
            return Lists.onDemand(prices, k -> Problem.revenue(goods, priced.get(k), form));
        });
        Memo<Integer, Integrator> common =
                new Memo<>(1, i -> prices == 1 ? integrator : PriceCurve.common(integrator, curves.get(i)));
        int size = prices * all.size();
        return new Sweep(
                size,
                index -> curves.get(index / prices).get(index % prices),
                index -> common.get(index / prices),
                !breakdown
                        ? new EstimateResults(size)
                        : new BreakdownResults(
                                size,
                                format.value(),
                                index ->
                                        Breakdown.of(integrator, all.get(index / prices), priced.get(index % prices))));
    }

    @Override
    public int run(Terminal terminal) {
        List<Estimate> estimates = new ArrayList<>();
        int code = print(job(terminal), terminal, estimates::add);
        if (estimates.stream().anyMatch(estimate -> estimate.points() > 0)) {
            plot.write(
                    () -> PriceFigure.of(estimates.stream()
                            .filter(estimate -> estimate.points() > 0)
                            .toList()),
                    terminal);
        }
        return code;
    }
}
