package org.revbound.internal.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.SobolSequenceGenerator;
import umontreal.ssj.hups.PointSetIterator;
import umontreal.ssj.hups.SobolSequence;
import umontreal.ssj.rng.MRG32k3a;

/** A peer's Sobol points with a scalar loop over them. */
final class JavaPeer {
    private static final int INDEX_BITS = 30;

    private final Supplier<double[]> points;
    private final ToDoubleFunction<double[]> integrand;

    JavaPeer(Contender contender, Workload workload, int m) {
        this.points = contender == Contender.SSJ ? ssj(m) : hipparchus(m);
        this.integrand = PeerIntegrands.of(workload, m);
    }

    /** The mean over the next points. */
    double mean(long count) {
        double sum = 0;
        for (long i = 0; i < count; i++) {
            sum += integrand.applyAsDouble(points.get());
        }
        return sum / (double) count;
    }

    /** SSJ has 360 dimensions built in, and reads more from Joe and Kuo's file. */
    private static Supplier<double[]> ssj(int m) {
        try (InputStream table = Objects.requireNonNull(SobolSequenceGenerator.class.getResourceAsStream(
                "/assets/org/hipparchus/random/new-joe-kuo-6.21201"))) {
            Path file = Files.createTempFile("joe-kuo", ".txt");
            Files.copy(table, file, StandardCopyOption.REPLACE_EXISTING);
            SobolSequence sequence = new SobolSequence(file.toString(), INDEX_BITS, 31, m);
            Files.delete(file);
            MRG32k3a random = new MRG32k3a();
            sequence.leftMatrixScramble(random);
            sequence.addRandomShift(random);
            PointSetIterator iterator = sequence.iterator();
            double[] point = new double[m];
            return () -> {
                if (iterator.nextPoint(point, m) == (1 << INDEX_BITS) - 1) {
                    iterator.resetCurPointIndex();
                }
                return point;
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hipparchus cannot scramble, and is spared the cost of a random shift. It starts far from the origin, whose log is infinite. */
    private static Supplier<double[]> hipparchus(int m) {
        SobolSequenceGenerator generator = new SobolSequenceGenerator(m);
        int start = 0x2AA00000;
        generator.skipTo(start);
        return () ->
                generator.getNextIndex() == Integer.MAX_VALUE - 1 ? generator.skipTo(start) : generator.nextVector();
    }
}
