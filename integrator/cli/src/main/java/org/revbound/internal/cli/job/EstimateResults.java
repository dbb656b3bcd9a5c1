package org.revbound.internal.cli.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.revbound.Estimate;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Report;
import org.revbound.internal.cli.output.Rows;
import org.revbound.internal.cli.output.Shortfalls;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.input.Words;

/** A row for each of {@code count} estimates. */
public record EstimateResults(int count) implements Results {
    @Override
    public int print(IntFunction<Estimate> estimates, Report report, Terminal terminal) {
        List<Estimate> done = new ArrayList<>();
        for (int i = 0; i < count && (i == 0 || !terminal.cancelled()); i++) {
            done.add(estimates.apply(i));
            report.add(Rows.of(done.getLast()));
        }
        if (done.stream().anyMatch(estimate -> estimate.points() > 0)) {
            report.footer("on " + Rows.hardware(done));
        }
        report.close();
        int code = Shortfalls.explain(done, terminal);
        if (done.size() < count) {
            terminal.note("interrupted before the other " + Words.count(count - done.size(), "integral"));
        }
        return done.size() < count && code == Exit.DONE ? Exit.INCOMPLETE : code;
    }
}
