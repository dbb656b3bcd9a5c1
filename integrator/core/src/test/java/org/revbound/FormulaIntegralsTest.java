package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Typed formulas against integrals that others have solved. */
class FormulaIntegralsTest {
    private static final Integrator BUDGET = Integrator.create().withPoints(1 << 12);
    private static final double[] A = {0.9, 1.7, 0.4, 2.3, 1.1};
    private static final double[] W = {0.35, 0.7, 0.2, 0.55, 0.9};

    private static void holds(Problem problem, double exact, double relativeWidth) {
        for (Engine engine : List.of(Engine.VECTOR, Engine.REFERENCE)) {
            Estimate estimate = BUDGET.withEngine(engine).integrate(problem);
            assertThat(exact).as("%s", estimate).isBetween(estimate.ciLow(), estimate.ciHigh());
            assertThat(estimate.ciHigh() - estimate.ciLow()).isLessThan(2 * relativeWidth * Math.abs(exact));
            assertThat(estimate.trusted()).as("%s", estimate).isTrue();
        }
    }

    @Test
    void thePapersDuals() {
        holds(
                Problem.dual(
                        Values.uniform(100),
                        Dual.of(Formula.parse("k = sum(x > 1/(m+1)); (m+1)/max(k,1) * max(x - 1 + k/(m+1), 0)"))),
                49.01970395,
                1e-4);
        holds(
                Problem.dual(Values.parse("exp", 10), Dual.of(Formula.parse("x * max(1 - T(m, sum(x)), 0)"))),
                5.831388,
                3e-3);
    }

    @Test
    void theOptimumForTwoUniformGoods() {
        Formula utility = Formula.parse("max(0, max(x) - 2/3, sum(x) - (4 - sqrt(2))/3)");
        holds(Problem.revenue(Values.uniform(2), Mechanism.ofUtility(utility)), (12 + 2 * Math.sqrt(2)) / 27, 2e-3);
    }

    @Test
    void aFeeAndAPriceForEachGood() {
        Formula utility =
                Formula.parse("max(0, sum(max(x - q, 0)) - fee)").with("q", 0.1).with("fee", 38);
        holds(Problem.revenue(Values.uniform(100), Mechanism.ofUtility(utility)), 38.24, 6e-3);
    }

    /** B. Keister, Multidimensional quadrature algorithms, Computers in Physics 10 (1996). */
    @Test
    void keistersIntegral() {
        holds(
                Problem.formula(Values.uniform(25), Formula.parse("pi^(m/2) * cos(sqrt(sum(PhiInv(u)^2) / 2))")),
                -1356914.098,
                2e-3);
    }

    private static double product(DoubleBinaryOperator factor) {
        return IntStream.range(0, A.length)
                .mapToDouble(j -> factor.applyAsDouble(A[j], W[j]))
                .reduce(1, (a, b) -> a * b);
    }

    private static double cornerPeak() {
        double sum = 0;
        for (int corner = 0; corner < 1 << A.length; corner++) {
            int set = corner;
            sum += Math.pow(-1, Integer.bitCount(set))
                    / (1
                            + IntStream.range(0, A.length)
                                    .mapToDouble(j -> (set >> j & 1) * A[j])
                                    .sum());
        }
        return sum / 120 / product((a, _) -> a);
    }

    /** A. Genz, Testing multidimensional integration routines (1984). */
    static Stream<Arguments> genzsFamilies() {
        return Stream.of(
                Arguments.of(
                        "cos(2*pi*w[1] + sum(a*x))",
                        Math.cos(2 * Math.PI * W[0] + Arrays.stream(A).sum() / 2)
                                * product((a, _) -> 2 * Math.sin(a / 2) / a),
                        1e-3),
                Arguments.of(
                        "prod(1 / (a^-2 + (x - w)^2))",
                        product((a, w) -> a * (Math.atan(a * (1 - w)) + Math.atan(a * w))),
                        1e-3),
                Arguments.of("(1 + sum(a*x))^-(m + 1)", cornerPeak(), 0.15),
                Arguments.of(
                        "exp(-sum(a^2 * (x - w)^2))",
                        product((a, w) -> Math.sqrt(Math.PI) / (2 * a) * (Erf.value(a * (1 - w)) + Erf.value(a * w))),
                        1e-3),
                Arguments.of(
                        "exp(-sum(a * abs(x - w)))",
                        product((a, w) -> (2 - Math.exp(-a * w) - Math.exp(-a * (1 - w))) / a),
                        1e-3),
                Arguments.of(
                        "if(x[1] > w[1] or x[2] > w[2], 0, exp(sum(a*x)))",
                        product((a, w) -> Math.expm1(a * (w == W[0] || w == W[1] ? w : 1)) / a),
                        1e-2));
    }

    @ParameterizedTest
    @MethodSource
    void genzsFamilies(String formula, double exact, double relativeWidth) {
        holds(
                Problem.formula(
                        Values.uniform(5),
                        Formula.parse("a = " + Arrays.toString(A) + "; w = " + Arrays.toString(W) + "; " + formula)),
                exact,
                relativeWidth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma(2,1),beta(2,3),exp(4)   | sum(x)                     | 2.65
            gamma(2,1),beta(2,3),exp(4)   | sum((x - mean)^2)          | 2.1025
            gamma(2,1),beta(2,3),exp(4)   | sum(cdf(x) * u)            | 1
            gamma(2,1),beta(2,3),exp(4)   | sum(quantile(1 - u))       | 2.65
            exp(4),uniform(1,3)           | sum(pdf(x))                | 2.5
            exp(1)x4                      | max(x)                     | 2.0833333333333
            exp(1)x4                      | min(x)                     | 0.25
            discrete(1:0.25,3:0.75),exp(2)| x[1] * x[2]                | 1.25
            uniform(0,1)x3                | sum(x > sum(x)/m)          | 1.5
            uniform(0,1)x3                | sum(j * x / sum(x))        | 2
            """)
    void meansOverAnyValues(String values, String formula, double exact) {
        holds(Problem.formula(Values.parse(values), Formula.parse(formula)), exact, 2e-2);
    }

    /** In doubles, 0.1 + 0.2 is above 0.3, and 0.1 + 0.7 is below 0.8. */
    @ParameterizedTest
    @CsvSource({"sum(x) > 0.3, 0.5", "sum(x) >= 0.8, 0.5", "sum(x) == 0.3, 0.5", "sum(x) < 0.8, 0.5"})
    void roundingDecidesNoTie(String formula, double exact) {
        holds(
                Problem.formula(Values.parse("discrete(0.1:1),discrete(0.2:0.5,0.7:0.5)"), Formula.parse(formula)),
                exact,
                1e-3);
    }

    @Test
    void anIndifferentBuyerBuys() {
        Values values = Values.parse("discrete(0.1:1),discrete(0.2:0.5,0.7:0.5)");
        holds(Problem.revenue(values, Mechanism.ofUtility(Formula.parse("max(0, sum(x) - 0.8)"))), 0.4, 1e-3);
        holds(Problem.revenue(values, Mechanism.ofUtility(Formula.parse("sum(max(x - [0.1, 0.7], 0))"))), 0.45, 1e-3);
        holds(
                Problem.revenue(
                        values,
                        Mechanism.ofRules(Formula.parse("sum(x) >= 0.8"), Formula.parse("0.8 * (sum(x) >= 0.8)"))),
                0.4,
                1e-3);
    }
}
