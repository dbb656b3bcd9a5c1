package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.Selection;
import org.revbound.Values;

/** The chosen columns are read in the light of the other columns, and of all the header's rows. */
class WholeTableTest {
    @TempDir
    Path folder;

    private static Selection listing(String columns) {
        return columns == null ? Selection.automatic() : Selection.automatic().withColumns(columns.split(","));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sofa;bed;income~1,200;2,100;1,250,000~2,350;1,150;2,400,000|sofa,bed|1200 2350 / 2100 1150",
                "sofa,bed,income~1.200,2.100,1.250.000~2.350,1.150,2.400.000|sofa,bed|1200 2350 / 2100 1150",
                "tea,jam,age~1.234,2.125,45~2.351,1.152,80|tea|1.234 2.351",
                "tea,jam,k~1.234,0.5,450~2.351,1,800|tea|1.234 2.351",
                "id,tea,k~101,1.234,1709287200~102,2.351,1709287300|tea|1.234 2.351",
                "tea,k~1.234,192.168.100.200~2.351,10.0.0.1|tea|1.234 2.351",
                "Respondent ID,What would you pay?,~,Tea,Milk~118006,51,19~118003,11,21|2,3|51 11 / 19 21",
                "Respondent ID,What would you pay?,~,Tea,Milk~118006,51,19~118003,11,21||51 11 / 19 21",
                "ID,Pay?,,Comments~,Tea,Milk,Open-Ended Response~7,51,19,ok~3,11,21,ok|tea=2,milk=3|51 11 / 19 21",
                "ID,Pay?,,Comments~,Tea,Milk,~7,51,19,ok~3,11,21,|Milk,Tea|19 21 / 51 11",
                "ID,Q1,Q2,Comments~,Tea,Milk,~,In euros,In euros,~7,51,19,ok~3,11,21,|Q1,Q2|51 11 / 19 21",
                "who,town,tea~Ann,Rome,~Bob,Oslo,4||NaN 4",
                "@chosen/multi-index.xlsx|tea|51 11 27 29"
            })
    void itIsRead(String text, String columns, String expected) {
        assertThat(Typed.samples(Typed.file(folder, text), listing(columns))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sofa;bed;lamp~1,200;2,100;45~2,350;1,150;120|sofa,bed|'1,200' may be a decimal or",
                "sofa;latitude~1.200;52.52~950;48.1|sofa|'1.200' may be a decimal or",
                "ID,Pay?,~,Tea,Milk~7,51,19,4|2,3|the header has only 3 columns",
                "@chosen/multi-index.xlsx||merged over several rows, as those of an index are; also in doubt: 'till'",
                "@chosen/multi-index-words.xlsx||list the goods with --columns (not in doubt: 'tea', 'milk')"
            })
    void itIsRefused(String text, String columns, String message) {
        assertThatThrownBy(() -> Typed.samples(Typed.file(folder, text), listing(columns)))
                .hasMessageContaining(message);
    }

    @Test
    void theLowerRowNamesTheColumnsOfOneQuestion() {
        Path file = Typed.file(folder, "ID,Pay?,Unnamed: 2,jam~,Tea,Milk,Response~7,51,19,2~3,11,21,5");
        assertThat(Values.readSamples(file).names()).containsExactly("Tea", "Milk", "jam");
    }

    @Test
    void leftOutColumnsSettleTheMarksOfMenusAndValues() {
        assertThat(Typed.menu(Typed.file(folder, "a;price;sales~1;1,200;1,250,000"), listing("a,price")))
                .isEqualTo("1 at 1200");
        assertThat(Values.read(Typed.file(folder, "low;high;sales~1,200;2,100;1,250,000"), listing("low,high")))
                .hasToString("uniform(1200,2100)");
    }
}
