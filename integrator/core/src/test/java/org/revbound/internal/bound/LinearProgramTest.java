package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.revbound.Bound;
import org.revbound.Distribution;
import org.revbound.Values;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.law.DiscreteLaw;

/** Holds the bound above the true optimum of random discrete problems. */
class LinearProgramTest {
    private record Solved(List<DiscreteLaw> laws, double[] shapes, double optimum) {
        /** The bound of a flow with {@code factor} times the right total shape in T. A larger one drains more than it may. */
        double bound(double factor) {
            double total = Arrays.stream(shapes).sum();
            return IntStream.range(0, shapes.length)
                    .mapToDouble(j -> {
                        Good good = Good.of(laws.get(j));
                        Exact share = new Share(good, shapes[j], total, TailRatio.of(factor * total))
                                .precise(Good.Rule.IRONED);
                        return share.value() + share.error();
                    })
                    .sum();
        }
    }

    private static final List<Solved> PROBLEMS =
            IntStream.range(0, 90).mapToObj(LinearProgramTest::problem).toList();

    private static Solved problem(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int m = 1 + seed % 3;
        List<DiscreteLaw> laws = Stream.generate(() -> {
                    double[] weights = random.doubles(random.nextInt(2, m == 3 ? 4 : 5), 0.05, 1)
                            .toArray();
                    double total = Arrays.stream(weights).sum();
                    return DiscreteLaw.of(
                            random.doubles(weights.length, -1, 2).map(Math::exp).toArray(),
                            Arrays.stream(weights).map(p -> p / total).toArray());
                })
                .limit(m)
                .toList();
        return new Solved(laws, random.doubles(m, -3, 3).map(Math::exp).toArray(), optimum(laws));
    }

    /** Every type of buyer gets a lottery and a utility, and prefers its own to every other's. */
    private static double optimum(List<DiscreteLaw> laws) {
        int m = laws.size();
        int types = laws.stream().mapToInt(law -> law.values().length).reduce(1, Math::multiplyExact);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        double[][] values = new double[types][m];
        Variable[][] lotteries = new Variable[types][m];
        Variable[] utilities = new Variable[types];
        for (int type = 0; type < types; type++) {
            double chance = 1;
            for (int j = 0, rest = type; j < m; rest /= laws.get(j++).values().length) {
                values[type][j] = laws.get(j).values()[rest % laws.get(j).values().length];
                chance *= laws.get(j).probabilities()[rest % laws.get(j).values().length];
            }
            utilities[type] = model.addVariable().lower(0).weight(-chance);
            for (int j = 0; j < m; j++) {
                lotteries[type][j] = model.addVariable().lower(0).upper(1).weight(chance * values[type][j]);
            }
        }
        for (int type = 0; type < types; type++) {
            for (int other = 0; other < types; other++) {
                if (other != type) {
                    Expression truthful = model.addExpression()
                            .lower(0)
                            .set(utilities[type], 1)
                            .set(utilities[other], -1);
                    for (int j = 0; j < m; j++) {
                        truthful.set(lotteries[other][j], values[other][j] - values[type][j]);
                    }
                }
            }
        }
        Optimisation.Result result = model.maximise();
        assertThat(result.getState().isOptimal()).isTrue();
        return result.getValue();
    }

    @Test
    void theBoundIsNeverBelowTheOptimum() {
        for (Solved problem : PROBLEMS) {
            Values values = Values.of(problem.laws.stream()
                    .map(law -> Distribution.discrete(law.values(), law.probabilities()))
                    .toList());
            assertThat(problem.bound(1)).isGreaterThan(problem.optimum * (1 - 1e-9));
            assertThat(Bound.of(values, problem.shapes).scoreBound())
                    .isCloseTo(problem.bound(1), withinPercentage(1e-4));
            Bound searched = Bound.of(values);
            assertThat(problem.optimum)
                    .isBetween(searched.lowerBound() * (1 - 1e-9), searched.upperBound() * (1 + 1e-9));
        }
    }

    @Test
    void aPlantedErrorInTheFlowFails() {
        assertThat(PROBLEMS)
                .filteredOn(problem -> problem.laws.size() > 1)
                .anyMatch(problem -> problem.bound(1.02) < problem.optimum * (1 - 1e-4));
    }
}
