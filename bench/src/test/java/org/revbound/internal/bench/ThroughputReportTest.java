package org.revbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revbound.internal.cli.figures.FigureFiles;

class ThroughputReportTest {
    @Test
    void oneMeasurementMakesAPlot(@TempDir Path folder) {
        FigureFiles.write(
                new ThroughputReport(List.of(new Measurement(Contender.VECTOR, Workload.MENU, 10, 2.5e9, 0, 0)))
                        .figure(),
                folder);
        assertThat(folder.resolve("throughput.csv")).content().contains("menu,10,2.5E9");
    }
}
