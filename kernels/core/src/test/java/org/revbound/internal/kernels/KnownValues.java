package org.revbound.internal.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.UniformLaw;

/** Small kernels, and their values at the first points of replicate 0 with seed 7, as {@code known_values.py} computed them. */
final class KnownValues {
    /** A column of {@code known-values.csv}, with the kernel of its name. */
    record Column(String name, Kernel kernel, double[] values) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final Goods RANGES = new Goods.Uniform(new double[] {0, 0.25, 0.125}, new double[] {1, 0.75, 1.5});
    private static final Goods.Exponential EXPONENTIAL = new Goods.Exponential(new double[] {2, 1, 4});
    private static final Goods.Exponential RADIAL = EXPONENTIAL.inRadialCoordinates();
    private static final Goods CONTINUOUS =
            new Goods.General(List.of(new TestLaws.Weibull(0.75), new UniformLaw(0.25, 1), new ExponentialLaw(2)));
    private static final Goods MIXED =
            new Goods.General(List.of(new TestLaws.Weibull(2), new TestLaws.Steps(4), new UniformLaw(0.25, 1)));
    private static final double[] SHAPES = {0.5, 2, 3};
    private static final double[] SHARES = {1, 0.5, 0.75};
    private static final Offer.Single OPTION = new Offer.Single(SHARES, 1);
    private static final Map<String, Offer> OFFERS = Map.ofEntries(
            Map.entry("option", OPTION),
            Map.entry("separate", new Offer.Separate(new double[] {0.375, 0.5, 0.625})),
            Map.entry("menu", new Offer.Menu(new double[] {1, 0, 0.25, 0.25, 1, 0, 0.5, 0.5, 1, 1, 1, 1}, new double[] {
                0.5, 0.625, 0.875, 1.5
            })),
            Map.entry("sizes", new Offer.BySize(new double[] {0.75, 1.125, 1.5})));

    private KnownValues() {}

    static Stream<Column> columns() throws IOException {
        List<String[]> rows;
        try (InputStream file = KnownValues.class.getResourceAsStream("/known-values.csv")) {
            rows = new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .toList();
        }
        String[] names = rows.getFirst();
        Map<String, Kernel> kernels = kernels();
        return IntStream.range(0, names.length)
                .mapToObj(column -> new Column(
                        names[column],
                        kernels.get(names[column]),
                        rows.stream()
                                .skip(1)
                                .mapToDouble(row -> Double.parseDouble(row[column]))
                                .toArray()));
    }

    private static Map<String, Kernel> kernels() {
        Map<String, Kernel> kernels = new HashMap<>();
        IntStream.range(0, 4).forEach(j -> kernels.put("u" + j, new Kernel.Custom(4, u -> u[j])));
        kernels.put("uniform dual", new Kernel.UniformDual(3));
        kernels.put("trivial dual", new Kernel.TrivialDual(3));
        kernels.put("exponential dual", new Kernel.ExponentialDual(EXPONENTIAL));
        kernels.put("radial dual", new Kernel.ExponentialDual(RADIAL));
        kernels.put("score dual", new Kernel.ScoreDual(CONTINUOUS, SHAPES, Goods.Coordinates.DIRECT));
        kernels.put("radial score dual", new Kernel.ScoreDual(CONTINUOUS, SHAPES, Goods.Coordinates.RADIAL));
        OFFERS.forEach((kind, offer) -> {
            kernels.put("mixed " + kind, new Kernel.Revenue(MIXED, offer, Kernel.Form.PAYMENT));
            Map.of("ranges", RANGES, "exponential", EXPONENTIAL, "radial", RADIAL)
                    .forEach((name, goods) -> {
                        kernels.put(name + " " + kind, new Kernel.Revenue(goods, offer, Kernel.Form.PAYMENT));
                        kernels.put(
                                name + " " + kind + " by parts", new Kernel.Revenue(goods, offer, Kernel.Form.UTILITY));
                    });
        });
        kernels.put("ranges diagonal", new Kernel.Diagonal(RANGES, OPTION));
        kernels.put("exponential diagonal", new Kernel.Diagonal(EXPONENTIAL, OPTION));
        kernels.put("continuous diagonal", new Kernel.Diagonal(CONTINUOUS, OPTION));
        kernels.put("exponential tail", TestTilts.tail(EXPONENTIAL, new Offer.Single(SHARES, 6)));
        kernels.put("mixed tail", TestTilts.tail(MIXED, new Offer.Single(SHARES, 2.25)));
        return kernels;
    }
}
