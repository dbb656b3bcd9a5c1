package org.revbound.internal.cli.formatone;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.revbound.Form;
import org.revbound.InputException;
import org.revbound.Method;
import org.revbound.internal.batch.Inputs;
import org.revbound.internal.batch.Migration;
import org.revbound.internal.batch.Request;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.batch.plan.PlannedIntegral;
import org.revbound.internal.batch.store.Sealed;
import org.revbound.internal.batch.store.Texts;
import org.revbound.internal.cli.job.Job;
import org.revbound.internal.cli.job.JobCommand;
import org.revbound.internal.cli.job.ValidateCommand;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.estimate.Estimation;
import org.revbound.internal.estimate.Settings;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;
import org.revbound.internal.model.Subject;
import org.revbound.internal.table.FirstRelease;

/** Resolves a plan of format 1. */
public final class FormatOne implements Migration {
    private record OldPlan(
            String id,
            List<String> command,
            Map<String, Plan.Input> inputs,
            int shards,
            int replicates,
            boolean tolerance,
            List<OldIntegral> integrals,
            List<List<Long>> rounds) {}

    private record OldIntegral(String quantity, int m, Method method, double cost, long grain) {
        Integrand.Cuts cuts() {
            return new Integrand.Cuts(cost, grain);
        }
    }

    @Override
    public Plan upgrade(Sealed.Content content, Path root, Texts texts) throws Sealed.DamagedException {
        OldPlan old = content.as(OldPlan.class);
        Inputs.verify(root, old.inputs);
        Supplier<JobCommand> parsed = () -> JobCommand.parse(
                old.command,
                name -> root.resolve(
                        Objects.requireNonNull(old.inputs.get(name)).path()));
        JobCommand command = parsed.get();
        List<Request> requests = old.inputs.isEmpty()
                ? requests(command, old)
                : FirstRelease.during(() -> List.copyOf(requests(command, old)));
        Rereading today =
                old.inputs.isEmpty() ? Rereading.SAME : Rereading.of(requests, () -> requests(parsed.get(), old));
        List<PlannedIntegral> integrals = new ArrayList<>();
        for (OldIntegral listed : old.integrals) {
            Request request = requests.get(Math.min(integrals.size(), requests.size() - 1));
            if (requests.size() != old.integrals.size()
                    || !request.integral().quantity().equals(listed.quantity)
                    || request.integral().goods().m() != listed.m) {
                throw new InputException(
                        "the command in " + content.file() + " no longer gives the integrals that it lists");
            }
            integrals.add(today.corrected(integrals.size())
                    .map(right -> anew(right, listed, "release 0.1.0 misread a file of this batch", texts))
                    .orElseGet(() -> resolve(request, listed, has(old, "--mechanism") && !has(old, "--price"), texts)
                            .doubted(today.doubt())));
        }
        Settings settings = requests.getFirst().settings();
        return new Plan(
                old.id,
                new Plan.Origin(old.command, command.format().name(), old.inputs),
                old.shards,
                settings.sampling(),
                settings.hardware(),
                old.tolerance,
                integrals,
                old.rounds);
    }

    private static List<Request> requests(JobCommand command, OldPlan old) {
        // Its notes were shown when the batch was planned.
        Terminal silent = new Terminal(Writer.nullWriter(), Writer.nullWriter());
        if (command instanceof ValidateCommand validate) {
            return OldValidation.requests(
                    validate, old.integrals.stream().map(OldIntegral::quantity).toList(), silent);
        }
        Job job = command.job(silent);
        return Lists.onDemand(
                job.size(), i -> new Request(Facades.inside(job.problem(i)), Facades.inside(job.integrator(i)), null));
    }

    private static boolean has(OldPlan plan, String option) {
        return plan.command.stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
    }

    private static PlannedIntegral resolve(Request request, OldIntegral listed, boolean atBestPrices, Texts texts) {
        Integral today = request.integral();
        Integral then = atBestPrices ? OldPrices.of(today).orElse(today) : today;
        Estimator estimator = listed.method == Method.DIRECT ? Estimator.DIRECT : smoothEstimator(then);

        Optional<String> wrongPrice = then.equals(today) ? Optional.empty() : WrongWork.ofPrice(then, today);
        Optional<String> wrong = wrongPrice.or(() -> WrongWork.ofSums(then, estimator));
        return wrong.map(reason -> anew(request, listed, reason, texts))
                .orElseGet(() -> PlannedIntegral.of(
                        then, request.claim(), request.settings().goal(), estimator, listed.cuts(), texts));
    }

    /** Work that starts again is done as a new batch would do it, but on the old cuts, which the shards' shares follow. */
    private static PlannedIntegral anew(Request request, OldIntegral listed, String reason, Texts texts) {
        try (Estimation chosen = Estimation.choose(request.integral(), request.settings())) {
            return PlannedIntegral.of(
                            request.integral(),
                            request.claim(),
                            request.settings().goal(),
                            chosen.integrand().estimator(),
                            listed.cuts(),
                            texts)
                    .redone(new PlannedIntegral.Redo(1, reason));
        }
    }

    private static Estimator smoothEstimator(Integral integral) {
        boolean diagonal = integral.subject() instanceof Subject.Revenue(Offer.Single single, Form form)
                && form == Form.PAYMENT
                && !(integral.goods().goods() instanceof Goods.Exponential goods
                        && goods.proportional(single.allocation()));
        return diagonal ? Estimator.DIAGONAL : Estimator.RADIAL;
    }
}
