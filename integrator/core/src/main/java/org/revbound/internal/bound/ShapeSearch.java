package org.revbound.internal.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.support.Parallel;

/**
 * Seeks shapes with a low bound. Any shapes give a true one, so it may be rough. Shapes lie on a ladder with eight rungs to a doubling,
 * so that goods share their {@link Scores}.
 */
final class ShapeSearch {
    /** About how often the search integrates each group. */
    static final int PASSES = 20;

    private static final int RUNGS = 8;

    /** Up to so many groups, each move of one is judged by the whole bound. */
    private static final int FEW = 6;

    private static final int SWEEPS = 2;

    private final List<Kinds.Group> groups;
    private final List<Good> goods;
    private final int lowest;
    private final int highest;
    private final Runnable progress;
    private final Map<List<Integer>, Double> known = new HashMap<>();
    private int[] best;
    private double least = Double.POSITIVE_INFINITY;

    /** {@code goods} has one for each kind. {@code progress} hears of each group in each pass. */
    ShapeSearch(List<Kinds.Group> groups, List<Good> goods, double leastShape, Runnable progress) {
        this.groups = groups;
        this.goods = goods;
        this.lowest = (int) Math.ceil(rung(leastShape));
        this.highest = (int) Math.floor(rung(ScoreBound.LARGEST_SHAPE));
        this.progress = progress;
        this.best = new int[groups.size()];
    }

    private static double rung(double shape) {
        return RUNGS * Math.log(shape) / Math.log(2);
    }

    /** To three digits, so that it can be typed. */
    private static double shape(int rung) {
        double shape = Math.pow(2, (double) rung / RUNGS);
        double unit = Math.pow(10, 5 - Math.floor(Math.log10(shape)));
        return Math.rint(shape * unit / 1000) * 1000 / unit;
    }

    /** A shape for each group. */
    double[] run() {
        int m = groups.stream().mapToInt(Kinds.Group::count).sum();
        if (m > 1) {
            start(m);
            if (groups.size() > FEW) {
                for (int sweep = 0; sweep < SWEEPS && tries(swept()); sweep++) {
                    moveAll(RUNGS / 2);
                }
            } else {
                for (int step = RUNGS; step > 0; step /= 2) {
                    moveEach(step);
                }
            }
        }
        return Arrays.stream(best).mapToDouble(ShapeSearch::shape).toArray();
    }

    /** With many goods, the best shapes are in proportion to the squares of the goods' spreads, and grow as the root of m. */
    private void start(int m) {
        double[] squares = groups.stream()
                .mapToDouble(group -> Math.pow(goods.get(group.kind()).spread() * group.scale() / group.count(), 2)
                        + Double.MIN_NORMAL)
                .toArray();
        double mean = IntStream.range(0, squares.length)
                .mapToDouble(i -> squares[i] / m * groups.get(i).count())
                .sum();
        double[] levels = groups.size() > FEW ? new double[] {Math.sqrt(m)} : new double[] {Math.sqrt(m), 0.3, 0.05};
        for (double level : levels) {
            tries(Arrays.stream(squares)
                    .mapToInt(square -> (int) Math.clamp(rung(level * square / mean), -1000, 1000))
                    .toArray());
        }
        moveAll(2 * RUNGS);
        moveAll(RUNGS);
    }

    private void moveAll(int step) {
        descend(by -> Arrays.stream(best).map(rung -> rung + by).toArray(), step);
    }

    private void moveEach(int step) {
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            before = least;
            moveAll(step);
            for (int i = 0; i < best.length; i++) {
                int moved = i;
                descend(
                        by -> IntStream.range(0, best.length)
                                .map(j -> best[j] + (j == moved ? by : 0))
                                .toArray(),
                        step);
            }
        }
    }

    private void descend(IntFunction<int[]> move, int step) {
        int by = tries(move.apply(step)) ? step : -step;
        for (boolean gained = true; gained; ) {
            gained = tries(move.apply(by));
        }
    }

    /** Keeps the rungs if they lower the bound by more than its noise. */
    private boolean tries(int[] rungs) {
        int[] within = Arrays.stream(rungs)
                .map(rung -> Math.clamp(rung, lowest, highest))
                .toArray();
        double bound = known.computeIfAbsent(Arrays.stream(within).boxed().toList(), _ -> {
            double total = total(within);
            return sum(i -> share(i, within[i], total));
        });
        if (bound >= least * (1 - 2e-7)) {
            return false;
        }
        best = within;
        least = bound;
        return true;
    }

    /** At a fixed total, each group lowers its own share plus the price of its shapes: what a larger total costs all the goods. */
    private int[] swept() {
        double total = total(best);
        double price = (sum(i -> share(i, best[i], 1.02 * total)) - least) / (0.02 * total);
        return Parallel.map(groups.size(), i -> {
                    IntToDoubleFunction cost =
                            rung -> rung < lowest || rung > highest || (rung != best[i] && shape(rung) > 0.9 * total)
                                    ? Double.POSITIVE_INFINITY
                                    : share(i, rung, total)
                                            + price * groups.get(i).count() * shape(rung);
                    int rung = best[i];
                    double here = cost.applyAsDouble(rung);
                    for (int by : new int[] {RUNGS / 2, -RUNGS / 2}) {
                        for (double next = rung == best[i] ? cost.applyAsDouble(rung + by) : here;
                                next < here;
                                next = cost.applyAsDouble(rung + by)) {
                            rung += by;
                            here = next;
                        }
                    }
                    return rung;
                })
                .stream()
                .mapToInt(rung -> rung)
                .toArray();
    }

    private double total(int[] rungs) {
        return IntStream.range(0, rungs.length)
                .mapToDouble(i -> groups.get(i).count() * shape(rungs[i]))
                .sum();
    }

    private double share(int group, int rung, double total) {
        progress.run();
        return groups.get(group).scale() * new Share(goods.get(groups.get(group).kind()), shape(rung), total).rough();
    }

    private double sum(IntFunction<Double> term) {
        return Parallel.map(groups.size(), term).stream().mapToDouble(x -> x).sum();
    }
}
