package org.revbound.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.numeric.GaussRule;

/** What {@link Law} promises, for every family in {@link Families}. Each function is held against the law's others. */
class LawContractTest {
    /** Shares of the buyers in either tail, ascending. */
    private static final double[] SHARES = {1e-100, 1e-30, 0x1p-53, 1e-9, 1e-4, 0.01, 0.25, 0.5};

    /** The relative error that a share may have, beyond what the last digits of the value cause. */
    private static final double TOLERANCE = 1e-8;

    private static final GaussIntegrator RULE = GaussRule.onUnitInterval(8);

    @TestFactory
    Stream<DynamicTest> everyLawKeepsTheContract() {
        return Families.ALL.stream()
                .flatMap(LawCases::all)
                .map(law -> DynamicTest.dynamicTest(Specs.exact(law), () -> keepsTheContract(law)));
    }

    private static void keepsTheContract(Law law) {
        double[] ladder = ladder(law);
        assertAll(
                Specs.exact(law),
                () -> quantilesInvertBothTails(law),
                () -> valuesStayInTheirRange(law, ladder),
                () -> theDensityAddsUpToTheTails(law),
                () -> theMeanIsTheAreaUnderTheSurvivalFunction(law, ladder),
                () -> noPriceBeatsTheBest(law, ladder),
                () -> theReflectionMirrorsTheLaw(law, ladder),
                () -> theSpecGivesTheSameLaw(law));
    }

    @Test
    void everyNameLeadsToItsFamilyAndNoParameterMayBeNaN() {
        for (Family family : Families.ALL) {
            Law law = LawCases.ordinary(family).getFirst();
            assertThat(law.family()).isEqualTo(family.names().getFirst());
            assertThat(family.names())
                    .allMatch(name -> Specs.make(name, law.parameters()).equals(law));
            assertThat(IntStream.range(0, law.parameters().length))
                    .as(law.family())
                    .noneMatch(i -> LawCases.accepts(family, LawCases.with(law.parameters(), i, Double.NaN)));
        }
    }

    /** How far rounding may move a value. An exponential function magnifies the rounding of its argument. */
    private static double slack(double x) {
        return x == 0 ? Double.MIN_NORMAL : (8 + 2 * Math.abs(Math.log(x))) * Math.ulp(x) + Double.MIN_NORMAL;
    }

    /** The quantiles at the shares, in ascending order, without those that overflow. */
    private static double[] ladder(Law law) {
        return DoubleStream.concat(
                        Arrays.stream(SHARES).map(law::quantile),
                        IntStream.range(1, SHARES.length)
                                .mapToDouble(i -> law.upperQuantile(SHARES[SHARES.length - 1 - i])))
                .filter(x -> x < 1e300)
                .toArray();
    }

    private static void quantilesInvertBothTails(Law law) {
        for (double share : SHARES) {
            double x = law.quantile(share);
            assertThat(share)
                    .as("the share below %s", x)
                    .isBetween(law.cdf(x - slack(x)) * (1 - TOLERANCE), law.cdf(x + slack(x)) * (1 + TOLERANCE));
            double y = Math.min(law.upperQuantile(share), 1e300);
            assertThat(share)
                    .as("the share above %s", y)
                    .isLessThanOrEqualTo(law.survival(y - slack(y)) * (1 + TOLERANCE));
            if (y < 1e300) {
                assertThat(share)
                        .as("the share above %s", y)
                        .isGreaterThanOrEqualTo(law.survival(y + slack(y)) * (1 - TOLERANCE));
            }
        }
        for (double share : new double[] {0x1p-40, 0.125}) {
            double x = law.quantile(share);
            double y = law.upperQuantile(share);
            assertThat(law.upperQuantile(1 - share))
                    .isCloseTo(x, within(1e-12 * x + slack(x) + 1e-15 * law.quantile(0.5)));
            assertThat(law.quantile(1 - share)).isCloseTo(y, within(1e-12 * y + slack(y)));
        }
    }

    private static void valuesStayInTheirRange(Law law, double[] ladder) {
        assertThat(law.low()).isNotNegative();
        assertThat(ladder).isSorted();
        for (double x : ladder) {
            assertThat(x).isBetween(law.low(), law.high());
            assertThat(law.cdf(x) + law.survival(x)).as("at %s", x).isCloseTo(1, within(1e-10));
        }
        for (double x : new double[] {Double.NEGATIVE_INFINITY, -1, law.low()}) {
            assertThat(law.cdf(x)).as("at %s", x).isCloseTo(0, within(0.0));
            assertThat(law.survival(x)).as("at %s", x).isOne();
        }
        for (double x : new double[] {Math.nextUp(law.high()), Double.POSITIVE_INFINITY}) {
            assertThat(law.cdf(x)).as("at %s", x).isOne();
            assertThat(law.survival(x)).as("at %s", x).isCloseTo(0, within(0.0));
        }
        // Any price may be typed, however far it lies from the values.
        for (double x : new double[] {Double.MIN_VALUE, 1e-300, 1e-100, 1e100, 1e300, Double.MAX_VALUE}) {
            assertThat(law.cdf(x) + law.survival(x)).as("at %s", x).isCloseTo(1, within(1e-10));
            if (!law.discrete()) {
                assertThat(law.density(x)).as("the density at %s", x).isNotNaN().isGreaterThanOrEqualTo(0);
            }
        }
        assertThat(DoubleStream.of(-40, -8, 0, 8, 40)
                        .map(score -> Math.max(law.atNormalScore(score), Double.MIN_NORMAL))
                        .toArray())
                .isSorted()
                .doesNotContain(Double.NaN);
    }

    private static void theDensityAddsUpToTheTails(Law law) {
        if (law instanceof DiscreteLaw discrete) {
            for (int i = 0; i < discrete.values().length; i++) {
                double x = discrete.values()[i];
                double mass = Math.min(law.cdf(Math.nextUp(x)), law.survival(x))
                        - (law.cdf(Math.nextUp(x)) < law.survival(x) ? law.cdf(x) : law.survival(Math.nextUp(x)));
                assertThat(discrete.probabilities()[i]).isCloseTo(mass, within(TOLERANCE * mass));
            }
            return;
        }
        assertThat(law.density(-1)).isZero();
        for (double share : SHARES) {
            densityMatches(law, share, false);
            densityMatches(law, share, true);
        }
    }

    /** Between two close quantiles, if doubles can tell the values there apart. */
    private static void densityMatches(Law law, double share, boolean upper) {
        DoubleUnaryOperator quantile = upper ? law::upperQuantile : law::quantile;
        DoubleUnaryOperator tail = upper ? law::survival : law::cdf;
        double from = quantile.applyAsDouble(0.999 * share);
        double to = quantile.applyAsDouble(share);
        double blur = slack(to) / Math.abs(to - from);
        if (blur < 1e-3 && law.density(to) > Double.MIN_NORMAL / TOLERANCE) {
            double mass = tail.applyAsDouble(to) - tail.applyAsDouble(from);
            assertThat(Math.abs(to - from) * RULE.integrate(t -> law.density(from + t * (to - from))))
                    .as("the mass next to %s", to)
                    .isCloseTo(mass, within((1e-6 + blur) * mass));
            assertThat(law.spacing(0.9995 * share, upper) * mass / Math.abs(to - from))
                    .as("the spacing at %s", to)
                    .isCloseTo(1, within(0.01));
        }
    }

    private static void theMeanIsTheAreaUnderTheSurvivalFunction(Law law, double[] ladder) {
        if (law instanceof DiscreteLaw discrete) {
            double[] x = discrete.values();
            double area = x[0]
                    + IntStream.range(1, x.length)
                            .mapToDouble(i -> (x[i] - x[i - 1]) * law.survival(x[i]))
                            .sum();
            assertThat(law.mean()).isCloseTo(area, within(slack(area)));
            return;
        }
        boolean heavy = 1e-40 * law.upperQuantile(1e-40) > 0.99e-30 * law.upperQuantile(1e-30);
        if (heavy) {
            assertThat(law.mean()).isInfinite();
            return;
        }
        double allowed = TOLERANCE * law.mean();
        double from = Math.max(law.low(), allowed / 100);
        double area = from;
        for (double x : ladder) {
            if (x > from) {
                area += area(law, from, x, allowed / 10);
                from = x;
            }
        }
        assertThat(law.mean()).isFinite().isCloseTo(area, within(10 * allowed));
    }

    /** By Gauss's rule in the value's logarithm, on pieces that are halved until their halves agree with them. */
    private static double area(Law law, double from, double to, double allowed) {
        double middle = Math.sqrt(from) * Math.sqrt(to);
        double halves = piece(law, from, middle) + piece(law, middle, to);
        boolean settled = to < 20 * from && Math.abs(halves - piece(law, from, to)) < allowed;
        return settled || (to - from) * law.survival(from) < allowed
                ? halves
                : area(law, from, middle, allowed) + area(law, middle, to, allowed);
    }

    private static double piece(Law law, double from, double to) {
        double length = Math.log(to / from);
        return length * RULE.integrate(t -> from * Math.exp(t * length) * law.survival(from * Math.exp(t * length)));
    }

    private static void noPriceBeatsTheBest(Law law, double[] ladder) {
        DoubleUnaryOperator revenue = price -> price * law.survival(price);
        if (law.bestPrice().isEmpty()) {
            assertThat(law.mean()).isInfinite();
            assertThat(revenue.applyAsDouble(law.upperQuantile(1e-9)))
                    .isGreaterThan(revenue.applyAsDouble(law.upperQuantile(1e-4)));
            return;
        }
        double best = law.bestPrice().getAsDouble();
        DoubleStream near =
                DoubleStream.of(0.1, 1e-3, 1e-5, 1e-8).flatMap(by -> DoubleStream.of(best * (1 - by), best * (1 + by)));
        DoubleStream.concat(near, Arrays.stream(ladder))
                .forEach(price -> assertThat(revenue.applyAsDouble(price))
                        .as("at %s rather than %s", price, best)
                        .isLessThanOrEqualTo((1 + 1e-11) * revenue.applyAsDouble(best)));
    }

    private static void theReflectionMirrorsTheLaw(Law law, double[] ladder) {
        law.reflected().ifPresent(mirror -> {
            double slack = slack(law.high());
            assertThat(mirror.mean()).isCloseTo(law.high() - law.mean(), within(TOLERANCE * mirror.mean() + slack));
            for (double x : ladder) {
                assertThat(law.survival(x))
                        .as("at %s", x)
                        .isBetween(
                                mirror.cdf(law.high() - x - slack) * (1 - TOLERANCE),
                                mirror.cdf(law.high() - x + slack) * (1 + TOLERANCE));
            }
        });
    }

    private static void theSpecGivesTheSameLaw(Law law) {
        Law again = Specs.parse(Specs.exact(law));
        assertThat(again).isEqualTo(law).hasSameHashCodeAs(law);
        assertThat(again.parameters()).isEqualTo(law.parameters());
        assertThat(again.quantile(0.3)).isEqualTo(law.quantile(0.3));
        assertThat(law).isNotEqualTo(Specs.parse("exp(17)"));
    }
}
