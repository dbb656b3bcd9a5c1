package org.revbound.internal.tornado;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import org.revbound.internal.kernels.device.body.Launch;
import org.revbound.internal.kernels.device.generated.Dialect;
import org.revbound.internal.kernels.device.generated.GeneratedTask;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.common.TornadoFunctions.Task6;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/**
 * One execution plan of one task, in two graphs: one sends the resident arrays, and the other finds them on the device. What travels with each launch is in TornadoVM's native arrays, whose transfer to the device
 * does not block. So only the sums' way back does, and on OpenCL the task's call frame.
 */
final class TornadoProgram implements Device.Program {
    static final Dialect DIALECT = new Dialect(Task6.class, Groups.class);

    private static final AtomicInteger GRAPHS = new AtomicInteger();

    private static final int SENDING = 0;
    private static final int RESIDENT = 1;

    private int graph = SENDING;
    private final LongArray launch = new LongArray(Launch.LENGTH);
    private final DoubleArray sums = new DoubleArray(Launch.SUMS);
    private final WorkerGrid grid;
    private final int group;
    private final TornadoExecutionPlan plan;

    TornadoProgram(TornadoDevice device, DeviceKernel.Variant variant, Device.Resident arrays) {
        this.group = variant.group();
        this.grid = new WorkerGrid1D(group);
        String name = "revbound" + GRAPHS.incrementAndGet();
        Object[] resident = {arrays.sizes(), arrays.table(), arrays.data()};
        UnaryOperator<TaskGraph> task = task(variant, arrays);
        UnaryOperator<TaskGraph> summing =
                start -> task.apply(start.transferToDevice(DataTransferMode.EVERY_EXECUTION, launch))
                        .transferToHost(DataTransferMode.EVERY_EXECUTION, sums);
        // TornadoVM keeps compiled code by the names of the graph and the task, so the two graphs share it.
        plan = new TornadoExecutionPlan(
                summing.apply(new TaskGraph(name).transferToDevice(DataTransferMode.EVERY_EXECUTION, resident))
                        .persistOnDevice(resident)
                        .snapshot(),
                summing.apply(new TaskGraph(name).consumeFromDevice(name, resident))
                        .snapshot());
        plan.withDevice(device).withGridScheduler(new GridScheduler(name + ".sum", grid));
    }

    private UnaryOperator<TaskGraph> task(DeviceKernel.Variant variant, Device.Resident arrays) {
        return switch (variant) {
            case DeviceKernel.Choice(int mode) ->
                start -> start.task(
                        "sum",
                        Tasks::choice,
                        new KernelContext(),
                        launch,
                        arrays.sizes(),
                        arrays.table(),
                        arrays.data(),
                        sums,
                        mode);
            case DeviceKernel.Diagonal(int mode) ->
                start -> start.task(
                        "sum",
                        Tasks::diagonal,
                        new KernelContext(),
                        launch,
                        arrays.sizes(),
                        arrays.table(),
                        arrays.data(),
                        sums,
                        mode);
            case DeviceKernel.Generated generated -> {
                @SuppressWarnings("unchecked") // The dialect names this interface.
                Task6<KernelContext, LongArray, int[], long[], double[], DoubleArray> task =
                        (Task6<KernelContext, LongArray, int[], long[], double[], DoubleArray>)
                                GeneratedTask.load(generated.classFile(), DIALECT);
                yield start -> start.task(
                        "sum", task, new KernelContext(), launch, arrays.sizes(), arrays.table(), arrays.data(), sums);
            }
        };
    }

    @Override
    public void resend() {
        graph = SENDING;
    }

    @Override
    public void launch(long[] numbers, int groups, int outputs, double[] out) {
        for (int i = 0; i < numbers.length; i++) {
            launch.set(i, numbers[i]);
        }
        grid.setGlobalWork((long) groups * group, 1, 1);
        grid.setLocalWork(group, 1, 1);
        plan.withGraph(graph);
        graph = RESIDENT;
        NativeOutput.divertedDuring(plan::execute);
        MemorySegment.copy(sums.getSegment(), ValueLayout.JAVA_DOUBLE, 0, out, 0, 1 + groups * outputs);
    }

    @Override
    public void close() {
        NativeOutput.divertedDuring(() -> {
            try {
                plan.close();
            } catch (TornadoExecutionPlanException e) {
                throw new DeviceException("TornadoVM failed to free the device", e);
            }
        });
    }
}
