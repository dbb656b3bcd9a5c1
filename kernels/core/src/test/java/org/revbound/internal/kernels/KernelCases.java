package org.revbound.internal.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.UniformLaw;

/** The kernels of the contract suite. */
public final class KernelCases {
    public record Case(String name, Kernel kernel) {
        @Override
        public String toString() {
            return name + " in " + kernel.dimensions() + " dimensions";
        }
    }

    private static final Goods CONTINUOUS = new Goods.General(List.of(
            new TestLaws.Weibull(0.8),
            new TestLaws.Kinked(),
            new UniformLaw(0, 1),
            new ExponentialLaw(2),
            new TestLaws.Weibull(0.15)));

    /** The discrete values are multiples of a power of two, so prices tie with them. */
    private static final Goods FEW = new Goods.General(List.of(
            new TestLaws.Steps(2),
            new TestLaws.Steps(16),
            new TestLaws.Steps(4),
            new TestLaws.Steps(1),
            new TestLaws.Steps(2)));

    private static final Goods MIXED = new Goods.General(List.of(
            new TestLaws.Steps(4096),
            new TestLaws.Weibull(2),
            new TestLaws.Steps(4),
            new ExponentialLaw(2),
            new UniformLaw(0.25, 1)));

    private KernelCases() {}

    static Goods.Uniform ranges(int m) {
        return new Goods.Uniform(random(m, 1, 0, 0.4), random(m, 2, 0.6, 1));
    }

    static Goods.Exponential equal(int m) {
        return new Goods.Exponential(Goods.filled(m, 2));
    }

    static Goods.Exponential mixed(int m) {
        return new Goods.Exponential(random(m, 3, 1.5, 2.5));
    }

    static double[] random(int count, long seed, double low, double high) {
        return new SplittableRandom(seed).doubles(count, low, high).toArray();
    }

    /** All the values above have means near 1/2, so this sells to some buyers and not to others. */
    static Offer.Single bundle(int m) {
        return new Offer.Single(Goods.filled(m, 1), 0.5 * m - 0.15 * Math.sqrt(m));
    }

    static Offer.Menu menu(int m, int options) {
        double[] prices = random(options, 4, 0.1 * m, 0.3 * m);
        Arrays.sort(prices);
        return new Offer.Menu(random(m * options, 5, 0, 1), prices);
    }

    /** So many random options that sell, and twice as many lotteries over two of them, which cost {@code extra} more than their parts. */
    public static Offer.Menu menuWithLosers(int m, int sellers, double extra, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> options = new ArrayList<>();
        for (int k = 0; k < 3 * sellers; k++) {
            double[] option = random.doubles(m + 1).toArray();
            // Half the square of the shares makes each option the best for the buyer whose values they are.
            option[m] =
                    Arrays.stream(option, 0, m).map(share -> share * share / 2).sum();
            if (k >= sellers) {
                double[] first = options.get(random.nextInt(sellers));
                double[] second = options.get(random.nextInt(sellers));
                double chance = random.nextDouble();
                Arrays.setAll(option, j -> chance * first[j] + (1 - chance) * second[j] + (j == m ? extra : 0));
            }
            options.add(option);
        }
        options.sort(Comparator.comparingDouble(option -> option[m]));
        return new Offer.Menu(
                options.stream()
                        .flatMapToDouble(option -> Arrays.stream(option, 0, m))
                        .toArray(),
                options.stream().mapToDouble(option -> option[m]).toArray());
    }

    static Offer.BySize bySize(int m) {
        return new Offer.BySize(IntStream.rangeClosed(1, m)
                .mapToDouble(r -> 0.7 * r - 0.2 * r * r / m)
                .toArray());
    }

    static Stream<Case> paper(int m) {
        Offer separate = new Offer.Separate(random(m, 6, 0.3, 0.6));
        double[] shares =
                Arrays.stream(mixed(m).rates()).map(rate -> rate / 2.5).toArray();
        Offer proportional = new Offer.Single(shares, (m - 0.3 * Math.sqrt(m)) / 2.5);
        return Stream.of(
                new Case("uniform dual", new Kernel.UniformDual(m)),
                new Case("uniform bundle", new Kernel.Revenue(Goods.unit(m), bundle(m), Kernel.Form.PAYMENT)),
                new Case("uniform separate", new Kernel.Revenue(Goods.unit(m), separate, Kernel.Form.PAYMENT)),
                new Case("equal-rate dual", new Kernel.ExponentialDual(equal(m))),
                new Case("mixed-rate dual", new Kernel.ExponentialDual(mixed(m))),
                new Case("mixed-rate bundle", new Kernel.Revenue(mixed(m), bundle(m), Kernel.Form.PAYMENT)),
                new Case("mixed-rate separate", new Kernel.Revenue(mixed(m), separate, Kernel.Form.PAYMENT)),
                new Case("Proportional", new Kernel.Revenue(mixed(m), proportional, Kernel.Form.PAYMENT)));
    }

    static Stream<Case> smooth(int m) {
        return Stream.of(
                new Case("radial equal-rate dual", new Kernel.ExponentialDual(equal(m).inRadialCoordinates())),
                new Case("radial mixed-rate dual", new Kernel.ExponentialDual(mixed(m).inRadialCoordinates())),
                new Case("diagonal uniform", new Kernel.Diagonal(Goods.unit(m), bundle(m))),
                new Case("diagonal ranges", new Kernel.Diagonal(ranges(m), bundle(m))),
                new Case("diagonal exponential", new Kernel.Diagonal(mixed(m), bundle(m))));
    }

    /** Every offer in both forms, for each kind of values that a device runs. */
    static Stream<Case> offers(int m) {
        List<Case> cases = new ArrayList<>();
        cases.add(new Case("trivial dual", new Kernel.TrivialDual(m)));
        for (Goods goods : List.of(ranges(m), mixed(m), mixed(m).inRadialCoordinates())) {
            for (Offer offer : List.of(bundle(m), new Offer.Separate(random(m, 7, 0.2, 0.7)), menu(m, 13), bySize(m))) {
                String name =
                        (goods.radial() ? "radial " : "") + goods.getClass().getSimpleName() + " "
                                + offer.getClass().getSimpleName();
                cases.add(new Case(name, new Kernel.Revenue(goods, offer, Kernel.Form.PAYMENT)));
                cases.add(new Case(name + " by parts", new Kernel.Revenue(goods, offer, Kernel.Form.UTILITY)));
            }
        }
        return cases.stream();
    }

    /** Continuous, discrete and mixed goods. */
    static Stream<Case> general() {
        List<Case> cases = new ArrayList<>(
                List.of(new Case("diagonal of any values", new Kernel.Diagonal(CONTINUOUS, bundle(5)))));
        for (Goods goods : List.of(CONTINUOUS, FEW, MIXED)) {
            for (Offer offer : List.of(
                    new Offer.Single(Goods.filled(5, 1), 3),
                    new Offer.Separate(Goods.filled(5, 0.5)),
                    menu(5, 9),
                    new Offer.BySize(new double[] {0.75, 1.5, 2, 2.5, 3}))) {
                cases.add(new Case(
                        goods.law(0) + " and others, " + offer.getClass().getSimpleName(),
                        new Kernel.Revenue(goods, offer, Kernel.Form.PAYMENT)));
            }
        }
        return cases.stream();
    }

    /** Shapes from the least to a large one, and more goods than the vector back end keeps. */
    static Stream<Case> scores() {
        Goods any = new Goods.General(List.of(
                new TestLaws.Weibull(0.8),
                new TestLaws.Kinked(),
                new UniformLaw(1, 3),
                new ExponentialLaw(2),
                new TestLaws.Weibull(3)));
        return Arrays.stream(Goods.Coordinates.values())
                .flatMap(coordinates -> Stream.of(
                        new Kernel.ScoreDual(any, new double[] {0.5, 2, 30, 1, 0.05}, coordinates),
                        new Kernel.ScoreDual(Goods.unit(1), new double[] {3}, coordinates),
                        new Kernel.ScoreDual(mixed(2), new double[] {0.05, 0.1}, coordinates),
                        new Kernel.ScoreDual(ranges(17), Goods.filled(17, 2000), coordinates),
                        new Kernel.ScoreDual(Goods.unit(1030), Goods.filled(1030, 50), coordinates)))
                .map(dual ->
                        new Case((dual.radial() ? "radial " : "") + "score dual of shape " + dual.shapes()[0], dual));
    }

    /** Sales that are rare, of bundles and of a lottery that leaves a good out. */
    static Stream<Case> tails() {
        Stream<Case> bundles = IntStream.of(1, 2, 17)
                .boxed()
                .flatMap(m -> Stream.of(
                        tail("exponential", mixed(m), Goods.filled(m, 1), 0.5 * m + 2 * Math.sqrt(m)),
                        tail("ranges", ranges(m), Goods.filled(m, 1), 0.5 * m + 0.1 * Math.sqrt(m))));
        double[] lottery = {1, 0.5, 0, 0.25, 1};
        return Stream.concat(
                Stream.of(
                        tail("continuous", CONTINUOUS, lottery, 8),
                        tail("few values", FEW, lottery, 2.625),
                        tail("mixed values", MIXED, lottery, 2.75)),
                bundles);
    }

    private static Case tail(String name, Goods goods, double[] allocation, double price) {
        return new Case("tail of " + name, TestTilts.tail(goods, new Offer.Single(allocation, price)));
    }

    private static Case custom() {
        return new Case("own function", new Kernel.Custom(3, u -> u[0] - u[1] * u[2]));
    }

    public static Stream<Case> all() {
        return Stream.of(
                        IntStream.of(1, 2, 3, 17, 171, 2049, 21_201).boxed().flatMap(KernelCases::paper),
                        IntStream.of(1, 2, 17, 171).boxed().flatMap(KernelCases::smooth),
                        IntStream.of(1, 3, 17).boxed().flatMap(KernelCases::offers),
                        general(),
                        scores(),
                        tails(),
                        ProgramCases.programs(),
                        Stream.of(new Case(
                                "three prices",
                                new Kernel.Together(DoubleStream.of(1, 1.5, 2)
                                        .<Kernel>mapToObj(price -> new Kernel.Revenue(
                                                MIXED,
                                                new Offer.Single(Goods.filled(5, 1), price),
                                                Kernel.Form.PAYMENT))
                                        .toList()))),
                        Stream.of(
                                custom(),
                                new Case("uniform dual at the limit of its integer sums", new Kernel.UniformDual(2048)),
                                new Case("goods shared among work items", new Kernel.UniformDual(1 << 16)),
                                new Case("optimal dual", new Kernel.OptimalDual()),
                                new Case("uniform dual past the table", new Kernel.UniformDual(30_000)),
                                new Case(
                                        "diagonal past the kept scores",
                                        new Kernel.Diagonal(Goods.unit(16_400), bundle(16_400)))))
                .flatMap(Function.identity());
    }

    static Stream<Case> onePerPath() {
        return Stream.of(
                        paper(5),
                        smooth(5).skip(1),
                        general().limit(2),
                        scores().limit(1),
                        tails().limit(1),
                        Stream.of(custom()))
                .flatMap(Function.identity());
    }
}
