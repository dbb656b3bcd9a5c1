package org.revbound.internal.kernels.device;

import java.util.List;
import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.device.body.PointTable;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.device.generated.Dialect;

/** An accelerator that can compile and launch a {@link DeviceKernel}. */
public interface Device {
    /** The name that {@code --device} takes, such as {@code 0:1}. */
    String id();

    String name();

    boolean gpu();

    boolean doublePrecision();

    /** Who made it. Two drivers for one maker list the same cards. */
    String maker();

    /** The driver through which it is listed. */
    String driver();

    /** A launch that would be shorter goes on past the points asked for, since a run that doubles will ask for those next. */
    default double shortestLaunchSeconds() {
        return 0.06;
    }

    Dialect dialect();

    /** Binds a kernel to its arrays. Compilation may be put off until the first launch, but happens once. */
    Program compile(DeviceKernel.Variant variant, Resident arrays);

    /** The arrays that stay on the device between launches. See {@link Sizes}, {@link PointTable} and {@link Layout}. */
    record Resident(int[] sizes, long[] table, double[] data) {}

    interface Program extends AutoCloseable {
        /** Says that the resident arrays have changed, so that the next launch sends them again. */
        void resend();

        /** Sends the numbers of a {@link Launch}, runs so many work groups, and fetches the token and their sums. */
        void launch(long[] launch, int groups, int outputs, double[] sums);

        @Override
        void close();
    }

    /** Found by {@link java.util.ServiceLoader} when the TornadoVM module is on the class path. */
    interface Provider {
        /** Never empty: it throws {@code DeviceException} instead. */
        List<Device> devices();
    }
}
