package org.revbound.internal.kernels;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** Tilts that suit no sale in particular: under each, a rank lies below an edge with the chance {@code edge ^ power}. */
final class TestTilts {
    private static final double[] POWERS = {1, 0.5, 0.25};
    private static final double[] SHARES = {0.25, 0.25, 0.5};
    private static final double[] EDGES = {0, 0x1p-16, 0x1p-14, 0x1p-12, 0x1p-10, 0x1p-8, 0x1p-6, 0x1p-4, 0x1p-2, 1};

    private TestTilts() {}

    static Kernel.Tail tail(Goods goods, Offer.Single offer) {
        Tilts.Cells[] cells = Collections.nCopies(goods.count(), cells()).toArray(Tilts.Cells[]::new);
        return new Kernel.Tail(goods, offer, new Tilts(SHARES, cells));
    }

    private static Tilts.Cells cells() {
        double[][] cumulative = Arrays.stream(POWERS)
                .mapToObj(power -> Arrays.stream(EDGES)
                        .map(edge -> StrictMath.pow(edge, power))
                        .toArray())
                .toArray(double[][]::new);
        double[][] logRatios = IntStream.range(1, EDGES.length)
                .mapToObj(end -> Arrays.stream(cumulative)
                        .mapToDouble(below -> (below[end] - below[end - 1]) / (EDGES[end] - EDGES[end - 1]))
                        .map(StrictMath::log)
                        .toArray())
                .toArray(double[][]::new);
        return new Tilts.Cells(EDGES, cumulative, logRatios);
    }
}
