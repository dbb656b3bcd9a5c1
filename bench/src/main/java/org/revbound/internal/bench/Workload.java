package org.revbound.internal.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.Dual;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Values;

/** The integrands that are benchmarked. Different rates run from 2 down to 1. */
public enum Workload {
    UNIFORM_DUAL("uniform"),
    UNIFORM_BUNDLE("uniform"),
    UNIFORM_SEPARATE("uniform"),
    EQUAL_DUAL("exp"),
    EQUAL_PROPORTIONAL("exp"),
    MIXED_DUAL("exp(2..1)"),
    MIXED_BUNDLE("exp(2..1)"),
    MIXED_SEPARATE("exp(2..1)"),
    MIXED_PROPORTIONAL("exp(2..1)"),
    MENU("uniform"),
    /** The Straight-Jacket Auction as far as it is computed, and beyond that other concave prices. */
    SIZE_PRICES("uniform");

    static final int OPTIONS = 1000;

    private final String spec;

    Workload(String spec) {
        this.spec = spec;
    }

    boolean supports(int m) {
        return (this != MENU && this != SIZE_PRICES) || m <= 100;
    }

    Values values(int m) {
        return Values.parse(spec, m);
    }

    Problem problem(int m) {
        return switch (this) {
            case UNIFORM_DUAL, EQUAL_DUAL, MIXED_DUAL -> Problem.dual(values(m), Dual.paper());
            case UNIFORM_BUNDLE, MIXED_BUNDLE -> Problem.revenue(values(m), Mechanism.bundle());
            case UNIFORM_SEPARATE, MIXED_SEPARATE -> Problem.revenue(values(m), Mechanism.separate());
            case EQUAL_PROPORTIONAL, MIXED_PROPORTIONAL -> Problem.revenue(values(m), Mechanism.proportional());
            case MENU -> Problem.revenue(values(m), Mechanism.menu("menu", allocations(m), prices(m)));
            case SIZE_PRICES ->
                Problem.revenue(
                        values(m),
                        m <= 64
                                ? Mechanism.straightJacket()
                                : Mechanism.sizePrices(IntStream.rangeClosed(1, m)
                                        .mapToDouble(r -> 0.9 * r - 0.45 * r * r / m)
                                        .toArray()));
        };
    }

    /** The closed form or, without one, an estimate far more precise than a peer's check needs. */
    double truth(int m) {
        return problem(m)
                .exact()
                .orElseGet(() -> Integrator.create()
                        .withMethod(Method.DIRECT)
                        .withPoints(1 << 13)
                        .withSeed(99)
                        .integrate(problem(m))
                        .estimate());
    }

    /** A menu of random lotteries. */
    static double[][] allocations(int m) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> random.doubles(m).toArray()).limit(OPTIONS).toArray(double[][]::new);
    }

    /** Each lottery costs a little under its mean worth, so that the buyer's choice varies. */
    static double[] prices(int m) {
        return Arrays.stream(allocations(m))
                .mapToDouble(row -> 0.47 * Arrays.stream(row).sum())
                .toArray();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
