package org.revbound.internal.kernels.support;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What this JVM offers for SIMD code. Asking loads none of the Vector API, which takes long. */
public final class Jvm {
    private static final String VECTOR_API = "jdk.incubator.vector";

    /** The JDK's own way to add a module to a running JVM. The launcher exports it, since {@code --add-modules} slows every start and prints a warning. */
    private static final String LOADER = "jdk.internal.module";

    private Jvm() {}

    /** One of HotSpot's options; empty on another JVM. */
    public static Optional<String> option(String name) {
        try {
            return Optional.of(Options.VM.getVMOption(name).getValue());
        } catch (IllegalArgumentException | LinkageError e) {
            return Optional.empty();
        }
    }

    /** Whether the vector back end can run. Held to its scalar twins, as in the build's rehearsal, it needs no Vector API. */
    public static boolean hasVectorApi() {
        return "scalar".equals(System.getProperty("revbound.code"))
                || vectorApiAtStart()
                || Object.class.getModule().isExported(LOADER, Jvm.class.getModule());
    }

    private static boolean vectorApiAtStart() {
        return ModuleLayer.boot().findModule(VECTOR_API).isPresent();
    }

    /** Makes the Vector API usable, and says whether it is. */
    public static boolean loadVectorApi() {
        return VectorApi.LOADED;
    }

    private static final class VectorApi {
        static final boolean LOADED = load();
    }

    private static boolean load() {
        try {
            if (!vectorApiAtStart()) {
                Class.forName(LOADER + ".Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_API);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static final class Options {
        static final HotSpotDiagnosticMXBean VM = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    }
}
