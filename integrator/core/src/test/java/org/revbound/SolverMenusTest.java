package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverMenusTest {
    private static final Values VALUES = Values.parse(
            "discrete(0.1:0.3,0.4:0.3,0.7:0.2,1.3:0.1,2.2:0.1),discrete(0.3:0.1,0.5:0.3,1.1:0.3,1.7:0.2,2.9:0.1)");
    private static final double OPTIMUM = 0.976416666667;

    private final List<String> notes = new ArrayList<>();
    private final Integrator integrator = Integrator.create()
            .withPoints(1 << 12)
            .withMonitor(new Monitor() {
                @Override
                public void note(String text) {
                    notes.add(text);
                }
            });

    private static Mechanism menu(String name) {
        return Mechanism.readMenu(Path.of("src/test/resources/files", name));
    }

    @Test
    void noiseInTheProbabilitiesIsClampedWithANote() {
        Mechanism menu = menu("solver-optimum.csv");
        Estimate estimate = integrator.integrate(Problem.revenue(VALUES, menu));
        IntegratorTest.assertCovers(estimate, OPTIMUM);
        assertThat(estimate.exact().orElseThrow()).isCloseTo(OPTIMUM, within(1e-11));
        assertThat(menu.notes().getLast()).contains("clamped");
        assertThat(notes).isEmpty();
    }

    @Test
    void brokenTiesAreWarnedOfAndCanBeMended() {
        Mechanism menu = menu("solver-optimum-float32.csv");
        IntegratorTest.assertCovers(
                integrator.integrate(Problem.revenue(VALUES, menu.withTieTolerance(1e-6))), OPTIMUM);
        assertThat(notes).isEmpty();
        IntegratorTest.assertCovers(integrator.integrate(Problem.revenue(VALUES, menu)), 0.7501);
        assertThat(notes).singleElement().asString().contains("near-ties", "--tie-tolerance 1e-6", "0.9764");
    }

    @Test
    void theToleranceIsOneOfUtility() {
        Values values = Values.parse("discrete(10:1/2,20:1/2)");
        DoubleUnaryOperator revenue = tolerance -> integrator
                .integrate(Problem.revenue(values, Mechanism.separate(10.001).withTieTolerance(tolerance)))
                .estimate();
        assertThat(revenue.applyAsDouble(9e-4)).isCloseTo(5.0005, within(1e-9));
        assertThat(revenue.applyAsDouble(11e-4)).isCloseTo(10.001, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"REFERENCE", "VECTOR"})
    void aMenuMayPayItsBuyer(Engine engine) {
        Mechanism menu = Mechanism.menu("menu", new double[][] {{0}, {1}}, new double[] {-0.1, 0.4});
        for (Form form : Form.values()) {
            IntegratorTest.assertCovers(
                    integrator.withEngine(engine).integrate(Problem.revenue(Values.uniform(1), menu, form)), 0.15);
            IntegratorTest.assertCovers(
                    integrator.withEngine(engine).integrate(Problem.revenue(Values.exponential(1), menu, form)),
                    0.5 * Math.exp(-0.5) - 0.1);
        }
        assertThat(integrator
                        .withEngine(engine)
                        .integrate(Problem.revenue(
                                Values.uniform(1), Mechanism.menu("gift", new double[][] {{1}}, new double[] {-2})))
                        .estimate())
                .isEqualTo(-2);
    }
}
