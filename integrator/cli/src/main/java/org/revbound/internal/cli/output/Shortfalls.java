package org.revbound.internal.cli.output;

import java.util.List;
import org.revbound.Estimate;

/** Tells the user why estimates fell short. */
public final class Shortfalls {
    private Shortfalls() {}

    /** Returns the exit code. */
    public static int explain(List<Estimate> estimates, Terminal terminal) {
        for (Estimate estimate : estimates) {
            String which = estimate.quantity() + " at m = " + estimate.m()
                    + (" " + FormulaRows.parameters(estimate)).stripTrailing();
            if (estimate.violation().isPresent()) {
                terminal.note(which + ": " + estimate.warning().orElseThrow());
            } else if (estimate.contradictsExact()) {
                terminal.note(which + " FAILED its check: the estimate "
                        + Rounded.both(estimate.estimate(), estimate.halfWidth()) + " contradicts the exact value "
                        + Rounded.digits(estimate.exact().orElseThrow(), 10) + "; please report it");
            } else if (!estimate.holdsIfIndependent()) {
                terminal.note(which
                        + (estimate.points() > 0 ? ": the interval cannot be trusted, since " : ": ")
                        + estimate.warning().get());
            } else if (estimate.warning().isPresent()) {
                terminal.note(which + " is not trusted: " + estimate.warning().get());
            } else if (estimate.estimate() == 0 && estimate.stdError() > 0) {
                terminal.note(which + ": every sample was zero, so the interval "
                        + (estimate.formula().isPresent()
                                ? "shows only what rarer points could add"
                                : "is only an upper bound; the price may lie far in the tail"));
            } else if (!estimate.complete()) {
                terminal.note(which
                        + (terminal.cancelled() ? " was interrupted" : " stopped short of its tolerance or points")
                        + "; this is the estimate so far");
            }
        }
        estimates.forEach(estimate -> estimate.onRows().ifPresent(rows -> SampleRows.explain(rows, terminal)));
        if (estimates.stream()
                .anyMatch(estimate ->
                        estimate.contradictsExact() || estimate.violation().isPresent())) {
            return Exit.CHECK_FAILED;
        }
        return estimates.stream().allMatch(Estimate::complete) ? Exit.DONE : Exit.INCOMPLETE;
    }
}
