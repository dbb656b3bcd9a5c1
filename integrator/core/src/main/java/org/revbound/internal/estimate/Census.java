package org.revbound.internal.estimate;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.Breakdown;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.Parallel;
import org.revbound.internal.model.Buyers;
import org.revbound.internal.model.Catalogue;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.GivenMenu;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Purchases;

/** Counts who buys what, replicate by replicate. */
public final class Census {
    /** Where a run without a fixed budget ends at the latest, in the units of {@link Kernel#cost}. */
    private static final double MOST_WORK = 0x1p35;

    private static final double MOST_COUNTS = 2e7;

    /** One replicate's buyers so far. The last count is of those who bought nothing. */
    private record Tally(long[] counts, double revenue, double welfare, double dearest) {}

    private final Integral integral;
    private final Settings settings;
    private final Catalogue catalogue;
    private final UnaryOperator<double[]> valuation;
    private final Guard values;
    private final Guard prices;

    public Census(Integral integral, Optional<GivenMenu> menu, Settings settings) {
        Goods goods = integral.goods().goods();
        this.integral = integral;
        this.settings = settings;
        this.catalogue = new Catalogue(integral, menu);
        this.valuation = Buyers.valuation(goods);
        this.values = new UnseenValue(goods);
        this.prices = integral.offer().isPresent()
                ? integral.integrands().of(Estimator.DIRECT).guard()
                : values;
    }

    public Breakdown take() {
        Numbers.inRange(
                "a breakdown's options times its replicates",
                (double) catalogue.size() * settings.replicates(),
                1,
                MOST_COUNTS);
        Deadline deadline = new Deadline(settings);
        Goal goal = settings.goal();
        long most = goal.fixedBudget()
                ? Objects.requireNonNull(goal.points())
                : Math.max(
                        Long.highestOneBit((long) (MOST_WORK / catalogue.cost() / settings.replicates())),
                        Chunks.SMALLEST);
        long points = Math.min(most, Chunks.SMALLEST);
        List<Tally> tallies = more(
                Collections.nCopies(settings.replicates(), new Tally(new long[catalogue.size() + 1], 0, 0, 0)),
                0,
                points,
                most);
        while (points < most && !(goal.hasTolerance() && points >= 1024 && isNarrow(revenue(tallies, points)))) {
            List<Tally> before = tallies;
            long from = points;
            Optional<List<Tally>> doubled =
                    Cancellation.during(deadline::passedForSetUp, () -> more(before, from, 2 * from, most));
            if (doubled.isEmpty()) {
                break;
            }
            tallies = doubled.get();
            points *= 2;
        }
        return report(tallies, points);
    }

    private boolean isNarrow(Spread revenue) {
        return !revenue.blind()
                && settings.sampling().quantile() * revenue.stdError()
                        <= settings.goal().target(revenue.mean());
    }

    private List<Tally> more(List<Tally> before, long from, long to, long most) {
        AtomicLong done = new AtomicLong(from * before.size());
        return Parallel.map(before.size(), settings.hardware().threadCount(), replicate -> {
            Tally tally = more(before.get(replicate), replicate, from, to);
            settings.monitor()
                    .progress("who buys what", (double) done.addAndGet(to - from) / (double) most / before.size());
            return tally;
        });
    }

    private Tally more(Tally before, int replicate, long from, long to) {
        double[] u = new double[integral.goods().m()];
        PointCursor cursor = new PointCursor(
                DigitalSequence.of(settings.sampling().points(), replicate, u.length, DigitalSequence.indexBitsFor(to)),
                from);
        long[] counts = before.counts.clone();
        Sum revenue = Sum.of(before.revenue);
        Sum welfare = Sum.of(before.welfare);
        double[] dearest = {before.dearest};
        boolean[] bought = {false};
        Purchases.Till till = (option, price, worth) -> {
            counts[option]++;
            revenue.add(price);
            welfare.add(worth);
            dearest[0] = Math.max(dearest[0], Math.abs(price));
            bought[0] = true;
        };
        for (long i = from; i < to; i++) {
            if (i % Chunks.SMALLEST == 0) {
                Cancellation.check();
            }
            cursor.next(u);
            bought[0] = false;
            catalogue.buy(valuation.apply(u), till);
            counts[counts.length - 1] += bought[0] ? 0 : 1;
        }
        return new Tally(counts, revenue.getAsDouble(), welfare.getAsDouble(), dearest[0]);
    }

    private static double[] means(List<Tally> tallies, long points, ToDoubleFunction<Tally> sum) {
        return tallies.stream()
                .mapToDouble(tally -> sum.applyAsDouble(tally) / (double) points)
                .toArray();
    }

    private static Guard dearest(List<Tally> tallies) {
        return Guard.step(tallies.stream().mapToDouble(Tally::dearest).max().orElseThrow());
    }

    private Spread revenue(List<Tally> tallies, long points) {
        return Spread.of(means(tallies, points, Tally::revenue), points, prices.and(dearest(tallies)));
    }

    private Breakdown report(List<Tally> tallies, long points) {
        Spread revenue = revenue(tallies, points);
        Spread welfare = Spread.of(means(tallies, points, Tally::welfare), points, values);
        Spread surplus = Spread.of(
                means(tallies, points, tally -> tally.welfare - tally.revenue), points, values.and(dearest(tallies)));
        List<Catalogue.Entry> entries = catalogue
                .entries()
                .map(known -> Stream.concat(
                                Stream.of(new Catalogue.Entry(catalogue.size(), "nothing", 0)), known.stream())
                        .toList())
                .orElse(List.of());
        double quantile = settings.sampling().quantile();
        boolean subsidized = entries.stream().anyMatch(entry -> entry.price() < 0);
        double[] revenues = means(tallies, points, Tally::revenue);
        IntFunction<Breakdown.Option> option = number -> {
            Catalogue.Entry entry = entries.get(number);
            double[] shares = means(tallies, points, tally -> (double) tally.counts[entry.place()]);
            Spread buyers = Spread.of(shares, points, Guard.step(1));
            // The delta method for a ratio, with what each of its two parts may hide.
            double ratio = entry.price() * buyers.mean() / revenue.mean() + 0.0;
            double error = Math.hypot(
                            Spread.samplingError(IntStream.range(0, shares.length)
                                    .mapToDouble(r -> entry.price() * shares[r] - ratio * revenues[r])
                                    .toArray()),
                            Math.min(Math.abs(entry.price()) * buyers.floor(), revenue.floor())
                                    + Math.abs(ratio) * revenue.floor())
                    / Math.max(Math.abs(revenue.mean()) - quantile * revenue.stdError(), Double.MIN_NORMAL);
            Breakdown.Interval part = around(ratio, quantile * error);
            return new Breakdown.Option(
                    number,
                    entry.label(),
                    entry.price(),
                    share(around(buyers.mean(), quantile * buyers.stdError())),
                    subsidized ? part : share(part));
        };
        return new Breakdown(
                IntStream.range(0, entries.size()).mapToObj(option).toList(),
                interval(revenue),
                interval(surplus),
                interval(welfare),
                points,
                tallies.size(),
                revenue.distrust()
                        .or(
                                () -> welfare.distrust()
                                        .map(
                                                _ ->
                                                        "the values have an infinite mean, so the buyer's surplus and the welfare may be infinite")));
    }

    private Breakdown.Interval interval(Spread spread) {
        return around(
                spread.mean(),
                spread.distrust().isPresent()
                        ? Double.POSITIVE_INFINITY
                        : settings.sampling().quantile() * spread.stdError());
    }

    private static Breakdown.Interval around(double estimate, double halfWidth) {
        return new Breakdown.Interval(estimate, estimate - halfWidth, estimate + halfWidth);
    }

    private static Breakdown.Interval share(Breakdown.Interval wide) {
        return new Breakdown.Interval(Math.min(wide.estimate(), 1), Math.max(wide.low(), 0), Math.min(wide.high(), 1));
    }
}
