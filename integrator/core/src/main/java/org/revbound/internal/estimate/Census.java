package org.revbound.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.Breakdown;
import org.revbound.Engine;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.installed.Backends;
import org.revbound.internal.kernels.support.ExactSum;
import org.revbound.internal.model.Catalogue;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.GivenMenu;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;
import org.revbound.internal.model.Tally;

/** Counts who buys what, replicate by replicate. */
public final class Census {
    /** Where a run without a fixed budget ends at the latest, in the units of {@link Kernel#cost}. */
    private static final double MOST_WORK = 0x1p35;

    private static final double MOST_COUNTS = 2e7;

    /** The place of buying nothing, beside those of the options. */
    private static final int NOTHING = -1;

    private final Settings settings;
    private final Catalogue catalogue;
    private final Guard values;
    private final Integrand integrand;

    /** For each replicate and each output of the {@link Tally}, its sum so far. */
    private final double[][] tallies;

    public Census(Integral integral, Optional<GivenMenu> menu, Settings given) {
        this.catalogue = new Catalogue(integral, menu);
        Numbers.inRange(
                "a breakdown's options times its replicates",
                (double) catalogue.size() * given.replicates(),
                1,
                MOST_COUNTS);
        Kernel kernel = Tally.of(integral, catalogue);
        this.tallies = new double[given.replicates()][kernel.outputs()];
        this.values = new UnseenValue(integral.goods().goods());
        Guard prices = integral.offer().isPresent()
                ? integral.integrands().of(Estimator.DIRECT).guard()
                : values;
        this.integrand = Integrand.of(Estimator.DIRECT, kernel, 1, prices.and(dearest()));
        // A breakdown that a device cannot take is made on the CPU, whatever sums the revenue beside it.
        boolean onCpu = given.hardware().needsDevice() && !Backends.runsOnDevices(kernel);
        this.settings =
                onCpu ? given.with(given.hardware().withEngine(Engine.AUTO).withDevices(List.of())) : given;
    }

    /** Doubles the points for as long as the stopping rule asks that of the revenue. Call it once. */
    public Breakdown take() {
        StoppingRule rule = new StoppingRule(settings, integrand);
        Deadline deadline = new Deadline(settings);
        Stages stages = new Stages();
        int replicates = settings.replicates();
        double most =
                settings.goal().fixedBudget() ? (double) rule.firstLook() : MOST_WORK / integrand.cost() / replicates;
        try (Summation summation = new Summation(
                new Pilot(settings, integrand), settings, BackendChoice.installed(settings.monitor()::note))) {
            do {
                long from = stages.points();
                long to = rule.stageAfter(from);
                AtomicLong done = new AtomicLong(from * replicates);
                Optional<ExactSum[][]> more = summation.sumAll(
                        0,
                        replicates,
                        from,
                        to,
                        () -> from > 0 && deadline.passedForSetUp(),
                        points -> settings.monitor()
                                .progress(
                                        "who buys what",
                                        (double) done.addAndGet(points) / Math.max(most, (double) to) / replicates));
                if (more.isEmpty()) {
                    break;
                }
                add(more.get());
                stages.add(to, Scheduler.values(more.get(), Tally.PAYMENT));
            } while (rule.verdict(stages).isEmpty() && 2.0 * (double) stages.points() <= most);
        }
        return report(stages.spread(integrand), stages.points());
    }

    private void add(ExactSum[][] more) {
        for (int r = 0; r < tallies.length; r++) {
            for (int output = 0; output < tallies[r].length; output++) {
                tallies[r][output] += more[r][output].value().doubleValue();
            }
        }
    }

    private double[] means(long points, ToDoubleFunction<double[]> sum) {
        return Arrays.stream(tallies)
                .mapToDouble(tally -> sum.applyAsDouble(tally) / (double) points)
                .toArray();
    }

    private static double buyers(double[] tally, int option) {
        return tally[option == NOTHING ? Tally.NOTHING : Tally.FIRST_OPTION + option];
    }

    /** The largest payment so far is a step. */
    private Guard dearest() {
        return sample -> sample.twoPoints()
                * catalogue.dearest(option -> Arrays.stream(tallies).anyMatch(tally -> buyers(tally, option) > 0));
    }

    private Breakdown report(Spread revenue, long points) {
        Spread welfare = Spread.of(means(points, tally -> tally[Tally.WORTH]), points, values);
        Spread surplus = Spread.of(
                means(points, tally -> tally[Tally.WORTH] - tally[Tally.PAYMENT]), points, values.and(dearest()));
        List<Catalogue.Entry> entries = catalogue
                .entries()
                .map(known -> Stream.concat(Stream.of(new Catalogue.Entry(NOTHING, "nothing", 0)), known.stream())
                        .toList())
                .orElse(List.of());
        double quantile = settings.sampling().quantile();
        boolean subsidized = entries.stream().anyMatch(entry -> entry.price() < 0);
        double[] revenues = means(points, tally -> tally[Tally.PAYMENT]);
        IntFunction<Breakdown.Option> option = number -> {
            Catalogue.Entry entry = entries.get(number);
            double[] shares = means(points, tally -> buyers(tally, entry.place()));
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
                tallies.length,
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
