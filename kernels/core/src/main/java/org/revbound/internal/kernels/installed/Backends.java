package org.revbound.internal.kernels.installed;

import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceBackend;
import org.revbound.internal.kernels.reference.ReferenceBackend;
import org.revbound.internal.kernels.support.Jvm;

/** Loads the back ends, and says why one is missing or slow. */
public final class Backends {
    private static final AtomicReference<@Nullable Runnable> LOADER = new AtomicReference<>();

    private Backends() {}

    /** Gives a process that started without TornadoVM a way to get it, when a job turns out to want a device. */
    public static void onFirstUseOfDevices(Runnable loader) {
        LOADER.set(loader);
    }

    public static Backend reference() {
        return new ReferenceBackend();
    }

    /** Loads the vector back end by name, so that a JVM without the incubator module never links it. */
    public static Backend vector() {
        if (!Jvm.hasVectorApi()) {
            throw new DeviceException(
                    "the Vector API is not loaded; start the JVM with --add-modules=jdk.incubator.vector");
        }
        try {
            return Class.forName(Backend.class.getPackageName() + ".vector.VectorBackend")
                    .asSubclass(Backend.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new DeviceException("the vector back end failed to load", e);
        }
    }

    /** The faster of the two CPU back ends in this JVM. */
    public static Backend cpu() {
        return Jvm.hasVectorApi() && vectorHandicap().isEmpty() ? vector() : reference();
    }

    /** Why the Vector API would be slower than scalar code in this JVM, if it would. */
    public static Optional<String> vectorHandicap() {
        return Jvm.option("UseCompiler").isEmpty()
                ? Optional.of("this JVM does not report a C2 compiler")
                : vectorHandicap(option -> Jvm.option(option).orElse("0"));
    }

    static Optional<String> vectorHandicap(UnaryOperator<String> options) {
        boolean c2 = options.apply("UseCompiler").equals("true")
                && !options.apply("CompilationMode").equals("quick-only")
                && (options.apply("TieredCompilation").equals("false")
                        || options.apply("TieredStopAtLevel").equals("4"));
        if (!c2) {
            return Optional.of("the C2 compiler is off, and only it turns the Vector API into SIMD code");
        }
        if (Integer.parseInt(options.apply("MaxVectorSize")) < 16
                || options.apply("UseFMA").equals("false")) {
            return Optional.of("this JVM has no SIMD instructions with fused multiply-add");
        }
        return Optional.empty();
    }

    /** Whether the TornadoVM module is on the class path. Asking does not start it. */
    public static boolean hasDeviceProvider() {
        return LOADER.get() != null
                || ServiceLoader.load(Device.Provider.class).stream().findAny().isPresent();
    }

    /** Whether a device could run the kernel. Asking does not start TornadoVM. */
    public static boolean runsOnDevices(Kernel kernel) {
        return new DeviceBackend(List.of(), reference()).refusal(kernel).isEmpty();
    }

    /** The devices that TornadoVM offers; never empty. */
    public static List<Device> devices() {
        Optional.ofNullable(LOADER.getAndSet(null)).ifPresent(Runnable::run);
        try {
            return ServiceLoader.load(Device.Provider.class)
                    .findFirst()
                    .orElseThrow(
                            () -> new DeviceException(
                                    System.getProperty(
                                            "revbound.tornado.missing",
                                            "no TornadoVM SDK found; install one for JDK 25 (tested: 5.2.0-jdk25) and set TORNADOVM_HOME, as docs/gpu.md shows")))
                    .devices();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new DeviceException("TornadoVM failed to start; check the driver and `tornado --devices`", e);
        }
    }

    /** The devices as one back end, with a CPU back end to check them: the vector one if it is loaded, since a part has many points. */
    public static Backend on(List<Device> devices) {
        return new DeviceBackend(devices, Jvm.hasVectorApi() ? vector() : reference());
    }
}
