package org.revbound.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.input.Words;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Lists;

/** A mechanism's options, numbered from 0, for a breakdown. Any number of threads may share it. */
public final class Catalogue {
    /** The most distinct outcomes of a user's own function that are told apart. */
    private static final int MOST_OUTCOMES = 1000;

    /** An option as the user knows it, and its {@code place} here. */
    public record Entry(int place, String label, double price) {}

    private final Integral integral;
    private final Optional<GivenMenu> menu;
    private final Optional<Purchases> purchases;

    /** Each is a price and then an allocation. */
    private final Map<List<Double>, Integer> outcomes = new ConcurrentHashMap<>();

    private final AtomicInteger seen = new AtomicInteger();

    /** The largest payment that a function has asked for or made. */
    private final DoubleAccumulator dearest = new DoubleAccumulator(Math::max, 0);

    public Catalogue(Integral integral, Optional<GivenMenu> menu) {
        this.integral = integral;
        this.menu = menu;
        this.purchases = integral.purchases();
    }

    /** No place is as large as this. */
    public int size() {
        return integral.offer().map(offer -> offer.prices().length).orElse(MOST_OUTCOMES + 1);
    }

    /** See {@link Purchases#cost}. */
    public double cost() {
        return purchases
                .map(Purchases::cost)
                .orElse(4000
                        + 1000.0 * integral.goods().m()
                        + integral.formula().map(BoundFormula::costOfFunction).orElse(0.0));
    }

    public void buy(double[] x, Purchases.Till till) {
        if (purchases.isPresent()) {
            purchases.get().buy(x, till);
            return;
        }
        double[] allocation = new double[x.length];
        double price = integral.outcomes().outcome(x.clone(), allocation);
        double worth = Sum.ofProducts(allocation, x).getAsDouble();
        if (!Double.isFinite(price + worth)) {
            throw UserFunction.notFinite(integral.quantity(), price + worth, x);
        }
        if (price != 0 || Arrays.stream(allocation).anyMatch(share -> share != 0)) {
            int place = seen.get() > MOST_OUTCOMES
                    ? MOST_OUTCOMES
                    : outcomes.computeIfAbsent(
                            DoubleStream.concat(DoubleStream.of(price), Arrays.stream(allocation))
                                    .map(number -> number + 0.0)
                                    .boxed()
                                    .toList(),
                            _ -> seen.getAndIncrement());
            dearest.accumulate(Math.abs(price));
            till.sold(Math.min(place, MOST_OUTCOMES), price, worth);
        }
    }

    /** The largest payment, to or from a buyer, of the options that have been sold. */
    public double dearest(IntPredicate sold) {
        double[] prices = integral.offer().map(Offer::prices).orElse(new double[0]);
        return IntStream.range(0, prices.length)
                .filter(sold)
                .mapToDouble(k -> Math.abs(prices[k]))
                .reduce(dearest.get(), Math::max);
    }

    /** In the user's order; empty if a function has had too many outcomes. */
    public Optional<List<Entry>> entries() {
        if (integral.offer().isEmpty()) {
            return seen.get() > MOST_OUTCOMES
                    ? Optional.empty()
                    : Optional.of(outcomes.entrySet().stream()
                            .map(outcome -> new Entry(
                                    outcome.getValue(),
                                    outcome.getKey().stream()
                                            .skip(1)
                                            .map(Numbers::format)
                                            .collect(Collectors.joining(", ")),
                                    outcome.getKey().getFirst()))
                            .sorted(Comparator.comparingDouble(Entry::price).thenComparing(Entry::label))
                            .toList());
        }
        Offer offer = integral.offer().get();
        double[] prices = offer.prices();
        Entry[] entries = new Entry[prices.length];
        for (int k = 0; k < prices.length; k++) {
            entries[menu.isPresent() ? menu.get().order()[k] : k] = new Entry(k, label(offer, k), prices[k]);
        }
        return Optional.of(List.of(entries));
    }

    private String label(Offer offer, int k) {
        if (menu.isPresent()) {
            GivenMenu given = menu.get();
            String label = given.labels().isEmpty() ? "" : given.labels().get(given.order()[k]);
            return !label.isEmpty()
                    ? label
                    : Words.listed(Lists.onDemand(
                            given.goods(),
                            j -> Numbers.format(Math.rint(1e3 * given.allocations()[k * given.goods() + j]) / 1e3)));
        }
        List<String> names = integral.goods().names();
        return offer instanceof Offer.Separate
                ? names.isEmpty() ? "good " + (k + 1) : names.get(k)
                : offer instanceof Offer.BySize
                        ? "any " + Words.count(k + 1L, "good")
                        : integral.quantity().substring(integral.quantity().indexOf(':') + 1);
    }
}
