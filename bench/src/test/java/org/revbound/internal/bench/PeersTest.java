package org.revbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
    @ParameterizedTest
    @EnumSource(
            value = Workload.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {
                "MIX_BUNDLE",
                "BETA_BUNDLE",
                "BETA_DIAGONAL",
                "UNIFORM_SCORE",
                "BETA_SCORE",
                "LOGNORMAL_SCORE",
                "TYPED_UNIFORM_DUAL",
                "TYPED_UNIFORM_BUNDLE",
                "TYPED_MIXED_DUAL",
                "TYPED_FEE",
                "TYPED_KEISTER"
            })
    void theJavaPeersComputeTheSameIntegral(Workload workload) {
        for (Contender peer : List.of(Contender.SSJ, Contender.HIPPARCHUS)) {
            assertThat(new JavaPeer(peer, workload, 10).mean(1 << 16))
                    .as(peer.label())
                    .isCloseTo(workload.truth(10), withinPercentage(0.4));
        }
    }

    @Test
    void aWrongPeerStopsTheBenchmark() {
        assertThatThrownBy(() -> ThroughputBenchmark.check(Contender.SSJ, Workload.UNIFORM_SEPARATE, 10, 2.6))
                .hasMessageContaining("not 2.5");
    }
}
