package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.InputException;
import org.revbound.Selection;
import org.revbound.Values;

/** Which columns and rows of a table are data. */
class SampleColumnsTest {
    @TempDir
    Path folder;

    private String samples(String text) {
        return Typed.samples(Typed.file(folder, text), Selection.automatic());
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("~", header + "~", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gender|F|M|F",
                "k|F|F|NA",
                "k|男|女|男",
                "k|yes|no|yes",
                "Age group|18-24|25-34|65+",
                "Income ($)|under 20k|20k-50k|50k+",
                "ResponseID|R_1a|R_2b|R_3c",
                "k|buyer1|buyer2|buyer3",
                "k|a1@example.org|b@example.org|c22@example.org",
                "Submitted|2024-03-01 10:00:00|2024-03-01 10:05:00|2024-03-02 11:00:00",
                "k|2024-03-01T10:00:00.250Z|2024-03-01T10:00+01:00|2024-03-02",
                "k|01.03.2024|3/1/24 9:05 PM|2024/03/01 10:00:00 AM GMT+1",
                "k|1-Mar-24|\"March 1, 2024\"|\"Fri, 01 Mar 2024 10:00:00 GMT\"",
                "k|10:00|9:05:30|3 pm",
                "k|2024-03|2024Q1|2024年3月1日",
                "timestamp|1709287200|1709290011|1709293342",
                "created_at|1709287200000|1709290011000|1709293342000",
                "Date|20240301|20240302|20240302",
                "Date|45352|45353|45350"
            })
    void labelsAreLabelsWhereverTheyStand(String name, String first, String second, String third) {
        Object[] cells = {name, first, second, third};
        assertThat(samples("%s,tea~%s,4~%s,6~%s,5".formatted(cells))).isEqualTo("4 6 5");
        assertThat(samples("tea,%s~4,%s~6,%s~5,%s".formatted(cells))).isEqualTo("4 6 5");
        assertThat(samples("Q1\t%s\tQ2~4\t%s\t1~6\t%s\t3~5\t%s\t7".formatted(cells)))
                .isEqualTo("4 6 5 / 1 3 7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tea,jam~4,Rs. 40~6,Rs. 60|4 6 / 40 60",
                "tea;jam~4;40 kr~6;60,5 kr|4 6 / 40 60.5",
                "F,4,1~M,6,2|4 6 / 1 2",
                "4,2024-03-01~6,2024-03-02|4 6",
                "Q1,Q2,Q3~4,red,1~6,blue,2|4 6 / 1 2",
                "Private label,tea~$4,1~$6,2|4 6 / 1 2",
                "phone,day pass~400,4~600,6|400 600 / 4 6",
                "a,b~0,1~1,1~0,0~1,0~0,1|0 1 0 1 0 / 1 1 0 0 1",
                "StartDate,Q1~Start Date,What would you pay for 1 kg?~\"{\"\"ImportId\"\":\"\"a\"\"}\",\"{\"\"ImportId\"\":\"\"QID1\"\"}\"~2024-03-01,4~2024-03-02,6|4 6",
                "```csv~id,tea~1,4~2,6~```|4 6",
                "tea~1~2~3|1 2 3",
                "tea~1~2~3~6~2|1 2 3 6 2",
                "id,tea~1,1~2,2~3,3~4,6|1 2 3 6",
                "who,tea~Ann,4~Max,6~,9|4 6 9",
                "tea,milk~4,1~6,2~5,3~15,4|4 6 5 15 / 1 2 3 4"
            })
    void goodsAreKept(String text, String expected) {
        assertThat(samples(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "StartDate,Progress,Duration (in seconds),Finished,ResponseId,Q1~2024-03-01 10:00:00,100,312,1,R_1a,4|'Duration (in seconds)', 'Finished'",
                "tea,jam~4,Rp 40~6,Rp 60|'Rp 40' mixes digits",
                "tea,jam~4,R40~6,R41|'R40' mixes digits",
                "tea,jam~4,none~6,about 5|'about 5' mixes digits",
                "tea,WTP group~4,10-20~6,20-30|'10-20' mixes digits",
                "4,40 lei~6,60 lei|column 2 may not hold",
                "tea,group ticket~4,ask~6,5|'group ticket' may not hold",
                "tea,jam~4,ask~6,5|'ask' is not a finite number",
                "k,tea~1709287200,4~1709290011,6|dates or times",
                "k,tea~20240301,4~20240302,6|dates or times",
                "k,tea~45352,4~45352,6~45353,5|dates or times",
                "k,tea~1987,4~2001,6~1954,5|years",
                "k,tea~02139,4~94305,6|'02139' looks like a code",
                "k,tea~100%,4~80%,6|percentage",
                "k,tea~03/2024,4~04/2024,6|looks like a date",
                "k,tea~1,4~0,6~1,5~1,2~0,3|nothing but 0 and 1",
                "k,tea~7,4~7,6~7,5~7,2~7,3|the same in every row",
                "tea,milk,k~4,1,5~6,2,8~5,7,12|sum of the other columns",
                "wtp_tea,k~4,1~6,2|marked as money",
                "tea,milk,k~$4,$1,3~$6,$2,2|marked as money",
                "a1,a2,k~4,1,3~6,2,2|the goods seem to be a1",
                "{\"0\":{\"tea\":4,\"jam\":1,\"nut\":2},\"1\":{\"tea\":6,\"jam\":2,\"nut\":1}}|may be the goods or the buyers",
                "time,tea~31.5,4~95,6|'time' may not hold",
                "tea,Income ($)~4,31000~6,52500|'Income ($)' may not hold",
                "{\"ann\":{\"tea\":4,\"jam\":1},\"bob\":{\"tea\":6,\"jam\":2}}|may be the goods or the buyers"
            })
    void aColumnInDoubtIsRefusedWithTheWayOut(String text, String message) {
        assertThatThrownBy(() -> samples(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("--columns");
    }

    @Test
    void idsWithGapsAreInDoubt() {
        assertThatThrownBy(() -> samples(rows("k,tea", 20, i -> (3 * i + 7) + "," + i % 4)))
                .hasMessageContaining("it numbers the rows");
    }

    @Test
    void aValueFarDownAColumnOfLabelsIsNotDropped() {
        assertThatThrownBy(() -> samples(rows("tea,jam", 300, i -> i % 7 + "," + (i < 250 ? "not asked" : "5"))))
                .hasMessageContaining("row 252, column 2 ('jam')");
    }

    @Test
    void labelsThatHoldDigitsAreShown() {
        assertThat(Values.readSamples(Typed.file(folder, "Age group,tea~18-24,4~65+,6"))
                        .notes()
                        .getFirst())
                .endsWith("labels in 'Age group' (such as '18-24')");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Timestamp,tea~2024-03-01,4~2024-03-02,6~2024-03-03,5~,15|5",
                "who,tea~Ann,4~Bob,6~,10~Cy,5~Di,1|4",
                "who,tea~Ann,4~Bob,6~Subtotal:,10|4",
                "who,tea~Ann,4~Bob,6~Cy,2~Yhteensä,12|5",
                "who,tea~Ann,4~Bob,7~Cy,2~Average,4.33|5",
                "id,tea~1,4~2,6~3,2~Median,4|5",
                "tea,milk~4,1~6,2~5,6~15,9|5",
                "tea,milk~4,1~6,2~5,6~15,3|5",
                "tea,milk~4,1~6,2~5,6~15,|5",
                "tea,milk~15,9~4,1~6,2~5,6|2",
                ",tea~0,4~1,6~2,5~3,15|5",
                "tea~4~6~5~1~9~25~5|7",
                "tea~0.33~0.33~10.33~11|5"
            })
    void aRowOfTotalsIsRefused(String text, int row) {
        assertThatThrownBy(() -> samples(text))
                .hasMessageContaining("row " + row + ",")
                .hasMessageContaining("totals");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 300})
    void ordinarySamplesAreNeverInDoubt(int count) {
        SplittableRandom random = new SplittableRandom(count);
        for (int trial = 0; trial < 20; trial++) {
            String text = rows(
                    "tea,milk,jam",
                    count,
                    _ -> "%d,%s,%s"
                            .formatted(
                                    random.nextInt(20),
                                    random.nextInt(100_000) / 1000.0,
                                    Math.exp(random.nextGaussian())));
            assertThat(Values.readSamples(Typed.file(folder, text)).names()).containsExactly("tea", "milk", "jam");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bundle,tea,milk,price~A,1,0,0.7~B,1,1,0.9",
                "tea,k,milk,price~1,Plan 1,0,0.7~1,Plan 2,1,0.9",
                "tier,tea,milk,price~1 item,1,0,0.7~1 each,1,1,0.9",
                "tea,milk,price,k~1,0,0.7,2024-03-01 10:00~1,1,0.9,2024-03-02 11:00",
                "X,1,0,0.7~Y,1,1,0.9",
                "{\"columns\":[\"A\",\"B\"],\"index\":[\"tea\",\"milk\",\"price\"],\"data\":[[1,1],[0,1],[0.7,0.9]]}",
                "A,1,0,0.7~B,1,1,0.9"
            })
    void aMenusLabelsAreLabels(String text) {
        assertThat(Typed.menu(Typed.file(folder, text), Selection.automatic())).isEqualTo("1 0 / 1 1 at 0.7 0.9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x~1,1,x", "ca. 0.5~1,1,1 unit", "yes~1,1,maybe", "2026-01-02"})
    void aMenusMistypedGoodIsNotDropped(String cells) {
        Path file = Typed.file(folder, "price,tea,milk~0.7,1," + cells);
        assertThatThrownBy(() -> MenuFile.read(file)).hasMessageContaining("column 3 ('milk')");
    }

    @Test
    void aMenusPriceInAnUnknownUnitIsNotDropped() {
        Path file = Typed.file(folder, "1,0,Rp 40~1,1,Rp 60");
        assertThatThrownBy(() -> MenuFile.read(file)).hasMessageContaining("'Rp 40' is not a finite number");
    }

    @Test
    void aValuesFileMayHaveTimesButNoTotals() {
        assertThat(Values.read(Typed.file(folder, "rate,seen~1,10:00~2,10:30~3,9:00~6,9:30")))
                .hasToString("exp,exp(2),exp(3),exp(6)");
        assertThatThrownBy(() -> Values.read(Typed.file(folder, "good,low,high~tea,0,2~jam,1,3~,1,5")))
                .hasMessageContaining("row 4")
                .hasMessageContaining("totals");
    }
}
