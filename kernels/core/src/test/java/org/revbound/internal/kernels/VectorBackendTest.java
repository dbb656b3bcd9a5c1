package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.installed.Backends;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;

/** Maven runs this class in SIMD code at 512 bits, and among the slow tests at each other width and in scalar code. */
class VectorBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return Backends.vector();
    }

    @Test
    void runsAtTheWidthAskedFor() {
        assertThat(backend().device()).contains(System.getProperty("revbound.vectorBits", "") + "-bit");
    }

    @Test
    void longMenusChooseAsTheReferenceDoes() {
        for (int m : new int[] {1, 2, 10, 100}) {
            agreesWithReference(
                    new Kernel.Revenue(Goods.unit(m), KernelCases.menu(m, 500), Kernel.Form.PAYMENT), SOBOL, 0, 2000);
            agreesWithReference(
                    new Kernel.Revenue(KernelCases.mixed(m), KernelCases.menu(m, 131), Kernel.Form.UTILITY),
                    SOBOL,
                    0,
                    500);
        }
    }

    /** Single precision cannot tell these options apart, or hold these values at all. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1, 1e60})
    void longMenusOfNearDuplicatesAndExtremeSizes(double size) {
        double[] shares = KernelCases.random(2 * 200, 8, 0.5, 0.5 + 1e-8);
        double[] prices = IntStream.range(0, 200)
                .mapToDouble(k -> size * (0.4 + 1e-11 * k))
                .toArray();
        Goods goods = new Goods.Uniform(new double[2], Goods.filled(2, size));
        agreesWithReference(
                new Kernel.Revenue(goods, new Offer.Menu(shares, prices), Kernel.Form.PAYMENT), SOBOL, 0, 2000);
    }

    @Property(tries = 200, seed = "5")
    void countingIsExactAtTheThreshold(
            @ForAll @LongRange(max = 63) long index, @ForAll @IntRange(min = -2, max = 2) int ulps) {
        double[] u = new double[1];
        new PointCursor(DigitalSequence.of(SOBOL, 3, 1, 12), index).next(u);
        Kernel kernel = new Kernel.Revenue(
                Goods.unit(1), new Offer.Separate(new double[] {u[0] + ulps * 0x1p-52}), Kernel.Form.PAYMENT);
        Function<Backend, BigDecimal> sales =
                backend -> sum(backend.open(kernel, SOBOL).workers(1).getFirst(), 3, 0, 64);
        assertThat(sales.apply(backend()).doubleValue())
                .isCloseTo(sales.apply(Backends.reference()).doubleValue(), withinPercentage(1e-10));
    }

    /** One figure for all widths, before and after the JIT has compiled the loops. Stored batches rely on it. */
    @Test
    void bitsDependOnNeitherWidthNorWarmth() {
        for (int round = 0; round < 3; round++) {
            BigDecimal total = BigDecimal.ZERO;
            for (KernelCases.Case test : KernelCases.paper(17).toList()) {
                try (Backend.Session session = backend().open(test.kernel(), SOBOL)) {
                    total = total.add(sum(session.workers(1).getFirst(), 0, 0, 1 << 17));
                }
            }
            assertThat(total.toPlainString()).isEqualTo("5181074.789974139217548554370296187698841094970703125");
        }
    }

    /** The later points see the pruned menu. */
    @Property(tries = 8, seed = "7")
    void pruningChangesNoChoice(
            @ForAll @IntRange(min = 1, max = 12) int m, @ForAll boolean bounded, @ForAll @IntRange(max = 99) int seed) {
        agreesWithReference(
                new Kernel.Revenue(
                        bounded ? Goods.unit(m) : KernelCases.mixed(m),
                        KernelCases.menuWithLosers(m, 20, 1e-4, seed),
                        Kernel.Form.PAYMENT),
                SOBOL,
                0,
                1 << 16);
    }

    /** Option k of so many for one good is the best for a value of {@code k / options} times {@code top}. */
    private static Offer.Menu ladder(int options, double top) {
        double[] shares = IntStream.rangeClosed(1, options)
                .mapToDouble(k -> (double) k / options)
                .toArray();
        return new Offer.Menu(
                shares,
                Arrays.stream(shares).map(share -> top * share * share / 2).toArray());
    }

    private void earnsWhatTheReferenceDoes(Goods goods, Offer offer, long points) {
        Kernel kernel = new Kernel.Revenue(goods, offer, Kernel.Form.PAYMENT);
        ToDoubleFunction<Backend> earned =
                backend -> sum(backend.open(kernel, SOBOL).workers(1).getFirst(), 3, 0, points)
                        .doubleValue();
        assertThat(earned.applyAsDouble(backend()))
                .isCloseTo(earned.applyAsDouble(Backends.reference()), withinPercentage(1e-10));
    }

    /** Pruning leaves out values above 11.5. Only those above 12.1, one in 180,000, take the last option. */
    @Test
    void theRichestBuyersStillSeeThePrunedOptions() {
        earnsWhatTheReferenceDoes(new Goods.Exponential(new double[] {1}), ladder(16, 12.5), 1 << 19);
    }

    /** Some of these buyers are so nearly indifferent that single precision ranks their options wrongly. */
    @Test
    void closeCallsOnALongMenuAreDecidedInDoubles() {
        earnsWhatTheReferenceDoes(Goods.unit(1), ladder(300, 1), 1 << 16);
    }
}
