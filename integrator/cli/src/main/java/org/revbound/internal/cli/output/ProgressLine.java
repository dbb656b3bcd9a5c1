package org.revbound.internal.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/** A progress bar with a time estimate on standard error, which appears once nothing has been printed for a while. */
final class ProgressLine {
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int BAR = 20;

    private final PrintWriter err;
    private final long patienceNanos;
    private final int width;
    private volatile long nextDrawing;
    private String task = "";
    private long taskStart;
    private double shareAtStart;
    private int drawn;
    private boolean ended;

    ProgressLine(PrintWriter err, Duration patience, int width) {
        this.err = err;
        this.patienceNanos = patience.toNanos();
        this.width = Math.min(width, 100) - 3;
        this.nextDrawing = System.nanoTime() + patienceNanos;
    }

    void show(Supplier<String> name, double share) {
        if (System.nanoTime() - nextDrawing >= 0) {
            draw(name.get(), share, System.nanoTime());
        }
    }

    /** The time left is estimated from the share done since the task was first drawn. */
    synchronized void draw(String name, double share, long now) {
        if (ended) {
            return;
        }
        nextDrawing = now + REDRAW_NANOS;
        if (!name.equals(task) || share < shareAtStart) {
            task = name;
            taskStart = now;
            shareAtStart = share;
        }
        double seconds = (double) (now - taskStart) * 1e-9;
        String left = seconds < 0.5 || share == shareAtStart
                ? ""
                : " about " + duration(seconds * (1 - share) / (share - shareAtStart)) + " left,";
        int filled = (int) (BAR * Math.clamp(share, 0, 1));
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3d%%%s %s",
                "=".repeat(filled),
                " ".repeat(BAR - filled),
                (int) (100 * share),
                left,
                name);
        // Whole words go, so that no price or number of goods is cut short.
        line = line.length() <= width ? line : line.substring(0, Math.max(line.lastIndexOf(' ', width), 0));
        err.append('\r')
                .append(line)
                .append(" ".repeat(Math.max(drawn - line.length(), 0)))
                .flush();
        drawn = Math.max(drawn, line.length());
    }

    private static String duration(double seconds) {
        return seconds < 100
                ? Math.round(seconds) + " s"
                : seconds < 6000
                        ? Math.round(seconds / 60) + " min"
                        : seconds < 172_800
                                ? Math.round(seconds / 3600) + " h"
                                : seconds < 6e7
                                        ? Math.round(seconds / 86_400) + " days"
                                        : Rounded.digits(seconds / 3.156e7, 2) + " years";
    }

    /** Also wipes the ^C that a terminal prints after the bar. */
    synchronized void clear() {
        nextDrawing = System.nanoTime() + patienceNanos;
        task = "";
        if (drawn > 0) {
            err.append('\r').append(" ".repeat(drawn + 2)).append('\r').flush();
            drawn = 0;
        }
    }

    /** Clears the bar for good. */
    synchronized void end() {
        ended = true;
        clear();
    }
}
