package org.revbound.internal.bench;

import java.util.Locale;
import org.revbound.Engine;

/** Who is timed. Each runs on one thread unless its name says two; a device uses all its cores. */
public enum Contender {
    VECTOR(Engine.VECTOR, 1),
    REFERENCE(Engine.REFERENCE, 1),
    TORNADO(Engine.TORNADO, 1),
    SSJ(Engine.AUTO, 1),
    HIPPARCHUS(Engine.AUTO, 1),
    SCIPY(Engine.AUTO, 1),
    NUMBA(Engine.AUTO, 1),
    /** NumPy with the bounds by which revbound settles most sales of a bundle. */
    NUMPY_BOUNDS(Engine.AUTO, 1),
    VECTOR_2(Engine.VECTOR, 2),
    REFERENCE_2(Engine.REFERENCE, 2),

    /** In a JVM that has run all the other integrands first. */
    VECTOR_SHARED(Engine.VECTOR, 1);

    final Engine engine;
    final int threads;

    Contender(Engine engine, int threads) {
        this.engine = engine;
        this.threads = threads;
    }

    boolean peer() {
        return engine == Engine.AUTO && !extra();
    }

    /** Whether it answers a side question, and so is measured only at m = 100. */
    boolean extra() {
        return threads > 1 || this == VECTOR_SHARED || this == NUMPY_BOUNDS;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
