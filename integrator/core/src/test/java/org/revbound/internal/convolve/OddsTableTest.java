package org.revbound.internal.convolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.revbound.internal.convolve.Sums.cancellable;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OddsTableTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Axis OPEN = new Axis(INFINITY, 2);
    private static final Accuracy NO_ERROR = new Accuracy(0, 0, 0);

    private static OddsTable fit(DoubleUnaryOperator logOdds, OddsFit.Source source, Accuracy inherited) {
        return new OddsFit(OPEN, logOdds, source, inherited, 1e-11).between(-INFINITY, INFINITY);
    }

    private static OddsTable fit(DoubleUnaryOperator logOdds) {
        return fit(logOdds, OddsFit.Source.CONVOLUTION, NO_ERROR);
    }

    @Test
    void anAxisPutsBothEndsAtInfinity() {
        Axis bounded = new Axis(4, 99);
        assertThat(bounded.at(3, 1)).isEqualTo(Math.log(3));
        assertThat(bounded.value(Math.log(3))).isCloseTo(3, within(1e-15));
        assertThat(bounded.belowTop(Math.log(3))).isCloseTo(1, within(1e-15));
        assertThat(bounded.at(-1, 5)).isEqualTo(-INFINITY);
        assertThat(bounded.at(5, -1)).isEqualTo(INFINITY);
        assertThat(bounded.last()).isEqualTo(600);
        assertThat(OPEN.at(6, INFINITY)).isEqualTo(Math.log(3));
        assertThat(OPEN.value(0)).isEqualTo(2);
        assertThat(OPEN.belowTop(0)).isInfinite();
        Axis tiny = new Axis(1e-100, 1);
        Axis huge = new Axis(INFINITY, 1e100);
        assertThat(tiny.value(tiny.first())).isBetween(1e-301, 1e-299);
        assertThat(huge.value(huge.last())).isBetween(1e303, 1e305);
    }

    @Test
    void errorsOfTwoValuesCombine() {
        assertThat(new Accuracy(1, 2, 3).and(new Accuracy(10, 20, 30))).isEqualTo(new Accuracy(11, 20, 33));
    }

    /** The pieces are {@code 2t} from -2 to 0, and {@code 2t + t^3} from 0 to 4. */
    @Test
    void aTableFollowsItsSeriesAndGoesOnStraight() {
        OddsTable table =
                new OddsTable(OPEN, new double[] {-2, 0, 4}, new double[][] {{-2, 2}, {24, 34, 12, 2}}, NO_ERROR);
        double[] slope = new double[1];
        double[][] points = {
            {-5, -10, 2}, {-2, -4, 2}, {-1, -2, 2}, {0, 0, 2}, {1, 3, 5}, {3, 33, 29}, {4, 72, 50}, {5, 122, 50}
        };
        for (double[] point : points) {
            assertThat(table.logOdds(point[0], slope)).isEqualTo(point[1]);
            assertThat(slope[0]).isEqualTo(point[2]);
        }
        assertThat(table.survival(-1)).isEqualTo(1 / (1 + Math.exp(-2)));
        assertThat(table.survival(-INFINITY)).isOne();
        assertThat(table.start()).isEqualTo(-2);
        assertThat(table.end()).isEqualTo(4);
        assertThat(table.typical()).isCloseTo(2, within(1e-8));
    }

    @Test
    void aTailGoesOnAtHalfOfItsPiecesSlopeAtLeastUnlessTheAxisEnds() {
        double[][] cubic = {{0, 3, 0, -1 / 3.0}};
        assertThat(new OddsTable(OPEN, new double[] {1, 5}, cubic, NO_ERROR).logOdds(8))
                .isCloseTo(14 / 3.0, within(1e-14));
        OddsTable whole =
                new OddsTable(OPEN, new double[] {OPEN.first(), OPEN.last()}, new double[][] {{1, 5}}, NO_ERROR);
        assertThat(whole.start()).isEqualTo(-INFINITY);
        assertThat(whole.end()).isEqualTo(INFINITY);
        assertThat(whole.logOdds(-999)).isEqualTo(-4);
        assertThat(whole.logOdds(999)).isEqualTo(6);
        assertThat(whole.typical()).isCloseTo(2 * Math.exp(-100), withinPercentage(1e-3));
        assertThat(new OddsTable(OPEN, new double[] {0, 1}, new double[][] {{-9, 1}}, NO_ERROR).typical())
                .isCloseTo(2 * Math.E, within(1e-7));
    }

    @Test
    void aFitMeetsItsToleranceWithFewPiecesAndEndsWhereTheTailsAreNegligible() {
        DoubleUnaryOperator odds = t -> Math.log(Math.expm1(Math.exp(t)));
        OddsTable table = fit(odds, OddsFit.Source.CONVOLUTION, new Accuracy(2e-11, 1e-14, 1e-30));
        for (double t = -10; t < 4.4; t += 0.07) {
            assertThat(table.logOdds(t)).isCloseTo(odds.applyAsDouble(t), within(2e-11));
        }
        assertThat(odds.applyAsDouble(table.start())).isBetween(-56.0, -46.0);
        assertThat(odds.applyAsDouble(table.end())).isBetween(122.0, 132.0);
        assertThat(table.edges().length).isBetween(8, 10);
        assertThat(table.accuracy().relative()).isCloseTo(3e-11, withinPercentage(1e-9));
        assertThat(table.accuracy().along()).isCloseTo(5e-14, withinPercentage(1e-9));
        assertThat(table.accuracy().blur()).isEqualTo(1e-30);
        assertThat(fit(t -> t).accuracy().blur()).isEqualTo(8 * Math.exp(-600));
        assertThat(cancellable(() -> fit(odds))).isTrue();
    }

    @Test
    void aJumpIsNarrowedToRoundingOrToTheBlurOfTheValues() {
        DoubleUnaryOperator odds = t -> t + (t < 1.1 ? 0 : 1);
        ToDoubleFunction<OddsTable> narrowest = table -> IntStream.range(1, table.edges().length)
                .mapToDouble(i -> table.edges()[i] - table.edges()[i - 1])
                .min()
                .orElseThrow();
        OddsTable sharp = fit(odds);
        assertThat(narrowest.applyAsDouble(sharp)).isBetween(2e-14, 1e-12);
        assertThat(sharp.logOdds(1.1 - 1e-11)).isCloseTo(1.1, within(1e-10));
        assertThat(sharp.logOdds(1.1 + 1e-11)).isCloseTo(2.1, within(1e-10));
        assertThat(narrowest.applyAsDouble(fit(odds, OddsFit.Source.CONVOLUTION, new Accuracy(0, 0, 6e-6))))
                .isBetween(1e-6, 2e-5);
    }

    @Test
    void aLibrarysNoiseCountsAsErrorAndAConvolutionsIsRefused() {
        DoubleUnaryOperator noisy = t -> t + 3e-10 * Math.sin(1e15 * t);
        OddsTable table = new OddsFit(OPEN, noisy, OddsFit.Source.LIBRARY, NO_ERROR, 1e-11).between(-4, 4);
        assertThat(table.accuracy().relative()).isBetween(2e-10, 1e-9);
        assertThat(table.edges().length).isBetween(17, 40);
        assertThatThrownBy(() -> fit(noisy)).hasMessageContaining("too many pieces");
        assertThatThrownBy(() -> fit(t -> t + 1e-7 * Math.sin(1e15 * t), OddsFit.Source.LIBRARY, NO_ERROR))
                .hasMessageContaining("too many pieces");
        assertThatThrownBy(() -> fit(_ -> Double.NaN)).hasMessageContaining("not a number");
        assertThatThrownBy(() -> new OddsFit(OPEN, t -> t, OddsFit.Source.LIBRARY, NO_ERROR, 1e-11).between(1, 1))
                .hasMessageContaining("narrower than rounding");
    }

    @Test
    void aNegligibleOrFlatPieceIsAStraightLine() {
        for (double[] ends : new double[][] {{113, 121}, {-45, -37}}) {
            OddsTable table = new OddsFit(OPEN, t -> t + Math.sin(9 * t) / 99, OddsFit.Source.LIBRARY, NO_ERROR, 1e-11)
                    .between(ends[0], ends[1]);
            assertThat(table.edges()).containsExactly(ends);
            assertThat(table.logOdds(ends[0] + 2))
                    .isCloseTo(ends[0] + 2 + (3 * Math.sin(9 * ends[0]) + Math.sin(9 * ends[1])) / 396, within(1e-12));
        }
        assertThat(fit(t -> t < 0 ? 1 : 1 + 1e-12).edges()).hasSize(2);
    }
}
