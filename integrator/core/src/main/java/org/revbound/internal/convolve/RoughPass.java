package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.List;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

/**
 * The bundle's best price as it looks at one scale. Each good is cut to a range around its median, rounded without bias to a lattice, and
 * convolved by Fourier transforms. A value above its range counts as the range's top, and one below it loses the sale, so both cuts err
 * low.
 *
 * @param mostRevenue about the most that a price at this scale may really earn
 * @param highestRival no higher price at this scale comes near the best
 */
record RoughPass(double spread, Sale best, double mostRevenue, double highestRival) {
    /** A good's range reaches this many spreads to either side. Beyond that, the sale is decided either way. */
    private static final int REACH = 12;

    /** The steps in a typical good's spread, for 1,000 to 30,000 goods. Fewer goods get more, and more get fewer. */
    private static final int STEPS = 16;

    /** A continuous good's masses are integrated over at least this many cells. */
    private static final int LEAST_CELLS_OF_GOOD = 32;

    /** The chance that each cut of a tail may drop. */
    private static final double TAIL = 1e-11;

    /** A rounded sum, and the variance that rounding has added to it, in square steps. */
    record Noisy(Lattice lattice, double variance) {
        Noisy plus(Noisy other) {
            return new Noisy(lattice.convolveQuickly(other.lattice).trimmed(TAIL), variance + other.variance);
        }
    }

    /** A good's range: from the value {@code origin}, over a {@code width} of weighted values. */
    record Range(double origin, double width) {
        static Range of(Term term, double reach) {
            Law law = term.law();
            double median = law.quantile(0.5);
            double low = Math.max(law.quantile(TAIL / term.count()), median - reach / term.weight());
            double high = Math.min(law.upperQuantile(TAIL / term.count()), median + reach / term.weight());
            return new Range(low, term.weight() * Math.max(high - low, 0));
        }
    }

    /** The distinct goods together, or else their sum, get at least so many cells. Then a wide good does not blur the others. */
    static RoughPass of(List<Term> terms, double spread, int cells) {
        Memo<Term, Range> ranges = new Memo<>(terms.size(), term -> Range.of(term, REACH * spread));
        double goods = 0;
        double distinctWidths = 0;
        double allWidths = 0;
        double origin = 0;
        for (Term term : terms) {
            goods += term.count();
            distinctWidths += ranges.get(term).width;
            allWidths += term.count() * ranges.get(term).width;
            origin += term.count() * term.weight() * ranges.get(term).origin;
        }
        double usual = spread / STEPS / Math.sqrt(Math.clamp(goods, 1000, 30_000));
        double work = Math.max(distinctWidths, Math.clamp(allWidths, spread, REACH * spread));
        double step = Math.scalb(1.0, Math.getExponent(Math.min(usual, work / cells)));
        return searched(
                Doubling.sum(terms, term -> rounded(term, ranges.get(term), step), Noisy::plus), origin, spread);
    }

    static Noisy rounded(Term term, Range range, double step) {
        if (term.law() instanceof DiscreteLaw law) {
            Atoms kept = new Atoms(law.values(), law.probabilities()).between(range.origin, Double.POSITIVE_INFINITY);
            double[] values = Arrays.stream(kept.values())
                    .map(value -> Math.min(term.weight() * value, range.width))
                    .toArray();
            return rounded(new Atoms(values, kept.masses()), step);
        }
        double cells = range.width / step;
        if (cells >= LEAST_CELLS_OF_GOOD) {
            Lattice lattice = DiscreteParts.lattice(term, range.origin, range.width, step);
            // Rounding adds at most a quarter, and far less if nearly all values are rounded down to the origin.
            return new Noisy(lattice, Math.min(0.25, 1 - lattice.masses()[0]));
        }
        // Rounding to a finer lattice first changes nothing, since that holds every point of the coarser one.
        double finer = Math.scalb(1.0, Math.getExponent(range.width / LEAST_CELLS_OF_GOOD));
        Noisy twice = rounded(
                DiscreteParts.lattice(term, range.origin, range.width, finer).atoms(), step);
        return new Noisy(twice.lattice, twice.variance + Math.pow(finer / step, 2) / 4);
    }

    private static Noisy rounded(Atoms atoms, double step) {
        double variance = 0;
        for (int i = 0; i < atoms.size(); i++) {
            double part = atoms.values()[i] / step - Math.floor(atoms.values()[i] / step);
            variance += atoms.masses()[i] * part * (1 - part);
        }
        return new Noisy(Lattice.of(atoms, step), variance);
    }

    private static RoughPass searched(Noisy sum, double origin, double spread) {
        double step = sum.lattice.step();
        CappedSum.Tails tails = new CappedSum(sum.lattice, 0).tails();
        long noise = (long) Math.sqrt(sum.variance) + 1;
        Sale best = new Sale(0, 0);
        double most = 0;
        double rival = 0;
        for (long i = tails.first() - noise; i < tails.end(); i++) {
            // The rounding's noise moves a chance by half its variance times the curvature. Four times that is taken
            // off.
            double curvature = tails.from(i - noise) + tails.from(i + noise) - 2 * tails.from(i);
            double price = origin + (i - 0.5) * step;
            best = best.better(new Sale(price, Math.max(price, 0) * (tails.from(i) - 2 * Math.abs(curvature) - TAIL)));
            double highest = price + Lattice.NOISE_REACH * noise * step;
            most = Math.max(most, highest * tails.from(i));
            rival = highest * tails.from(i) >= best.revenue() ? highest : rival;
        }
        return new RoughPass(spread, best, most, rival);
    }
}
