package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    private static final Integrator INTEGRATOR = Integrator.create().withPoints(1 << 12);

    private static void assertHolds(Breakdown.Interval interval, double truth) {
        assertThat(truth).isBetween(interval.low(), interval.high());
        assertThat(interval.high() - interval.low()).isLessThan(0.01);
    }

    /** One uniform good: half of it from 0.4 on, and all of it from 0.8 on. */
    @Test
    void aBreakdownTellsWhoBuysWhat() {
        Mechanism menu = Mechanism.menu("menu", new double[][] {{1}, {0.1}, {0.5}}, new double[] {0.6, 0.5, 0.2});
        Mechanism own = Mechanism.of("own", menu.function(Values.uniform(1)));
        for (Mechanism mechanism : List.of(menu, own)) {
            Breakdown breakdown = Breakdown.of(INTEGRATOR, Values.uniform(1), mechanism);
            Breakdown.Option whole = breakdown.options().stream()
                    .filter(option -> option.price() == 0.6)
                    .findFirst()
                    .orElseThrow();
            assertHolds(breakdown.options().getFirst().buyerShare(), 0.4);
            assertHolds(whole.buyerShare(), 0.2);
            assertHolds(whole.revenueShare(), 0.6);
            assertHolds(breakdown.welfare(), 0.12 + 0.18);
            assertHolds(breakdown.buyerSurplus(), 0.1);
        }
        assertThat(Breakdown.of(INTEGRATOR, Values.uniform(1), menu).neverChosen())
                .extracting(Breakdown.Option::number)
                .containsExactly(2);
        assertThat(Breakdown.of(INTEGRATOR.withThreads(1), Values.uniform(1), own))
                .isEqualTo(Breakdown.of(INTEGRATOR.withThreads(3), Values.uniform(1), own));
    }

    @Test
    void aContinuumOfOutcomesHasTotalsAlone() {
        Breakdown breakdown = Breakdown.of(INTEGRATOR, Values.uniform(1), Mechanism.of("smooth", (x, allocation) -> {
            allocation[0] = x[0];
            return x[0] * x[0] / 2;
        }));
        assertThat(breakdown.options()).isEmpty();
        assertHolds(breakdown.buyerSurplus(), 1.0 / 6);
    }

    @Test
    void anInfiniteMeanLeavesTheWelfareOpen() {
        Breakdown breakdown = Breakdown.of(INTEGRATOR, Values.parse("lomax(1)"), Mechanism.separate(1));
        assertThat(breakdown.welfare().high()).isInfinite();
        assertThat(breakdown.warning()).isPresent();
        assertHolds(breakdown.options().getLast().buyerShare(), 0.5);
    }

    @Test
    void aCurveIsOnCommonPoints() {
        double[] prices =
                IntStream.rangeClosed(1, 22).mapToDouble(i -> i / 10.0).toArray();
        List<Estimate> curve = PriceCurve.of(Integrator.create(), Values.uniform(2), Mechanism::bundle, prices);
        assertThat(curve)
                .extracting(Estimate::points)
                .containsOnly(curve.getFirst().points());
        assertThat(curve).allMatch(estimate -> estimate.complete() && estimate.halfWidth() < 1e-3 * 0.545);
        IntegratorTest.assertCovers(curve.get(7), 0.544);
        assertThat(IntStream.range(0, prices.length)
                        .mapToObj(i -> curve.get(i).estimate() / prices[i])
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void progressMeasuresTheWayToTheTolerance() {
        double[] last = {0};
        Integrator.create()
                .withMethod(Method.DIRECT)
                .withRelativeTolerance(1e-9)
                .withThreads(1)
                .withMonitor(new Monitor() {
                    private long points;

                    @Override
                    public void progress(Problem problem, long done, long total) {
                        points = done;
                        last[0] = (double) done / (double) total;
                    }

                    @Override
                    public boolean cancelled() {
                        return points > 1 << 20;
                    }
                })
                .integrate(Problem.revenue(Values.uniform(20), Mechanism.bundle()));
        assertThat(last[0]).isPositive().isLessThan(1e-6);
    }
}
