package org.revbound.internal.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.revbound.Estimate;
import org.revbound.internal.model.Integral;

/** Integrates integrals that differ only in a price or a parameter, in groups that {@link SharedSums} serves. Ask for them in their order. */
public final class Curve implements AutoCloseable {
    private final List<Integral> integrals;
    private final Settings settings;

    private List<Integral> group = List.of();
    private int groupStart;
    private @Nullable SharedSums shared;

    /** The list may make an integral each time that it is asked for one. */
    public Curve(List<Integral> integrals, Settings settings) {
        this.integrals = integrals;
        this.settings = settings;
    }

    public Estimate estimate(int index, Estimation.Progress progress) {
        if (index < groupStart || index >= groupStart + group.size()) {
            close();
            groupStart = index;
            group = SharedSums.group(integrals.subList(index, integrals.size()), settings);
            shared = group.size() > 1 ? SharedSums.of(group, settings) : null;
        }
        Integral integral = group.get(index - groupStart);
        return (shared == null
                        ? Estimation.integrate(integral, settings, EstimatorChoice.Smoothing.REQUIRED, progress)
                        : Estimation.integrate(integral, settings, shared.output(index - groupStart), progress))
                .estimate();
    }

    @Override
    public void close() {
        if (shared != null) {
            shared.close();
        }
        shared = null;
    }
}
