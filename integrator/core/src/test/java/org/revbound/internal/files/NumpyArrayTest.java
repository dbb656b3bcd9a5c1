package org.revbound.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revbound.InputException;

class NumpyArrayTest {
    private static final Wanted ANY = new Wanted(Optional.empty(), _ -> false, _ -> false);

    private static List<List<String>> rows(byte[] bytes) {
        return NumpyArray.read(new Content("a.npy", bytes))
                .sheet(ANY)
                .rows()
                .get()
                .map(Cells::cells)
                .toList();
    }

    /** Its data are the bytes 1 to 4. */
    private static byte[] array(String header) {
        return ByteBuffer.allocate(header.length() + 14)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
                .putChar((char) header.length())
                .put(header.getBytes(ISO_8859_1))
                .put(new byte[] {1, 2, 3, 4})
                .array();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'descr':'|u1','fortran_order':True,'shape':(2L,2L)};[[1, 3], [2, 4]]",
                "{ 'shape' : ( 2 , ) , 'descr' : '>i2' , 'fortran_order' : False };[[258], [772]]",
                "{'descr':[('x','i1',(2,))],'fortran_order':True,'shape':(2,)};[[1, 2], [3, 4]]",
                "{'descr':[(u'x','i1',(2,2))],'fortran_order':False,'shape':()};[[1, 2], [3, 4]]",
                "{'descr':[('x','i1'),('','|V2'),('y',[('z','i1')])],'fortran_order':False,'shape':(1,)};[[1, 4]]"
            })
    void headersThatTheFormatAllows(String header, String rows) {
        assertThat(rows(array(header))).hasToString(rows);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'descr':'i1','shape':(4,)};lacks NumPy's header",
                "{'descr':'i1','fortran_order':False,'shape':(4,)} + 1;lacks NumPy's header",
                "{'descr':'i1','fortran_order':False,'shape':(-4,)};lacks NumPy's header",
                "{'descr':'<c8','fortran_order':False,'shape':(1,)};the type '<c8'",
                "{'descr':'i1','fortran_order':False,'shape':(4294967300,)};cut short",
                "{'descr':[('x','i1',(4294967300,))],'fortran_order':False,'shape':(1,)};cut short",
                "{'descr':'i1','fortran_order':False,'shape':(3,)};more data",
                "{'descr':'i1','fortran_order':False,'shape':(0,4)};is empty"
            })
    void faultyHeadersAreRefused(String header, String message) {
        assertThatThrownBy(() -> rows(array(header)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDeepHeaderIsRefused() {
        assertThatThrownBy(() -> rows(array("[".repeat(60_000)))).isInstanceOf(InputException.class);
    }

    @Property(tries = 300, seed = "5")
    void aDamagedFileIsReadOrRefusedCleanly(@ForAll long seed) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/files/menus/nested-aligned.npy"));
        SplittableRandom random = new SplittableRandom(seed);
        bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
        try {
            assertThat(rows(bytes)).hasSize(2);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("a.npy");
        }
    }
}
