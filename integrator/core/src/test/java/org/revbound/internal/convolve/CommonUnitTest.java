package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.cancellable;
import static org.revbound.internal.convolve.Sums.term;
import static org.revbound.internal.convolve.Sums.terms;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.law.DiscreteLaw;
import org.revbound.internal.law.Term;

class CommonUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            discrete(0:0.5,0.07:0.5),discrete(1.1:0.5,19.99:0.5); 1; 0.01
            discrete(1000000:0.5,1000000.01:0.25,1000000.04:0.25); 1; 0.01
            discrete(0.01:0.5,0.03:0.25,123456789012.34:0.25); 1; 0.01
            discrete(3:0.5,1003:0.5),discrete(0:0.5,2500:0.5); 1; 500
            discrete(0:0.5,6:0.25,7.5:0.25); 1; 1.5
            discrete(1:0.5,11:0.25,26:0.25); 0.3; 1.5
            discrete(0:0.5,0.30000000000000004:0.25,1:0.25); 1; 0.1
            discrete(0:0.5,3e-9:0.25,5:0.25); 1; 1e-9
            discrete(7:1); 1; 1
            discrete(1/3:1); 1; 1
            discrete(1:0.5,4/3:0.25,10/7:0.25),discrete(5:0.5,7:0.5); 1; 0.047619047619047616
            discrete(2:0.5,10:0.25,15:0.25); 0.142857142857142857; 0.142857142857142857
            discrete(0:0.5,89e-30:0.25,144e-30:0.25); 1; 1e-30
            """)
    void everyValueIsAWholeNumberOfUnits(String specs, double weight, double unit) {
        List<Term> terms = terms(specs).stream()
                .map(term -> new Term(term.law(), weight, 1))
                .toList();
        double found = CommonUnit.of(terms).orElseThrow();
        assertThat(found).isCloseTo(unit, withinPercentage(1e-11));
        for (Term term : terms) {
            double[] values = ((DiscreteLaw) term.law()).values();
            assertThat(CommonUnit.atoms(term, found).values())
                    .containsExactly(Arrays.stream(values)
                            .map(value -> Math.rint(weight * (value - values[0]) / unit))
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "discrete(0:0.25,1:0.25,1.4142135623730951:0.25,3.141592653589793:0.25)",
                "discrete(0:0.5,1e-12:0.25,1:0.25)",
                "discrete(1:1),uniform"
            })
    void someValuesHaveNone(String specs) {
        assertThat(CommonUnit.of(terms(specs))).isEmpty();
    }

    @Test
    void aValueOffTheGridKeepsItsPlace() {
        Term term = term("discrete(1000:0.5,1000.00000000001:0.25,1003.25:0.25)", 2, 1);
        assertThat(CommonUnit.atoms(term, 1).values()).containsExactly(new double[] {0, 2e-11, 6.5}, within(1e-12));
        assertThat(cancellable(() -> CommonUnit.of(List.of(term)))).isTrue();
    }
}
