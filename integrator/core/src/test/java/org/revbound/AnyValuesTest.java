package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.revbound.internal.convolve.ConvolvedSum;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.law.Term;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.numeric.Roots;

/** Draws values from the whole accepted range, corners included, and prices from the median to the far tail. */
class AnyValuesTest {
    private static final int TRIES = 40;

    /** A corner of the range, or a number whose logarithm is uniform in it, or an ordinary one. */
    private static double parameter(SplittableRandom random, double low, double high) {
        return switch (random.nextInt(6)) {
            case 0 -> low;
            case 1 -> high;
            case 2, 3 -> Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
            default -> Math.clamp(Math.exp(random.nextGaussian()), low, high);
        };
    }

    private static String uniform(SplittableRandom random, double size) {
        double high = Math.clamp(size * parameter(random, 0.01, 100), 1e-100, 1e100);
        return "uniform(" + (random.nextBoolean() ? 0 : high * (1 - parameter(random, 1e-6, 1))) + "," + high + ")";
    }

    private static String exponential(SplittableRandom random, double size) {
        return "exp(" + Math.clamp(parameter(random, 0.01, 100) / size, 1e-100, 1e100) + ")";
    }

    private static String any(SplittableRandom random) {
        double rare = parameter(random, 1e-12, 0.5);
        return switch (random.nextInt(6)) {
            case 0 -> uniform(random, parameter(random, 1e-100, 1e100));
            case 1 -> exponential(random, parameter(random, 1e-100, 1e100));
            case 2 -> "beta(" + parameter(random, 0.01, 1e6) + "," + parameter(random, 0.01, 1e6) + ")";
            case 3 ->
                "lognormal(" + parameter(random, 1e-3, 100) * (random.nextBoolean() ? 1 : -1) + ","
                        + parameter(random, 1e-6, 5) + ")";
            case 4 -> "lomax(" + parameter(random, 0.2, 1e6) + ")";
            default ->
                "discrete(0:0.25," + parameter(random, 0.01, 100) + ":" + (0.75 - rare) + ","
                        + parameter(random, 1, 1e12) + ":" + rare + ")";
        };
    }

    private static Values values(SplittableRandom random) {
        int m = List.of(1, 2, 2, 3, 5, 17).get(random.nextInt(6));
        return random.nextBoolean() || m > 5
                ? Values.parse(any(random), m)
                : Values.parse(Stream.generate(() -> any(random)).limit(m).collect(Collectors.joining(",")));
    }

    /** The highest price, within the limit, at which the bundle is known to sell with a chance drawn from 1/2 down to 1e-12. */
    private static double price(Values values, SplittableRandom random) {
        double chance = List.of(0.5, 0.1, 1e-2, 1e-4, 1e-8, 1e-12).get(random.nextInt(6));
        NamedGoods goods = Facades.inside(values);
        BundleLaw law = BundleLaw.of(goods.laws(), goods.goods(), Goods.filled(goods.m(), 1))
                .orElseThrow();
        return (1 - 1e-9)
                * Roots.firstWhere(
                        price -> law.revenue()
                                .apply(price)
                                .filter(exact -> exact.value() >= chance * price)
                                .isEmpty(),
                        1e-120,
                        1e100);
    }

    private static void holds(Estimate estimate, String what) {
        assertThat(estimate.stdError()).as(what).isFinite();
        if (estimate.warning().isEmpty() && estimate.exact().isPresent()) {
            assertThat(estimate.estimate())
                    .as("%s: %s", what, estimate)
                    .isCloseTo(
                            estimate.exact().orElseThrow(),
                            within(7 * estimate.stdError() + estimate.exactError() + 1e-11 * estimate.estimate()));
        }
    }

    @Property(tries = TRIES, seed = "12", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void backEndsAndMethodsAgreeWithTheConvolution(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Values values = values(random);
        double price = price(values, random);
        Problem problem = Problem.revenue(values, Mechanism.bundle(price));
        String what = values + " at m = " + values.m() + " for " + price;
        for (Method method : List.of(Method.DIRECT, Method.SMOOTH)) {
            Integrator integrator =
                    Integrator.create().withSeed(seed).withMethod(method).withEngine(Engine.VECTOR);
            holds(integrator.withPoints(512).integrate(problem), what + " " + method);
            Integrator small = integrator.withPoints(16).withReplicates(2);
            Estimate reference = small.withEngine(Engine.REFERENCE).integrate(problem);
            if (reference.warning().isEmpty()) {
                // Narrow laws magnify the last digits of a value, which the standard error then includes.
                assertThat(small.integrate(problem).estimate())
                        .as("%s %s on vector", what, method)
                        .isCloseTo(
                                reference.estimate(),
                                within(1e-11 * reference.estimate()
                                        + 1e-3 * reference.stdError()
                                        + roundingOf(problem, reference)));
            }
        }
    }

    private static double roundingOf(Problem problem, Estimate estimate) {
        Estimator estimator = estimate.method() == Method.DIRECT
                ? Estimator.DIRECT
                : Estimator.valueOf(estimate.transform().toUpperCase(Locale.ROOT));
        Guard guard = Facades.inside(problem).integrands().of(estimator).guard();
        return 3 * guard.rounding(new Guard.Sample(estimate.points(), 2, estimate.estimate(), 0));
    }

    @Property(tries = TRIES, seed = "13", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void bothFormsAndTheConvolutionAgreeWithTheClosedForms(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double size = parameter(random, 1e-100, 1e98);
        boolean uniform = random.nextBoolean();
        Values values = Values.parse(Stream.generate(() -> uniform ? uniform(random, size) : exponential(random, size))
                .limit(random.nextInt(2, 5))
                .collect(Collectors.joining(",")));
        double price = price(values, random);
        String what = values + " for " + price;
        for (Mechanism mechanism : List.of(Mechanism.bundle(price), Mechanism.separate(price / values.m()))) {
            for (Form form : Form.values()) {
                for (Method method : List.of(Method.DIRECT, Method.AUTO)) {
                    holds(
                            Integrator.create()
                                    .withSeed(seed)
                                    .withMethod(method)
                                    .withPoints(512)
                                    .integrate(Problem.revenue(values, mechanism, form)),
                            what + " " + method);
                }
            }
        }
        ConvolvedSum.Chance chance = ConvolvedSum.of(
                        Term.of(Facades.inside(values).laws(), Goods.filled(values.m(), 1)))
                .orElseThrow()
                .chance(price);
        assertThat(Problem.revenue(values, Mechanism.bundle(price)).exact().orElseThrow() / price)
                .as(what)
                .isCloseTo(chance.value(), within(chance.error() + 1e-7 * chance.value()));
    }

    @Property(tries = TRIES, seed = "14", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void noPriceBeatsTheBestOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Values values = values(random);
        NamedGoods goods = Facades.inside(values);
        if (Double.isFinite(values.surplus())) {
            BundleLaw law = BundleLaw.of(goods.laws(), goods.goods(), Goods.filled(goods.m(), 1))
                    .orElseThrow();
            double best = law.bestPrice().getAsDouble();
            Exact earned =
                    law.revenue().apply(best).orElseThrow(() -> new AssertionError(values + " at m = " + values.m()));
            for (int i = 0; i < 300; i++) {
                double price = best * Math.exp(random.nextGaussian() * Math.pow(10, random.nextDouble(-7, 1)));
                assertThat(law.revenue().apply(price).map(Exact::value).orElse(0.0))
                        .as("%s at m = %d for %s", values, values.m(), price)
                        .isLessThanOrEqualTo((1 + 1e-6) * earned.value());
            }
        }
    }
}
