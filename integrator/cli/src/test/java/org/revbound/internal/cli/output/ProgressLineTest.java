package org.revbound.internal.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    /** The bar is drawn on the library's own thread, where a missing class would fail without a word. */
    @Test
    void drawsABarAndWipesIt() {
        StringWriter err = new StringWriter();
        ProgressLine line = new ProgressLine(new PrintWriter(err), Duration.ZERO);
        line.show(() -> "dual:paper, m = 7", 0.25);
        line.clear();
        assertThat(err.toString())
                .contains("25%", "dual:paper, m = 7")
                .endsWith(" \r")
                .doesNotContain("\n");
    }
}
