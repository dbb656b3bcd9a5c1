package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.kernels.device.DeviceBackend;
import org.revbound.internal.kernels.points.Points;

/** What every back end must do, the reference included. Nothing here takes the reference's word. */
public abstract class BackendBasics {
    static final Points SOBOL = new Points(Points.Kind.SOBOL, 7);

    protected abstract Backend backend();

    static Stream<KnownValues.Column> knownValues() throws IOException {
        return KnownValues.columns();
    }

    static Stream<KernelCases.Case> onePerPath() {
        return KernelCases.onePerPath();
    }

    static BigDecimal sum(Backend.Worker worker, int replicate, long from, long to) {
        List<BigDecimal> sums = new ArrayList<>();
        worker.sum(replicate, from, to, chunk -> sums.add(new BigDecimal(chunk)));
        return sums.stream().reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
    }

    /** Only a device may refuse a kernel, and only one that is evaluated a point at a time. */
    boolean rightlyRefuses(Kernel kernel) {
        boolean refuses = backend().refusal(kernel).isPresent();
        if (refuses) {
            assertThat(backend()).isInstanceOf(DeviceBackend.class);
            assertThat(kernel).isInstanceOfAny(Kernel.Tail.class, Kernel.Custom.class);
        }
        return refuses;
    }

    @ParameterizedTest
    @MethodSource("knownValues")
    void agreesWithMpmathAtEachPoint(KnownValues.Column known) {
        if (rightlyRefuses(known.kernel())) {
            return;
        }
        double size = Arrays.stream(known.values()).map(Math::abs).max().orElseThrow();
        assertThat(size).as("a case that is zero everywhere shows nothing").isPositive();
        try (Backend.Session session = backend().open(known.kernel(), SOBOL)) {
            Backend.Worker worker = session.workers(1).getFirst();
            double[] values = IntStream.range(0, known.values().length)
                    .mapToDouble(i -> sum(worker, 0, i, i + 1L).doubleValue())
                    .toArray();
            assertThat(values).containsExactly(known.values(), within(1e-12 * size));
        }
    }

    @ParameterizedTest
    @MethodSource("onePerPath")
    void givesTheSameBitsHoweverTheChunksAreShared(KernelCases.Case test) {
        if (rightlyRefuses(test.kernel())) {
            return;
        }
        Chunks chunks = Chunks.of(test.kernel());
        long end = Math.min(4 * chunks.largest(), test.kernel().cost() > 500 ? 1 << 10 : 1 << 17);
        try (Backend.Session session = backend().open(test.kernel(), SOBOL)) {
            BigDecimal cold = sum(session.workers(1).getFirst(), 1, 0, end);
            List<Backend.Worker> workers = session.workers(3);
            BigDecimal shared = BigDecimal.ZERO;
            int turn = 0;
            for (long from = 0; from < end; from = chunks.cutAfter(from)) {
                Backend.Worker worker = workers.get(turn++ % workers.size());
                assertThat(sum(worker, 2, 0, 64)).isNotEqualTo(cold);
                shared = shared.add(sum(worker, 1, from, chunks.cutAfter(from)));
            }
            assertThat(shared).isEqualByComparingTo(cold);
        }
    }

    @Test
    void pricesOutsideTheSupportSellNeverOrAlways() {
        Goods goods = new Goods.Uniform(Goods.filled(3, 1), Goods.filled(3, 2));
        for (double price : new double[] {2.5, 6.5}) {
            Offer.Single offer = new Offer.Single(Goods.filled(3, 1), price);
            for (Kernel kernel :
                    List.of(new Kernel.Diagonal(goods, offer), new Kernel.Revenue(goods, offer, Kernel.Form.PAYMENT))) {
                try (Backend.Session session = backend().open(kernel, SOBOL)) {
                    assertThat(sum(session.workers(1).getFirst(), 0, 0, 64).doubleValue() / 64)
                            .isCloseTo(price < 3 ? price : 0, within(1e-14));
                }
            }
        }
    }

    @Test
    void replicatesTogetherGiveTheBitsOfEachAlone() {
        try (Backend.Session session = backend().open(new Kernel.ExponentialDual(KernelCases.mixed(17)), SOBOL)) {
            Backend.Worker worker = session.workers(1).getFirst();
            BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
            for (long[] range : new long[][] {{0, 128}, {128, 256}, {256, 1 << 14}}) {
                worker.sum(
                        2,
                        3,
                        range[0],
                        range[1],
                        range[1],
                        (replicate, _, sum) -> sums[replicate] = sums[replicate].add(new BigDecimal(sum)));
            }
            IntStream.range(0, 3)
                    .forEach(r -> assertThat(sums[r]).isEqualByComparingTo(sum(worker, 2 + r, 0, 1 << 14)));
        }
    }
}
