package org.revbound.internal.kernels.program;

import java.util.Optional;

/** A function of one number that is kept as data, so that a device can read it too. */
public interface Table {
    double at(double argument);

    /** The table as a device reads it; empty if that would take more than {@code most} numbers. */
    Optional<double[]> flattened(int most);
}
