package org.revbound.internal.convolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

/**
 * The bundle's best revenue to about four digits, erring low, at about a millisecond for each distinct good. The values are rounded
 * without bias to one lattice, and convolved by Fourier transforms. So it knows nothing of sales in the far tail.
 */
public final class RoughSum {
    /** The steps in a typical good's spread. Few goods get more, and very many get fewer. */
    private static final int STEPS = 16;

    /** A value above so many spreads of the whole sum counts as that many. Its buyer buys either way. */
    private static final int CAP = 12;

    /** The chance that each cut may drop. */
    private static final double TAIL = 1e-11;

    private RoughSum() {}

    public static double bestRevenue(List<Term> terms) {
        double goods = terms.stream().mapToInt(Term::count).sum();
        double spread = Math.sqrt(terms.stream()
                .mapToDouble(term -> term.count()
                        * Math.pow(
                                Math.max(
                                        term.spread(),
                                        term.weight()
                                                * Math.abs(term.law().mean()
                                                        - term.law().quantile(0.5))),
                                2))
                .sum());
        double lowest = Term.total(terms, Law::low).doubleValue();
        if (spread < 1e-150) {
            return lowest;
        }
        double step = Math.scalb(1.0, Math.getExponent(spread / STEPS / Math.sqrt(Math.clamp(goods, 1000, 30_000))));
        Lattice sum = sum(
                terms, term -> Doubling.sum(lattice(term, CAP * spread, step), term.count(), (a, b, _) -> add(a, b)));
        double[] tails = Arrays.copyOf(sum.masses(), sum.masses().length + 1);
        for (int i = tails.length - 2; i >= 0; i--) {
            tails[i] += tails[i + 1];
        }
        // The rounding's noise moves a chance by half its variance times the curvature. Four times that is taken off.
        int noise = (int) Math.ceil(Math.sqrt(goods) / 2);
        double best = lowest;
        for (int i = noise; i < tails.length - noise; i++) {
            double chance = tails[i] - 2 * Math.abs(tails[i - noise] + tails[i + noise] - 2 * tails[i]) - goods * TAIL;
            best = Math.max(best, (lowest + (sum.first() + i - 0.5) * step) * chance);
        }
        return best;
    }

    private static Lattice sum(List<Term> terms, Function<Term, Lattice> lattice) {
        Cancellation.check();
        int half = terms.size() / 2;
        return half == 0
                ? lattice.apply(terms.getFirst())
                : add(sum(terms.subList(0, half), lattice), sum(terms.subList(half, terms.size()), lattice));
    }

    private static Lattice lattice(Term term, double cap, double step) {
        Law law = term.law();
        double width = Math.min(term.weight() * (law.upperQuantile(1e-9 / term.count()) - law.low()), cap);
        if (law instanceof DiscreteLaw discrete) {
            double[] values = Arrays.stream(discrete.values())
                    .map(value -> Math.min(term.weight() * (value - law.low()), width))
                    .toArray();
            return Lattice.of(new Atoms(values, discrete.probabilities()), step);
        }
        return new Lattice(step, 0, DiscreteParts.masses(term, width, step));
    }

    private static Lattice add(Lattice a, Lattice b) {
        int length = a.masses().length + b.masses().length - 1;
        int size = Integer.highestOneBit(2 * length - 1);
        double[][] x = {Arrays.copyOf(a.masses(), size), new double[size]};
        double[][] y = {Arrays.copyOf(b.masses(), size), new double[size]};
        FastFourierTransformer.transformInPlace(x, DftNormalization.STANDARD, TransformType.FORWARD);
        FastFourierTransformer.transformInPlace(y, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            double real = x[0][i] * y[0][i] - x[1][i] * y[1][i];
            x[1][i] = x[0][i] * y[1][i] + x[1][i] * y[0][i];
            x[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(x, DftNormalization.STANDARD, TransformType.INVERSE);
        int first = 0;
        for (double dropped = x[0][0]; dropped < TAIL; dropped += x[0][first]) {
            first++;
        }
        int last = length - 1;
        for (double dropped = x[0][last]; dropped < TAIL; dropped += x[0][last]) {
            last--;
        }
        return new Lattice(a.step(), a.first() + b.first() + first, Arrays.copyOfRange(x[0], first, last + 1));
    }
}
