package org.revbound.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.law.Specs;

/** What the error bars expect of every guard. Each guard's tests inherit it. */
abstract class GuardContract {
    /** A new guard, on a problem with something to guard against, in which all amounts of money are {@code unit} times their usual size. */
    abstract Guard guard(double unit);

    /** The mean that samples of that problem have, for a unit of 1. */
    double mean() {
        return 0.5;
    }

    static Guard.Sample sample(long points, double mean) {
        return new Guard.Sample(points, 16, mean, 0);
    }

    static Goods goods(String... specs) {
        return Goods.of(List.of(specs).stream().map(Specs::parse).toList());
    }

    private double added(Guard guard, long points, double unit) {
        Guard.Sample sample = sample(points, unit * mean());
        return guard.unseen(sample) + guard.rounding(sample);
    }

    @Test
    void itWidensASmallSample() {
        assertThat(added(guard(1), 64, 1)).isPositive();
    }

    @Test
    void itsErrorsAreFiniteAndNotNegativeForAnySample() {
        Guard guard = guard(1);
        for (long points : new long[] {1, 3, 64, 1000, 1L << 48}) {
            for (int replicates : new int[] {2, 10_000}) {
                for (double mean : new double[] {0, mean(), -mean()}) {
                    Guard.Sample sample = new Guard.Sample(points, replicates, mean, 0);
                    assertThat(guard.unseen(sample)).as("%s", sample).isBetween(0.0, Double.MAX_VALUE);
                    assertThat(guard.rounding(sample)).as("%s", sample).isBetween(0.0, Double.MAX_VALUE);
                }
            }
        }
    }

    @Test
    void enoughPointsLeaveNothingUnseenButNeverMendRounding() {
        Guard guard = guard(1);
        Guard.Sample few = sample(64, mean());
        Guard.Sample many = sample(1L << 46, mean());
        assertThat(guard.unseen(many)).isLessThanOrEqualTo(1e-3 * guard.unseen(few));
        assertThat(guard.rounding(many)).isEqualTo(guard.rounding(few));
    }

    /** A merged batch asks about its last stage alone, and must get the answer of a run that went through all the stages. */
    @Test
    void earlierQuestionsDoNotChangeItsAnswer() {
        Guard asked = guard(1);
        LongStream.of(64, 256, 1L << 30).forEach(points -> added(asked, points, 1));
        assertThat(added(asked, 4096, 1)).isEqualTo(added(guard(1), 4096, 1));
    }

    @Test
    void theUnitOfMoneyDoesNotMatter() {
        double unit = 0x1p20;
        assertThat(added(guard(unit), 64, unit) / unit).isCloseTo(added(guard(1), 64, 1), withinPercentage(1e-4));
    }
}
