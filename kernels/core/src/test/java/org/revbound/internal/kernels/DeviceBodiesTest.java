package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.installed.Backends;

class DeviceBodiesTest extends BackendContract {
    private static final Kernel DUAL = new Kernel.UniformDual(10);
    private static final List<Device> DEVICES = List.of(new HostDevice("0:0"), new HostDevice("0:1"));

    /** The bodies are slow on the JVM, so cases in more dimensions are left to the slow tests. */
    private static final int MOST_QUICK_DIMENSIONS = 10;

    static Stream<KernelCases.Case> all() {
        return KernelCases.all().filter(test -> test.kernel().dimensions() <= MOST_QUICK_DIMENSIONS);
    }

    static Stream<KernelCases.Case> large() {
        return KernelCases.all().filter(test -> test.kernel().dimensions() > MOST_QUICK_DIMENSIONS);
    }

    @Override
    protected Backend backend() {
        return Backends.on(DEVICES);
    }

    private static Backend tampered(Consumer<double[]> tamper) {
        return Backends.on(List.of(new HostDevice("0:0", true, tamper)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("large")
    void agreesWithReferenceInManyDimensions(KernelCases.Case test) {
        agreesWithReferenceFromTheStartAndFarOut(test);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1 + 1e-8, 0, Double.NaN})
    void theSelfCheckCatchesAWrongSum(double factor) {
        assertThatThrownBy(() -> tampered(sums -> sums[1] *= factor).open(DUAL, SOBOL))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("0:0 host failed its self-check");
    }

    @Test
    void theSelfCheckCatchesAFaultThatOnlyLaterWorkGroupsShow() {
        try (Backend.Session session = tampered(
                        sums -> IntStream.range(16, sums.length).forEach(i -> sums[i] *= 1.001))
                .open(DUAL, SOBOL)) {
            assertThatThrownBy(() -> session.workers(1).getFirst().sum(0, 16, 0, 1 << 10, 1 << 10, (_, _, _) -> {}))
                    .hasMessageContaining("self-check");
        }
    }

    @Test
    void aLaunchThatDidNotRunIsNoticed() {
        assertThatThrownBy(() -> tampered(sums -> sums[0]--).open(DUAL, SOBOL))
                .hasMessageContaining("did not run a launch");
    }

    @Test
    void aFailedCompilationNamesItsCause() {
        Backend broken = tampered(_ -> {
            throw new IllegalStateException(
                    "\u001B[31mBailout is disabled. \nReason: the build failed\u001B[0m\nnote: here\nk.cu(7): error: ambiguous");
        });
        assertThatThrownBy(() -> broken.open(DUAL, SOBOL))
                .isInstanceOf(DeviceException.class)
                .hasMessageEndingWith("kernel: the build failed; k.cu(7): error: ambiguous");
    }

    @Test
    void singlePrecisionIsRefused() {
        assertThatThrownBy(() -> Backends.on(List.of(new HostDevice("0:0", false, _ -> {}))))
                .hasMessageContaining("no double precision");
    }

    @Test
    void oneCompilationAndOneUploadServeEverySizeAndDoubling() {
        HostDevice device = new HostDevice("0:0");
        for (int m : new int[] {2, 10, 100}) {
            try (Backend.Session session = Backends.on(List.of(device)).open(new Kernel.UniformDual(m), SOBOL)) {
                int before = device.uploads;
                for (long from = 0; from < 1 << 12; from = Math.max(2 * from, 64)) {
                    session.workers(1).getFirst().sum(0, 16, from, Math.max(2 * from, 64), 1 << 12, (_, _, _) -> {});
                }
                assertThat(device.uploads).isEqualTo(before + 1);
            }
        }
        assertThat(device.compilations).isOne();
    }

    /** An A100 holds 221,184 work items, which 16 replicates of 256 points then exceed. */
    @Test
    void aMillionGoodsAreSharedAmongWorkItems() {
        HostDevice device = new HostDevice("0:0");
        Backends.on(List.of(device))
                .open(new Kernel.TrivialDual(1_000_000), SOBOL)
                .close();
        assertThat(device.launches.stream().mapToInt(items -> items).sum())
                .as("for the 64 points that check the kernel")
                .isEqualTo(64 * 64);
    }

    @Test
    void refusalsGiveTheirReason() {
        assertThat(backend().refusal(new Kernel.Custom(1, u -> u[0])).orElseThrow())
                .contains("function of your own");
        assertThat(backend()
                        .refusal(new Kernel.Revenue(Goods.unit(257), KernelCases.bySize(257), Kernel.Form.PAYMENT))
                        .orElseThrow())
                .contains("256");
        assertThat(backend().refusal(DUAL)).isEmpty();
    }
}
