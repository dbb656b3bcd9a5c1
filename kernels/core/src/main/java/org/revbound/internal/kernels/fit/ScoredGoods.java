package org.revbound.internal.kernels.fit;

import java.util.List;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Standard;

/** Goods for the diagonal method: good j's value is {@code offsets[j] + scales[j]} times that of its table. */
public record ScoredGoods(List<ScoreTable> tables, double[] offsets, double[] scales) {
    public static ScoredGoods of(Goods goods) {
        List<Standard> each = goods.laws().stream().map(Standard::of).toList();
        return new ScoredGoods(
                Tables.forEach(each.stream().map(Standard::law).toList(), ScoreTable::of),
                each.stream().mapToDouble(Standard::offset).toArray(),
                each.stream().mapToDouble(Standard::scale).toArray());
    }
}
