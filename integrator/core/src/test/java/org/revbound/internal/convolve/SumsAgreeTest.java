package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.revbound.internal.convolve.ConvolvedSum.Chance;

/** Holds the sums' methods against each other, on goods whose scales differ by up to twelve decades. */
@Tag("slow")
class SumsAgreeTest {
    private static final List<String> SMALL = List.of(
            "uniform(0,2)x45",
            "lognormal(0,1)x300",
            "discrete(1:0.5,2:0.5)x45",
            "lomax(1.5)x45",
            "discrete(0:0.99,7:0.01)x20000");

    private static String large(SplittableRandom random, int family) {
        double size = Math.pow(10, random.nextDouble(0, random.nextBoolean() ? 4 : 12));
        double share = Math.pow(10, -random.nextDouble(0, 4));
        return switch (family) {
            case 0 -> "lognormal(" + Math.log(size) + "," + 3 * share + ")";
            case 1 -> "truncnormal(" + size + "," + size * share + ",0,inf)";
            case 2 -> "weibull(" + 1 / share + "," + size + ")";
            case 3 -> "pareto(" + (1 + 10 * share) + "," + size + ")";
            case 4 -> "discrete(0:" + (1 - share) + "," + size + ":" + share + ")";
            default ->
                "discrete(" + size + ":" + share / 2 + "," + 1.1 * size + ":" + (1 - share) + "," + 3 * size + ":"
                        + share / 2 + ")";
        };
    }

    @TestFactory
    Stream<DynamicTest> theRoughPriceEarnsWhatIsClaimedAndNearlyTheMost() {
        SplittableRandom random = new SplittableRandom(6);
        return IntStream.range(0, 30)
                .mapToObj(i -> SMALL.get(i % 5) + "," + large(random, i % 6))
                .map(specs -> DynamicTest.dynamicTest(specs, () -> {
                    ConvolvedSum sum = ConvolvedSum.of(terms(specs)).orElseThrow();
                    Sale rough = RoughSum.best(terms(specs));
                    Chance sold = sum.chance(rough.price());
                    double best = sum.bestPrice();
                    assertThat(rough.revenue())
                            .isBetween(
                                    (1 - 5e-4) * best * sum.chance(best).value(),
                                    rough.price() * (sold.value() + sold.error()));
                }));
    }

    /** By symmetry, half of the buyers value the bundle at 2.5 or more. */
    @Test
    void valuesThatCrowdAtBothEndsGoOnALattice() {
        WholeSum sum = WholeSum.of(terms("beta(0.01,0.01)x5")).orElseThrow();
        assertThat(sum.isRounded()).isTrue();
        assertThat(sum.chance(2.5).value()).isCloseTo(0.5, within(1e-8));
    }
}
