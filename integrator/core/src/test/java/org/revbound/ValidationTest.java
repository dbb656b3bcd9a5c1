package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValidationTest {
    @Test
    void everyClaimHoldsToFourDigits() {
        List<Check> checks = new ArrayList<>();
        boolean passed = Validation.ofPaper(Validation.DEFAULT_GOODS).run(Integrator.create(), checks::add);
        assertThat(checks).allMatch(Check::passed);
        assertThat(passed).isTrue();
        assertThat(checks.stream().flatMap(check -> check.estimate().stream()))
                .allMatch(e -> e.quantity().equals("dual:score")
                        ? e.stdError() <= 4e-4 * e.estimate()
                        : e.method() == Method.DIRECT && e.stdError() <= 1e-4 * e.estimate());
        assertThat(checks)
                .extracting(Check::claim)
                .contains(
                        "Theorem 4",
                        "Theorem 5",
                        "Theorem 6",
                        "Theorem 7",
                        "Lemma 1",
                        "(22)",
                        "(23)",
                        "(25)",
                        "(27)",
                        "(29)",
                        "(30)",
                        "Appendix A",
                        "score bound (ours)",
                        "direct = smooth (ours)");
    }

    /** Every row, judged with the allowance for all of the default rows. */
    @Test
    void aClosedFormThatIsOffByAFifthOfAPercentFails() {
        Validation paper = Validation.ofPaper(Validation.DEFAULT_GOODS);
        List<Problem> wrong = IntStream.range(0, paper.integrals())
                .mapToObj(i -> paper.problem(i)
                        .withExact(paper.problem(i).exact().orElseThrow() * (i % 2 == 0 ? 1.002 : 0.998)))
                .toList();
        List<Check> checks = new ArrayList<>();
        assertThat(Validation.of(wrong).run(Integrator.create(), checks::add)).isFalse();
        assertThat(checks).hasSize(paper.integrals()).noneMatch(Check::passed);
    }

    @Test
    void aRowTooWeakToTellIsInconclusive() {
        List<Check> checks = new ArrayList<>();
        Problem dual = Problem.dual(Values.uniform(10), Dual.paper());
        assertThat(Validation.of(List.of(dual, dual.withExact(2 * dual.exact().orElseThrow())))
                        .run(Integrator.create().withReplicates(2), checks::add))
                .isFalse();
        assertThat(checks).hasSize(2).noneMatch(Check::passed);
        assertThat(checks.getFirst().verdict()).isEqualTo(Check.Verdict.INCONCLUSIVE);
    }

    /** The estimates are then handed over again, 2% and 4% too high. */
    @Test
    void ownValuesAreCrossCheckedAndEachRowCanFail() {
        Validation validation = Validation.ofPaper(Values.parse("lomax(2),beta(2,3),uniform"), false);
        Integrator integrator = Integrator.create();
        List<Check> checks = new ArrayList<>();
        assertThat(validation.run(integrator, checks::add)).isTrue();
        assertThat(checks).extracting(Check::claim).containsExactly("(3), (4)", "(4)", "(4)", "direct = smooth");
        List<Check> planted = new ArrayList<>();
        validation.run(
                integrator,
                index -> times(
                        index == 2 ? 1.04 : 1.02, checks.get(index).estimate().orElseThrow()),
                planted::add);
        assertThat(planted).hasSize(4).allMatch(check -> check.verdict() == Check.Verdict.FAILED);
    }

    private static Estimate times(double factor, Estimate e) {
        return new Estimate(
                e.quantity(),
                e.values(),
                e.m(),
                factor * e.estimate(),
                e.stdError(),
                e.halfWidth(),
                e.confidence(),
                e.exact(),
                e.points(),
                e.replicates(),
                e.seed(),
                e.method(),
                e.transform(),
                e.sampler(),
                e.prices(),
                e.outcome(),
                e.execution());
    }

    @Test
    void aDeviceIsSparedTheSmoothRowsOfDiscreteValuesAndOfTheScoreDual() {
        Validation all = Validation.ofPaper(List.of("discrete(1:0.5,2:0.5)", "beta(2,3)"), List.of(2), false);
        assertThat(all.on(Integrator.create()).integrals()).isEqualTo(8);
        assertThat(all.on(Integrator.create().withEngine(Engine.TORNADO)).integrals())
                .isEqualTo(6);
    }

    @Test
    void aDeviceRefusesToSmoothDiscreteValues() {
        Integrator device = Integrator.create().withEngine(Engine.TORNADO).withMethod(Method.SMOOTH);
        assertThatThrownBy(() ->
                        device.open(Problem.revenue(Values.parse("discrete(1:0.5,2:0.5)", 2), Mechanism.bundle())))
                .isInstanceOf(BackendException.class)
                .hasMessageContaining("discrete values");
    }
}
