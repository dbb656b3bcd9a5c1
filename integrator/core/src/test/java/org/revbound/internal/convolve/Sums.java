package org.revbound.internal.convolve;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Specs;
import org.revbound.internal.law.Term;

/** Terms for the tests, and their sums by plain enumeration. */
final class Sums {
    private Sums() {}

    static Term term(String spec, double weight, int count) {
        return new Term(Specs.parse(spec), weight, count);
    }

    /** From a list such as {@code exp(1)x10,uniform}. */
    static List<Term> terms(String specs) {
        return Specs.runs(specs).stream()
                .map(run -> term(run.spec(), 1, run.count()))
                .toList();
    }

    /** Each value is followed by its mass. */
    static Atoms atoms(double... pairs) {
        return new Atoms(
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> pairs[2 * i])
                        .toArray(),
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> pairs[2 * i + 1])
                        .toArray());
    }

    static double mean(Atoms atoms) {
        return IntStream.range(0, atoms.size())
                .mapToDouble(i -> atoms.values()[i] * atoms.masses()[i])
                .sum();
    }

    /** The mass of each sum of discrete terms, to eight decimals. */
    static NavigableMap<Double, Double> everySum(List<Term> terms) {
        NavigableMap<Double, Double> sums = new TreeMap<>(Map.of(0.0, 1.0));
        for (Term term : terms) {
            DiscreteLaw law = (DiscreteLaw) term.law();
            for (int copy = 0; copy < term.count(); copy++) {
                NavigableMap<Double, Double> next = new TreeMap<>();
                sums.forEach((sum, mass) -> {
                    for (int i = 0; i < law.values().length; i++) {
                        double value = Math.rint(1e8 * (sum + term.weight() * law.values()[i])) / 1e8;
                        next.merge(value, mass * law.probabilities()[i], Double::sum);
                    }
                });
                sums = next;
            }
        }
        return sums;
    }

    static double chanceFrom(NavigableMap<Double, Double> sums, double price) {
        return sums.tailMap(price * (1 - 1e-10), true).values().stream()
                .mapToDouble(mass -> mass)
                .sum();
    }

    static double bestRevenue(NavigableMap<Double, Double> sums) {
        double chance = 0;
        double best = 0;
        for (Map.Entry<Double, Double> sum : sums.descendingMap().entrySet()) {
            chance += sum.getValue();
            best = Math.max(best, sum.getKey() * chance);
        }
        return best;
    }

    /** Whether the work ends early when it is told to stop. */
    static boolean cancellable(Supplier<?> work) {
        return Cancellation.during(() -> true, work).isEmpty();
    }
}
