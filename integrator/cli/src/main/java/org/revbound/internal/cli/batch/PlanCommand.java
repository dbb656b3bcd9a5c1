package org.revbound.internal.cli.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.revbound.RowRevenue;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.batch.Inputs;
import org.revbound.internal.batch.Request;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.certify.FormulaSearch;
import org.revbound.internal.cli.formatone.FormatOne;
import org.revbound.internal.cli.job.Job;
import org.revbound.internal.cli.job.JobCommand;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.model.Integral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plan",
        description = "Splits a command into shards of about equal cost.",
        showEndOfOptionsDelimiterInUsageHelp = true,
        footerHeading = "%nExample:%n",
        footer = "  revbound batch plan big --shards 64 -- validate --m 1000000")
final class PlanCommand extends InFolder {
    @Option(names = "--shards", required = true, paramLabel = "N", description = "From 1 to 100000.")
    int shards;

    @Parameters(index = "1..*", paramLabel = "COMMAND", description = "A validate or integrate command, after --.")
    List<String> command = new ArrayList<>();

    /** A typed dual or mechanism has failed its search, so no cluster should spend time on it. */
    private static final class Violated extends RuntimeException {
        private static final long serialVersionUID = 1;

        Violated(String message) {
            super(message);
        }
    }

    @Override
    public int run(Terminal terminal) {
        Numbers.inRange("--shards", shards, 1, Plan.MAX_SHARDS);
        List<String> named = new ArrayList<>();
        JobCommand parsed = JobCommand.parse(command, name -> {
            named.add(name);
            return Path.of(name);
        });
        parsed.checkForBatch();
        Job job = parsed.job(terminal);
        List<Request> requests = Lists.onDemand(
                job.size(),
                i -> new Request(
                        explained(Facades.inside(job.problem(i)), terminal),
                        Facades.inside(job.integrator(i)),
                        job.claim(i).orElse(null)));
        Plan plan;
        try {
            plan = Batch.create(
                            folder,
                            shards,
                            command,
                            parsed.format().name(),
                            Inputs.read(named),
                            requests,
                            new FormatOne())
                    .plan();
        } catch (Violated e) {
            terminal.note("nothing was planned: " + e.getMessage());
            return Exit.CHECK_FAILED;
        }
        terminal.note("planned " + plan.integrals().size() + (plan.integrals().size() == 1 ? " integral" : " integrals")
                + " as shards 0 to " + (shards - 1) + " in " + folder
                + (plan.tolerance()
                        ? "; a pilot run chose the points, and `batch extend` adds more if they fall short"
                        : ""));
        return Exit.DONE;
    }

    private static Integral explained(Integral integral, Terminal terminal) {
        integral.violation().ifPresent(violation -> {
            throw new Violated(FormulaSearch.explain(violation));
        });
        integral.notes().forEach(terminal::note);
        integral.onRows()
                .flatMap(RowRevenue::warning)
                .ifPresent(warning ->
                        terminal.note("warning: " + integral.quantity() + " will not be trusted: " + warning));
        return integral;
    }
}
