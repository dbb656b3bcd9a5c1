package org.revbound.internal.certify;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.revbound.Certificate;
import org.revbound.InputException;
import org.revbound.internal.kernels.law.Law;

/**
 * Points of the unit cube at which to look for violations. At large m nearly all random points look alike, so most of these
 * are deliberately atypical.
 */
final class Probes {
    /** No probe is nearer to a face than this, which leaves room for a difference quotient. */
    static final double MARGIN = 1e-6;

    static final int KINDS = 7;

    private Probes() {}

    static double[] point(int index, int m, SplittableRandom random) {
        int round = index / KINDS;
        // How many coordinates stand apart: 0 to 3 in half of the rounds, and log-uniform up to m in the others.
        int few = Math.min(m, round % 8 < 4 ? round % 8 : (int) Math.pow(m + 1, random.nextDouble()));
        double small = Math.pow(1e-2, random.nextDouble()) / (m + 1);
        double[] u = random.doubles(m).toArray();
        switch (index % KINDS) {
            case 0 -> {}
            case 1 -> fewApart(u, few, x -> small * x, x -> x, random);
            case 6 -> fewApart(u, few, x -> small * x, x -> 1 - small * x, random);
            case 2 -> {
                double scale = Math.pow(m + 1, -random.nextDouble());
                fewApart(u, few, x -> scale * x, x -> Math.pow(x, 0.25), random);
            }
            case 3 -> fewApart(u, few, x -> 1 - small * x, x -> x, random);
            case 4 -> {
                // Moves the sum of the values by a few of its standard deviations, or by any factor.
                double power = Math.exp(
                        round % 2 == 0 ? 3 * random.nextGaussian() / Math.sqrt(m + 3.0) : random.nextDouble(-3, 3));
                Arrays.setAll(u, j -> Math.pow(u[j], power));
            }
            default -> {
                double low = random.nextDouble();
                double width = (1 - low) * random.nextDouble();
                Arrays.setAll(u, j -> low + width * u[j]);
            }
        }
        Arrays.setAll(u, j -> Math.clamp(u[j], MARGIN, 1 - MARGIN));
        return u;
    }

    /** Squeezes all coordinates but {@code few}, which are drawn apart. */
    private static void fewApart(
            double[] u, int few, DoubleUnaryOperator squeeze, DoubleUnaryOperator apart, SplittableRandom random) {
        Arrays.setAll(u, j -> squeeze.applyAsDouble(u[j]));
        random.ints(0, u.length).distinct().limit(few).forEach(j -> u[j] = apart.applyAsDouble(random.nextDouble()));
    }

    /** A point near {@code u}, at a distance of any order of magnitude, in one coordinate or in all. */
    static double[] near(double[] u, SplittableRandom random) {
        double reach = Math.pow(1e-4, random.nextDouble());
        int only = random.nextBoolean() ? random.nextInt(u.length) : -1;
        double[] moved = new double[u.length];
        Arrays.setAll(
                moved,
                j -> only >= 0 && j != only
                        ? u[j]
                        : Math.clamp(u[j] + reach * random.nextGaussian() * (only < 0 ? u[j] : 1), MARGIN, 1 - MARGIN));
        return moved;
    }

    static double[] values(List<Law> laws, double[] u) {
        double[] x = new double[u.length];
        Arrays.setAll(x, j -> laws.get(j).quantile(u[j]));
        return x;
    }

    /** Runs {@code count} tasks, each with random numbers of its own, so that the findings do not depend on the threads. */
    static Findings inParallel(Certificate.Search search, int phase, int count, Task task) {
        IntFunction<Findings> run = index -> {
            Findings findings = new Findings();
            task.run(
                    index,
                    new SplittableRandom(new SplittableRandom(search.seed()).nextLong() + ((long) phase << 32) + index)
                            .split(),
                    findings);
            return findings;
        };
        try (ForkJoinPool pool = new ForkJoinPool(search.threads())) {
            return pool.submit(() -> IntStream.range(0, count)
                            .parallel()
                            .mapToObj(run)
                            .reduce(Findings::and)
                            .orElseGet(Findings::new))
                    .join();
        } catch (InputException e) {
            // The pool wraps an exception from another thread in a new one of the same class.
            throw e.getCause() instanceof InputException original ? original : e;
        }
    }

    interface Task {
        void run(int index, SplittableRandom random, Findings findings);
    }
}
