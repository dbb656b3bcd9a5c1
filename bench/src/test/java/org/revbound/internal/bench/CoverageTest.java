package org.revbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small, seeded version of {@code scripts/coverage}. */
class CoverageTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10})
    void intervalsCoverWithBudgetsAndWithTolerances(int m) {
        List<Coverage.Cell> cells = Coverage.studies().stream()
                .filter(study -> !study.name().contains("sja")
                        && (m == 1 || !study.name().contains("utility")))
                .flatMap(study -> Coverage.measure(study, m, 100).stream())
                .toList();
        assertThat(cells).hasSizeGreaterThan(15).allMatch(cell -> Math.min(cell.fixed(), cell.stopped()) >= 0.95);
        assertThat(cells.stream().mapToDouble(Coverage.Cell::fixed).average().orElseThrow())
                .isGreaterThan(0.98);
        assertThat(cells.stream().mapToDouble(Coverage.Cell::stopped).average().orElseThrow())
                .isGreaterThan(0.98);
    }
}
