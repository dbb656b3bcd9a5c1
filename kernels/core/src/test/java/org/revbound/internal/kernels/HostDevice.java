package org.revbound.internal.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.body.Parts;
import org.revbound.internal.kernels.device.body.Sizes;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.device.generated.GeneratedTask;
import org.revbound.internal.kernels.program.Program;

/** Runs the device bodies on this JVM: each phase for one work item after another. {@code tamper} then sees the sums. */
final class HostDevice implements Device {
    final List<Integer> launches = new ArrayList<>();
    int compilations;
    int uploads;
    private final String id;
    private final boolean doublePrecision;
    private final Consumer<double[]> tamper;

    HostDevice(String id, boolean doublePrecision, Consumer<double[]> tamper) {
        this.id = id;
        this.doublePrecision = doublePrecision;
        this.tamper = tamper;
    }

    HostDevice(String id) {
        this(id, true, _ -> {});
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return "host";
    }

    @Override
    public boolean gpu() {
        return false;
    }

    @Override
    public boolean doublePrecision() {
        return doublePrecision;
    }

    @Override
    public double shortestLaunchSeconds() {
        return 0.005;
    }

    @Override
    public String maker() {
        return "none";
    }

    @Override
    public String driver() {
        return "none";
    }

    @Override
    public Dialect dialect() {
        return HostGroups.DIALECT;
    }

    @Override
    public Program compile(DeviceKernel.Variant variant, Resident arrays) {
        compilations++;
        Object task = variant instanceof DeviceKernel.Generated generated
                ? GeneratedTask.load(generated.classFile(), dialect())
                : null;
        return new Program() {
            // A copy, as a device has, so that a change that is not sent goes unseen.
            private Resident sent;

            @Override
            public void resend() {
                sent = null;
            }

            @Override
            public void launch(long[] launch, int groups, int outputs, double[] sums) {
                if (sent == null) {
                    uploads++;
                    sent = new Resident(
                            arrays.sizes().clone(),
                            arrays.table().clone(),
                            arrays.data().clone());
                }
                launches.add(groups * variant.group());
                int parts = (int) launch[Launch.PARTS];
                int bits = sent.sizes()[Sizes.PART_BITS];
                for (int group = 0; group < groups; group++) {
                    long part = launch[Launch.FIRST_PART] + group % parts;
                    HostGroups.Range range = new HostGroups.Range(
                            group / parts,
                            Math.max(Parts.start(bits, part), launch[Launch.FROM]) - launch[Launch.WINDOW],
                            Math.min(Parts.start(bits, part + 1), launch[Launch.TO]) - launch[Launch.WINDOW]);
                    double[] each =
                            switch (variant) {
                                case DeviceKernel.Choice(int mode) ->
                                    new double[] {
                                        new HostGroup(mode, sent, range.replicate()).choices(range.from(), range.to())
                                    };
                                case DeviceKernel.Diagonal(int mode) ->
                                    new double[] {
                                        new HostGroup(mode, sent, range.replicate()).diagonals(range.from(), range.to())
                                    };
                                case DeviceKernel.Generated _ ->
                                    HostGroups.run((HostGroups.Task) task, variant.group(), outputs, sent, range);
                            };
                    System.arraycopy(each, 0, sums, 1 + group * outputs, outputs);
                }
                sums[0] = (double) launch[Launch.TOKEN];
                tamper.accept(sums);
            }

            @Override
            public void close() {}
        };
    }
}
