package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.law.Specs;

class FormulaGuardTest extends GuardContract {
    private static FormulaGuard of(String text, String... specs) {
        Typed typed = Typed.parse(Typed.Role.FUNCTION, List.of(text), Map.of());
        return new FormulaGuard(
                new BoundFormula(typed, Stream.of(specs).map(Specs::parse).toList(), 1),
                "f",
                1,
                FormulaGuard.Tails.WATCHED);
    }

    private static double step(Guard guard, Guard.Sample sample) {
        return guard.unseen(sample) / sample.twoPoints();
    }

    @Override
    Guard guard(double unit) {
        return of(unit + " * (x[1] > 0.5)", "uniform");
    }

    @Test
    void aJumpThatNoPointHasMetIsKnownFromTheFormulasBounds() {
        assertThat(step(of("1 + 1e9 * (sum(x) < 1e-6)", "uniform", "uniform"), sample(64, 1)))
                .isCloseTo(1e9, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(x) < 1e-4",
                "prod(x > 0.9999)",
                "x[1] > 0.999 and x[2] > 0.999",
                "1e4 * max(0, min(x) - 0.9999)",
                "sum(x > 1 - 1e-9) / 2"
            })
    void aRareTermBesideOneThatVariesIsAStep(String rare) {
        assertThat(step(of("x[1] + 1e6 * (" + rare + ")", "uniform", "uniform"), sample(64, 0.5)))
                .isCloseTo(1e6, withinPercentage(1));
    }

    @Test
    void aTermThatCannotMoveIsNoStep() {
        assertThat(step(of("x[1] + 1e6 * (max(x) > 2)", "uniform", "uniform"), sample(64, 0.5)))
                .isCloseTo(1, withinPercentage(1));
    }

    @Test
    void aConstantHasNoError() {
        assertThat(step(of("3", "uniform"), sample(64, 3))).isZero();
    }

    @Test
    void aMeanFarFromTheSurveysShowsAJumpThatTheSurveyMissed() {
        Guard guard = of("x[1] + 1e12 * exp(-1e11 * x[2] / (1 + 1e9 * x[2]))", "uniform", "uniform");
        assertThat(step(guard, sample(1L << 36, 0.5))).isCloseTo(1, withinPercentage(1));
        assertThat(step(guard, sample(1L << 36, 10.5))).isGreaterThan(1e11);
    }

    @Test
    void aSingularityIsDistrusted() {
        assertThat(of("x[1]^-0.9", "uniform").distrust(sample(1024, 10))).isPresent();
        assertThat(of("log(x[1])", "uniform").distrust(sample(1024, -1))).isEmpty();
    }
}
