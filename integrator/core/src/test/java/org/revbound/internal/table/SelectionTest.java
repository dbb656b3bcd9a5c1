package org.revbound.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.InputException;
import org.revbound.Mechanism;
import org.revbound.Selection;
import org.revbound.Values;

class SelectionTest {
    @TempDir
    Path folder;

    private static Selection selection(String columns, String sheet) {
        Selection chosen =
                columns == null ? Selection.automatic() : Selection.automatic().withColumns(columns.split(",", -1));
        return sheet == null ? chosen : chosen.withSheet(sheet);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Progress,Q1,Q2~100,4,1~100,6,2|Q2, q1||1 2 / 4 6",
                "Progress,Q1,Q2~100,4,1~100,6,2|2..3||4 6 / 1 2",
                "Progress,Q1,Q2~100,4,1~100,6,2|3,Q1||1 2 / 4 6",
                "id,weight~4,1~6,2|id,weight||4 6 / 1 2",
                "2,4.5,10.5~0,1.5,20.5|2-3||4.5 1.5 / 10.5 20.5",
                "tea,tea~4,1~6,2|2||1 2",
                "id,101,205~1,1.5,10.5~2,2.5,20.5|205||10.5 20.5",
                ",0,1~0,4,1~1,6,2|0,1||4 6 / 1 2",
                ",0,1,2~0,4,1,7~1,6,2,8|\"1\",\"2\"||1 2 / 7 8",
                ",0,1,2~0,4,1,7~1,6,2,8|2..2||4 6",
                "Exported,2024,by me~who,tea,milk~Ann,4,1~Bob,6,2|tea||4 6",
                ",0,1,2~tea,1,2,4~milk,10,20,40|milk,tea||10 20 40 / 1 2 4",
                "@chosen/named-buyers.json|sofa||1200 950 1500",
                "@chosen/book.xlsx|Cap|goods|2 1",
                "@chosen/two-matrices.npz||loss|0 1 2 3 4",
                "{\"tea\":[4,6],\"loss\":[1,2,3]}|tea||4 6"
            })
    void samples(String text, String columns, String sheet, String expected) {
        assertThat(Typed.samples(Typed.file(folder, text), selection(columns, sheet)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tea,milk,price,revenue~1,0,0.75,9~0.5,1,1.25,9|tea,milk|",
                "tea,milk,price,revenue~1,0,0.75,9~0.5,1,1.25,9|price,tea,milk|",
                "a2,a1,price~1,0,0.75~0.5,1,1.25|1..3|",
                "Kosten,milk,tea~0.75,0,1~1.25,1,0.5|tea,milk,Kosten|",
                "tea,milk,price,sale~1,0,9,0.75~0.5,1,9,1.25|tea,milk,price=sale|",
                "tea,milk,cost,price~1,0,0.75,9~0.5,1,1.25,9|tea,milk,cost|",
                "0.75,1,0,9~1.25,0.5,1,9|2,3,1|",
                "0.75,1,0,9~1.25,0.5,1,9|price=1,2,3|",
                ",V1,V2~tea,1,0.5~milk,0,1~Kosten,0.75,1.25|tea,milk,Kosten|",
                "@refused/hidden-column.xlsx|tea,milk|",
                "@refused/bare-sheet.xlsx||Menu",
                "@chosen/book.xlsx||1",
                "@menus/hidden-sheet.xlsx||1",
                "@chosen/two-matrices.npz||new",
                "@chosen/two-tables.json||menu"
            })
    void menus(String text, String columns, String sheet) {
        assertThat(Typed.menu(Typed.file(folder, text), selection(columns, sheet)))
                .isEqualTo("1 0 / 0.5 1 at 0.75 1.25");
    }

    @Test
    void aHiddenSheetIsReadOnlyByItsName() {
        Path file = Typed.file(folder, "@menus/hidden-sheet.xlsx");
        assertThat(Mechanism.readMenu(file).notes().getFirst()).contains("read only with --sheet: 'Old'");
        assertThat(Typed.menu(file, selection(null, "Old"))).isEqualTo("1 1 at 0.1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@chosen/book.xlsx|low=Floor,high=Cap|Goods|uniform(0,2),uniform",
                "@chosen/book.xlsx|low=2,high=3|2|uniform(0,2),uniform",
                "@chosen/two-tables.json||goods|exp(2),exp(3)",
                "rate,count~2,10~3,20|rate||exp(2),exp(3)",
                "rate,new~9,2~9,3|rate=new||exp(2),exp(3)",
                "1,4~2,5|low=1,high=2||uniform(1,4),uniform(2,5)",
                "distribution,guess~exp(9),exp(2)|guess||exp(2)"
            })
    void values(String text, String columns, String sheet, String expected) {
        assertThat(Values.read(Typed.file(folder, text), selection(columns, sheet)))
                .hasToString(expected);
    }

    @Test
    void goodsKeepOrGetTheirNames() {
        assertThat(Values.read(Typed.file(folder, "@chosen/book.xlsx"), selection("low=Floor,high=Cap", "Goods"))
                        .names())
                .containsExactly("a2", "a1");
        Values samples = Values.readSamples(Typed.file(folder, "Progress,Q1,Q2~100,4,1"), selection("tea=Q2,Q1", null));
        assertThat(samples.names()).containsExactly("tea", "Q1");
        assertThat(samples.notes().getFirst()).endsWith("left out 'Progress'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tea,milk,price~1,1,1|jam||names 'jam', but the table has only 3 columns, counted from 1: 'tea', 'milk', 'price'",
                "1,1,1~1,0,0.5|0,1||names '0'",
                "tea,milk,price~1,1,1|2..4||names '2..4'",
                "tea,milk,price~1,1,1|3..1||names '3..1'",
                "tea,milk,price~1,1,1|tea,,milk||empty entry",
                "tea,milk,price~1,1,1|tea,1||lists 'tea' twice",
                "tea,milk,price~1,1,1|price||only the price",
                "tea,milk,price~1,1,1|a=1..2||to a range",
                "tea,tea,price~1,1,1|tea||are both named 'tea'",
                "tea,tea,price~1,1,1|1,2||two of the chosen columns",
                "tea,price,sale~1,1,0.5|tea,sale||'sale' may be a good or the price",
                ",0,1,2~0,1,1,1~1,0,1,1|1,2||may be a name or a position",
                "name,tea,price~one,1,1~Total,1,1|tea||row of totals",
                "{\"tea\":{}}|||has no rows",
                "{\"\":{\"index\":null}}|||table.csv",
                "tea,price~1,1||Menu|drop --sheet",
                "@menus/plain.npy||Menu|drop --sheet",
                "@menus/records.json||Menu|drop --sheet",
                "@chosen/book.xlsx||3|has only 'Menu', 'Goods'",
                "@chosen/two-matrices.npz||menu|has only 'old', 'new', 'loss'",
                "@chosen/two-matrices.npz|||--sheet",
                "@chosen/two-tables.json|||--sheet",
                "@refused/hidden-row.xlsx|a1,a2|Menu|row 4 is hidden"
            })
    void aChoiceThatDoesNotFitIsRefused(String text, String columns, String sheet, String message) {
        assertThatThrownBy(() -> Mechanism.readMenu(Typed.file(folder, text), selection(columns, sheet)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
