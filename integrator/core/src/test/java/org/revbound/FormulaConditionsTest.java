package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Typed;
import org.revbound.internal.kernels.law.Law;

/** Typed mechanisms' allocations, and the searches for violated conditions. */
class FormulaConditionsTest {
    private static final Integrator BUDGET = Integrator.create().withPoints(256);
    private static final Certificate.Search SEARCH = new Certificate.Search(1, 0.05, 1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(x^2) / 2", "sqrt(sum(x * x))", "log(1 + sum(exp(j * x)))", "prod(x) + max(x) - min(x)^3",
                        "sum(abs(x - 0.5)) / x[2]",
                "sum(sin(x) * cos(sum(x)))", "sum(Phi(x) + PhiInv(x / 4))", "T(2.5, sum(x))", "x[1]^x[2] + 2^x[3]",
                        "sum(cdf(x) + u^2 + quantile(x / 4))",
                "sum(if(x > sum(x)/m, x^2, -x)) + (x * x)[2]", "max(0, x[1] - 1, min(sum(x) - 0.2, 9))", "prod(x - 0.3)"
            })
    void theAllocationIsTheUtilitysGradient(String utility) {
        List<Law> laws =
                Facades.inside(Values.parse("exp(2),uniform(0,3),gamma(2,1)")).laws();
        BoundFormula plain = new BoundFormula(Typed.parse(Typed.Role.FUNCTION, List.of(utility), Map.of()), laws, 1);
        BoundFormula mechanism = new BoundFormula(Typed.parse(Typed.Role.UTILITY, List.of(utility), Map.of()), laws, 1);
        double[] x = {0.3, 0.8, 1.7};
        double[] allocation = new double[3];
        double payment = mechanism.mechanism().outcome(x, allocation);
        double expected = -plain.integrand(x);
        for (int j = 0; j < x.length; j++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[j] += 1e-6;
            below[j] -= 1e-6;
            assertThat(allocation[j]).isCloseTo((plain.integrand(above) - plain.integrand(below)) / 2e-6, within(1e-7));
            expected += x[j] * allocation[j];
        }
        assertThat(payment).isCloseTo(expected, within(1e-13));
        assertThat(mechanism.integrand(x)).isEqualTo(payment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform(0,1)x4          | k = sum(x > 1/(m+1)); (m+1)/max(k,1) * max(x - 1 + k/(m+1), 0) |
            exp(1)x3                | x * max(1 - T(m, sum(x)), 0)                                  |
            gamma(2,1),beta(2,2)    | max(x - (1 - cdf(x))/(m*pdf(x)), 0)                           |
            lognormal(0,0.5)x2      | max(x - (1 - u)/(m*pdf(x)), 0)                                |
            uniform(0,1)x4          | 0.99 * max(2*x - 1, 0)                                        | high end
            uniform(0,1)x1000       | (j != 777) * x * (m+1)/m | high end
            uniform(0,1)x1000       | if(j == 777, 1, x * (m+1)/m) | low end
            uniform(0,1)x1000       | x * (m+1)/m |
            uniform(0,1)x2          | max(3*x - 2, 0)                                               | divergence
            uniform(0,1)x2          | 2*x - 1                                                       | negative
            uniform(0,1)x2          | 0.5 + x/2                                                     | low end
            uniform(0,1)x2          | x > 0.9                                                       | jumps
            exp(1)x3                | 0.9 * x * max(1 - T(m, sum(x)), 0)                            | not feasible
            gamma(2,1),beta(2,2)    | 0.9 * max(x - (1 - cdf(x))/(m*pdf(x)), 0)                     | not feasible
            exp(1)x2                | 0                                                             | divergence
            pareto(2,1)             | 0                                                             | divergence
            """)
    void anInfeasibleDualGivesNoBound(String values, String dual, String fault) {
        Dual typed = Dual.of(Formula.parse(dual));
        assertThat(Certificate.ofDual(Values.parse(values), typed, SEARCH).passed())
                .isEqualTo(fault == null);
        judged(BUDGET.integrate(Problem.dual(Values.parse(values), typed)), fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform(0,1)x3   | sum(x^2)/2                      |                 |
            exp(1)x50        | max(0, sum(x) - 40)             |                 |
            uniform(0,1)x3   | x >= 0.5                        | sum(x >= 0.5)/2 |
            uniform(0,1)x3   | sum(x^2)                        |                 | outside 0 to 1
            uniform(0,1)x3   | sum(x - x^2/2)                  |                 | gains
            uniform(0,1)x3   | sum(x) - 1                      |                 | loses
            uniform(0,1)x3   | if(sum(x) > 1, sum(x) - 0.9, 0) |                 | gains
            uniform(0,1)x1 | if(x[1] > 0.5, x[1] - 0.3, 0) | | for good 1, whose value is
            uniform(0,1)x2 | x == max(x) and x >= 0.6 | 0.6 * (max(x) >= 0.6) | values tie
            uniform(0,1)x2 | b = x == max(x) and x >= 0.6; b / max(sum(b), 1) | 0.6 * (max(x) >= 0.6) |
            uniform(0,1)x3   | 1                               | sum(x)          | gains
            uniform(0,1)x3   | x >= 0.5                        | 0.49*sum(x >= 0.5) | gains
            discrete(1:0.5,2:0.5)x2 | x >= 2                   | sum(x >= 2)*1.5 |
            discrete(1:0.5,2:0.5)x2 | x >= 2                   | sum(x >= 2)*0.5 | gains
            """)
    void anUntruthfulMechanismGivesNoRevenue(String values, String first, String payment, String fault) {
        Mechanism typed = payment == null
                ? Mechanism.ofUtility(Formula.parse(first))
                : Mechanism.ofRules(Formula.parse(first), Formula.parse(payment));
        assertThat(Certificate.ofMechanism(Values.parse(values), typed, SEARCH).passed())
                .isEqualTo(fault == null);
        judged(BUDGET.integrate(Problem.revenue(Values.parse(values), typed)), fault);
    }

    private static void judged(Estimate estimate, String fault) {
        assertThat(estimate.violation().isPresent()).as("%s", estimate).isEqualTo(fault != null);
        if (fault != null) {
            assertThat(estimate.trusted()).isFalse();
            assertThat(estimate.warning().orElseThrow()).contains(fault, "x = ");
        }
    }
}
