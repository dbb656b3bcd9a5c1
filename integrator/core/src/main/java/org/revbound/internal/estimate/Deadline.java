package org.revbound.internal.estimate;

import java.time.Duration;
import org.revbound.Monitor;

/** When a run must stop: at its time limit, counted from when this was made, or when its monitor cancels it. */
public final class Deadline {
    /** Without its set-up and first stage a run has no estimate at all, so they get this long whatever happens. */
    private static final long GRACE_NANOS = 2_000_000_000;

    private final long start = System.nanoTime();
    private final long limitNanos;
    private final Monitor monitor;

    public Deadline(Settings settings) {
        Duration limit = settings.goal().timeLimit();
        this.limitNanos = limit == null ? Long.MAX_VALUE : limit.toNanos();
        this.monitor = settings.monitor();
    }

    boolean passed() {
        return monitor.cancelled() || elapsed() > limitNanos;
    }

    public boolean passedForSetUp() {
        return elapsed() > GRACE_NANOS && passed();
    }

    /** The exact value is worth having, but it may not take the time that the estimate needs. */
    boolean passedForExact() {
        return elapsed() > GRACE_NANOS / 2 && (monitor.cancelled() || elapsed() > limitNanos / 2);
    }

    /** The share of the time limit that has passed. */
    double share() {
        return (double) elapsed() / (double) limitNanos;
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }
}
