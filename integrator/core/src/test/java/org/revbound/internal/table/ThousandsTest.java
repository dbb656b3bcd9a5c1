package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.InputException;
import org.revbound.Selection;
import org.revbound.Values;

class ThousandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sofa\ttable~1.200 €\t450 €~950 €\t300 €~1.500 €\t600 €|1200 950 1500 / 450 300 600",
                "sofa,table~\"$1,200\",$450~$950,$300~\"$1,500\",$600|1200 950 1500 / 450 300 600",
                "sofa~\"$1,200\"~\"$1,500\"|1200 1500",
                "sofa,tea~\"1,200\",4~950,6|1200 950 / 4 6",
                "sofa,tea~\"1,200\",4.5~\"1,500\",6|1200 1500 / 4.5 6",
                "sofa;tea~1.200;4~950;6|1200 950 / 4 6",
                "sofa;tea~1.200;4~1.500,5;6|1200 1500.5 / 4 6",
                "house;tea~1.200.000;4~950.000;6,125|1200000 950000 / 4 6.125",
                "house,tea~\"12,00,000\",4~\"9,500\",6|1200000 9500 / 4 6",
                "sofa;tea~1 200,50;4~1'500;6|1200.5 1500 / 4 6",
                "sofa~1 200~12 500|1200 12500",
                "sofa~1,200.50~2,500.00|1200.5 2500",
                "sofa~1 200~950|1200 950",
                "sofa~1.200 €~950 €|1200 950",
                "sofa,tea~1.200,4.5~950,6|1.2 950 / 4.5 6",
                "tea,jam~1.234,2~3,4.125|1.234 3 / 2 4.125",
                "tea;jam~1,234;2~3;4|1.234 3 / 2 4"
            })
    void aMarkIsReadAsTheTableShows(String text, String expected) {
        assertThat(Typed.samples(Typed.file(folder, text), Selection.automatic()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sofa\ttable~1.249\t450~1.599\t300|1.249",
                "sofa~1.200~95|1.200",
                "fuel\ttea~1.799 €\t4 €~1.859 €\t6 €|1.799 €",
                "sofa;tea~1,200;4~950;6|1,200",
                "a\tb~1,200\t1.200~950\t950|1,200",
                "a\tb~1.200\t0.5~950\t1.200.000|1.200",
                "a\tb~1.200\t0.5~950\t0,5|1.200",
                "[{\"sofa\":\"1.200\"},{\"sofa\":\"950\"}]|1.200",
                "@chosen/text-point.xlsx|1.200"
            })
    void aMarkThatNothingSettlesIsRefused(String text, String cell) {
        assertThatThrownBy(() -> Values.readSamples(Typed.file(folder, text)))
                .hasMessageContaining("'" + cell + "' may be a decimal or a number of thousands");
    }

    @Test
    void thousandsWithoutQuotesAreNoRowNumbers() {
        assertThatThrownBy(() -> Values.readSamples(Typed.file(folder, "sofa,table~1,200,450~2,500,300")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("quote");
    }

    @Test
    void menusAndValuesHaveThousandsToo() {
        assertThat(Typed.menu(Typed.file(folder, "a,b,price~0.5,1,\"1,200\"~1,1,\"1,500\""), Selection.automatic()))
                .isEqualTo("0.5 1 / 1 1 at 1200 1500");
        Values values = Values.read(Typed.file(folder, "low;high~950;1.200~0;800"));
        assertThat(values).hasToString("uniform(950,1200),uniform(0,800)");
        assertThat(values.notes().getFirst()).contains("'1.200' is read as 1200");
    }

    @Test
    void theFirstReleaseKnewNoThousands() {
        Path file = Typed.file(folder, "a,price~1,1.200~1,950");
        assertThat(FirstRelease.menu(file).prices()).containsExactly(1.2, 950);
        Path other = Typed.file(folder, "a;price~0,5;950~1;1,200~1;1.200.000");
        assertThat(FirstRelease.menu(other).prices()[1]).isEqualTo(1.2);
    }

    /** The JDK's formats are the witness. */
    @Property(tries = 200, seed = "3")
    void formattedAmountsAreReadRightlyOrRefused(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.UK, Locale.of("de", "CH"))
                .get(random.nextInt(5));
        NumberFormat format =
                random.nextBoolean() ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getInstance(locale);
        int decimals = 2 * random.nextInt(2);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        double[] amounts = random.doubles(4, 2, 7)
                .map(power -> Math.rint(Math.pow(10, power)))
                .toArray();
        amounts[random.nextInt(amounts.length)] = random.nextInt(100, 1000);
        Path file = Files.writeString(
                Files.createTempFile("revbound", ".tsv"),
                Arrays.stream(amounts)
                        .mapToObj(format::format)
                        .collect(Collectors.joining("\nAnn\t", "who\tsofa\nAnn\t", "")));
        try {
            assertThat(Typed.samples(file, Selection.automatic())).isEqualTo(Typed.shown(new double[][] {amounts}));
        } catch (InputException e) {
            assertThat(locale).as(e.getMessage()).isEqualTo(Locale.GERMANY);
            assertThat(e).hasMessageContaining("may be a decimal or a number of thousands");
        }
        Files.delete(file);
    }
}
