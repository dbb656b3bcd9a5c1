package org.revbound.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.fit.AtomTable;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.law.DiscreteLaw;

/** Buyers for a quick look at a mechanism: every type of buyer if there are few, or else a fixed sample. */
public final class Buyers {
    /** In the units of {@link Kernel#cost}: some tenths of a second. */
    private static final double WORK = 0x1p31;

    private static final int LEAST = 128;
    private static final int MOST = 1 << 13;

    private Buyers() {}

    /** The values at a point of the unit cube, from fitted tables where the laws are slow. */
    public static UnaryOperator<double[]> valuation(Goods goods) {
        DoubleUnaryOperator[] quantiles = Tables.<Law, DoubleUnaryOperator>forEach(
                        goods.laws(),
                        law -> law.discrete()
                                ? AtomTable.of(law)::at
                                : law.slow() ? QuantileTable.of(law)::quantile : law::quantile)
                .toArray(DoubleUnaryOperator[]::new);
        return u -> {
            double[] x = new double[u.length];
            for (int j = 0; j < x.length; j++) {
                x[j] = quantiles[j].applyAsDouble(u[j]);
            }
            return x;
        };
    }

    /** The mean payment over every type of buyer, if all the goods are discrete and there are few types. */
    static Optional<Exact> revenue(Goods goods, Purchases purchases) {
        double types = 1;
        for (int j = 0; j < goods.count() && types * purchases.cost() <= WORK; j++) {
            types *= goods.law(j) instanceof DiscreteLaw law ? law.values().length : Double.POSITIVE_INFINITY;
        }
        if (types * purchases.cost() > WORK) {
            return Optional.empty();
        }
        Sum revenue = Sum.create();
        double[] x = new double[goods.count()];
        for (int type = 0; type < types; type++) {
            double chance = 1;
            int rest = type;
            for (int j = 0; j < x.length; j++) {
                DiscreteLaw law = (DiscreteLaw) goods.law(j);
                x[j] = law.values()[rest % law.values().length];
                chance *= law.probabilities()[rest % law.values().length];
                rest /= law.values().length;
            }
            revenue.addProduct(chance, purchases.payment(x));
        }
        return Exact.closedForm(revenue.getAsDouble());
    }

    /** The values of buyers whom no estimate uses; none if even a few would take long. */
    static List<double[]> sample(Goods goods, double cost) {
        int count = Integer.highestOneBit((int) Math.min(WORK / cost, MOST));
        if (count < LEAST) {
            return List.of();
        }
        PointCursor cursor = new PointCursor(
                DigitalSequence.of(
                        new Points(Points.Kind.SOBOL, 0), -1, goods.count(), DigitalSequence.indexBitsFor(count)),
                0);
        UnaryOperator<double[]> valuation = valuation(goods);
        double[] u = new double[goods.count()];
        List<double[]> buyers = new ArrayList<>();
        while (buyers.size() < count) {
            cursor.next(u);
            buyers.add(valuation.apply(u));
        }
        return buyers;
    }
}
