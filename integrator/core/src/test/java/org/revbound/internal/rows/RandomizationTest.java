package org.revbound.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomizationTest {
    /** Independent goods make every choice of which shuffle is the block itself equally likely, so all choices can be listed. */
    @Property(tries = 30)
    void noLevelIsReachedByMoreThanItsShareOfAllPicks(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int blocks) {
        int shuffles = 4;
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> totals = Stream.generate(() -> random.doubles(shuffles)
                        .map(u -> Math.floor(1 / (u + 0.01)))
                        .toArray())
                .limit(blocks)
                .toList();
        int picks = (int) Math.pow(shuffles, blocks);
        double[] chances = IntStream.range(0, picks)
                .mapToDouble(pick -> Randomization.chance(IntStream.range(0, blocks)
                        .mapToObj(b -> rotated(totals.get(b), pick >> (2 * b)))
                        .toList()))
                .sorted()
                .toArray();
        for (int i = 0; i < picks; i++) {
            assertThat(chances[i]).isGreaterThanOrEqualTo((i + 1.0) / picks * (1 - 1e-9));
        }
    }

    private static double[] rotated(double[] totals, int by) {
        return IntStream.range(0, totals.length)
                .mapToDouble(s -> totals[(s + by) % totals.length])
                .toArray();
    }

    /** Ten blocks that each beat their three shuffles have the chance 4^-10 on one side. */
    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 1e-200, 1e100})
    void theBoundIsTightAtTheExtremeInAnyUnit(double unit) {
        double chance = Randomization.chance(Collections.nCopies(10, new double[] {unit, 0, 0, 0}));
        assertThat(chance / Math.pow(4, -10)).isBetween(1.999999, 2.001);
    }

    @Test
    void aGapOfRoundingIsNone() {
        assertThat(Randomization.chance(Collections.nCopies(100, new double[] {0.1 + 0.2, 0.3, 0.3, 0.3})))
                .isEqualTo(1);
        assertThat(Randomization.chance(List.of())).isEqualTo(1);
    }
}
