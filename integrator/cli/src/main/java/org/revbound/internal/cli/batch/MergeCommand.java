package org.revbound.internal.cli.batch;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.revbound.Estimate;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.batch.BatchRows;
import org.revbound.internal.batch.Ledger;
import org.revbound.internal.batch.plan.PlannedIntegral;
import org.revbound.internal.cli.job.CheckResults;
import org.revbound.internal.cli.job.EstimateResults;
import org.revbound.internal.cli.job.Results;
import org.revbound.internal.cli.options.AllOption;
import org.revbound.internal.cli.options.FormatOption;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Format;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.validate.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "merge",
        description = "Prints the planned command's results, and keeps them in DIR/results.jsonl.",
        footerHeading = "%nExample:%n",
        footer = "  revbound batch merge big --format csv")
final class MergeCommand extends InFolder {
    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    AllOption all = new AllOption();

    @Mixin
    IndependentOption independent = new IndependentOption();

    @Override
    public int run(Terminal terminal) {
        Batch batch = openForResults(terminal);
        Ledger ledger = Ledger.read(batch);
        if (!ledger.missing().isEmpty()) {
            ledger.damaged().forEach(terminal::note);
            terminal.note("cannot merge while these shards are missing: " + Ledger.ranges(ledger.missing())
                    + "; `batch status` shows the estimates so far");
            return Exit.INCOMPLETE;
        }

        StringWriter kept = new StringWriter();
        BatchRows rows = independent.rows(batch, terminal);
        List<Estimate> summed = new ArrayList<>();
        IntFunction<Estimate> estimates = index -> {
            summed.add(noteMixture(ledger.estimate(index), terminal));
            return rows.added(index, summed.getLast());
        };
        int code;
        Format chosen = format.or(Format.valueOf(batch.plan().origin().format()));
        try (Report shown = chosen.open(terminal)) {
            code = results(batch, all.wantsSummary(chosen, terminal), terminal)
                    .print(estimates, shown.and(Format.JSON.open(new PrintWriter(kept), () -> {})), terminal);
        }
        // More points do nothing about rows that pay another revenue.
        boolean onlyRows = rows.warned() && summed.stream().allMatch(Estimate::complete);
        if (code == Exit.INCOMPLETE
                && !onlyRows
                && batch.plan().integrals().getFirst().doubt() == null) {
            terminal.note("`batch extend " + folder + " --points N` adds points and keeps these"
                    + (batch.missesRareSales()
                            ? ", but few buyers pay this price: a new plan with --method auto needs far fewer"
                            : ""));
        }
        if (Files.isWritable(folder)) {
            batch.saveResults(kept.toString());
        } else {
            terminal.note(folder + " is not writable, so the results are not kept there");
        }
        return code;
    }

    /** A validation judges the integrals that it stored, and then checks today's other claims about their goods. */
    private static Results results(Batch batch, boolean summary, Terminal terminal) {
        List<PlannedIntegral> planned = batch.plan().integrals();
        if (planned.getFirst().claim() == null) {
            return new EstimateResults(planned.size());
        }
        List<Suite.Row> rows = Lists.onDemand(
                planned.size(), i -> new Suite.Row(String.valueOf(planned.get(i).claim()), () -> batch.integral(i)));
        Map<String, Supplier<NamedGoods>> subjects = new LinkedHashMap<>();
        planned.forEach(
                integral -> subjects.putIfAbsent(integral.m() + " " + integral.values(), () -> batch.goods(integral)));
        return new CheckResults(new Suite(rows, List.copyOf(subjects.values())), batch.settings(0, terminal), summary);
    }

    private static Estimate noteMixture(Estimate estimate, Terminal terminal) {
        if (estimate.execution().backend().contains("+")) {
            terminal.note("shards ran on different back ends ("
                    + estimate.execution().backend() + "), so the last digits may differ from a run on one");
        }
        return estimate;
    }
}
