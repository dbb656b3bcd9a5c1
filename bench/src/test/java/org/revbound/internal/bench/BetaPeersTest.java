package org.revbound.internal.bench;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The peers invert a beta distribution for every value, which takes too long for {@link PeersTest}. */
@Tag("slow")
class BetaPeersTest {
    @ParameterizedTest
    @EnumSource(names = {"MIX_BUNDLE", "BETA_BUNDLE", "BETA_DIAGONAL"})
    void theJavaPeersComputeTheSameIntegral(Workload workload) {
        new PeersTest().theJavaPeersComputeTheSameIntegral(workload);
    }
}
