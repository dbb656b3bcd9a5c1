package org.revbound.internal.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter err = new StringWriter();
    private final ProgressLine line = new ProgressLine(new PrintWriter(err), Duration.ZERO, 80);

    @Test
    void estimatesTheTimeLeft() {
        line.draw("dual:paper, m = 7", 0.2, 0);
        line.draw("dual:paper, m = 7", 0.25, 2_000_000_000L);
        assertThat(err.toString())
                .contains("25% about 30 s left, dual:paper, m = 7")
                .doesNotContain("\n");
    }

    @Test
    void staysClearOnceItHasEnded() {
        line.draw("a", 0.5, 0);
        line.end();
        line.draw("a", 0.6, 1);
        assertThat(err.toString()).contains("50%").endsWith(" \r");
    }
}
