package org.revbound.internal.kernels.fit;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.support.Memo;

/**
 * The least coordinate at which each good's value reaches its price. Comparing a coordinate with
 * it decides exactly as computing the value would. It comes from bisecting the quantile function, never from the
 * distribution function that the closed form uses.
 */
public final class SaleThresholds {
    private SaleThresholds() {}

    public static double[] of(int goods, IntFunction<Law> laws, IntToDoubleFunction prices) {
        record Sale(Law law, double price) {}
        Memo<Sale, Double> known = new Memo<>(1024, sale -> bisect(sale.law(), sale.price()));
        double[] thresholds = new double[goods];
        Arrays.setAll(thresholds, j -> known.get(new Sale(laws.apply(j), prices.applyAsDouble(j))));
        return thresholds;
    }

    private static double bisect(Law law, double price) {
        long unsold = 0;
        for (long step = 1L << (Digits.COUNT - 1); step > 0; step >>= 1) {
            if (law.quantile(Digits.toUnit(unsold + step)) < price) {
                unsold += step;
            }
        }
        return Digits.toUnit(unsold + 1);
    }
}
