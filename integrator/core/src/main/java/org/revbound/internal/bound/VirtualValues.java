package org.revbound.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.revbound.Dual;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;

/** The virtual values {@code phi_j} of continuous goods at one point, before their positive parts are taken. */
public final class VirtualValues implements Dual.Function {
    private final List<Law> laws;
    private final List<Scores> scores;
    private final TailRatio ratio;

    /** A search moves one value at a time, so each thread keeps what it found for the others. */
    @SuppressWarnings("ThreadLocalUsage") // It belongs to these goods.
    private final ThreadLocal<Last> last;

    private record Last(double[] x, double[] scores, double[] drains) {}

    public VirtualValues(List<Law> laws, double[] shapes) {
        this.laws = laws;
        this.scores = Arrays.stream(shapes).mapToObj(Scores::of).toList();
        this.ratio = TailRatio.of(Sum.of(shapes).getAsDouble());
        this.last = ThreadLocal.withInitial(() -> new Last(
                Goods.filled(shapes.length, Double.NaN), new double[shapes.length], new double[shapes.length]));
    }

    @Override
    public void evaluate(double[] x, double[] phi) {
        Last known = last.get();
        double w = Double.MIN_NORMAL;
        for (int j = 0; j < x.length; j++) {
            if (x[j] != known.x[j]) {
                locate(j, x[j], known);
            }
            w += known.scores[j];
        }
        double t = ratio.at(w);
        for (int j = 0; j < x.length; j++) {
            phi[j] = x[j] - known.drains[j] * t;
        }
    }

    private void locate(int j, double x, Last known) {
        Law law = laws.get(j);
        double above = law.survival(x);
        double v = Math.log(law.cdf(x) / Math.max(above, 1e-300));
        known.x[j] = x;
        known.scores[j] = Math.exp(scores.get(j).logScore(v));
        known.drains[j] = above == 0 ? 0 : Math.min(above * scores.get(j).hazard(v) / law.density(x), 1e200);
    }
}
