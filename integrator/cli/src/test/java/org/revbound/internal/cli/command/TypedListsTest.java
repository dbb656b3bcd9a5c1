package org.revbound.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.InputException;

class TypedListsTest {
    private static List<String> notes(String line) {
        return TypedLists.notes(List.of(line.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--price 12,500|a list of 2: 12, 500",
                "--price=12,500.50|a list of 2: 12, 500.50",
                "--price 0..1,200|a list of 2: 0..1, 200",
                "--prices 950,1,200|a list of 3: 950, 1, 200",
                "--size-prices 1,200,2,100|a list of 4",
                "--shape 1,500|a list of 2",
                "--prices 0,5|write decimals with a point",
                "--prices 1.200,950|1.200 is read as 1.2",
                "--m 10,100|a list of 2: 10, 100",
                "-m 10,100,1,000|a list of 3: 10, 100, 1000",
                "batch plan b -- integrate dual --m 1,200|a list of 2: 1, 200"
            })
    void aListThatMayBeThousandsSaysHowItIsRead(String line, String note) {
        assertThat(notes(line)).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--price 0.5,100",
                "--price 1200,200",
                "--price 1e3,200",
                "--prices 12,50",
                "--prices 0.125,1.375",
                "--size-prices 100,200,1500",
                "--m 1,10,100,1000",
                "--m 1,000",
                "--m 1..10,000",
                "--values U[1,200]",
                "--m"
            })
    void aClearListGetsNoNote(String line) {
        assertThat(notes(line)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--size-prices 1,200,2,000",
                "--prices=1,200,2,000",
                "--price 1,200,2,000",
                "--shape 1,200,2,000",
                "--m 1,200,2,000",
                "--prices 950,1,050.5",
                "--m 1,024"
            })
    void aListThatNobodyWouldMeanIsRefused(String line) {
        assertThatThrownBy(() -> notes(line)).isInstanceOf(InputException.class).hasMessageContaining("without commas");
    }
}
