package org.revbound.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.Specs;

class BundleLawTest {
    @Test
    void onlyRoundedDiscreteGoodsGetTheNoteOnTheLimits() {
        List<Law> discrete = List.of(Specs.parse("discrete(1:1)"));
        Optional<Exact> rounded = Optional.of(new Exact(100, 1e-4));
        assertThat(BundleLaw.limitsNote(discrete, rounded).orElseThrow())
                .contains("one grid", "8,388,608 steps", "33,554,432 steps");
        assertThat(BundleLaw.limitsNote(discrete, Optional.empty())).isPresent();
        assertThat(BundleLaw.limitsNote(discrete, Optional.of(new Exact(100, 1e-6))))
                .isEmpty();
        assertThat(BundleLaw.limitsNote(List.of(discrete.getFirst(), Specs.parse("exp")), rounded))
                .isEmpty();
    }
}
