package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;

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
                .allMatch(e -> e.method() == Method.DIRECT && e.stdError() <= 1e-4 * e.estimate());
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
                        "Appendix A");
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
}
