package org.revbound.internal.convolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

/**
 * The law of a weighted sum. A {@link WholeSum} takes any goods and keeps the digits of far tails, but has to round a sum of many
 * discrete values. A {@link FineSum} takes those, and loses the far tails. Each is made only if the other leaves doubt.
 */
public final class ConvolvedSum {
    /** When a sum of discrete values is exact, for messages. */
    public static final String EXACT_LIMITS = FineSum.LIMITS;

    /** A chance with this relative error or less counts as exact. */
    private static final double EXACT = 1e-8;

    /** Goods are like samples if they have this many values in all, and none is so rare or tiny that a fine sum could overlook it. */
    private static final int MANY_VALUES = 2000;

    private static final double RAREST = 1e-7;

    private static final MathContext PRICE_DIGITS = new MathContext(15);

    /** A list of prices asks for the same sum again and again. */
    private static final Memo<List<Term>, Optional<ConvolvedSum>> LATEST = new Memo<>(2, ConvolvedSum::convolve);

    /** The chance of a sale, and an estimate of its error that errs on the high side. */
    public record Chance(double value, double error) {
        /** Of this or another sale, which exclude each other. */
        Chance or(Chance other) {
            return new Chance(value + other.value, error + other.error);
        }

        /** This figure if it is exact, and otherwise the more precise of it and another for the same sale. */
        Chance sharpened(Supplier<Chance> other) {
            if (exact()) {
                return this;
            }
            Chance second = other.get();
            return second.error < error ? second : this;
        }

        boolean exact() {
            return error <= EXACT * value;
        }

        double least() {
            return value - error;
        }
    }

    private final Supplier<WholeSum> whole;

    /** Present if all the goods are discrete. */
    private final Optional<Supplier<FineSum>> fine;

    private final boolean likeSamples;

    private ConvolvedSum(Supplier<WholeSum> whole, Optional<Supplier<FineSum>> fine, boolean likeSamples) {
        this.whole = whole;
        this.fine = fine;
        this.likeSamples = likeSamples;
    }

    /** Empty if there are too many continuous terms, or if their sum has more detail than can be resolved. */
    public static Optional<ConvolvedSum> of(List<Term> terms) {
        return LATEST.get(terms);
    }

    private static Optional<ConvolvedSum> convolve(List<Term> terms) {
        if (!terms.stream().allMatch(term -> term.law().discrete())) {
            return WholeSum.of(terms).map(sum -> new ConvolvedSum(() -> sum, Optional.empty(), false));
        }
        List<double[]> masses = terms.stream()
                .map(term -> ((DiscreteLaw) term.law()).probabilities())
                .toList();
        boolean likeSamples = masses.stream().mapToLong(good -> good.length).sum() >= MANY_VALUES
                && masses.stream().flatMapToDouble(Arrays::stream).allMatch(mass -> mass >= RAREST)
                && Term.total(terms, Law::mean).doubleValue() >= RoughSum.TINY;
        return Optional.of(new ConvolvedSum(
                new Lazy<>(() -> WholeSum.of(terms).orElseThrow()),
                Optional.of(new Lazy<>(() -> new FineSum(terms))),
                likeSamples));
    }

    public Chance chance(double price) {
        Supplier<Chance> byWhole = () -> whole.get().chance(price);
        if (fine.isEmpty()) {
            return byWhole.get();
        }
        Supplier<Chance> byFine = () -> fine.get().get().chance(price);
        if (likeSamples) {
            return byFine.get().sharpened(byWhole);
        }
        return whole.get().isRounded() ? byWhole.get().sharpened(byFine) : byWhole.get();
    }

    public double bestPrice() {
        if (fine.isEmpty()) {
            return whole.get().bestPrice();
        }
        // A sum of decimal values gets the digits with which it would be written. The discount for ties covers that.
        return new BigDecimal(bestDiscretePrice(fine.get())).round(PRICE_DIGITS).doubleValue();
    }

    private double bestDiscretePrice(Supplier<FineSum> sum) {
        if (!likeSamples && !whole.get().isRounded()) {
            return whole.get().bestPrice();
        }
        Sale found = sum.get().best();
        if (likeSamples && sum.get().chance(found.price()).exact()) {
            return found.price();
        }
        double price = whole.get().bestPrice();
        return new Sale(price, price * whole.get().chance(price).least())
                .better(found)
                .price();
    }
}
