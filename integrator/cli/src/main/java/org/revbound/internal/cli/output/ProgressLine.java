package org.revbound.internal.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which appears once nothing has been printed for a while. */
final class ProgressLine {

    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final long patienceNanos;
    private volatile long quietSince = System.nanoTime();
    private @Nullable ProgressBar bar;

    ProgressLine(PrintWriter err, Duration patience) {
        this.err = err;
        this.patienceNanos = patience.toNanos();
    }

    void show(Supplier<String> task, double share) {
        if (System.nanoTime() - quietSince >= patienceNanos) {
            update(task.get(), share);
        }
    }

    private synchronized void update(String task, double share) {
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(1000)
                    .setUnit("%", 10)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), WIDTH))
                    .build();
        }
        bar.stepTo((long) (1000 * share)).setExtraMessage(task);
    }

    synchronized void clear() {
        quietSince = System.nanoTime();
        if (bar != null) {
            bar.close();
            bar = null;
            err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
        }
    }
}
