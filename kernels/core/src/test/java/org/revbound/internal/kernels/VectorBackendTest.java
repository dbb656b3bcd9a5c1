package org.revbound.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Maven runs this class once for each vector width. */
class VectorBackendTest extends BackendContract {
    private record Weibull(double shape) implements Marginal {
        @Override
        public double quantile(double u) {
            return 0.5 * Math.pow(-Math.log1p(-u), 1 / shape);
        }

        @Override
        public double upperQuantile(double q) {
            return 0.5 * Math.pow(-Math.log(q), 1 / shape);
        }

        @Override
        public boolean slow() {
            return true;
        }
    }

    /** Its quantile has a kink, which no polynomial fits. */
    private record Kinked() implements Marginal {
        @Override
        public double quantile(double u) {
            return u < 0.3 ? 2 * u : 0.6 + (u - 0.3) / 4;
        }

        @Override
        public double upperQuantile(double q) {
            return quantile(1 - q);
        }

        @Override
        public boolean slow() {
            return true;
        }
    }

    @Override
    protected Backend backend() {
        return Backends.vector();
    }

    @Test
    void runsAtTheWidthAskedFor() {
        assertThat(backend().device()).contains(System.getProperty("revbound.vectorBits", "") + "-bit");
    }

    @Test
    void agreesWithReferenceOnGeneralValues() {
        Goods goods = new Goods.General(
                List.of(new Weibull(0.8), new Kinked(), new Marginal.Uniform(0, 1), new Marginal.Exponential(2)),
                false);
        for (Offer offer : List.of(
                KernelCases.bundle(4),
                new Offer.Separate(Goods.filled(4, 0.5)),
                KernelCases.menu(4, 9),
                KernelCases.bySize(4))) {
            agreesWithReference(new Kernel.Revenue(goods, offer, false), SOBOL, 0, 1000);
        }
        agreesWithReference(new Kernel.Diagonal(goods, KernelCases.bundle(4)), SOBOL, 0, 1000);
    }

    /** One figure for all widths, before and after the JIT has compiled the loops. Stored batches rely on it. */
    @Test
    void bitsDependOnNeitherWidthNorWarmth() {
        for (int round = 0; round < 3; round++) {
            BigDecimal total = BigDecimal.ZERO;
            for (KernelCases.Case test : KernelCases.paper(17).toList()) {
                try (Backend.Session session = backend().open(test.kernel(), SOBOL)) {
                    total = total.add(sum(session.workers(1).getFirst(), 0, 0, 1 << 17));
                }
            }
            assertThat(total.toPlainString()).isEqualTo("5181074.789974141944725261055282317101955413818359375");
        }
    }
}
