package org.revbound.internal.tornado;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.program.Program;
import uk.ac.manchester.tornado.api.TornadoRuntime;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;
import uk.ac.manchester.tornado.api.enums.TornadoVMBackendType;
import uk.ac.manchester.tornado.api.runtime.TornadoRuntimeProvider;

/** Starts TornadoVM with safe settings, and lists its devices. */
public final class TornadoProvider implements Device.Provider {
    static {
        // TornadoVM reads these once, when it starts. By default it would run a kernel that fails to compile as
        // sequential Java, and trade digits for speed.
        System.setProperty("tornado.recover.bailout", "false");
        System.setProperty("tornado.opencl.compiler.flags", "-w");
        System.setProperty("tornado.enable.nativeFunctions", "false");
        System.setProperty("tornado.enable.mathOptimizations", "false");
        // Despite its name, this only lets the PTX generator write an integer multiply-add that ptxas takes.
        System.setProperty("tornado.enable.fastMathOptimizations", "true");
        // The bodies are made of small methods, which add up to more than the default limit on inlining.
        System.setProperty("tornado.compiler.fullInlining", "true");
    }

    @Override
    public List<Device> devices() {
        List<Device> devices = new ArrayList<>();
        NativeOutput.divertedDuring(() -> devices.addAll(list()));
        return devices;
    }

    private static List<Device> list() {
        List<Device> devices = new ArrayList<>();
        try {
            TornadoRuntime runtime = TornadoRuntimeProvider.getTornadoRuntime();
            for (int driver = 0; driver < runtime.getNumBackends(); driver++) {
                for (int index = 0; index < runtime.getBackend(driver).getNumDevices(); index++) {
                    devices.add(new Accelerator(
                            driver + ":" + index, runtime.getBackend(driver).getDevice(index)));
                }
            }
        } catch (RuntimeException e) {
            throw new DeviceException("TornadoVM found no usable device; check the driver and `tornado --devices`", e);
        }
        if (devices.isEmpty()) {
            throw new DeviceException("TornadoVM found no device; check the driver and `tornado --devices`");
        }
        return devices;
    }

    private record Accelerator(String id, TornadoDevice device) implements Device {
        @Override
        public String name() {
            return device.getPhysicalDevice().getDeviceName().strip() + " (" + device.getTornadoVMBackend() + ")";
        }

        @Override
        public boolean gpu() {
            return device.getDeviceType() == TornadoDeviceType.GPU;
        }

        @Override
        public boolean doublePrecision() {
            return device.getDeviceContext().isFP64Supported();
        }

        @Override
        public String maker() {
            boolean openCl = device.getTornadoVMBackend() == TornadoVMBackendType.OPENCL;
            String vendor = (device.getPlatformName() + " " + name()).toLowerCase(Locale.ROOT);
            return !openCl || vendor.contains("nvidia")
                    ? "nvidia"
                    : vendor.contains("intel") ? "intel" : vendor.matches(".*(amd|radeon|gfx).*") ? "amd" : vendor;
        }

        @Override
        public String driver() {
            return device.getTornadoVMBackend() + " " + device.getPlatformName();
        }

        @Override
        public Dialect dialect() {
            return TornadoProgram.DIALECT;
        }

        @Override
        public Program compile(DeviceKernel.Variant variant, Resident arrays) {
            return new TornadoProgram(device, variant, arrays);
        }
    }
}
