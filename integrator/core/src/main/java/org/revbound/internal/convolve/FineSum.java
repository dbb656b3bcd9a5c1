package org.revbound.internal.convolve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.Term;

/**
 * A sum of discrete goods with many values, such as samples, near one price at a time. A value above the price sells the bundle however
 * large it is, so outliers cost nothing. This class chooses the {@link Window} for a price: an exact one if the values share a grid and
 * the work allows, and otherwise one that is finely rounded.
 */
final class FineSum {
    /**
     * What a window may take, in cells.
     *
     * @param longest the length of any one lattice, which bounds the memory
     * @param exact the lengths of all the goods' lattices together, which bounds the time
     * @param rounded the same where they are rounded anyway, unless the goods have more values than that
     */
    record Budget(long longest, long exact, long rounded) {}

    private static final Budget BUDGET = new Budget(1 << 23, 1 << 25, 1 << 22);

    static final String LIMITS = String.format(
            Locale.ROOT,
            "an exact figure needs values on one grid, such as whole cents, a price within %,d steps of the least sum, "
                    + "and goods whose ranges add up to at most %,d steps",
            BUDGET.longest,
            BUDGET.exact);

    /** A sum's lattice, less its negligible tails, is about so many standard deviations long, plus so many of the widest good's. */
    private static final int DEVIATIONS = 16;

    private static final int JUMPS = 2;

    /** A far window helps where about one good is large. It is not made if more than this many are expected to exceed its width. */
    private static final double MOST_LARGE = 1.5;

    /** Whole numbers stay exact in sums up to here. */
    private static final double LARGEST_WHOLE = 0x1p52;

    private final List<Term> terms;
    private final Budget budget;
    private final boolean onGrid;
    private final double unit;
    private final double lowest;
    private final double farWidth;

    /** By their caps, which are powers of two, and by their starts. So a figure never depends on what was asked before. */
    private final Memo<Double, Window.Near> near = new Memo<>(2, cap -> nearWindow(this::atoms, cap));

    private final Memo<Double, Optional<Window>> far = new Memo<>(2, this::farWindow);

    FineSum(List<Term> terms) {
        this(terms, BUDGET);
    }

    FineSum(List<Term> terms, Budget budget) {
        OptionalDouble grid = CommonUnit.of(terms);
        this.terms = terms;
        this.budget = budget;
        this.onGrid = grid.isPresent();
        this.unit = grid.orElse(1);
        this.lowest = Term.total(terms, Law::low).doubleValue();
        this.farWidth = budget.longest / 4.0;
    }

    Chance chance(double price) {
        double amount = (Goods.TIE_DISCOUNT * price - lowest) / unit;
        if (amount <= 0) {
            return new Chance(1, 0);
        }
        Window.Near window = near(amount);
        Chance chance = window.chance(amount);
        return window.noise() == 0
                ? chance
                : far(amount)
                        .map(exact -> exact.chance(amount).sharpened(() -> chance))
                        .orElse(chance);
    }

    /** The rough sum says how high the best price may be, and the windows find it. */
    Sale best() {
        Sale best = new Sale(lowest, lowest);
        for (double rival : RoughSum.rivals(terms)) {
            if (rival > lowest) {
                Window.Near window = near((rival - lowest) / unit);
                Sale found = best(window);
                if (window.noise() > 0) {
                    // Rounding smears an outlier's atom, and the price that is found lies just short of it.
                    double amount = nextAtom((found.price() - lowest) / unit, 3 * window.noise());
                    found = far(amount + farWidth / 4)
                            .map(this::best)
                            .orElse(found)
                            .better(found);
                }
                best = best.better(found);
            }
        }
        return best;
    }

    private Sale best(Window window) {
        double bestPrice = lowest;
        double earned = lowest;
        for (long i = window.first(); i <= window.last(); i++) {
            double amount = i * window.step();
            double price = lowest + amount * unit;
            double revenue = price * window.chance(amount).least();
            if (revenue > earned) {
                bestPrice = price;
                earned = revenue;
            }
        }
        return new Sale(bestPrice, earned);
    }

    /** The least of any good's values from {@code amount} to {@code reach} above it, or else the amount itself. */
    private double nextAtom(double amount, double reach) {
        return terms.stream()
                .map(term -> atoms(term).between(amount, amount + reach))
                .filter(atoms -> atoms.size() > 0)
                .mapToDouble(atoms -> amount + atoms.values()[0])
                .min()
                .orElse(amount);
    }

    private Atoms atoms(Term term) {
        Cancellation.check();
        return CommonUnit.atoms(term, unit);
    }

    Window.Near near(double amount) {
        return near.get(Math.scalb(2.0, Math.getExponent(Math.nextDown(amount))));
    }

    private Window.Near nearWindow(Function<Term, Atoms> atoms, double cap) {
        Size size = size(atoms, cap);
        if (onGrid && cap <= LARGEST_WHOLE && size.longest <= budget.longest && size.all <= budget.exact) {
            return Window.Near.exact(terms, atoms, cap);
        }
        double cells = Math.max(budget.rounded, size.atoms);
        double step = Math.max(Math.max(size.all / cells, 4 * size.longest / budget.rounded), cap / LARGEST_WHOLE);
        return Window.Near.rounded(terms, atoms, cap, Math.scalb(2.0, Math.getExponent(step)));
    }

    /** The window that has the amount in its upper half. */
    private Optional<Window> far(double amount) {
        double half = farWidth / 2;
        return onGrid && amount > 2 * farWidth && amount < LARGEST_WHOLE
                ? far.get(Math.ceil(amount / half) * half - farWidth)
                : Optional.empty();
    }

    private Optional<Window> farWindow(double start) {
        double large = terms.stream()
                .mapToDouble(term -> term.count()
                        * atoms(term)
                                .between(farWidth, Double.POSITIVE_INFINITY)
                                .mass())
                .sum();
        Size low = size(this::atoms, farWidth);
        Size high = size(term -> atoms(term).between(start, Double.POSITIVE_INFINITY), farWidth);
        if (large > MOST_LARGE || low.all + high.all > budget.exact) {
            return Optional.empty();
        }
        Window.Near rest = nearWindow(term -> atoms(term).between(0, start), start + farWidth);
        return Optional.of(Window.Far.of(terms, this::atoms, start, farWidth, rest));
    }

    /** What the lattices of a window would take if their step were the unit. */
    private record Size(double longest, double all, long atoms) {}

    private Size size(Function<Term, Atoms> atoms, double cap) {
        double widest = 0;
        double all = 0;
        double variance = 0;
        long count = 0;
        for (Term term : terms) {
            Atoms below = atoms.apply(term).between(0, cap);
            widest = Math.max(widest, below.greatest());
            all += Math.sqrt(term.count()) * below.greatest();
            count += below.size();
            variance += term.count() * below.variance();
        }
        return new Size(Math.min(cap, DEVIATIONS * Math.sqrt(variance) + JUMPS * widest), all, count);
    }
}
