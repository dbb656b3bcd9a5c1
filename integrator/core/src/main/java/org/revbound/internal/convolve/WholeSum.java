package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lists;
import org.revbound.internal.law.Term;
import org.revbound.internal.numeric.RevenueCurve;

/**
 * The law of a weighted sum at all prices at once, far tails included: its lowest value, plus a {@link DiscreteSum}, plus a continuous
 * part if it has one.
 */
final class WholeSum {
    /** Each distinct continuous term takes some milliseconds. */
    private static final int MAX_CONTINUOUS_TERMS = 2000;

    private final DD lowest;
    private final Optional<DD> highest;
    private final double discount;
    private final int goods;
    private final Optional<OddsTable> continuous;

    /** The discrete part's values, and how far rounding may have moved them. */
    private final Part exact;

    private final Part rounded;
    private final double step;
    private final double noise;

    private record Part(Atoms atoms, double[] tails) {
        static Part of(Atoms atoms, double unit) {
            return new Part(
                    new Atoms(
                            Arrays.stream(atoms.values())
                                    .map(value -> value * unit)
                                    .toArray(),
                            atoms.masses()),
                    Atoms.tails(atoms.masses()));
        }

        double from(double value) {
            return tails[atoms.firstFrom(value)];
        }
    }

    private WholeSum(List<Term> terms, DiscreteSum discrete, double unit, Optional<OddsTable> continuous) {
        this.lowest = Term.total(terms, Law::low);
        this.highest =
                terms.stream().allMatch(term -> Double.isFinite(term.law().high()))
                        ? Optional.of(Term.total(terms, Law::high))
                        : Optional.empty();
        this.discount = terms.stream().allMatch(term -> term.law().discrete()) ? Goods.TIE_DISCOUNT : 1;
        this.goods = terms.stream().mapToInt(Term::count).sum();
        this.continuous = continuous;
        this.exact = Part.of(discrete.exact(), unit);
        this.rounded = Part.of(discrete.rounded(), unit);
        this.step = discrete.step() * unit;
        this.noise = Lattice.NOISE_REACH * Math.sqrt(discrete.noise()) * unit;
    }

    /** Empty if there are too many terms, or if their sum has more detail than can be resolved. */
    static Optional<WholeSum> of(List<Term> terms) {
        return of(terms, 1);
    }

    /** With a share of the usual work for the discrete part. */
    static Optional<WholeSum> of(List<Term> terms, double share) {
        List<Term> continuous =
                terms.stream().filter(term -> !term.law().discrete()).toList();
        if (continuous.size() > MAX_CONTINUOUS_TERMS) {
            return Optional.empty();
        }
        List<Term> discrete =
                terms.stream().filter(term -> term.law().discrete()).toList();
        // Values that crowd at the ends of their range add up to a comb, which suits a lattice better than a table.
        return attempt(() -> withLattice(
                        terms,
                        discrete,
                        continuous.isEmpty() ? Optional.empty() : Optional.of(ContinuousSum.of(continuous)),
                        share))
                .or(() -> attempt(() -> withLattice(terms, terms, Optional.empty(), share)));
    }

    private static Optional<WholeSum> attempt(Supplier<WholeSum> sum) {
        try {
            return Optional.of(sum.get());
        } catch (OutOfReach e) {
            return Optional.empty();
        }
    }

    private static WholeSum withLattice(List<Term> all, List<Term> onLattice, Optional<OddsTable> rest, double share) {
        double unit = CommonUnit.of(onLattice).orElse(1);
        DiscreteSum sum = onLattice.isEmpty()
                ? DiscreteSum.ZERO
                : DiscreteSum.of(
                        Lists.onDemand(onLattice.size(), i -> DiscreteParts.of(onLattice.get(i), unit)),
                        onLattice.stream().map(Term::count).toList(),
                        share);
        return new WholeSum(all, sum, unit, rest);
    }

    /** Whether some discrete values had to be rounded. */
    boolean isRounded() {
        return step > 0;
    }

    Chance chance(double price) {
        if (highest.filter(top -> top.subtract(discount * price).doubleValue() < (discount == 1 ? Double.MIN_VALUE : 0))
                .isPresent()) {
            return new Chance(0, 0);
        }
        double value = chance(price, 0);
        double spread = Math.max(chance(price, -1) - value, value - chance(price, 1));
        double relative = continuous.map(table -> table.accuracy().relative()).orElse(0.0) + 1e-15 * goods;
        return new Chance(
                value,
                Math.max(spread, 0)
                        + relative * value
                        + goods * (100 * OddsFit.UPPER_SLACK + 4 * OddsFit.LOWER_SLACK * value));
    }

    /** With {@code lean} 1 or -1, every uncertainty in the values counts against a sale, or for it. */
    private double chance(double price, int lean) {
        double needed = lowest.negate().add(discount * price).doubleValue();
        double chance;
        if (continuous.isPresent()) {
            chance =
                    withContinuous(exact, price, needed, 0, lean) + withContinuous(rounded, price, needed, noise, lean);
        } else {
            // A rounded value stands for the cell around it.
            double cells = (needed + lean * noise) / step + 0.5;
            double upper = cells - Math.floor(cells);
            chance = exact.from(needed)
                    + (step == 0
                            ? 0
                            : (1 - upper) * rounded.from((Math.floor(cells) - 0.5) * step)
                                    + upper * rounded.from((Math.floor(cells) + 0.5) * step));
        }
        return Math.min(chance, 1);
    }

    private double withContinuous(Part part, double price, double needed, double blur, int lean) {
        OddsTable table = continuous.orElseThrow();
        Axis axis = table.axis();
        double moved = lean * (blur + table.accuracy().blur());
        double[] values = part.atoms.values();
        // Without discrete goods, the distance from the top is known to its last digit, however small it is.
        boolean alone = exact.atoms.size() == 1 && rounded.atoms.size() == 0 && values.length == 1 && values[0] == 0;
        double slop = alone ? 0 : 4 * Math.ulp(needed);
        int certain = part.atoms.firstFrom(needed + moved + lean * slop);
        double chance = part.tails[certain];
        for (int i = part.atoms.firstFrom(needed + moved - 2 * slop - 1.001 * axis.value(table.end()));
                i < certain;
                i++) {
            double x = needed - values[i] + moved + lean * slop;
            double y = alone && highest.isPresent()
                    ? highest.get().subtract(price).doubleValue() - moved
                    : axis.width() - x;
            double t = axis.at(x, y);
            chance += part.atoms.masses()[i]
                    * table.survival(
                            Double.isInfinite(t)
                                    ? t
                                    : t + lean * (table.accuracy().along() + 8 * Math.ulp(t)));
        }
        return chance;
    }

    double bestPrice() {
        double low = lowest.doubleValue();
        double best = low;
        double earned = -1;
        // An exact atom is a candidate of its own, since the revenue drops just past it.
        for (double value : continuous.isEmpty() ? exact.atoms.values() : new double[0]) {
            double revenue = (low + value) * chance(low + value, 0);
            best = revenue > earned * (1 + 1e-13) ? low + value : best;
            earned = Math.max(earned, revenue);
        }
        if (continuous.isEmpty() && step == 0) {
            return best;
        }
        double reach = Stream.of(exact, rounded)
                        .flatMapToDouble(part -> Arrays.stream(part.atoms.values()))
                        .max()
                        .orElse(0)
                + step
                + continuous
                        .map(table -> table.axis()
                                .value(Math.min(table.end(), table.axis().last())))
                        .orElse(0.0);
        int atoms = continuous.isEmpty() ? 1 : exact.atoms.size() + rounded.atoms.size();
        RevenueCurve.Peak peak = RevenueCurve.search(
                price -> chance(price, 0), low, low + reach, Math.clamp(20_000_000 / atoms, 150, 10_000));
        if (peak.revenue() <= earned * (1 + 1e-7)) {
            return best;
        }
        // A peak may be the very edge of a cliff, where the last digit of the price decides. A step back costs little.
        double safer = (1 - 1e-11) * peak.price();
        return chance(safer).error() < chance(peak.price()).error() / 2 ? safer : peak.price();
    }
}
