package org.revbound.internal.cli.batch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.Integration;
import org.revbound.internal.cli.Job;
import org.revbound.internal.cli.options.HardwareOptions;
import org.revbound.internal.cli.output.Terminal;
import org.revbound.internal.values.Numbers;

/** Computes what is left of one shard, saving as it goes. */
final class ShardRun {
    static final double DEFAULT_INTERVAL = 30;

    /** Steps grow until they take about this long, which bounds the work that a signal interrupts. */
    private static final long STEP_NANOS = 200_000_000;

    private final ShardFiles files;
    private final Terminal terminal;
    private final long intervalNanos;
    private final List<Checkpoint.Done> done = new ArrayList<>();
    private final List<Checkpoint.Work> work = new ArrayList<>();
    private long savedAt = System.nanoTime();
    private long savedPoints;
    private long points;
    private long step;

    ShardRun(ShardFiles files, double intervalSeconds, Terminal terminal) {
        this.files = files;
        this.intervalNanos = (long) (checkInterval(intervalSeconds) * 1e9);
        this.terminal = terminal;
    }

    static double checkInterval(double seconds) {
        return Numbers.inRange("--checkpoint-interval", seconds, 0, 1e6);
    }

    /** Returns whether the shard is complete. */
    boolean run(HardwareOptions hardware) {
        ShardFiles.State state = files.read();
        state.damaged().forEach((file, reason) -> {
            terminal.note(reason + "; setting it aside and computing its points again");
            files.setAside(file);
        });
        if (state.complete()) {
            return true;
        }
        done.addAll(state.checkpoint().done());
        work.addAll(state.checkpoint().work());
        points = state.checkpoint().points();
        savedPoints = points;
        Job job = files.batch().command(terminal).job(terminal);
        try {
            while (next().isPresent() && !terminal.cancelled()) {
                int integral = next().orElseThrow().integral();
                try (Integration integration = files.batch().open(job, hardware.applyTo(job.integrator()), integral)) {
                    advance(integration, integral);
                }
            }
        } finally {
            save();
        }
        return next().isEmpty();
    }

    /** What is left of the current piece. */
    private Optional<Piece> next() {
        List<Piece> share = files.share();
        if (lastIsOpen()) {
            Piece piece = share.get(done.size() - 1);
            return Optional.of(new Piece(
                    piece.integral(), piece.replicate(), done.getLast().piece().to(), piece.to()));
        }
        return done.size() < share.size() ? Optional.of(share.get(done.size())) : Optional.empty();
    }

    private boolean lastIsOpen() {
        return !done.isEmpty() && !done.getLast().piece().equals(files.share().get(done.size() - 1));
    }

    private void advance(Integration integration, int integral) {
        step = files.batch().plan().integrals().get(integral).grain();
        int entry = work.size();
        for (Optional<Piece> rest = next(); rest.isPresent() && rest.get().integral() == integral; rest = next()) {
            Piece part =
                    rest.get().endingAt(Math.min(rest.get().to(), (rest.get().from() / step + 1) * step));
            long start = System.nanoTime();
            Optional<BigDecimal> sum = integration.sum(part.replicate(), part.from(), part.to());
            if (sum.isEmpty()) {
                return;
            }
            step *= part.points() == step && System.nanoTime() - start < Math.min(STEP_NANOS, intervalNanos) / 2
                    ? 2
                    : 1;
            append(part, sum.get());
            Estimate.Execution on = integration.execution();
            work.subList(entry, work.size()).clear();
            work.add(new Checkpoint.Work(
                    integral, on.backend(), on.device(), on.threads(), on.seconds(), on.setupSeconds()));
            if (System.nanoTime() - savedAt >= intervalNanos) {
                save();
            }
        }
    }

    private void append(Piece part, BigDecimal sum) {
        Checkpoint.Done before = lastIsOpen() ? done.removeLast() : new Checkpoint.Done(part, "0");
        done.add(new Checkpoint.Done(
                before.piece().endingAt(part.to()),
                new BigDecimal(before.sum()).add(sum).stripTrailingZeros().toPlainString()));
        points += part.points();
    }

    private void save() {
        if (points > savedPoints) {
            files.write(new Checkpoint(files.batch().plan().id(), files.shard(), done, work));
        }
        savedPoints = points;
        savedAt = System.nanoTime();
    }
}
