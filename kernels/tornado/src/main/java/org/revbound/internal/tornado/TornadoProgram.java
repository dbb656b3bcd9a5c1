package org.revbound.internal.tornado;

import java.util.concurrent.atomic.AtomicInteger;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.device.Buffers;
import org.revbound.internal.kernels.device.Device;
import org.revbound.internal.kernels.device.DeviceKernel;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;

/** One execution plan of three tasks: expand the tables, evaluate the points, add up the blocks. */
final class TornadoProgram implements Device.Program {
    private static final int GROUP = 64;
    private static final AtomicInteger GRAPHS = new AtomicInteger();

    private final WorkerGrid points = grid(GROUP);
    private final WorkerGrid blocks = grid(GROUP);
    private final DeviceKernel kernel;
    private final TornadoExecutionPlan plan;

    TornadoProgram(TornadoDevice device, DeviceKernel kernel, Buffers buffers) {
        this.kernel = kernel;
        String name = "revbound" + GRAPHS.incrementAndGet();
        KernelContext context = new KernelContext();
        TaskGraph graph = new TaskGraph(name)
                .transferToDevice(DataTransferMode.FIRST_EXECUTION, kernel.data())
                .transferToDevice(DataTransferMode.EVERY_EXECUTION, buffers.rows(), buffers.launch())
                .task(
                        "expand",
                        Tasks::expand,
                        context,
                        buffers.rows(),
                        buffers.launch(),
                        buffers.table(),
                        kernel.mode())
                .task(
                        "evaluate",
                        Tasks.of(kernel.shape()),
                        context,
                        buffers.launch(),
                        buffers.rows(),
                        buffers.table(),
                        kernel.data(),
                        buffers.values(),
                        kernel.mode())
                .task("reduce", Tasks::reduce, context, buffers.launch(), buffers.values(), buffers.sums())
                // Never demanded: this only allocates the two arrays on the device.
                .transferToHost(DataTransferMode.UNDER_DEMAND, buffers.table(), buffers.values())
                .transferToHost(DataTransferMode.EVERY_EXECUTION, buffers.sums());
        GridScheduler scheduler = new GridScheduler();
        scheduler.addWorkerGrid(name + ".expand", grid(buffers.table().length));
        scheduler.addWorkerGrid(name + ".evaluate", points);
        scheduler.addWorkerGrid(name + ".reduce", blocks);
        plan = new TornadoExecutionPlan(graph.snapshot());
        plan.withDevice(device).withGridScheduler(scheduler);
    }

    private static WorkerGrid grid(int items) {
        WorkerGrid grid = new WorkerGrid1D(GROUP);
        resize(grid, items);
        return grid;
    }

    private static void resize(WorkerGrid grid, int items) {
        grid.setGlobalWork((long) Math.ceilDiv(items, GROUP) * GROUP, 1, 1);
        grid.setLocalWork(GROUP, 1, 1);
    }

    @Override
    public void launch(int count) {
        resize(points, kernel.items(count));
        resize(blocks, count);
        plan.execute();
    }

    @Override
    public void close() {
        try {
            plan.close();
        } catch (TornadoExecutionPlanException e) {
            throw new DeviceException("TornadoVM failed to free the device", e);
        }
    }
}
