package org.revbound.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.revbound.Engine;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.program.Program;

class BackendChoiceTest {
    private record Listed(String id, boolean gpu, boolean doublePrecision) implements Device {
        @Override
        public Dialect dialect() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String name() {
            return gpu ? "a GPU" : "a CPU";
        }

        @Override
        public String maker() {
            return id.startsWith("3") ? "another maker" : "a maker";
        }

        @Override
        public String driver() {
            return id.substring(0, 1);
        }

        @Override
        public Program compile(DeviceKernel.Variant variant, Resident arrays) {
            throw new AssertionError("choosing must not compile");
        }
    }

    private static final Kernel DUAL = new Kernel.UniformDual(10);
    private static final Device CPU = new Listed("0:0", false, true);
    private static final Device SINGLE = new Listed("0:1", true, false);
    private static final Device GPU = new Listed("0:2", true, true);

    private static Backend choose(Engine engine, List<String> ids, Kernel kernel, double work, Device... devices) {
        BackendChoice choice = new BackendChoice(() -> true, () -> List.of(devices), _ -> {});
        Backend chosen = choice.choose(engine, ids, kernel);
        return engine == Engine.AUTO ? choice.challenger(kernel, () -> work).orElse(chosen) : chosen;
    }

    @Test
    void autoTriesOnlyAGpuAndOnlyForALargeJobThatItCanRun() {
        assertThat(choose(Engine.AUTO, List.of(), DUAL, 1e15, CPU, SINGLE, GPU).device())
                .isEqualTo("0:2 a GPU");
        assertThat(choose(Engine.AUTO, List.of(), DUAL, 1e6, CPU, GPU).name()).isEqualTo("vector");
        assertThat(choose(Engine.AUTO, List.of(), DUAL, 1e15, CPU, SINGLE).name())
                .isEqualTo("vector");
        assertThat(choose(Engine.AUTO, List.of(), new Kernel.Custom(1, u -> u[0]), 1e15, GPU)
                        .name())
                .isEqualTo("vector");
    }

    @Test
    void aBackEndAskedForByNameNeverFallsBack() {
        assertThat(choose(Engine.TORNADO, List.of(), DUAL, 1, CPU, SINGLE).device())
                .isEqualTo("0:0 a CPU");
        assertThat(choose(Engine.TORNADO, List.of("0:2", "0:0"), DUAL, 1, CPU, GPU)
                        .device())
                .isEqualTo("0:2 a GPU + 0:0 a CPU");
        assertThat(choose(Engine.TORNADO, List.of("gpus"), DUAL, 1, CPU, GPU).device())
                .isEqualTo("0:2 a GPU");
        assertThatThrownBy(() -> choose(Engine.TORNADO, List.of("1:0"), DUAL, 1, CPU))
                .hasMessageContaining("no device 1:0");
        assertThatThrownBy(() -> choose(Engine.TORNADO, List.of(), new Kernel.Custom(1, u -> u[0]), 1, GPU))
                .isInstanceOf(DeviceException.class);
    }

    @Test
    void gpusAreTheCardsWithDoublePrecisionEachOnce() {
        Device[] all = {
            CPU,
            SINGLE,
            GPU,
            new Listed("1:0", true, true),
            new Listed("1:1", true, true),
            new Listed("2:0", true, true),
            new Listed("2:1", true, true),
            new Listed("3:0", true, true)
        };
        assertThat(choose(Engine.TORNADO, List.of("gpus"), DUAL, 1, all).device())
                .isEqualTo("1:0 a GPU + 1:1 a GPU + 3:0 a GPU");
        assertThatThrownBy(() -> choose(Engine.TORNADO, List.of("gpus"), DUAL, 1, CPU, SINGLE))
                .hasMessageContaining("no GPU with double precision");
    }
}
