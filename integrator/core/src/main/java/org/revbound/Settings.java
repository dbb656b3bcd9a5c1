package org.revbound;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.revbound.internal.kernels.points.Points;

/** An {@link Integrator}'s configuration. A copy is changed only before it is published. Zero means "not given". */
final class Settings implements Cloneable {
    static final double DEFAULT_TOLERANCE = 1e-4;

    long points;
    int replicates = 16;
    double relativeTolerance;
    double absoluteTolerance;
    Duration timeLimit = Duration.ZERO;
    double confidence = 0.99;
    long seed = 1;
    Method method = Method.AUTO;
    Sampler sampler = Sampler.SOBOL;
    Engine engine = Engine.AUTO;
    List<String> devices = List.of();
    int threads = Runtime.getRuntime().availableProcessors();
    Monitor monitor = new Monitor() {};

    /** Whether the user said nothing of when to stop. */
    boolean byDefault() {
        return points == 0 && relativeTolerance == 0 && absoluteTolerance == 0 && timeLimit.isZero();
    }

    boolean hasTolerance() {
        return relativeTolerance > 0 || absoluteTolerance > 0 || byDefault();
    }

    /** The half-width that is good enough for an estimate of this size. */
    double target(double estimate) {
        return Math.max(absoluteTolerance, (byDefault() ? DEFAULT_TOLERANCE : relativeTolerance) * Math.abs(estimate));
    }

    Points pointSource() {
        return new Points(sampler == Sampler.RANDOM, seed);
    }

    Settings with(Consumer<Settings> change) {
        try {
            Settings copy = (Settings) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
