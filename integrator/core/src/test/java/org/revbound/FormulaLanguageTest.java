package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.formula.Typed;

/** What formulas mean, and how bad ones are refused. */
class FormulaLanguageTest {
    private static final Values THREE = Values.parse("uniform(0,8),exp(2),uniform(1,5)");

    private static double valueOf(String text) {
        Typed typed = Typed.parse(Typed.Role.FUNCTION, List.of(text), Map.of("q", 0.5));
        return new BoundFormula(typed, Facades.inside(THREE).laws(), 1).integrand(new double[] {2, 1, 4});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x[1]^2                              | -4
            2^3^2                                | 512
            2**-1                                | 0.5
            (-2)^3                               | -8
            8/4/2 - 1 - 1                        | -1
            1 + 2*3 < 8                          | 1
            not 1 < 2 or 3 > 2                   | 1
            1 or 1 and 0                         | 1
            not 0 and 0                          | 0
            sum(x != 2) + 10*sum(x >= 2)         | 22
            sum(j * x)                           | 16
            sum(1) + m                           | 6
            prod(x) + max(x) - min(x)            | 11
            sum(max(x, 1.5, j))                  | 8
            sum(x / sum(x * max(x)))             | 0.25
            sum([1, -2, 1/4] * x)                | 1
            (x * j)[m]                           | 12
            u[1] + sum(mean)                     | 7.75
            pdf(x)[3] + cdf(2)[1] + quantile(q)[3] | 3.5
            if(x[1] > 3, log(-1), q)             | 0.5
            w = sum(x); v = w * w; v - w;        | 42
            Phi(1) + PhiInv(0.975)               | 2.801308730608597
            T(1, 4) + T(2, 4)                    | 0.5625
            abs(-3) + sqrt(4) + exp(0) + log(1)  | 6
            sin(pi/6) + cos(pi)                  | -0.5
            """)
    void meaning(String formula, double value) {
        assertThat(valueOf(formula)).isCloseTo(value, within(1e-14));
    }

    @Test
    void aFileMayHaveCommentsAndADefinitionOnEachLine() {
        assertThat(valueOf("# the total\r\nw = sum(x)  # 7\r\nv = w +\r\n  1\r\n(v + 1) * w\r\n"))
                .isEqualTo(63);
    }

    @Test
    void anErrorIsMarked() {
        assertThatThrownBy(() -> Formula.parse("sum(x + * 2)"))
                .hasMessage(
                        "in the formula: expected a number, a name or '(', but found '*'\n  sum(x + * 2)\n          ^");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sum(x                 | expected an operator, ',' or ')'
            2 x[1]                | to multiply, write *
            sum(0 < x < 1)        | comparisons do not chain
            sum(x = 1)            | to compare, write ==
            tan(x[1])             | there is no function 'tan'
            x1 + 1                | write x[1]
            sum(x - p)            | --param p=NUMBER
            x - 1                 | must be one number
            x[4]                  | there is no good 4
            x[1.5]                | there is no good 1.5
            x[sum(x)]             | must be one constant
            sum([1, 2] * x)       | this list has 2 numbers
            T(x[1], 2)            | must be one constant
            T(0, 2)               | must be from 0.01
            max(2)                | this argument is one number
            if(1, 2)              | takes 3 arguments, not 2
            m = 2; m              | has a meaning already
            a = b; b = 1; a       | is used before it is defined
            w = 1;                | ends without a result
            1e999                 | too large
            1 & 2                 | write and
            ""                    | but found the end
            """)
    void refusals(String formula, String message) {
        assertThatThrownBy(() -> valueOf(formula))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(|)", "-|", "not |", "1^|", "abs(|)"})
    void depthHasALimit(String nest) {
        String[] ends = nest.split("\\|", -1);
        IntFunction<String> deep = depth -> ends[0].repeat(depth - 1) + "1" + ends[1].repeat(depth - 1);
        assertThat(Math.abs(valueOf(deep.apply(Formula.MAX_DEPTH)))).isIn(0.0, 1.0);
        for (int depth : new int[] {Formula.MAX_DEPTH + 1, 100_000}) {
            assertThatThrownBy(() -> Formula.parse(deep.apply(depth))).hasMessageContaining("nests more than 100 deep");
        }
    }

    @Test
    void lengthHasALimit() {
        assertThat(valueOf(" ".repeat(Formula.MAX_CHARACTERS - 1) + "7")).isEqualTo(7);
        assertThatThrownBy(() -> Formula.parse(" ".repeat(Formula.MAX_CHARACTERS) + "7"))
                .hasMessageContaining("the limit is 1000000");
    }

    @ParameterizedTest
    @EnumSource(names = {"VECTOR", "REFERENCE"})
    void theLongestFormulaRuns(Engine engine) {
        String longest = "sum(x" + " + x".repeat(Formula.MAX_OPERATIONS - 1) + ")";
        Estimate estimate = Integrator.create()
                .withEngine(engine)
                .withPoints(64)
                .integrate(Problem.formula(Values.uniform(2), Formula.parse(longest)));
        assertThat(estimate.estimate()).isCloseTo(Formula.MAX_OPERATIONS, withinPercentage(0.1));
        assertThatThrownBy(() -> Formula.parse(longest + " + 1")).hasMessageContaining("more than 2000 operations");
    }

    @ParameterizedTest
    @EnumSource(names = {"VECTOR", "REFERENCE"})
    void aValueThatIsNotFiniteNamesThePointAndThePart(Engine engine) {
        Problem problem = Problem.formula(Values.uniform(2), Formula.parse("1 + sum(sqrt(x - [0, 1e-5]) > 0.5)"));
        assertThatThrownBy(() -> Integrator.create()
                        .withEngine(engine)
                        .withPoints(1 << 17)
                        .withReplicates(2)
                        .integrate(problem))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(
                        "the formula is not finite at x = .*: 'sqrt\\(x - \\[0, 1e-5]\\)' is NaN for good 2, whose value is .*");
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "x",
                                "u",
                                "j",
                                "m",
                                "q",
                                "w",
                                "mean",
                                "1",
                                "0",
                                ".5",
                                "2e",
                                "1e308",
                                "(",
                                ")",
                                "[",
                                "]",
                                ",",
                                ";",
                                "=",
                                "==",
                                "<",
                                "+",
                                "-",
                                "*",
                                "/",
                                "^",
                                "**",
                                " ",
                                "\n",
                                "#",
                                " and ",
                                " not ",
                                "sum(",
                                "max(",
                                "if(",
                                "T(",
                                "log(",
                                "pdf(",
                                "quantile(",
                                "x[1]",
                                "sum(x)",
                                "w=",
                                "+1",
                                "*x"),
                        Arbitraries.of("sum(x)", "+", "x[2]", "*", "1"),
                        Arbitraries.strings().ofMaxLength(1))
                .list()
                .ofMaxSize(12)
                .map(words -> String.join("", words));
    }

    @Property(tries = 5000, seed = "22")
    void anyTextGivesANumberOrOneMessage(@ForAll("soup") String text) {
        try {
            assertThat(valueOf(text)).isFinite();
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("(?s)in the formula.*\n *\\^|the formula is not finite.*");
        }
    }
}
