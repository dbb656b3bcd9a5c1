package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegratorTest {
    private static final Integrator DIRECT = Integrator.create().withMethod(Method.DIRECT);

    /** With a fixed seed, six standard errors separate a right value from a wrong one without ever flaking. */
    static void assertCovers(Estimate estimate, double truth) {
        assertThat(estimate.estimate()).as("%s", estimate).isCloseTo(truth, within(6 * estimate.stdError()));
        assertThat(estimate.stdError()).isPositive().isLessThan(0.01 * truth);
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "VECTOR"})
    void threadsAndDoublingChangeNoBit(Engine engine) {
        Problem problem = Problem.dual(Values.parse("exp(2..1)", 17), Dual.paper());
        Estimate doubled = DIRECT.withEngine(engine)
                .withThreads(1)
                .withRelativeTolerance(2e-3)
                .integrate(problem);
        for (int threads : new int[] {2, 7}) {
            assertThat(DIRECT.withEngine(engine)
                            .withThreads(threads)
                            .withPoints(doubled.points())
                            .integrate(problem)
                            .estimate())
                    .isEqualTo(doubled.estimate());
        }
        assertThat(doubled.outcome()).isEqualTo(Estimate.Outcome.CONVERGED);
        assertThat(doubled.halfWidth()).isLessThanOrEqualTo(2e-3 * doubled.estimate());
        assertThat(DIRECT.withEngine(engine)
                        .withSeed(2)
                        .withPoints(doubled.points())
                        .integrate(problem)
                        .estimate())
                .isNotEqualTo(doubled.estimate());
    }

    /** In about a quarter of these seeds all replicates coincide, and are wrong. */
    @Test
    void aStepInOneCoordinateIsCovered() {
        Problem step = Problem.revenue(Values.parse("exp", 1), Mechanism.separate());
        assertThat(IntStream.range(0, 200)
                        .mapToObj(seed -> DIRECT.withSeed(seed)
                                .withReplicates(8)
                                .withPoints(1 << 12)
                                .integrate(step)))
                .allMatch(estimate -> estimate.stdError() > 0)
                .filteredOn(estimate -> Math.abs(estimate.estimate() - 1 / Math.E) > estimate.halfWidth())
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aFarTailIsNeitherZeroWideNorConverged() {
        Problem tail = Problem.revenue(Values.parse("exp", 2), Mechanism.separate(40));
        for (Integrator integrator : List.of(DIRECT.withAbsoluteTolerance(1e-3), DIRECT.withRelativeTolerance(0.1))) {
            Estimate estimate = integrator.integrate(tail);
            assertThat(estimate.outcome()).isEqualTo(Estimate.Outcome.NOTHING_SEEN);
            assertThat(estimate.ciHigh()).isGreaterThan(tail.exact().orElseThrow());
        }
    }

    @Test
    void cancellingGivesTheEstimateSoFar() {
        AtomicLong seen = new AtomicLong();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(Problem problem, long done, long total) {
                seen.set(done);
            }

            @Override
            public boolean cancelled() {
                return seen.get() > 1 << 20;
            }
        };
        Estimate estimate = DIRECT.withPoints(1L << 40)
                .withMonitor(impatient)
                .integrate(Problem.dual(Values.uniform(10), Dual.paper()));
        assertThat(estimate.outcome()).isEqualTo(Estimate.Outcome.INCOMPLETE);
        assertCovers(estimate, 505.0 / 121);
    }

    @Test
    void aTimeLimitEndsARunThatCannotConverge() {
        Estimate estimate = DIRECT.withRelativeTolerance(1e-12)
                .withTimeLimit(Duration.ofMillis(50))
                .integrate(Problem.revenue(Values.uniform(100), Mechanism.bundle()));
        assertThat(estimate.outcome()).isEqualTo(Estimate.Outcome.INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "uniform;bundle;diagonal;20",
                "exp(2..1);bundle;diagonal;5",
                "exp(2..1);dual;radial;20",
                "exp;dual;radial;20"
            })
    void smoothingIsUnbiasedAndCutsTheError(String spec, String what, String transform, double gain) {
        Values values = Values.parse(spec, 100);
        Problem problem =
                what.equals("dual") ? Problem.dual(values, Dual.paper()) : Problem.revenue(values, Mechanism.bundle());
        Estimate smooth = Integrator.create().withPoints(1 << 12).integrate(problem);
        assertThat(smooth.transform()).isEqualTo(transform);
        assertCovers(smooth, problem.exact().orElseThrow());
        assertThat(smooth.stdError())
                .isLessThan(DIRECT.withPoints(1 << 12).integrate(problem).stdError() / gain);
    }

    @Test
    void autoSmoothsOnlyWhereThatIsSooner() {
        Values values = Values.parse("exp(2..1)", 100);
        Integrator tight = Integrator.create().withRelativeTolerance(1e-6);
        assertThat(tight.open(Problem.dual(values, Dual.paper())).method()).isEqualTo(Method.SMOOTH);
        assertThat(tight.open(Problem.revenue(Values.uniform(100), Mechanism.bundle()))
                        .method())
                .isEqualTo(Method.SMOOTH);
        assertThat(tight.open(Problem.revenue(Values.uniform(100), Mechanism.bundle(65)))
                        .method())
                .as("far in the tail")
                .isEqualTo(Method.SMOOTH);
        assertThat(tight.open(Problem.revenue(values, Mechanism.separate())).method())
                .isEqualTo(Method.DIRECT);
        assertThat(tight.withRelativeTolerance(1e-2)
                        .open(Problem.revenue(Values.uniform(100), Mechanism.bundle()))
                        .method())
                .isEqualTo(Method.DIRECT);
    }

    @Test
    void goodsPastTheSobolTable() {
        Problem problem = Problem.dual(Values.uniform(100_000), Dual.paper());
        assertCovers(DIRECT.withPoints(256).withReplicates(8).integrate(problem), 49999.0000199997);
    }

    @Test
    void ownFunctionsGetTheSameEstimation() {
        Integrator integrator = DIRECT.withPoints(1 << 12);
        assertCovers(integrator.integrate(Problem.onUnitCube("product", 3, u -> u[0] * u[1] * u[2])), 0.125);
        for (Values values : List.of(Values.parse("uniform(1,2)", 3), Values.exponential(1, 3, 2))) {
            Mechanism own = Mechanism.of("own", Mechanism.bundle().function(values));
            for (Form form : Form.values()) {
                assertThat(integrator
                                .integrate(Problem.revenue(values, own, form))
                                .estimate())
                        .isCloseTo(
                                integrator
                                        .integrate(Problem.revenue(values, Mechanism.bundle(), form))
                                        .estimate(),
                                within(1e-12));
            }
        }
        Values values = Values.exponential(1, 3, 2);
        assertCovers(
                integrator.integrate(
                        Problem.dual(values, Dual.of("own", Dual.paper().function(values)))),
                ClosedForms.of(values).upperBound());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aValueThatIsNotFiniteStopsTheRunAndNamesThePoint(double bad) {
        Problem problem = Problem.onUnitCube("f", 2, u -> u[0] > 0.999 ? bad : 1);
        assertThatThrownBy(() -> DIRECT.withPoints(1 << 20).integrate(problem))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("f gave " + bad + " at the point [0.999");
    }

    @Test
    void anOwnStepIsNeverZeroWide() {
        assertThat(DIRECT.withPoints(1 << 10)
                        .integrate(Problem.onUnitCube("step", 1, u -> u[0] < 0.5 + 1e-7 ? 100 : 0))
                        .halfWidth())
                .isGreaterThan(100 * 1e-7);
    }

    @Test
    void pointsAreThoseThatAreIntegrated() {
        double mean = IntStream.range(0, 2)
                        .mapToDouble(r -> DIRECT.points(2, r, 0)
                                .limit(8)
                                .mapToDouble(u -> u[0] * u[1])
                                .sum())
                        .sum()
                / 16;
        assertThat(DIRECT.withPoints(8)
                        .withReplicates(2)
                        .integrate(Problem.onUnitCube("f", 2, u -> u[0] * u[1]))
                        .estimate())
                .isCloseTo(mean, within(1e-15));
    }
}
