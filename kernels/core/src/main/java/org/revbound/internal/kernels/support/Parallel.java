package org.revbound.internal.kernels.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Set-up work on all cores, which heeds the caller's {@link Cancellation}. */
public final class Parallel {
    private Parallel() {}

    /** The results in their order. The first failure ends the work, and is thrown as it is. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        return map(count, Runtime.getRuntime().availableProcessors(), task);
    }

    /** The same on at most so many threads. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        BooleanSupplier stop = Cancellation.current();
        CompletableFuture<RuntimeException> failure = new CompletableFuture<>();
        IntFunction<Optional<T>> guarded = i -> {
            try {
                return failure.isDone() || stop.getAsBoolean()
                        ? Optional.empty()
                        : Cancellation.during(stop, () -> task.apply(i));
            } catch (RuntimeException e) {
                failure.complete(e);
                return Optional.empty();
            }
        };
        List<Optional<T>> results = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(count, threads)).parallel().forEach(_ -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                results.set(i, guarded.apply(i));
            }
        });
        if (failure.isDone()) {
            throw failure.join();
        }
        return results.stream()
                .map(result -> result.orElseThrow(Cancellation::stopped))
                .toList();
    }
}
