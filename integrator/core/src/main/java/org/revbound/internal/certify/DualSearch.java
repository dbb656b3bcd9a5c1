package org.revbound.internal.certify;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.Certificate;
import org.revbound.Dual;
import org.revbound.InputException;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.law.ExponentialLaw;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.law.UniformLaw;
import org.revbound.internal.model.NamedGoods;

/** Tests the dual constraints at probes, in terms of {@code r_j = z_j / f}. The goods are uniform or exponential. */
public final class DualSearch {
    /** A probe costs 4m evaluations of m functions. */
    public static final int MAX_GOODS = 5000;

    static final String NON_NEGATIVE = "nonNegative";
    static final String LOWER = "lowerBoundary";
    static final String UPPER = "upperBoundary";
    static final String DIVERGENCE = "divergence";
    static final String CONTINUITY = "continuity";

    /** The step of a difference quotient, relative to the good's scale. */
    private static final double STEP = 0x1p-22;

    private final List<Law> laws;
    private final String name;
    private final Dual.Function dual;
    private final int m;
    private final double[] low;
    private final double[] high;
    private final double[] rate;
    private final double[] scale;

    public DualSearch(List<Law> laws, String name, Dual.Function dual) {
        this.laws = laws;
        this.name = name;
        this.dual = dual;
        this.m = laws.size();
        this.low = laws.stream().mapToDouble(law -> law.quantile(0)).toArray();
        this.high = laws.stream().mapToDouble(law -> law.upperQuantile(0)).toArray();
        this.rate = laws.stream()
                .mapToDouble(law -> law instanceof ExponentialLaw(double lambda) ? lambda : 0)
                .toArray();
        this.scale = IntStream.range(0, m)
                .mapToDouble(j -> rate[j] > 0 ? 1 / rate[j] : high[j] - low[j])
                .toArray();
    }

    /** Refuses goods that the search cannot take. */
    public static void check(NamedGoods goods) {
        if (goods.laws().stream().anyMatch(law -> !(law instanceof UniformLaw || law instanceof ExponentialLaw))) {
            throw new InputException("a dual can be certified only for uniform and exponential goods, not " + goods
                    + "; --dual score and --formula take any continuous ones");
        }
        Numbers.inRange("to certify a dual, m", goods.m(), 1, MAX_GOODS);
    }

    public Certificate run(Certificate.Search search) {
        int points = (int) Math.max(12, search.effort() * Math.clamp(1.5e8 / ((double) m * m), 48, 6000));
        Findings findings = Probes.inParallel(
                search,
                0,
                points,
                (index, random, found) -> checkPoint(Probes.values(laws, Probes.point(index, m, random)), found));
        int lines = (int) Math.max(12, search.effort() * Math.max(1000, m));
        findings.and(Probes.inParallel(
                search,
                1,
                lines,
                (index, random, found) -> checkLine(
                        Probes.values(laws, Probes.point(random.nextInt(1 << 20), m, random)),
                        index % m,
                        random,
                        found)));
        for (int round = 0; round < 4; round++) {
            double[] worst = findings.worstPoint(DIVERGENCE);
            double[] u = IntStream.range(0, m)
                    .mapToDouble(j -> rate[j] > 0 ? -Math.expm1(-rate[j] * worst[j]) : (worst[j] - low[j]) / scale[j])
                    .toArray();
            findings.and(Probes.inParallel(
                    search,
                    2 + round,
                    points / 24,
                    (_, random, found) -> checkPoint(Probes.values(laws, Probes.near(u, random)), found)));
        }
        return findings.certificate(List.of(NON_NEGATIVE, LOWER, UPPER, DIVERGENCE, CONTINUITY), points + lines);
    }

    /**
     * Condition (10) reads {@code sum (dr_j/dx_j - lambda_j r_j) <= m + 1 - w}. Each derivative is the smaller of its two
     * one-sided quotients, so a step across a kink cannot fake a violation.
     */
    private void checkPoint(double[] x, Findings findings) {
        Line line = new Line(x, findings);
        Sum divergence = Sum.create();
        double size = m + 1;
        for (int j = 0; j < m; j++) {
            double here = line.atPoint(j);
            double step = Math.max(STEP * scale[j], 4 * Math.ulp(x[j]));
            double after = Math.min(x[j] + step, high[j]);
            double before = Math.max(x[j] - step, low[j]);
            double slope = Math.min(
                    (line.at(j, after) - here) / (after - x[j]), (here - line.at(j, before)) / (x[j] - before));
            divergence.add(slope).add(rate[j] * (x[j] - here));
            size += Math.abs(slope) + Math.abs(here) / scale[j];
            findings.add(LOWER, low[j] - line.at(j, low[j]), 1e-9 * (low[j] + scale[j]), line.moved, j);
            if (rate[j] == 0) {
                findings.add(UPPER, line.at(j, high[j]) - high[j], 1e-9 * high[j], line.moved, j);
            }
        }
        findings.add(DIVERGENCE, m + 1 - divergence.getAsDouble(), 1e-7 * size, x, Findings.NO_GOOD);
    }

    private void checkLine(double[] x, int j, SplittableRandom random, Findings findings) {
        Line line = new Line(x, findings);
        double width = rate[j] > 0 ? scale[j] * Math.pow(4.0 * m + 16, random.nextDouble()) : scale[j];
        Jumps.search(
                value -> line.at(j, value),
                low[j],
                Math.min(low[j] + width, high[j]),
                1e-14 * scale[j],
                random,
                (rise, z) -> findings.add(CONTINUITY, -Math.abs(rise), 1e-6 * (scale[j] + Math.abs(z)), line.moved, j));
    }

    /** Evaluates the dual at a point, and with one coordinate of it moved. */
    private final class Line {
        final double[] moved;
        private final double[] x;
        private final double[] here = new double[m];
        private final double[] argument = new double[m];
        private final double[] z = new double[m];
        private final Findings findings;
        private int last;

        Line(double[] x, Findings findings) {
            this.x = x;
            this.moved = x.clone();
            this.findings = findings;
            dual.evaluate(x.clone(), here);
        }

        double atPoint(int j) {
            return checked(here[j], x, j);
        }

        double at(int j, double value) {
            moved[last] = x[last];
            moved[j] = value;
            last = j;
            System.arraycopy(moved, 0, argument, 0, m);
            z[j] = 0;
            dual.evaluate(argument, z);
            return checked(z[j], moved, j);
        }

        private double checked(double value, double[] point, int j) {
            if (!Double.isFinite(value)) {
                throw UserFunction.notFinite("z_" + (j + 1) + " of the dual " + name, value, point);
            }
            findings.add(NON_NEGATIVE, value, 1e-9 * scale[j], point, j);
            return value;
        }
    }
}
