package org.revbound.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.Sum;
import org.revbound.InputException;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Parallel;
import org.revbound.internal.law.Specs;

/** The score bound for given goods, at any shapes. */
public final class ScoreBound {

    public static final double LARGEST_SHAPE = 1e5;

    /** The work of fitting a kind and of integrating it, in passes of the search. */
    private static final int FIT = 20;

    private static final int INTEGRAL = 20;

    private final int m;
    private final Kinds kinds;
    private final Lazy<List<Good>> goods;
    private final DoubleConsumer progress;
    private final AtomicLong done = new AtomicLong();

    /** {@code progress} hears, from any thread, roughly what share of a search and an integral is done. */
    public ScoreBound(List<Law> laws, DoubleConsumer progress) {
        this.m = laws.size();
        this.kinds = new Kinds(laws);
        this.progress = progress;
        kinds.laws().stream()
                .filter(law -> Double.isInfinite(law.mean()))
                .findFirst()
                .ifPresent(law -> {
                    throw new InputException(Specs.shown(law) + " has no finite mean, which the score bound needs");
                });
        this.goods = new Lazy<>(() ->
                each(kinds.laws().size(), FIT, kind -> Good.of(kinds.laws().get(kind))));
    }

    /** The other goods' shapes must add up to 0.01, or the integrand turns too sharply. Heavy tails want shapes this small. */
    public static double leastShape(int m) {
        return Math.max(0.01 / Math.max(m - 1, 1), 1e-6);
    }

    /** Whether the goods are of few enough kinds. */
    public boolean withinLimit() {
        return kinds.laws().size() <= Kinds.MOST;
    }

    /** A shape for each of m goods, from one for all or one for each. */
    public static double[] shapes(double[] given, int m, double least) {
        if (given.length != 1 && given.length != m) {
            throw new InputException(
                    "there are " + given.length + " shapes for m = " + m + "; give one, or one for each good");
        }
        Arrays.stream(given).forEach(shape -> Numbers.inRange("a shape", shape, least, LARGEST_SHAPE));
        return given.length == m ? given.clone() : Goods.filled(m, given[0]);
    }

    /** Good shapes, none of them below {@code least}. */
    public double[] search(double least) {
        Kinds.Grouping alike = kinds.by(j -> Math.rint(6 * Math.log(kinds.scale(j))));
        double[] found = new ShapeSearch(alike.groups(), goods.get(), least, () -> advance(1)).run();
        return Arrays.stream(alike.groupOf()).mapToDouble(group -> found[group]).toArray();
    }

    /** The bound with the best threshold for each good. */
    public Exact ironed(double[] shapes) {
        return integrate(shapes, Good.Rule.IRONED);
    }

    /** The mean of the sum of the positive virtual values, for continuous goods. */
    public Exact positiveParts(double[] shapes) {
        return integrate(shapes, Good.Rule.POSITIVE);
    }

    private Exact integrate(double[] shapes, Good.Rule rule) {
        List<Kinds.Group> groups = kinds.by(j -> shapes[j]).groups();
        double total = Sum.of(shapes).getAsDouble();
        List<Good> fitted = goods.get();
        List<Exact> shares = each(
                groups.size(),
                INTEGRAL,
                i -> new Share(
                                fitted.get(groups.get(i).kind()),
                                shapes[groups.get(i).firstGood()],
                                total)
                        .precise(rule));
        Sum value = Sum.create();
        Sum error = Sum.create();
        for (int i = 0; i < groups.size(); i++) {
            value.addProduct(groups.get(i).scale(), shares.get(i).value());
            error.addProduct(groups.get(i).scale(), shares.get(i).error());
        }
        return new Exact(value.getAsDouble(), error.getAsDouble());
    }

    private <T> List<T> each(int count, int work, IntFunction<T> task) {
        if (count > Kinds.MOST) {
            throw new InputException(
                    "the score bound takes at most " + Kinds.MOST + " different goods, not " + count + " of " + m);
        }
        return Parallel.map(count, i -> {
            T result = task.apply(i);
            advance(work);
            return result;
        });
    }

    private void advance(int work) {
        progress.accept(Math.min(
                (double) done.addAndGet(work)
                        / (FIT + ShapeSearch.PASSES + INTEGRAL)
                        / kinds.laws().size(),
                0.99));
    }
}
