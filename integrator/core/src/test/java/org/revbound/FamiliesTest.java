package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
    /** A price, its revenue and the mean, from mpmath at 60 digits. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            gamma(2.5,3); 9; 2.75597026571951; 7.5
            gamma(0.01,1e3); 2; 0.109820845553648; 10.0
            weibull(0.1,2); 50; 12.5823286816029; 7257600.0
            weibull(3,2); 1.5; 0.983724016907252; 1.7859590231385
            pareto(2.5,3); 4; 1.94855715851499; 5.0
            truncnormal(10,2,0,inf); 9; 6.22316393534584; 10.0000029734399
            truncnormal(0,1,8,inf); 8.05; 5.35682540069783; 8.12136811223611
            truncnormal(1.1,0.005,0,1); 0.9995; 0.865573368606422; 0.999751234657361
            truncnormal(-900,1,0,1); 0.002; 0.000330596380591472; 0.00111110836764382
            truncnormal(5,1e6,1,2); 1.25; 0.93750000000042; 1.50000000000029
            """)
    void revenuesMeansAndBoundsAreRight(String spec, double price, double revenue, double mean) {
        Values values = Values.parse(spec);
        Problem problem = Problem.revenue(values, Mechanism.separate(price));
        assertThat(values.surplus()).isCloseTo(mean, withinPercentage(1e-9));
        assertThat(problem.exact().orElseThrow()).isCloseTo(revenue, withinPercentage(1e-9));
        IntegratorTest.assertCovers(Integrator.create().withPoints(1 << 12).integrate(problem), revenue);
        // The quadrature finds the best price by itself.
        assertThat(Bound.of(values).scoreBound())
                .isCloseTo(ClosedForms.of(values).separateRevenue().orElseThrow(), withinPercentage(1e-4));
        Problem bundle = Problem.revenue(Values.parse(spec, 3), Mechanism.bundle(3 * price));
        for (Method method : List.of(Method.DIRECT, Method.SMOOTH)) {
            IntegratorTest.assertCovers(
                    Integrator.create().withMethod(method).withPoints(1 << 10).integrate(bundle),
                    bundle.exact().orElseThrow());
        }
    }

    @Test
    void repeatsAndOtherSpellings() {
        Values values = Values.parse("exp(2)x10, uniform x5,U(0,3),Uniform[1,2]*2");
        assertThat(values.m()).isEqualTo(18);
        assertThat(values.surplus()).isEqualTo(5 + 2.5 + 1.5 + 3);
        assertThat(Values.parse(values.toString()).surplus()).isEqualTo(values.surplus());
        assertThatThrownBy(() -> Values.parse("normal(1,2)")).hasMessageContaining("truncnormal(mean,sd,low,high)");
        assertThatThrownBy(() -> Values.parse("exp x999999,uniform x2")).hasMessageContaining("1000000");
        assertThatThrownBy(() -> Values.parse("gamma(2)")).hasMessageContaining("gamma(shape,scale)");
    }
}
