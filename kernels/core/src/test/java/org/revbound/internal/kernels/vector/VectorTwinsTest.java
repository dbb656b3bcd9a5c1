package org.revbound.internal.kernels.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.KernelCases;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.vector.loops.BlockTables;
import org.revbound.internal.kernels.vector.loops.Code;

/** A run changes from scalar to SIMD code whenever the compiler is done, so the two must give the same bits. */
class VectorTwinsTest {
    static Stream<KernelCases.Case> kernels() {
        return KernelCases.all()
                .filter(test -> !(test.kernel() instanceof Kernel.Tail || test.kernel() instanceof Kernel.Custom)
                        && test.kernel().dimensions() <= 100);
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void eachBlockHasTheSameSum(KernelCases.Case test) {
        Kernel kernel = test.kernel();
        Points points = new Points(Points.Kind.SOBOL, 3);
        VectorBackend.Prepared prepared = VectorBackend.prepare(kernel, points);
        BlockTables tables = BlockTables.of(DigitalSequence.of(points, 0, prepared.coordinates(), 12));
        BlockSummer summer = new BlockSummer(prepared.functions().get());
        for (long from = 0; from < 1024; from += 64) {
            assertThat(summer.sum(tables, from, from + 64, Code.SIMD).clone())
                    .isEqualTo(summer.sum(tables, from, from + 64, Code.SCALAR));
        }
    }
}
