package org.revbound.internal.cli.job;

import java.util.Optional;
import org.revbound.Estimate;
import org.revbound.Integrator;
import org.revbound.Problem;

/** The integrals of one command. */
public interface Job extends AutoCloseable {
    int size();

    Problem problem(int index);

    Integrator integrator(int index);

    /** What the integral checks, in a validation. */
    default Optional<String> claim(int index) {
        return Optional.empty();
    }

    /** Integrates one here, rather than in a batch. */
    default Estimate estimate(int index) {
        return integrator(index).integrate(problem(index));
    }

    Results results();

    @Override
    default void close() {}
}
