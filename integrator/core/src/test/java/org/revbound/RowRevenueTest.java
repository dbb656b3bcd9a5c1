package org.revbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.facade.Facades;
import org.revbound.internal.rows.Payment;

/** Revenues for samples, held against what their rows pay. */
class RowRevenueTest {
    private static final Integrator QUICK = Integrator.create().withPoints(256).withMethod(Method.DIRECT);

    @TempDir
    Path folder;

    private Values samples(List<double[]> rows) throws IOException {
        String header = IntStream.range(0, rows.getFirst().length)
                .mapToObj(j -> "good" + j)
                .collect(Collectors.joining(","));
        Stream<String> lines = rows.stream()
                .map(row -> Arrays.stream(row)
                        .mapToObj(x -> Double.isNaN(x) ? "NA" : Double.toString(x))
                        .collect(Collectors.joining(",")));
        return Values.readSamples(
                Files.write(
                        folder.resolve("buyers.csv"),
                        Stream.concat(Stream.of(header), lines).toList()),
                Selection.automatic().withColumns(header.split(",")));
    }

    private static List<double[]> drawn(int count, long seed, Function<SplittableRandom, double[]> buyer) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> buyer.apply(random)).limit(count).toList();
    }

    /** Two goods that are both worth 1 or both worth 3. */
    private Values twins() throws IOException {
        return samples(IntStream.range(0, 200)
                .mapToObj(i -> new double[] {1 + i % 2 * 2, 1 + i % 2 * 2})
                .toList());
    }

    private static RowRevenue onRows(Values values, Mechanism mechanism) {
        return Facades.inside(Problem.revenue(values, mechanism)).onRows().orElseThrow();
    }

    /** Each sells both goods for 4: to half of the rows, and to three quarters of independent buyers. */
    static List<Mechanism> bundlesAtFour() {
        return List.of(
                Mechanism.bundle(4),
                Mechanism.sizePrices(3.5, 4),
                Mechanism.menu("menu", new double[][] {{1, 1}, {0.1, 0}}, new double[] {4, 2}),
                Mechanism.bundle(4 + 1e-9).withTieTolerance(1e-6),
                Mechanism.of("own", (x, _) -> {
                    x[0] += x[1];
                    return x[0] >= 4 ? 4 : 0;
                }));
    }

    @ParameterizedTest
    @MethodSource("bundlesAtFour")
    void everyKindOfMechanismMeetsTheRows(Mechanism mechanism) throws IOException {
        Estimate estimate = QUICK.integrate(Problem.revenue(twins(), mechanism));
        assertThat(estimate.estimate()).isCloseTo(3, within(0.05));
        assertThat(estimate.rowRevenue().orElseThrow()).isCloseTo(2, within(1e-8));
        assertThat(estimate.rowRevenueStdError().orElseThrow()).isCloseTo(2 / Math.sqrt(199), within(1e-8));
        assertThat(estimate.trusted()).isFalse();
        assertThat(estimate.complete()).isFalse();
        assertThat(estimate.holdsIfIndependent()).isTrue();

        Estimate accepted = QUICK.integrate(Problem.revenue(twins().assumingIndependence(), mechanism));
        assertThat(accepted.trusted() && accepted.complete()).isTrue();
        assertThat(accepted.rowRevenue()).isEqualTo(estimate.rowRevenue());
    }

    @Test
    void separateSellingEarnsTheSameHoweverTheGoodsDepend() throws IOException {
        Values values = samples(drawn(2000, 1, random -> {
            double common = random.nextDouble();
            return new double[] {common, common / 3, common / 7};
        }));
        Mechanism own = Mechanism.of("own", (x, _) -> 0.1 * x[0] + 0.3 * x[1] + 0.7 * x[2]);
        Estimate separate = QUICK.integrate(Problem.revenue(values, Mechanism.separate()));
        assertThat(separate.rowRevenue().orElseThrow())
                .isCloseTo(separate.exact().orElseThrow(), within(1e-12));
        assertThat(separate.trusted()).isTrue();
        assertThat(onRows(values, own).warning()).isEmpty();
    }

    @Test
    void breakdownsComparisonsAndPiecewiseIntegralsMeetTheRowsToo() throws IOException {
        Values values = twins();
        Breakdown breakdown = Breakdown.of(QUICK, values, Mechanism.bundle(4));
        assertThat(breakdown.onRows().orElseThrow().revenue()).isEqualTo(2);
        assertThat(breakdown.warning()).isPresent();
        assertThat(Comparison.of(QUICK, values, List.of(Mechanism.separate(), Mechanism.bundle(4)))
                        .ranking())
                .extracting(Comparison.Entry::guaranteedShare)
                .containsExactly(0.0, 0.0);
        try (Integration integration = QUICK.open(Problem.revenue(values, Mechanism.bundle(4)))) {
            assertThat(integration
                            .estimateSoFar(new double[] {0.7, 0.8}, 64, integration.execution())
                            .rowRevenue())
                    .hasValue(2);
        }
    }

    @Test
    void dependentRowsDoNotHideAWrongIntegral() throws IOException {
        Problem wrong = Problem.revenue(twins(), Mechanism.bundle(4)).withExact(1);
        assertThat(QUICK.integrate(wrong).contradictsExact()).isTrue();
        List<Check> checks = new ArrayList<>();
        Validation.of(List.of(wrong, wrong.withExact(3))).run(QUICK.withPoints(1 << 14), checks::add);
        assertThat(checks).extracting(Check::verdict).containsExactly(Check.Verdict.FAILED, Check.Verdict.INCONCLUSIVE);
    }

    @Test
    void aPaymentThatIsNotFiniteOnARowIsNamed() throws IOException {
        Values values = twins();
        assertThatThrownBy(() -> onRows(values, Mechanism.of("odd", (x, _) -> 1 / (x[0] - 3))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("odd", "[3.0, ");
    }

    @Test
    void dependenceWithoutRankCorrelationIsCaught() throws IOException {
        Values values = samples(drawn(300, 2, random -> {
            double x = random.nextDouble();
            return new double[] {x, Math.abs(2 * x - 1)};
        }));
        assertThat(values.notes()).noneMatch(note -> note.contains("correlated"));
        assertThat(onRows(values, Mechanism.bundle(0.5)).warning()).isPresent();
        assertThat(Bound.of(values).warning().orElseThrow()).contains("totals");
        assertThat(ClosedForms.of(values).warning().orElseThrow()).contains("totals");
        assertThat(Bound.of(values.assumingIndependence()).warning()).isEmpty();
    }

    @Test
    void aNarrowerGapCountsOnceTheRowsHaveShownDependence() throws IOException {
        // Eight rows want both of the first goods, where 1.6 would by chance. The last two goods are dependent or not.
        Function<Integer, List<double[]>> rows = shift -> IntStream.range(0, 400)
                .mapToObj(i -> new double[] {i < 25 ? 1 : 0, i >= 17 && i < 42 ? 1 : 0, i % 2, (i >> shift) % 2})
                .toList();
        Mechanism firstTwo = Mechanism.menu("menu", new double[][] {{1, 1, 0, 0}}, new double[] {2});
        assertThat(onRows(samples(rows.apply(1)), firstTwo).warning()).isEmpty();
        assertThat(onRows(samples(rows.apply(0)), firstTwo).warning()).isPresent();
    }

    @Test
    void rowsSortedIntoTwoKindsOfBuyerAreCaught() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        Values values = samples(IntStream.range(0, 4096)
                .mapToObj(i -> random.doubles(2).map(u -> i < 2048 ? u : u + 1).toArray())
                .toList());
        assertThat(onRows(values, Mechanism.bundle(1.5)).warning()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"6,3,0,1,2", "30,2,0,1,1", "300,5,0.25,1,2", "400,4,0,0.02,1", "150,100,0.002,0.02,2"})
    void independentRowsAreNotFlagged(int count, int m, double missing, double wanted, double middlePrice)
            throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Values values = samples(drawn(
                    count,
                    seed,
                    random -> random.doubles(m)
                            .map(u -> random.nextDouble() < missing
                                    ? Double.NaN
                                    : random.nextDouble() < wanted ? 0.5 + u : 0)
                            .toArray()));
            assertThat(values.notes()).noneMatch(note -> note.contains("correlated"));
            for (int step = 1; step <= 12; step++) {
                assertThat(onRows(values, Mechanism.bundle(middlePrice * step / 4))
                                .warning())
                        .isEmpty();
            }
            assertThat(onRows(values, Mechanism.separate(1)).warning()).isEmpty();
        }
    }

    @Test
    void onlyCompleteRowsPay() throws IOException {
        double none = Double.NaN;
        RowRevenue one = onRows(
                samples(List.of(new double[] {5, none}, new double[] {2, 2}, new double[] {none, 9})),
                Mechanism.bundle(3));
        assertThat(one).isEqualTo(new RowRevenue("buyers.csv: good0, good1", 1, 1, 3, none, Optional.empty()));
        Values split = samples(List.of(new double[] {5, none}, new double[] {none, 9}));
        Estimate estimate = QUICK.integrate(Problem.revenue(split, Mechanism.bundle(3)));
        assertThat(estimate.rowRevenue()).isEmpty();
        assertThat(estimate.trusted()).isTrue();
        assertThat(Bound.of(split).warning()).isEmpty();
    }

    @Test
    void valuesThatAreNotMissingAtRandomAreCaught() throws IOException {
        Values values = samples(drawn(400, 4, random -> {
            double first = random.nextDouble();
            return new double[] {first, first < 0.4 ? Double.NaN : random.nextDouble()};
        }));
        assertThat(onRows(values, Mechanism.separate(0.5)).warning().orElseThrow())
                .contains("missing at random");
    }

    @Test
    void aCostlyPaymentMeetsARandomPartOfTheRows() throws IOException {
        Values values = samples(IntStream.range(0, 10_000)
                .mapToObj(i -> i < 5000 ? new double[] {0, 0} : new double[] {1, 1})
                .toList());
        RowRevenue part =
                Facades.inside(values).rows().orElseThrow().revenue(new Payment.General(x -> x[0] * x[1], 5e7));
        assertThat(part.completeRows()).isEqualTo(10_000);
        assertThat(part.rows()).isBetween(2000, 3000);
        assertThat(part.revenue()).isCloseTo(0.5, within(4 * part.stdError()));
        assertThat(part.warning()).isPresent();
    }

    @Test
    void anotherOptionGetsItsOwnWorths() throws IOException {
        Values values = twins();
        assertThat(onRows(values, Mechanism.bundle(2)).revenue()).isEqualTo(2);
        assertThat(onRows(values, Mechanism.menu("first", new double[][] {{1, 0}}, new double[] {2}))
                        .revenue())
                .isEqualTo(1);
    }

    @Test
    void aRunThatIsStoppedBeforeTheRowsHavePaidIsNotTrusted() throws IOException {
        AtomicBoolean cancelled = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return cancelled.get();
            }
        };
        // The first row to pay cancels the run, and stalls it for longer than the rows are granted.
        Mechanism stalling = Mechanism.of("stalling", (_, _) -> {
            if (!cancelled.getAndSet(true)) {
                LockSupport.parkNanos(Duration.ofMillis(1100).toNanos());
            }
            return 1;
        });
        Estimate estimate = QUICK.withMonitor(monitor).integrate(Problem.revenue(twins(), stalling));
        assertThat(estimate.rowRevenue()).isEmpty();
        assertThat(estimate.trusted()).isFalse();
    }
}
