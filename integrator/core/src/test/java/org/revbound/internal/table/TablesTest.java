package org.revbound.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.InputException;
import org.revbound.Values;

class TablesTest {
    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.write(folder.resolve("table.csv"), text.getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a1,a2,price\n1,0,0.75\n0.5,1,1.25\n",
                "1,0,3/4\n1/2,1,5/4",
                "\uFEFFa1,a2,price\r\n1,0,0.75\r\n0.5,1,1.25\r\n",
                "1,0,0.75\r0.5,1,1.25\r",
                "a1\ta2\tPrice\n1\t0\t0,75\n0,5\t1\t1,25\n",
                "sep=;\na1;a2;PRICE\n1;0;0,75\n0,5;1;1,25\n",
                "1;0;0,75\n0,5;1;1,25\n",
                "1.000000000000000000e+00 0.000000000000000000e+00 7.5e-01\n  5.0e-01   1.0e+00 1.25e+00\n",
                "# price a1 a2\n0.75 1 0\n1.25 0.5 1\n",
                "Price, A2 , A1\n0.75, 0, 1\n1.25, 1, 0.5\n",
                "My menu, 2026,,\n\n# a \"comment, with a quote\na1,a2,price\n,,\n1,0,0.75\n\n# more\n0.5,1,1.25,\n",
                "Menu for 2 goods\n1,0,0.75\n0.5,1,1.25\n",
                "Price list\na1,a2,price\n1,0,0.75\n0.5,1,1.25\n",
                "Best price\n1,0,0.75\n0.5,1,1.25\n",
                "0,1,2\n1.0,0.0,0.75\n0.5,1.0,1.25\n",
                ",0,1,2\n0,1,0,0.75\n1,0.5,1,1.25\n",
                "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,0.75\n\"2\",0.5,1,1.25\n",
                "\"V1\" \"V2\" \"V3\"\n\"1\" 1 0 0.75\n\"2\" 0.5 1 1.25\n",
                "\"a\",\"b\",\"price\"\n\"1\",1,0,0.75\n\"2\",0.5,1,1.25\n",
                "\"\";\"X\";\"a\";\"b\";\"price\"\n\"1\";1;1;0;0,75\n\"2\";2;0,5;1;1,25\n",
                ",0,1\na1,1.0,0.5\na2,0.0,1.0\nprice,0.75,1.25\n",
                "price,0.75,1.25\na,1,0.5\nb,0,1\n",
                "good,Basic,Full\ntea,1,0.5\nmilk,no,yes\nCost,$0.75,$1.25\n",
                "Unnamed: 0,q1,q2,Payment ($),Remarks\n0,True,False,$0.75,\n1,0.5,TRUE,$1.25,\"two\nlines\"\n",
                "tier;a;b;fee_eur\nbasic;1;0;0,75 €\nfull;0,5;1;1,25 €\n",
                "basic,1,0,0.75\nfull,0.5,1,1.25\n",
                "price a b\n1 0.75 1 0\n2 1.25 0.5 1\n",
                "a\tb\tprice\n3\t1\t0\t0.75\n8\t0.5\t1\t1.25\n",
                "     a    b  price\n0  1.0  0.0   0.75\n1  0.5  1.0   1.25\n",
                "0,1.0,0.0,0.75\n1,0.5,1.0,1.25\n",
                "a1,a2,price\n#old,1,3\n1,0,0.75\n0.5,1,1.25\n",
                "# x1,x2,payment\n1,0,0.75\n0.5,1,1.25\n",
                ",0,1,price\n0,1,0,0.75\n1,0.5,1,1.25\n",
                "name,a,b,price\n\"x, (y\",100%,0%,\"0,75\"\nz,50%,1,\"1,25\"\n"
            })
    void menusAsPeopleSaveThem(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            MenuFile menu = MenuFile.read(file(text, charset));
            assertThat(menu.allocations()).isDeepEqualTo(new double[][] {{1, 0}, {0.5, 1}});
            assertThat(menu.prices()).containsExactly(0.75, 1.25);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,price~1,1.5,1|row 2, column 2 ('b'): a probability must be from 0 to 1, not 1.5",
                "1,1,1~~0,1,-2e100|row 3, column 3: a price must be",
                "1,1,1~0,1|row 2, column 3: the row is too short",
                "1,1~0,1,1|row 2, column 3: the row is longer",
                "a,b,price~1,,1|row 2, column 2 ('b'): the cell is empty",
                "1,O,0.5~1,1,1|row 1, column 2: 'O' is not a finite number",
                "1,1,NaN|row 1, column 3",
                "1,1,1d|row 1, column 3",
                "1,1,1/0|row 1, column 3",
                "a,b,c~1,1,1|name its price column 'price'",
                "a1,a2~1,1|name its price column 'price'",
                "a,fee,payment~1,1,1|any of 'fee', 'payment' may be the price",
                "0,1,2~1,1,8|row 1, column 1: the row '0,1,2' may be data",
                "0,1,0~1.0,0.0,7.0~0.5,1.0,12.0|may be data",
                "a b price~0 1 0 7~1 1 1 9|may be a title",
                "apple,pear,price,revenue~1,1,0.8,0.544|'revenue' may not be a good",
                "apple,pear,price,luck~1,1,0.8,0.5|'luck' may not be a good",
                "apple,pear,cost,price~1,1,0.5,0.8|'cost' may not be a good",
                "v1,v2,x1,x2,price~0.5,1,1,1,1|'x1' may not be a good",
                "a1,a2,price~1,one,1|row 2, column 2",
                "a,b,price~1,N/A,1|row 2, column 2",
                ",b,price~0.5,1,1|column 1 of the header needs a name",
                "a,price,name~1,0.6,\"only a~0,0.6,only b|row 2, column 3: the quote is not closed",
                "a,price,name~1,0.6,\"only a~1,0.9,5\"|row 2, column 3: the quote is not closed",
                "a,price~1,$1~0.5,€2|row 3, column 2",
                "a,price~$1,1|row 2, column 1",
                "a,price~1.00001,1|a probability must be",
                "x,1,1~a,b,price~1,1,1|row 1: this looks like data",
                "option,a,price~one,1,1~Total,1,1|row of totals",
                ",0,1~a,1,2~price,1,1|row 2 ('a'), column 3",
                ",V1,V2~tea,1,0~Kosten,0.5,0.6|may be transposed",
                "a,price~1,\"1,234\"|may be a decimal or a number of thousands",
                "a;price~0,5;1.234|row 2, column 2",
                "a,b,price~0,5,1,1,5|row 2, column 4",
                "a,price,price~1,1,1|both named price",
                "a,b,price|there are no options",
                "#DIV/0!,1,1~1,1,1|row 1, column 1: the cell holds a spreadsheet's error",
                "a,price~1,1~#N/A,1|row 3, column 1",
                "# nothing|has no rows"
            })
    void faultyMenusNameTheCell(String text, String message) throws IOException {
        Path file = file(text.replace('~', '\n'), UTF_8);
        assertThatThrownBy(() -> MenuFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("table.csv")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate~2~0,5|exp(2),exp(0.5)",
                "Rate;Name~2;a~0,5;b|exp(2),exp(0.5)",
                "# rate~2.0e+00~5.0e-01|exp(2),exp(0.5)",
                "HIGH,low~16,4~7,4|uniform(4,16),uniform(4,7)",
                "distribution~uniform(1,2)~\"beta(2,3)\"|uniform(1,2),beta(2,3)",
                "distribution,name~discrete(0:1/2,1:1/2),a~lomax(2),b|discrete(0:0.5,1:0.5),lomax(2)",
                "distribution,mean~exponential,10|exp(0.1)",
                "distribution,max~uniform,3|uniform(0,3)",
                "rate,mean,updated,stock~3,0.33,2024-01-02,20|exp(3)",
                ",tea,milk~low,4,0~high,16,10|uniform(4,16),uniform(0,10)",
                "{\"tea\":\"gamma(2,3)\",\"milk\":\"exp(2)\"}|gamma(2,3),exp(2)",
                "name,distribution,min,max~a,uniform,0,10~b,Uniform,0,20|uniform(0,10),uniform(0,20)",
                "type,low,high,a,b~uniform,1,2,,~beta,NA,NA,2,3|uniform(1,2),beta(2,3)",
                "dist,param1,param2~weibull,2,3~lomax,4,|weibull(2,3),lomax(4)",
                "distribution,mean~exp(0.5),2|exp(0.5)",
                "uniform(0,2)~exp|uniform(0,2),exp",
                "family,mean,sd,low,high~truncnormal,1,2,0,inf|truncnormal(1,2,0,inf)",
                "Goods and their rate~name,rate,low,high~a,2,,~b,,0,3|exp(2),uniform(0,3)"
            })
    void valuesAsPeopleSaveThem(String text, String spec) throws IOException {
        assertThat(Values.read(file(text.replace('~', '\n'), UTF_8))).hasToString(spec);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1~2|needs a header",
                "rate~0|row 2, column 1",
                "name,rate~a,1~b,2~Total,3|row of totals",
                "rate~#VALUE!~2|row 2, column 1",
                "low,high~3,2|row 2, column 2",
                "rate,low,high~1,0,1|only one of",
                "distribution,mean~exp(0.5),3|this contradicts",
                "distribution,mean~uniform,3|this contradicts",
                "distribution,min,max~uniform,,3|row 2, column 3",
                "distribution,mean,sd~lognormal,1,2|needs the columns mu, sigma",
                "good,type,low,high~a,uniform,2,5~b,triangular,0,4|'triangular' is not a distribution",
                "good,model,rate~a,poisson,2|'poisson' is not a distribution",
                "distribution,rate,shape~exp,1,2|no parameter of",
                "rate,count~1,10|'count' holds numbers",
                "distribution,params~uniform,\"(0, 10)\"|'params' holds numbers",
                "distribution~normal(0,1)|row 2, column 1",
                "name,rate~#1 apples,2~pears,1|may be a comment or a name"
            })
    void faultyValuesNameTheCell(String text, String message) throws IOException {
        Path file = file(text.replace('~', '\n'), UTF_8);
        assertThatThrownBy(() -> Values.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWindowsCodePageKeepsItsNames() throws IOException {
        assertThat(Values.read(file("name;rate\ncafé €;2\n", Charset.forName("windows-1252")))
                        .names())
                .containsExactly("café €");
    }

    @Test
    void aMenusColumnsFollowTheGoodsNames() {
        assertThat(GoodsOrder.of("m", List.of("Tea", "milk"), List.of(List.of("milk", "tea")))
                        .orElseThrow())
                .containsExactly(1, 0);
        assertThat(GoodsOrder.of("m", List.of("q_tea", "q_milk"), List.of(List.of("x", "y"), List.of("milk", "tea")))
                        .orElseThrow())
                .containsExactly(1, 0);
        assertThatThrownBy(() -> GoodsOrder.of("m", List.of("tea", "mlik"), List.of(List.of("milk", "tea"))))
                .hasMessageContaining("'milk'");
    }

    @Test
    void limitsHoldExactly() throws IOException {
        assertThat(MenuFile.read(file("1,0.5\n".repeat(100_000), UTF_8)).prices())
                .hasSize(100_000);
        Path tooLong = file("1,0.5\n".repeat(100_001), UTF_8);
        assertThatThrownBy(() -> MenuFile.read(tooLong)).hasMessageContaining("more than 100000 options");
    }

    @Property(tries = 400, seed = "8")
    void anyTextIsReadOrRefusedCleanly(@ForAll long seed) throws IOException {
        List<String> bits = List.of(
                "1", "0.5", "0,5", ",", ";", "\t", " ", "\n", "\n", "\"", "#", "price", "rate", "name", "low", "(", ")",
                "/", "x");
        String text = new SplittableRandom(seed)
                .ints(12, 0, bits.size())
                .mapToObj(bits::get)
                .collect(Collectors.joining());
        Path file = Files.writeString(Files.createTempFile("revbound", ".csv"), text);
        for (Function<Path, Integer> reader : List.<Function<Path, Integer>>of(
                path -> MenuFile.read(path).prices().length,
                path -> Values.read(path).m())) {
            try {
                assertThat(reader.apply(file)).isPositive();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
        Files.delete(file);
    }
}
