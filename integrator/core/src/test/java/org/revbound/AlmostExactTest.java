package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integrands that are nearly constant but for rare points. Unguarded, 10 to 40% of these intervals miss. */
class AlmostExactTest {
    private static long misses(Problem problem, int points, double exact, double exactError) {
        Integrator integrator = Integrator.create().withThreads(1).withPoints(points);
        return IntStream.range(0, 60)
                .mapToObj(seed -> integrator.withSeed(seed).integrate(problem))
                .filter(estimate -> Math.abs(estimate.estimate() - exact) > estimate.halfWidth() + exactError)
                .count();
    }

    /** The first two revenues come from inverting the characteristic function. The last is {@code p (2 - p)^2 / 2}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        truncnormal(50,10,0,inf) | 4 | 180    | 256  | 151.4422210058
        truncnormal(60,10,0,inf) | 5 | 290    | 1024 | 195.0654782823
        uniform                  | 2 | 1.0001 | 256  | 0.4999499950005
        """)
    void theDiagonalMethodsIntervalsHold(String spec, int m, double price, int points, double exact) {
        assertThat(misses(Problem.revenue(Values.parse(spec, m), Mechanism.bundle(price)), points, exact, 1e-10))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aStepNearAFaceOfAnOwnFunctionIsCovered() {
        assertThat(misses(Problem.onUnitCube("f", 2, u -> u[0] + (u[1] < 1e-5 ? 1000 : 0)), 256, 0.51, 0))
                .isLessThanOrEqualTo(1);
    }
}
