package org.revbound.internal.cli.batch;

import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.revbound.InputException;
import org.revbound.internal.batch.Batch;
import org.revbound.internal.batch.plan.Plan;
import org.revbound.internal.cli.command.TypedLists;
import org.revbound.internal.cli.formatone.Rereading;
import org.revbound.internal.cli.job.JobCommand;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.model.Integral;

/**
 * Holds a batch against today's reading of its command and of its copies of the files. The plan keeps what an earlier release made of
 * them, so the batch opens and sums whatever is found here.
 */
final class ChangedReading {
    private static final String ADVICE = "; plan a new batch";

    private ChangedReading() {}

    /** Why the batch's results may answer another question than was asked, if they may. */
    static Optional<String> doubt(Batch batch) {
        Plan.Origin origin = batch.plan().origin();
        try {
            TypedLists.notes(origin.command());
            return origin.inputs().isEmpty() || readsTheSame(batch)
                    ? Optional.empty()
                    : Optional.of("the release that planned this batch misread one of its files" + ADVICE);
        } catch (InputException e) {
            return Optional.of(
                    "the release that planned this batch may have misread its input; read today, " + e.getMessage());
        }
    }

    /** Only a menu's offer comes from a file. Any other may differ by a better search for prices. */
    private static boolean readsTheSame(Batch batch) {
        Plan.Origin origin = batch.plan().origin();
        JobCommand command = JobCommand.parse(
                origin.command(),
                name -> batch.root()
                        .resolve(Objects.requireNonNull(origin.inputs().get(name))
                                .path()));
        // Its notes were shown when the batch was planned.
        Terminal silent = new Terminal(Writer.nullWriter(), Writer.nullWriter());
        Integral today = Facades.inside(command.job(silent).problem(0));
        Integral then = batch.integral(0);
        return hasMenu(origin.command())
                ? Rereading.same(then, today)
                : then.goods().laws().equals(today.goods().laws());
    }

    private static boolean hasMenu(List<String> command) {
        return command.stream().anyMatch(word -> word.equals("--menu") || word.startsWith("--menu="));
    }
}
