package org.revbound.internal.kernels.support;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Work on a thread of its own, which heeds the caller's {@link Cancellation}, and stops when this is closed. */
public final class Beside<T> implements AutoCloseable {
    private final AtomicBoolean closed;
    private final CompletableFuture<Optional<T>> result;

    private Beside(AtomicBoolean closed, CompletableFuture<Optional<T>> result) {
        this.closed = closed;
        this.result = result;
    }

    public static <T> Beside<T> start(Supplier<T> work) {
        BooleanSupplier stop = Cancellation.current();
        AtomicBoolean closed = new AtomicBoolean();
        return new Beside<>(
                closed,
                CompletableFuture.supplyAsync(
                        () -> Cancellation.during(() -> closed.get() || stop.getAsBoolean(), work),
                        task -> Thread.ofPlatform().daemon().start(task)));
    }

    /** Waits for the result, or throws what the work threw. */
    public T get() {
        try {
            return result.join().orElseThrow(Cancellation::stopped);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        closed.set(true);
    }
}
