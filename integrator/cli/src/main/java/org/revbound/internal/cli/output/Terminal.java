package org.revbound.internal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.revbound.Monitor;
import org.revbound.Problem;

/** The process's two output streams, and its signals. */
public final class Terminal implements Monitor {
    /** How long an interrupted command may take to finish its chunk and print or save what it has. */
    private static final int GRACE_SECONDS = 25;

    private final PrintWriter out;
    private final PrintWriter err;
    private final Screen screen;
    private final boolean process;
    private final @Nullable ProgressLine progress;
    private final Set<String> noted = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean cancelled;

    public Terminal(Writer out, Writer err) {
        this(out, err, Screen.NONE);
    }

    public Terminal(Writer out, Writer err, Screen screen) {
        this(out, err, screen, false);
    }

    private Terminal(Writer out, Writer err, Screen screen, boolean process) {
        this.screen = screen;
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
        this.process = process;
        // The JVM cannot tell whether standard error alone is a terminal, so the launcher says.
        this.progress = process && Boolean.getBoolean("revbound.terminal")
                ? new ProgressLine(
                        this.err, Duration.ofSeconds(1), screen.width() == Integer.MAX_VALUE ? 80 : screen.width())
                : null;
        if (progress != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(progress::end));
        }
    }

    /** Takes over standard output: whatever a library or a driver's wrapper prints goes to standard error instead. */
    public static Terminal ofProcess() {
        System.setOut(System.err);
        return new Terminal(
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8)),
                new OutputStreamWriter(System.err, UTF_8),
                Screen.ofProcess(),
                true);
    }

    public Screen screen() {
        return screen;
    }

    public PrintWriter out() {
        return out;
    }

    /** Clears the progress bar and sends what was printed. It fails if the results could not be written. */
    public void flush() {
        clearProgress();
        if (out.checkError()) {
            throw new UncheckedIOException(
                    "cannot write the results", new IOException("standard output is closed or the disk is full"));
        }
    }

    /** Prints a line on standard error, once. */
    @Override
    public void note(String text) {
        if (noted.add(text)) {
            clearProgress();
            // Further lines, such as a formula with a mark under it, stay as they are.
            String[] lines = text.split("(?=\n)", 2);
            err.append((progress == null ? Screen.NONE : screen).wrapped("revbound: " + lines[0], 2))
                    .append(lines.length > 1 ? lines[1] : "")
                    .append('\n')
                    .flush();
        }
    }

    @Override
    public void progress(Problem problem, long done, long total) {
        if (progress != null) {
            progress.show(
                    () -> problem.quantity() + ", m = " + problem.m()
                            + (problem.prices().size() == 1 ? ", price " + Rounded.prices(problem.prices()) : ""),
                    (double) done / (double) total);
        }
    }

    @Override
    public void progress(String task, double share) {
        if (progress != null) {
            progress.show(() -> task, share);
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
    }

    /** From now on Ctrl-C and SIGTERM cancel the work, and the process lives until the command has reported. */
    public void finishOnInterrupt() {
        if (process) {
            Thread main = Thread.currentThread();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                if (!exitCode.isDone() && main.isAlive()) {
                    cancel();
                    Runtime.getRuntime()
                            .halt(exitCode.completeOnTimeout(Exit.INCOMPLETE, GRACE_SECONDS, TimeUnit.SECONDS)
                                    .join());
                }
            }));
        }
    }

    /** From now on SIGUSR1, by which schedulers warn of a time limit, cancels the work too. */
    public void finishOnWarning() {
        if (process && !Signals.handle("USR1", this::cancel)) {
            note("this JVM cannot catch SIGUSR1, which would end the shard without saving");
        }
    }

    /** Ends the process. */
    public void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }

    private void clearProgress() {
        if (progress != null) {
            progress.clear();
        }
    }
}
