package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.revbound.InputException;
import org.revbound.internal.kernels.Goods;

class UserFunctionTest extends GuardContract {
    @Override
    Guard guard(double unit) {
        return shown(0, unit).steps(1);
    }

    /** The identity, after it has been asked for these values. */
    private static UserFunction shown(double... values) {
        UserFunction function = new UserFunction("f", double[]::clone, u -> u[0]);
        for (double value : values) {
            assertThat(function.applyAsDouble(new double[] {value})).isEqualTo(value);
        }
        return function;
    }

    private static double step(UserFunction function) {
        return function.steps(7).unseen(sample(64, 0)) * 512;
    }

    /** Evenly spread quantiles of a tail with this index, whose mean is {@code 1 / (1 - index)}. */
    private static double[] tail(int count, double index, double sign) {
        return IntStream.range(0, count)
                .mapToDouble(i -> sign * Math.pow((i + 0.5) / count, -index))
                .toArray();
    }

    @Test
    void theRangeIsTheStep() {
        assertThat(step(shown(3, -2, 1))).isEqualTo(5);
        assertThat(step(shown(IntStream.range(0, 1000)
                        .mapToDouble(i -> 100 + (i * 37) % 1000)
                        .toArray())))
                .isEqualTo(999);
    }

    @Test
    void aFunctionThatHardlyMovesMayHideAStepOfItsOwnSize() {
        assertThat(step(shown(-3, -3))).isEqualTo(3);
        assertThat(step(shown(4, 4 - 0x1p-19))).isEqualTo(4);
        assertThat(step(shown(4, 4 - 0x1p-17))).isEqualTo(0x1p-17);
        assertThat(step(shown(0, 0))).isEqualTo(7);
        assertThat(step(shown())).isEqualTo(7);
    }

    @Test
    void onlyWatchedValuesSinceTheLastForgettingCount() {
        UserFunction function = shown(100);
        function.forget();
        function.applyAsDouble(new double[] {2});
        assertThat(function.unwatched(new double[] {50})).isEqualTo(50);
        assertThat(step(function)).isEqualTo(2);
    }

    @Test
    void aValueThatIsNotFiniteNamesThePoint() {
        UserFunction function = new UserFunction("f", u -> new double[] {2 * u[0]}, x -> 1 / (x[0] - 1));
        assertThatThrownBy(() -> function.applyAsDouble(new double[] {0.5}))
                .isInstanceOf(InputException.class)
                .hasMessage("f gave Infinity at the point [1.0]");
    }

    @Test
    void aHeavyTailOnEitherSideIsDistrusted() {
        for (double sign : new double[] {1, -1}) {
            assertThat(shown(tail(1 << 14, 0.5, sign)).tails().distrust(sample(1024, sign * 2)))
                    .isPresent();
            assertThat(shown(tail(1 << 14, 0.3, sign)).tails().distrust(sample(1024, sign / 0.7)))
                    .isEmpty();
        }
    }

    @Test
    void aSumThatAFewValuesCarryIsDistrustedOnceThereAreEnough() {
        double[] values = new double[64];
        values[5] = 64;
        assertThat(shown(values).tails().distrust(sample(4, 1))).isPresent();
        assertThat(shown(Arrays.copyOf(values, 63)).tails().distrust(sample(4, 1)))
                .isEmpty();
    }

    @Test
    void roundingIsNoTail() {
        double[] values = Goods.filled(64, 1e6);
        values[5] = Math.nextUp(1e6);
        assertThat(shown(values).tails().distrust(sample(4, 1e6))).isEmpty();
    }

    @Test
    void hillsEstimateUsesASixteenthOfTheValues() {
        Extremes extremes = new Extremes();
        Arrays.stream(new double[] {2, 1 + Math.exp(1), 1.5, 1 + Math.exp(3), 1.25})
                .forEach(extremes::add);
        assertThat(extremes.tailIndex(32, 1)).isCloseTo(2, within(1e-12));
        assertThat(extremes.tailIndex(32, 2)).isInfinite();
    }
}
