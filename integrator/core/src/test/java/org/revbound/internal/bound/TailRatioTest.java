package org.revbound.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailRatioTest {
    /** From mpmath at 40 digits. Rounding w moves T by about the root of K ulps. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.02, 1e-200, 494372.1016319567
            0.02, 3.0, 0.2632446984065642
            1, 1e-05, 99999.99999999999
            7.5, 0.5, 558476.5099295287
            7.5, 900.0, 0.001119185088404764
            20000.0, 19151.0, 2010709.724346554
            20000.0, 19364.0, 544.1504041687286
            20000.0, 20141.0, 0.00463270280971929
            100000000.0, 99950000.0, 67.54311308706506
            100000000.0, 99970000.0, 0.0225538101637058
            100000000.0, 100005000.0, 8.76335805966184e-5
            100000000.0, 100060000.0, 1.623752084729806e-5
            100000000000.0, 99998545352.0, 0.3118680901218562
            100000000000.0, 100000600833.0, 1.383959387853847e-6
            """)
    void matchesTheIncompleteGammaFunction(double shape, double w, double expected) {
        assertThat(TailRatio.of(shape).at(w)).isCloseTo(expected, within(expected * 1e-14 * (10 + Math.sqrt(shape))));
    }
}
