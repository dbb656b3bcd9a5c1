package org.revbound.internal.kernels.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.revbound.internal.kernels.Backend;
import org.revbound.internal.kernels.Chunks;
import org.revbound.internal.kernels.DeviceException;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.points.ReplicateCache;

/** Sums kernels on one device or several, which share the chunks. */
public final class DeviceBackend implements Backend {
    private final List<Device> devices;
    private final Backend witness;

    /** Sums from the devices are checked against those of {@code witness}. */
    public DeviceBackend(List<Device> devices, Backend witness) {
        for (Device device : devices) {
            if (!device.doublePrecision()) {
                throw new DeviceException("device " + label(device) + " has no double precision");
            }
        }
        this.devices = List.copyOf(devices);
        this.witness = witness;
    }

    static String label(Device device) {
        return device.id() + " " + device.name();
    }

    @Override
    public String name() {
        return "tornado";
    }

    @Override
    public String device() {
        return devices.stream().map(DeviceBackend::label).collect(Collectors.joining(" + "));
    }

    @Override
    public Optional<String> refusal(Kernel kernel) {
        return Flattener.refusal(kernel);
    }

    @Override
    public Session open(Kernel kernel, Points points, Chunks chunks) {
        DeviceKernel flat = Flattener.flatten(kernel, points, devices.getFirst().dialect());
        ReplicateCache<DigitalSequence> sequences =
                new ReplicateCache<>(points, flat.dimensions(), Function.identity());
        List<DeviceWorker> workers = new ArrayList<>();
        Session session = new Session() {
            @Override
            public List<Worker> workers(int threads) {
                return List.copyOf(workers);
            }

            @Override
            public int replicatesTogether(long end) {
                return workers.stream()
                        .mapToInt(worker -> worker.replicatesThatFit(end))
                        .min()
                        .orElseThrow();
            }

            @Override
            public void close() {
                workers.forEach(DeviceWorker::close);
            }
        };
        try {
            for (Device device : devices) {
                workers.add(new DeviceWorker(
                        new Launcher(device, flat, sequences, chunks),
                        new SelfCheck(witness, kernel, points, label(device)),
                        flat.cost()));
                workers.getLast().compile();
            }
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
        return session;
    }
}
