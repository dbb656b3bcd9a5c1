package org.revbound.internal.convolve;

/**
 * The law of a sum on a lattice, as far as a cap. No value is negative, so a sum that has reached the cap stays beyond it, and only its
 * mass is kept. The masses may add up to less than 1.
 */
record CappedSum(Lattice below, double beyond) {
    /** The most that each good's Fourier transforms and trimmed tails add to the error of a chance, relative to the whole mass. */
    static final double ROUNDING = 1e-14;

    private static final double TAIL = ROUNDING / 8;

    /** One good's values from {@code from} on, measured from there. Those from {@code to} on are beyond the cap. */
    static CappedSum of(Atoms atoms, double from, double to, double step) {
        return new CappedSum(
                Lattice.of(atoms.between(from, to), step),
                atoms.between(to, Double.POSITIVE_INFINITY).mass());
    }

    double mass() {
        return below.mass() + beyond;
    }

    /** The sum of two independent values. The cap is in steps. */
    CappedSum plus(CappedSum other, long cap) {
        double own = below.mass();
        double product = own * other.below.mass();
        Lattice sum = below.convolveQuickly(other.below);
        Lattice kept = sum.before(cap);
        double passed = sum.mass() - kept.mass();
        return new CappedSum(kept.trimmed(TAIL * product), beyond * other.mass() + own * other.beyond + passed);
    }

    /** The masses of both. */
    CappedSum merge(CappedSum other) {
        return new CappedSum(below.merge(other.below), beyond + other.beyond);
    }

    Tails tails() {
        return new Tails(below.first(), Atoms.tails(below.masses()), beyond);
    }

    /** The chance of each number of steps or more, up to the cap. */
    record Tails(long first, double[] sums, double beyond) {
        double from(long steps) {
            return beyond + sums[Math.clamp(steps - first, 0, sums.length - 1)];
        }

        /** The chance does not change past this. */
        long end() {
            return first + sums.length - 1;
        }
    }
}
