package org.revbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Quickstart|closed form 43.23988|43.23988",
                "OwnDual|feasible: true|1.5",
                "OwnMechanism|truthful: true|0.5"
            })
    void runAsSourceFiles(String name, String expected, double integral) throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../../examples/" + name + ".java")
                .redirectErrorStream(true)
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(printed).contains(expected);
        assertThat(Pattern.compile("= (\\S+) \\+-")
                        .matcher(printed)
                        .results()
                        .map(match -> Double.parseDouble(match.group(1))))
                .singleElement()
                .satisfies(estimate -> assertThat(estimate).isCloseTo(integral, withinPercentage(0.01)));
        assertThat(java.onExit().join().exitValue()).isZero();
    }
}
