package org.revbound.internal.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.Standard;
import org.revbound.internal.kernels.law.UniformLaw;

/** The goods, sorted into kinds that differ only in their scale. */
final class Kinds {
    /** Each takes some milliseconds and kilobytes. */
    static final int MOST = 100_000;

    private final int[] kindOf;
    private final double[] scales;
    private final List<Law> laws = new ArrayList<>();

    Kinds(List<Law> goods) {
        this.kindOf = new int[goods.size()];
        this.scales = new double[goods.size()];
        Map<Law, Integer> numbers = new HashMap<>();
        for (int j = 0; j < kindOf.length; j++) {
            Law law = goods.get(j);
            scales[j] = 1;
            if (law instanceof UniformLaw uniform) {
                scales[j] = uniform.high();
                law = new UniformLaw(uniform.low() / uniform.high(), 1);
            } else if (law instanceof ExponentialLaw) {
                scales[j] = law.mean();
                law = Standard.of(law).law();
            }
            kindOf[j] = numbers.computeIfAbsent(law, added -> {
                laws.add(added);
                return laws.size() - 1;
            });
        }
    }

    /** Goods of one kind that share a shape, and the sum of their scales. */
    record Group(int kind, int count, double scale, int firstGood) {}

    /** The groups, and the group of each good. */
    record Grouping(List<Group> groups, int[] groupOf) {}

    /** Goods of one kind fall into one group if they have the same key. */
    Grouping by(IntToDoubleFunction key) {
        Map<Map.Entry<Integer, Double>, Integer> numbers = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        int[] groupOf = new int[kindOf.length];
        for (int j = 0; j < kindOf.length; j++) {
            groupOf[j] = numbers.computeIfAbsent(Map.entry(kindOf[j], key.applyAsDouble(j)), _ -> groups.size());
            if (groupOf[j] == groups.size()) {
                groups.add(new Group(kindOf[j], 0, 0, j));
            }
            Group group = groups.get(groupOf[j]);
            groups.set(groupOf[j], new Group(group.kind, group.count + 1, group.scale + scales[j], group.firstGood));
        }
        return new Grouping(groups, groupOf);
    }

    double scale(int good) {
        return scales[good];
    }

    List<Law> laws() {
        return laws;
    }
}
