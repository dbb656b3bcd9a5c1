package org.revbound.internal.guard;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.support.Lazy;

/**
 * The guard against a singularity or a step near a face of the cube, which a larger smooth term may hide from the samples. It looks at the
 * function very near each face, and adds what a power law through those values holds in the part that the sample has missed.
 * {@link RarePoints} finds the steps.
 */
public final class FaceProbe implements Guard {
    private static final int MOST_COORDINATES = 256;

    /** The probes lie 2^-24, 2^-36 and 2^-48 from a face. */
    private static final int SPACING = 12;

    private static final double NEAREST = 0x1p-48;

    /** From this power on, the integral is infinite or too nearly so to tell. */
    private static final double STEEPEST = 0.98;

    /** Near one face, the function grows as {@code size * (distance / NEAREST)^-power}. */
    private record Growth(double size, double power) {}

    private final Lazy<List<Growth>> growths;

    private final RarePoints steps;

    private final int alike;

    public FaceProbe(int dimensions, ToDoubleFunction<double[]> function) {
        this(dimensions, dimensions, 1, function);
    }

    /** Probes the first coordinates, each of which stands for so many that are {@code alike}. */
    public FaceProbe(int dimensions, int probed, int alike, ToDoubleFunction<double[]> function) {
        this.alike = alike;
        List<DoubleUnaryOperator> faces = IntStream.range(0, 2 * Math.min(probed, MOST_COORDINATES))
                .mapToObj(face -> towards(face, dimensions, function))
                .toList();
        this.growths = new Lazy<>(() -> faces.stream()
                .map(FaceProbe::growth)
                .filter(growth -> growth.power > 0)
                .toList());
        this.steps = new RarePoints(() ->
                faces.stream().map(face -> new RarePoints.Path(alike, face)).toList());
    }

    /** The function at a given distance from one face, where the other coordinates are ordinary. */
    private static DoubleUnaryOperator towards(int face, int dimensions, ToDoubleFunction<double[]> function) {
        return distance -> {
            double[] point =
                    new SplittableRandom(face).doubles(dimensions, 0.2, 0.8).toArray();
            point[face / 2] = face % 2 == 0 ? distance : 1 - distance;
            return function.applyAsDouble(point);
        };
    }

    private static Growth growth(DoubleUnaryOperator face) {
        double[] values = IntStream.of(2, 1, 0)
                .mapToDouble(i -> face.applyAsDouble(Math.scalb(NEAREST, SPACING * i)))
                .toArray();
        double first = Math.abs(values[1] - values[0]);
        double second = Math.abs(values[2] - values[1]);
        if (!Double.isFinite(first + second)) {
            return new Growth(0, 1);
        }
        // A jump so near a face, or rounding, is no singularity.
        return first > 1e-12 * Math.abs(values[0])
                ? new Growth(second, Math.log(second / first) / (SPACING * Math.log(2)))
                : new Growth(0, 0);
    }

    @Override
    public double unseen(Sample sample) {
        return Math.max(steps.unseen(sample), alike * singularities(sample));
    }

    private double singularities(Sample sample) {
        return growths.get().stream()
                .filter(growth -> growth.power < STEEPEST)
                .mapToDouble(growth -> growth.size
                        * NEAREST
                        * Math.pow(sample.twoPoints() / NEAREST, 1 - growth.power)
                        / (1 - growth.power))
                .sum();
    }

    @Override
    public Optional<String> distrust(Sample sample) {
        return growths.get().stream().anyMatch(growth -> growth.power >= STEEPEST)
                ? Optional.of("the function grows so fast towards a face of the cube that its integral may be infinite")
                : Optional.empty();
    }
}
