package org.revbound.internal.guard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Memo;

/**
 * The guard on an integrand that is nearly constant except at rare points. The replicates then agree closely whenever they all
 * miss those points. So this guard evaluates the integrand further and further out along given paths, and measures how far it
 * moves from its value at the last place that every replicate reaches. The largest moves, as many as the sample would meet
 * twice, are the error that it reports.
 */
public final class RarePoints implements Guard {
    /** Level k of a path lies where a share {@code 4^-k} of the points is further out. The last is at {@code 2^-48}. */
    private static final int LEVELS = 24;

    /** A path is not followed if all that it could add is below this share of the sampling error. */
    private static final double NEGLIGIBLE = 0.1;

    /** A way in which a point can be rare. */
    public static final class Path {
        private final double count;
        private final Memo<Integer, Double> values;

        /**
         * @param count how many such paths there are, as when many goods are alike
         * @param integrand the integrand's value where a given share of the points is further out
         */
        public Path(double count, DoubleUnaryOperator integrand) {
            this.count = count;
            this.values = new Memo<>(LEVELS + 1, level -> integrand.applyAsDouble(share(level)));
        }

        /** A value that is not finite is another guard's concern. */
        private double move(int from, int to) {
            double move = Math.abs(values.get(to) - values.get(from));
            return Double.isFinite(move) ? move : 0;
        }
    }

    /** The points between two levels of a path, and the integrand's move there. */
    private record Stretch(double chance, double move) {}

    private final Lazy<List<Path>> paths;

    public RarePoints(Supplier<List<Path>> paths) {
        this.paths = new Lazy<>(paths);
    }

    private static double share(int level) {
        return Math.scalb(1.0, -2 * level);
    }

    @Override
    public double unseen(Sample sample) {
        int reached = Math.clamp((Long.SIZE - 1 - Long.numberOfLeadingZeros(sample.points())) / 2, 1, LEVELS);
        List<Stretch> stretches = new ArrayList<>();
        for (Path path : paths.get()) {
            if (path.move(reached, LEVELS) * sample.twoPoints() > NEGLIGIBLE * sample.sampling()) {
                for (int level = reached; level < LEVELS; level++) {
                    stretches.add(new Stretch(
                            path.count * (share(level) - share(level + 1)),
                            (path.move(reached, level) + path.move(reached, level + 1)) / 2));
                }
            }
        }
        stretches.sort(Comparator.comparingDouble(Stretch::move).reversed());
        double chanceLeft = sample.twoPoints();
        double unseen = 0;
        for (Stretch stretch : stretches) {
            double chance = Math.min(stretch.chance, chanceLeft);
            unseen += chance * stretch.move;
            chanceLeft -= chance;
        }
        return unseen;
    }
}
