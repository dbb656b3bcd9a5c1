package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.kernels.installed.Backends;

/** The other back ends are held against the reference, so it is held against mpmath's values and against closed forms. */
class ReferenceBackendTest extends BackendBasics {
    private static final int POINTS = 1 << 13;

    @Override
    protected Backend backend() {
        return Backends.reference();
    }

    static Stream<Arguments> closedForms() {
        // The best revenue from two goods with values exp(1) is the bundle's at the golden ratio, and the duals attain
        // it.
        Goods.Exponential pair = new Goods.Exponential(Goods.filled(2, 1));
        double golden = (1 + Math.sqrt(5)) / 2;
        double best = golden * (1 + golden) * Math.exp(-golden);
        Offer.Single bestBundle = new Offer.Single(Goods.filled(2, 1), golden);

        Offer.Single cheap = new Offer.Single(Goods.filled(3, 1), 0.9);
        double cheapRevenue = 0.9 * (1 - 0.9 * 0.9 * 0.9 / 6);
        Offer.Single dear = new Offer.Single(Goods.filled(2, 1), 12);
        return Stream.of(
                argumentSet("uniform dual", new Kernel.UniformDual(5), 5 * (1 + 25) / (2.0 * 36)),
                argumentSet("trivial dual", new Kernel.TrivialDual(5), 3.0),
                argumentSet("optimal dual", new Kernel.OptimalDual(), (12 + 2 * Math.sqrt(2)) / 27),
                argumentSet("exponential dual", new Kernel.ExponentialDual(pair), best),
                argumentSet("radial dual", new Kernel.ExponentialDual(pair.inRadialCoordinates()), best),
                argumentSet(
                        "score dual", new Kernel.ScoreDual(pair, Goods.filled(2, 1), Goods.Coordinates.DIRECT), best),
                argumentSet("exponential payment", new Kernel.Revenue(pair, bestBundle, Kernel.Form.PAYMENT), best),
                argumentSet("exponential diagonal", new Kernel.Diagonal(pair, bestBundle), best),
                argumentSet(
                        "uniform by parts",
                        new Kernel.Revenue(Goods.unit(3), cheap, Kernel.Form.UTILITY),
                        cheapRevenue),
                argumentSet("uniform diagonal", new Kernel.Diagonal(Goods.unit(3), cheap), cheapRevenue),
                argumentSet("tail", TestTilts.tail(pair, dear), 12 * (1 + 12) * Math.exp(-12)));
    }

    @ParameterizedTest
    @MethodSource("closedForms")
    void meansAgreeWithClosedForms(Kernel kernel, double exact) {
        try (Backend.Session session = backend().open(kernel, SOBOL)) {
            assertThat(sum(session.workers(1).getFirst(), 0, 0, POINTS).doubleValue() / POINTS)
                    .isCloseTo(exact, withinPercentage(0.2));
        }
    }
}
