package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.revbound.Values;

class SubtotalsTest {
    private static final String NORTH = "51,19~11,21~27,49~29,10~23,38~49,45~";
    private static final String SOUTH = "59,15~53,8~35,20~16,41~21,35~19,13~";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tea,milk~" + NORTH + "190,182~~" + SOUTH + "203,132|8",
                "tea,milk~190,182~" + NORTH + "203,132~" + SOUTH + "|9",
                "tea,milk~7,3~7,3~" + NORTH + "190,182~" + SOUTH + "203,132|10",
                "tea~51~11~27~29~23~49~190~59~53~35~16~21~19~203|8",
                "name,tea,milk~Ann,51,19~Bob,11,21~Cy,27,49~North,89,89~Gus,59,15~Hal,53,8~South,112,23|5",
                "tea,milk~" + NORTH + SOUTH + "32.75,26.166666666666668|14",
                "tea,milk~" + NORTH + SOUTH + "32.8,26.2|14",
                "tea,milk~32.75,26.17~" + NORTH + SOUTH + "|2",
                "tea,milk~" + NORTH + SOUTH + "32.75,26.17~16.51,14.44|14",
                "tea~51~11~27~29~23~49~59~53~35~16~21~19~32.75|14",
                "id,tea,milk~1,51,19~2,11,21~3,27,49~4,29,10~5,23,38~6,49,45~7,190,182|8",
                "id,tea~1,51~2,11~3,27~4,29~5,23~6,49~7,59~8,53~9,35~10,16~11,21~12,19~13,393|14"
            })
    void aSummaryIsRefusedWhateverItsLabel(String text, int row) {
        assertThatThrownBy(() -> Values.readSamples(Typed.file(folder, text)))
                .hasMessageContaining("row " + row + ",")
                .hasMessageContaining("totals");
    }

    enum Answers {
        SCALE,
        WHOLE,
        ROUND,
        SKEWED,
        SPARSE,
        ALIKE,
        CENTS;

        /** {@code taste} is the buyer's, for all goods. */
        double draw(SplittableRandom random, double taste) {
            return switch (this) {
                case SCALE -> taste < 0.1 ? 3 : random.nextInt(1, 6);
                case WHOLE -> random.nextInt(100);
                case ROUND -> 5 * Math.rint(4 * Math.exp(random.nextGaussian()));
                case SKEWED -> Math.rint(10 * Math.exp(2 * random.nextGaussian()));
                case SPARSE -> random.nextBoolean() ? random.nextInt(20) : taste < 0.5 ? 0 : Double.NaN;
                case ALIKE -> Math.rint(100 * taste) + random.nextInt(2);
                case CENTS -> random.nextInt(1000) / 100.0;
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void ordinarySamplesAreHardlyEverRefused(Answers answers) {
        SplittableRandom random = new SplittableRandom(1);
        long refused = IntStream.range(0, 2000)
                .filter(_ -> {
                    double[][] columns = new double[random.nextInt(1, 7)][3 + (int) Math.pow(500, random.nextDouble())];
                    for (int row = 0; row < columns[0].length; row++) {
                        double taste = random.nextDouble();
                        for (double[] column : columns) {
                            column[row] = answers.draw(random, taste);
                        }
                    }
                    return Subtotals.find(columns).isPresent();
                })
                .count();
        assertThat(refused).isLessThanOrEqualTo(1);
    }
}
