package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
    private static final Certificate.Search QUICK = new Certificate.Search(1, 0.1, 2);

    private static List<String> violated(Certificate certificate) {
        return certificate.conditions().stream()
                .filter(condition -> !condition.passed())
                .map(Certificate.Condition::name)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "uniform,1",
        "uniform,2",
        "'uniform(0,50)',17",
        "uniform,1000",
        "exp,1",
        "exp(0.01..100),3",
        "exp(2..1),1000"
    })
    void thePapersDualsPassAndTheirMultiplesFail(String spec, int m) {
        Values values = Values.parse(spec, m);
        assertThat(violated(Certificate.ofDual(values, Dual.paper(), QUICK))).isEmpty();
        assertThat(violated(Certificate.ofDual(values, Dual.paper().scaled(1.001), QUICK)))
                .containsExactly("divergence");
        assertThat(violated(Certificate.ofDual(values, Dual.paper().scaled(0.999), QUICK)))
                .containsExactly(spec.startsWith("exp") ? "divergence" : "upperBoundary");
    }

    @Property(tries = 15, seed = "7")
    void feasibleDualsPassWithAnySeed(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int m) {
        Certificate.Search search = new Certificate.Search(seed, 0.2, 2);
        assertThat(violated(Certificate.ofDual(Values.uniform(2), Dual.optimal(), search)))
                .isEmpty();
        assertThat(violated(Certificate.ofDual(Values.uniform(m), Dual.trivial(), search)))
                .isEmpty();
        assertThat(violated(Certificate.ofDual(Values.uniform(m), Dual.paper(), search)))
                .isEmpty();
        assertThat(violated(Certificate.ofDual(Values.parse("exp(3..1)", m), Dual.paper(), search)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 1000})
    void aJumpIsFoundThoughItsDerivativeIsZero(int m) {
        Certificate certificate = Certificate.ofDual(
                Values.uniform(m), Dual.of("jump", (x, z) -> Arrays.setAll(z, j -> x[j] > 0.99 ? 1 : 0)), QUICK);
        Certificate.Condition continuity = certificate.condition("continuity");
        assertThat(violated(certificate)).containsExactly("continuity");
        assertThat(continuity.margin()).isEqualTo(-1);
        assertThat(continuity.point().get(continuity.good().orElseThrow())).isCloseTo(0.99, within(1e-12));
    }

    @Test
    void aSmallJumpOnASlopeIsFound() {
        Dual dual = Dual.of("small jump", (x, z) -> Arrays.setAll(z, j -> x[j] + (j == 4 && x[j] > 0.3 ? 1e-4 : 0)));
        assertThat(violated(Certificate.ofDual(Values.uniform(5), dual, QUICK))).containsExactly("continuity");
    }

    @ParameterizedTest
    @CsvSource({"1,1.01", "2,0.99", "3,1.01"})
    void aDualThatIsWrongOnlyWhereFewCoordinatesAreLarge(int few, double factor) {
        Values values = Values.uniform(1000);
        Dual.Function paper = Dual.paper().function(values);
        Dual wrong = Dual.of("wrong", (x, z) -> {
            paper.evaluate(x, z);
            if (Arrays.stream(x).filter(xj -> xj > 1.0 / 1001).count() == few) {
                Arrays.setAll(z, j -> factor * z[j]);
            }
        });
        assertThat(Certificate.ofDual(values, wrong, new Certificate.Search(1, 0.25, 2))
                        .passed())
                .isFalse();
    }

    @Test
    void negativeDualsAndWrongLowerBoundaries() {
        assertThat(violated(Certificate.ofDual(
                        Values.uniform(2), Dual.of("d", (x, z) -> Arrays.setAll(z, j -> 1.5 * x[j] - 0.1)), QUICK)))
                .containsExactly("nonNegative");
        assertThat(violated(Certificate.ofDual(
                        Values.uniform(2), Dual.of("d", (x, z) -> Arrays.setAll(z, j -> x[j] + 0.1)), QUICK)))
                .containsExactly("lowerBoundary");
        assertThatThrownBy(() ->
                        Certificate.ofDual(Values.uniform(2), Dual.of("d", (_, z) -> z[1] = Double.NaN), QUICK))
                .hasMessageContaining("z_2 of the dual d gave NaN at the point [");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1000})
    void proportionalIsTruthfulUnlessItChargesEveryoneOrMisplacesItsThreshold(int m) {
        Values values = Values.parse("exp(2..1)", m);
        Mechanism.Function honest = Mechanism.proportional().function(values);
        double price =
                Problem.revenue(values, Mechanism.proportional()).prices().getFirst();
        assertThat(violated(Certificate.ofMechanism(values, Mechanism.proportional(), QUICK)))
                .isEmpty();
        assertThat(violated(Certificate.ofMechanism(
                        values, Mechanism.of("all pay", (x, a) -> Math.max(price, honest.outcome(x, a))), QUICK)))
                .contains("individuallyRational");

        Mechanism.Function discounted = (x, a) -> 0.999 * honest.outcome(x, a);
        Certificate.Condition lie = Certificate.ofMechanism(values, Mechanism.of("discount", discounted), QUICK)
                .condition("incentiveCompatible");
        double[] truth = lie.point().stream().mapToDouble(x -> x).toArray();
        ToDoubleFunction<List<Double>> utility = report -> {
            double[] allocation = new double[m];
            double payment =
                    discounted.outcome(report.stream().mapToDouble(x -> x).toArray(), allocation);
            return Sum.ofProducts(allocation, truth).getAsDouble() - payment;
        };
        assertThat(lie.passed()).isFalse();
        assertThat(utility.applyAsDouble(lie.misreport()) - utility.applyAsDouble(lie.point()))
                .isPositive()
                .isCloseTo(-lie.margin(), within(1e-9));
    }

    @Test
    void smoothMechanismsAreJudgedToo() {
        Function<Double, Mechanism> lottery = share -> Mechanism.of("lottery", (x, a) -> {
            System.arraycopy(x, 0, a, 0, 2);
            return share * (x[0] * x[0] + x[1] * x[1]);
        });
        assertThat(violated(Certificate.ofMechanism(Values.uniform(2), lottery.apply(0.5), QUICK)))
                .isEmpty();
        assertThat(violated(Certificate.ofMechanism(Values.uniform(2), lottery.apply(0.51), QUICK)))
                .containsExactly("incentiveCompatible");
        assertThat(violated(Certificate.ofMechanism(Values.parse("uniform(0,2)", 2), lottery.apply(0.5), QUICK)))
                .containsExactly("allocationInRange");
    }

    @Test
    void findingsDoNotDependOnTheThreads() {
        Function<Integer, Certificate> with = threads -> Certificate.ofDual(
                Values.uniform(5), Dual.paper().scaled(1.1), new Certificate.Search(3, 0.1, threads));
        assertThat(with.apply(1)).isEqualTo(with.apply(3));
    }
}
