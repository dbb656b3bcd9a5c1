package org.revbound.internal.convolve;

import java.util.List;
import java.util.function.Function;
import org.revbound.internal.convolve.ConvolvedSum.Chance;
import org.revbound.internal.law.Term;

/** The chance that a sum of discrete goods reaches each amount in some range. Amounts are in units, above the sum's lowest value. */
sealed interface Window {
    Chance chance(double amount);

    /** The amounts that are worth trying as prices are the multiples of {@link #step} from {@link #first} to {@link #last} times it. */
    double step();

    long first();

    long last();

    /**
     * All amounts up to {@code cap}.
     *
     * @param noise how far rounding to the lattice may have moved a sum; 0 if every value lies on it
     * @param greatest no sum is greater
     */
    record Near(CappedSum.Tails tails, double step, double cap, double noise, double rounding, double greatest)
            implements Window {
        /** The atoms are whole numbers. */
        static Near exact(List<Term> terms, Function<Term, Atoms> atoms, double cap) {
            return of(terms, atoms, cap, 1, 0);
        }

        static Near rounded(List<Term> terms, Function<Term, Atoms> atoms, double cap, double step) {
            // Each good moves by less than a step, with a variance of at most a quarter of its square.
            double goods = goods(terms);
            return of(terms, atoms, cap, step, step * Math.min(goods, Lattice.NOISE_REACH * Math.sqrt(goods) / 2));
        }

        private static Near of(List<Term> terms, Function<Term, Atoms> atoms, double cap, double step, double noise) {
            long steps = (long) Math.ceil((cap + noise) / step) + 1;
            CappedSum sum = Doubling.sum(
                    terms, term -> CappedSum.of(atoms.apply(term), 0, cap, step), (a, b) -> a.plus(b, steps));
            double greatest = terms.stream()
                    .mapToDouble(term -> term.count() * atoms.apply(term).greatest())
                    .sum();
            return new Near(sum.tails(), step, cap, noise, goods(terms) * CappedSum.ROUNDING, greatest);
        }

        @Override
        public Chance chance(double amount) {
            if (amount > greatest) {
                return new Chance(0, 0);
            }
            double most = from(amount - noise);
            double least = from(amount + noise);
            return new Chance(Math.clamp((most + least) / 2, 0, 1), Math.abs(most - least) / 2 + rounding);
        }

        private double from(double amount) {
            return tails.from((long) Math.ceil(amount / step));
        }

        @Override
        public long first() {
            return Math.max(tails.first() - (long) Math.ceil(noise / step), 0);
        }

        @Override
        public long last() {
            return Math.min(tails.end(), (long) (cap / step));
        }
    }

    /**
     * The amounts from {@code start} to {@code width} above it, which lie too far out for a lattice from 0. The sums in which one
     * good is worth {@code start} or more are exact, since the other goods then count only up to the width. That is how an outlier
     * sells the bundle. The other sums are rounded.
     */
    record Far(CappedSum.Tails high, long start, long width, double rounding, Near rest) implements Window {
        /** The sums in which every good is below the start, and those in which some good is not, less the start. */
        private record Split(CappedSum low, CappedSum high) {
            Split plus(Split other, long width) {
                CappedSum one = high.plus(other.low, width).merge(low.plus(other.high, width));
                double both = high.mass() * other.high.mass();
                return new Split(low.plus(other.low, width), new CappedSum(one.below(), one.beyond() + both));
            }
        }

        /** The atoms are whole numbers, and the start is at least the width. {@code rest} is for the atoms below the start. */
        static Far of(List<Term> terms, Function<Term, Atoms> atoms, double start, double width, Near rest) {
            Function<Term, Split> one = atoms.andThen(all -> new Split(
                    CappedSum.of(all.between(0, start), 0, width, 1), CappedSum.of(all, start, start + width, 1)));
            CappedSum high = Doubling.sum(terms, one, (a, b) -> a.plus(b, (long) width)).high;
            return new Far(
                    high.tails(), (long) start, (long) width, goods(terms) * CappedSum.ROUNDING * high.mass(), rest);
        }

        @Override
        public Chance chance(double amount) {
            return new Chance(Math.max(high.from((long) Math.ceil(amount) - start), 0), rounding)
                    .or(rest.chance(amount));
        }

        @Override
        public double step() {
            return 1;
        }

        @Override
        public long first() {
            return start + high.first();
        }

        @Override
        public long last() {
            return start + Math.min(high.end(), width);
        }
    }

    private static double goods(List<Term> terms) {
        return terms.stream().mapToInt(Term::count).sum();
    }
}
