package org.revbound.internal.tornado;

import java.util.List;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.BackendContract;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.installed.Backends;

/** The contract suite on the real runtime, on the first device with double precision. */
class TornadoBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return Backends.on(List.of(Backends.devices().stream()
                .filter(Device::doublePrecision)
                .findFirst()
                .orElseThrow()));
    }

    @Override
    protected int randomPrograms() {
        return Integer.getInteger("revbound.randomPrograms", 8);
    }
}
