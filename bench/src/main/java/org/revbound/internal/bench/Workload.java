package org.revbound.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revbound.Dual;
import org.revbound.Formula;
import org.revbound.Integrator;
import org.revbound.Mechanism;
import org.revbound.Method;
import org.revbound.Problem;
import org.revbound.Values;

/** The integrands that are benchmarked. Different rates run from 2 down to 1. */
public enum Workload {
    UNIFORM_DUAL("uniform", Task.DUAL),
    UNIFORM_BUNDLE("uniform", Task.BUNDLE),
    UNIFORM_SEPARATE("uniform", Task.SEPARATE),
    EQUAL_DUAL("exp", Task.DUAL),
    EQUAL_PROPORTIONAL("exp", Task.PROPORTIONAL),
    MIXED_DUAL("exp(2..1)", Task.DUAL),
    MIXED_BUNDLE("exp(2..1)", Task.BUNDLE),
    MIXED_SEPARATE("exp(2..1)", Task.SEPARATE),
    MIXED_PROPORTIONAL("exp(2..1)", Task.PROPORTIONAL),
    MENU("uniform", Task.MENU),
    SPARSE_MENU("uniform", Task.MENU),
    LONG_TAIL_MENU("uniform", Task.MENU),
    /** The Straight-Jacket Auction as far as it is computed, and beyond that other concave prices. */
    SIZE_PRICES("uniform", Task.SIZES),
    BETA_BUNDLE(OtherGoods.BETA, Task.BUNDLE),
    BETA_SEPARATE(OtherGoods.BETA, Task.SEPARATE),
    LOGNORMAL_BUNDLE(OtherGoods.LOGNORMAL, Task.BUNDLE),
    LOGNORMAL_SEPARATE(OtherGoods.LOGNORMAL, Task.SEPARATE),
    MIX_BUNDLE(OtherGoods.MIX, Task.BUNDLE),
    MIX_SEPARATE(OtherGoods.MIX, Task.SEPARATE),
    LOMAX_BUNDLE(OtherGoods.LOMAX, Task.BUNDLE),
    LOMAX_SEPARATE(OtherGoods.LOMAX, Task.SEPARATE),
    DISCRETE2_BUNDLE(OtherGoods.DISCRETE2, Task.BUNDLE),
    DISCRETE2_SEPARATE(OtherGoods.DISCRETE2, Task.SEPARATE),
    DISCRETE16_BUNDLE(OtherGoods.DISCRETE16, Task.BUNDLE),
    DISCRETE16_SEPARATE(OtherGoods.DISCRETE16, Task.SEPARATE),
    DISCRETE10000_BUNDLE(OtherGoods.DISCRETE10000, Task.BUNDLE),
    DISCRETE10000_SEPARATE(OtherGoods.DISCRETE10000, Task.SEPARATE),

    MIXED_DIAGONAL("exp(2..1)", Task.DIAGONAL),
    BETA_DIAGONAL(OtherGoods.BETA, Task.DIAGONAL),
    UNIFORM_SCORE("uniform", Task.SCORE),
    BETA_SCORE(OtherGoods.BETA, Task.SCORE),
    LOGNORMAL_SCORE(OtherGoods.LOGNORMAL, Task.SCORE),

    TYPED_UNIFORM_DUAL("uniform", Task.TYPED),
    TYPED_UNIFORM_BUNDLE("uniform", Task.TYPED),
    TYPED_MIXED_DUAL("exp(2..1)", Task.TYPED),
    TYPED_FEE("uniform", Task.TYPED),
    TYPED_KEISTER("uniform", Task.TYPED);

    /** DIAGONAL is the bundle by the diagonal method, which no peer has. SCORE is the score dual, whose peer is SciPy. */
    enum Task {
        DUAL,
        BUNDLE,
        SEPARATE,
        PROPORTIONAL,
        MENU,
        SIZES,
        DIAGONAL,
        SCORE,
        TYPED
    }

    private static final int OPTIONS = 1000;
    private static final int SELLERS = 50;

    final Task task;
    final @Nullable OtherGoods other;
    private final String spec;

    Workload(String spec, Task task) {
        this.spec = spec;
        this.other = null;
        this.task = task;
    }

    Workload(OtherGoods other, Task task) {
        this.spec = "";
        this.other = other;
        this.task = task;
    }

    boolean supports(int m) {
        if (other != null || task == Task.DIAGONAL || task == Task.SCORE) {
            return m == 100;
        }
        if (task == Task.TYPED) {
            return m == 100 || m == 1000;
        }
        if (this == SPARSE_MENU || this == LONG_TAIL_MENU) {
            return m == 10;
        }
        return m <= (task == Task.MENU || task == Task.SIZES ? 100 : Values.MAX_GOODS);
    }

    /** Near the score dual's best at m = 100. */
    double shape() {
        return other == null ? 16 : other == OtherGoods.BETA ? 10 : 2;
    }

    /** Whether the contender has this integrand. Hipparchus would spend a bundle's time in the same quantiles as SSJ. */
    boolean runsOn(Contender contender) {
        boolean otherBundle = other != null && task == Task.BUNDLE;
        return switch (contender) {
            case NUMPY_BOUNDS -> otherBundle;
            case SCIPY -> task != Task.DIAGONAL;
            case NUMBA -> compareTo(MIXED_PROPORTIONAL) <= 0 || task == Task.TYPED;
            case SSJ, HIPPARCHUS ->
                task != Task.TYPED
                        && task != Task.DIAGONAL
                        && task != Task.SCORE
                        && !(otherBundle && contender == Contender.HIPPARCHUS);
            case VECTOR_2, VECTOR_SHARED, REFERENCE_2 -> compareTo(MIXED_BUNDLE) <= 0;
            default -> true;
        };
    }

    Method method() {
        return task == Task.DIAGONAL ? Method.SMOOTH : Method.DIRECT;
    }

    Values values(int m) {
        return other == null ? Values.parse(spec, m) : other.values(m);
    }

    Problem problem(int m) {
        return switch (task) {
            case TYPED -> typed(values(m));
            case DUAL -> Problem.dual(values(m), Dual.paper());
            case BUNDLE, DIAGONAL -> Problem.revenue(values(m), Mechanism.bundle());
            case SCORE -> Problem.dual(values(m), Dual.score(shape()));
            case SEPARATE -> Problem.revenue(values(m), Mechanism.separate());
            case PROPORTIONAL -> Problem.revenue(values(m), Mechanism.proportional());
            case MENU -> Problem.revenue(values(m), Mechanism.menu("menu", allocations(m), prices(m)));
            case SIZES ->
                Problem.revenue(
                        values(m),
                        m <= 64
                                ? Mechanism.straightJacket()
                                : Mechanism.sizePrices(IntStream.rangeClosed(1, m)
                                        .mapToDouble(r -> 0.9 * r - 0.45 * r * r / m)
                                        .toArray()));
        };
    }

    private Problem typed(Values values) {
        return switch (this) {
            case TYPED_UNIFORM_DUAL -> Problem.dual(values, Dual.of(Formula.parse(TypedFormulas.UNIFORM_DUAL)));
            case TYPED_MIXED_DUAL -> Problem.dual(values, Dual.of(Formula.parse(TypedFormulas.EXPONENTIAL_DUAL)));
            case TYPED_UNIFORM_BUNDLE ->
                Problem.revenue(
                        values,
                        Mechanism.ofUtility(Formula.parse(TypedFormulas.BUNDLE)
                                .with("p", postedPrices(values.m()).getFirst())));
            case TYPED_FEE -> Problem.revenue(values, Mechanism.ofUtility(Formula.parse(TypedFormulas.FEE)));
            default -> Problem.formula(values, Formula.parse(TypedFormulas.KEISTER));
        };
    }

    /** The prices that a peer must be told. */
    List<Double> postedPrices(int m) {
        return (this == TYPED_UNIFORM_BUNDLE ? UNIFORM_BUNDLE : this).problem(m).prices();
    }

    /** The closed form or, without one, an estimate far more precise than a peer's check needs. */
    double truth(int m) {
        Problem problem = problem(m);
        return problem.exact()
                .orElseGet(() -> Integrator.create()
                        .withMethod(Method.DIRECT)
                        .withPoints(1 << 13)
                        .withSeed(99)
                        .integrate(problem)
                        .estimate());
    }

    /** The price of each good, for selling them separately. */
    double[] separatePrices(int m) {
        List<Double> prices = problem(m).prices();
        return IntStream.range(0, m)
                .mapToDouble(j -> prices.get(j % prices.size()))
                .toArray();
    }

    /** A menu of random lotteries. */
    static double[][] allocations(int m) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> random.doubles(m).toArray()).limit(OPTIONS).toArray(double[][]::new);
    }

    /**
     * Half the sum of the squared shares makes a lottery the best for the buyer whose values those shares are, so all of them sell.
     * In the sparse menu all but the first 50 cost 0.1 more for each good, and at most a few buyers in a corner want them. With 0.05
     * more, half of them keep such a corner, so they cannot be dropped: that is the long tail.
     */
    double[] prices(int m) {
        double[][] allocations = allocations(m);
        return IntStream.range(0, OPTIONS)
                .mapToDouble(k -> Arrays.stream(allocations[k])
                                .map(share -> share * share / 2)
                                .sum()
                        + (k < SELLERS ? 0 : this == SPARSE_MENU ? 0.1 * m : this == LONG_TAIL_MENU ? 0.05 * m : 0))
                .toArray();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
