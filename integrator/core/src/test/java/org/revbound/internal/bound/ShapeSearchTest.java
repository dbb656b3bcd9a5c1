package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.internal.law.Specs;

class ShapeSearchTest {
    private static final double RUNG = Math.pow(2, 1.0 / 8);

    /** Goods of one law, in groups with these scales. */
    private record Problem(Good good, int count, double... scales) {
        List<Kinds.Group> groups() {
            return Arrays.stream(scales)
                    .mapToObj(scale -> new Kinds.Group(0, count, count * scale, 0))
                    .toList();
        }

        double[] search(double least, AtomicInteger integrals) {
            return new ShapeSearch(groups(), List.of(good), least, integrals::incrementAndGet).run();
        }

        double bound(double[] shapes) {
            double total = count * Arrays.stream(shapes).sum();
            return IntStream.range(0, shapes.length)
                    .mapToDouble(i -> count * scales[i] * new Share(good, shapes[i], total).rough())
                    .sum();
        }
    }

    private static Problem problem(String spec, int count, String scales) {
        return new Problem(
                Good.of(Specs.parse(spec)),
                count,
                Arrays.stream(scales.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    /** The last column is the number of integrals that the search takes, which another start or other steps would change. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            discrete(1:0.3,2:0.4,3:0.3); 40; 1; 12
            discrete(1:0.9,5:0.09,60:0.01); 6; 1; 13
            discrete(1:0.3,2:0.4,3:0.3); 10; 1 3; 66
            discrete(1:0.3,2:0.4,3:0.3); 3; 1 1.5 2 2.5 3 3.5; 750
            """)
    void forFewGroupsNoSingleRungLowersTheBound(String spec, int count, String scales, int work) {
        Problem problem = problem(spec, count, scales);
        AtomicInteger integrals = new AtomicInteger();
        double[] shapes = problem.search(0.01, integrals);
        double found = problem.bound(shapes);
        for (int i = 0; i < shapes.length; i++) {
            assertThat(Double.toString(shapes[i]).replaceAll("^[0.]*|\\.|\\.?0*$", ""))
                    .hasSizeLessThanOrEqualTo(3);
            for (double factor : new double[] {RUNG, 1 / RUNG}) {
                double[] moved = shapes.clone();
                moved[i] *= factor;
                assertThat(problem.bound(moved)).isGreaterThan(found * (1 - 1e-6));
            }
        }
        assertThat(integrals.get()).isCloseTo(work, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            discrete(1:0.3,2:0.4,3:0.3); 3; 1 2 3 5 8 13 21; 144
            discrete(1:0.9,5:0.09,60:0.01); 2; 1 2 3 5 8 13 21; 143
            discrete(0:0.5,1:0.3,3:0.2); 1; 1 1.1 1.2 1.3 1.4 1.5 30; 348
            """)
    void forManyGroupsSweepsBeatShapesInProportionToTheSquaredScales(String spec, int count, String scales, int work) {
        Problem problem = problem(spec, count, scales);
        AtomicInteger integrals = new AtomicInteger();
        double[] shapes = problem.search(0.002, integrals);
        double largest = problem.scales[6];
        double proportional = IntStream.rangeClosed(-4, 6)
                .mapToDouble(power -> problem.bound(Arrays.stream(problem.scales)
                        .map(scale -> Math.max(Math.scalb(Math.pow(scale / largest, 2), power), 0.002))
                        .toArray()))
                .min()
                .orElseThrow();
        assertThat(problem.bound(shapes)).isLessThan(0.996 * proportional);
        assertThat(integrals.get()).isCloseTo(work, withinPercentage(2));
    }

    @Test
    void shapesStayWithinTheirLimitsAndOneGoodNeedsNoSearch() {
        AtomicInteger integrals = new AtomicInteger();
        assertThat(problem("uniform", 1, "1").search(0.01, integrals)).containsExactly(1);
        assertThat(integrals).hasValue(0);
        assertThat(problem("discrete(1:0.9,5:0.09,60:0.01)", 6, "1").search(30, integrals))
                .containsExactly(32);
    }
}
