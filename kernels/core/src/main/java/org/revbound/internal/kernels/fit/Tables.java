package org.revbound.internal.kernels.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A table for each good. */
public final class Tables {
    private Tables() {}

    /** Goods of one law share a table, however many laws there are. */
    public static <L, T> List<T> forEach(List<L> laws, Function<L, T> table) {
        Map<L, T> distinct = new HashMap<>();
        return laws.stream().map(law -> distinct.computeIfAbsent(law, table)).toList();
    }
}
