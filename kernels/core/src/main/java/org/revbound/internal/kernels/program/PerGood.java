package org.revbound.internal.kernels.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.support.Lazy;

/**
 * Something that each good has, such as its law or its table. It is made when it is first asked for, so a table that the compiler
 * finds no use for is never fitted.
 */
public final class PerGood<T> {
    private final boolean shared;
    private final Lazy<List<T>> items;

    /** The items, if they were given rather than made. Only such lists can be equal. */
    private final @Nullable List<T> given;

    private PerGood(boolean shared, @Nullable List<T> given, Supplier<List<T>> items) {
        this.given = given;
        this.shared = shared;
        this.items = new Lazy<>(items);
    }

    public static <T> PerGood<T> of(List<T> items) {
        T first = items.getFirst();
        boolean shared = items.stream().allMatch(first::equals);
        List<T> given = shared ? List.of(first) : items;
        return new PerGood<>(shared, given, () -> given);
    }

    /** The same for all goods. */
    public static <T> PerGood<T> shared(Supplier<T> item) {
        return new PerGood<>(true, null, () -> List.of(item.get()));
    }

    public boolean isShared() {
        return shared;
    }

    public T get(int good) {
        return items.get().get(shared ? 0 : good);
    }

    /** One item if it is shared, and otherwise one for each good. */
    public List<T> items() {
        return items.get();
    }

    /** Goods with equal items share the result. */
    public <R> PerGood<R> map(Function<T, R> function) {
        return new PerGood<>(shared, null, () -> {
            Map<T, R> distinct = new HashMap<>();
            return items().stream()
                    .map(item -> distinct.computeIfAbsent(item, function))
                    .toList();
        });
    }

    /** A constant for each good. */
    public Term column(ToDoubleFunction<T> function) {
        return Term.column(items().stream().mapToDouble(function).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (given != null && other instanceof PerGood<?> each && given.equals(each.given));
    }

    @Override
    public int hashCode() {
        return given == null ? System.identityHashCode(this) : given.getFirst().hashCode();
    }
}
