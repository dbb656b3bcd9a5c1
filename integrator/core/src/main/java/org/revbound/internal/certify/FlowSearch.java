package org.revbound.internal.certify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.revbound.Certificate;
import org.revbound.Dual;
import org.revbound.InputException;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.fit.QuantileTable;
import org.revbound.internal.kernels.fit.Tables;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.Specs;
import org.revbound.internal.model.NamedGoods;

/**
 * Tests the conditions under which virtual values bound the revenue, from their values alone. In the goods' quantiles u, the flow
 * {@code v_j = (x_j - phi_j) f_j(x_j)} must be continuous along good j, may only enter through the faces, and has a divergence of -1 or more.
 * That is the paper's (8), (9) and (10) for {@code z = f phi}. Flows vary over many orders of magnitude, so margins are relative.
 */
public final class FlowSearch {
    /** The step of a difference quotient, relative to the distance from the nearer face. */
    private static final double STEP = 0x1p-16;

    /** The flow through a face is what remains of it at a share this much smaller. */
    private static final double APPROACH = 1e-4;

    /** With known slopes, a point's faces are tested for this many goods. */
    private static final int FACES_TESTED = 2;

    /** So many times all the goods are moved to a face together, and so many of them are then tested alone. */
    private static final int SWEEPS = 4;

    private static final int SUSPECTS = 3;

    /** The values of the dual that a point takes then, and that a line takes. */
    private static final int VALUES_OF_POINT = 12;

    private static final int VALUES_OF_LINE = 140;

    private final List<Range> ranges;
    private final Dual.Function virtualValues;
    private final int m;

    /** A typed dual, whose slopes are known. It must also not be negative. */
    private final @Nullable BoundFormula formula;

    /** A good's quantiles, and the least shares on either side at which rounding still tells its values apart. */
    private record Range(Law law, DoubleUnaryOperator quantile, double lowest, double highest) {
        static Range of(Law law) {
            return new Range(
                    law,
                    law.slow() ? QuantileTable.of(law)::quantile : law::quantile,
                    least(law, false),
                    least(law, true));
        }

        private static double least(Law law, boolean upper) {
            return DoubleStream.iterate(1e-12, share -> share < 0.02, share -> 10 * share)
                    .filter(share -> {
                        double x = upper ? law.upperQuantile(share) : law.quantile(share);
                        return x > 1e-280 && Math.ulp(x) * law.density(x) < 2e-8 * share;
                    })
                    .findFirst()
                    .orElseThrow(() -> new InputException("rounding merges too many of the values " + Specs.shown(law)
                            + " for their flow to be tested"));
        }

        double within(double u) {
            return Math.clamp(u, Math.max(lowest, Probes.MARGIN), 1 - Math.max(highest, Probes.MARGIN));
        }

        /** The share of the buyers between two values. */
        double between(double x, double y) {
            return law.cdf(x) < 0.5 ? law.cdf(y) - law.cdf(x) : law.survival(x) - law.survival(y);
        }
    }

    public FlowSearch(NamedGoods goods, Dual.Function virtualValues) {
        if (goods.goods().hasAtoms()) {
            throw new InputException("a flow needs a density, which discrete values lack");
        }
        this.m = (int) Numbers.inRange("to certify a dual, m", goods.m(), 1, DualSearch.MAX_GOODS);
        this.ranges = Tables.forEach(goods.laws(), Range::of);
        this.virtualValues = virtualValues;
        this.formula = null;
    }

    /** For {@code z = f phi}. The exact slopes make a point's cost linear in the number of goods, so there is no limit on that. */
    FlowSearch(NamedGoods goods, BoundFormula dual) {
        this.m = goods.m();
        this.ranges = Tables.forEach(goods.laws(), Range::of);
        this.virtualValues = dual.dual();
        this.formula = dual;
    }

    /** A search of a typed dual that takes about so many of its values. */
    Certificate run(Certificate.Search search, double values) {
        return run(search, (int) Math.max(values / 2 / VALUES_OF_POINT, Probes.KINDS), (int)
                Math.max(values / 2 / VALUES_OF_LINE, 1));
    }

    public Certificate run(Certificate.Search search) {
        int points = (int) Math.max(12, search.effort() * Math.clamp(3e7 / (m * (m + 500.0)), 21, 6000));
        int lines = (int) Math.max(12, search.effort() * Math.max(500, m));
        return run(search, points, lines);
    }

    private Certificate run(Certificate.Search search, int points, int lines) {
        return Probes.inParallel(
                        search,
                        0,
                        points,
                        (index, random, found) -> new Point(Probes.point(index, m, random), found).check(random))
                .and(Probes.inParallel(
                        search,
                        1,
                        lines,
                        (index, random, found) -> new Point(Probes.point(random.nextInt(1 << 20), m, random), found)
                                .checkLine(lines < m ? random.nextInt(m) : index % m, random)))
                .and(Probes.inParallel(
                        search,
                        2,
                        formula == null ? 0 : SWEEPS,
                        (index, random, found) ->
                                new Point(Probes.point(index, m, random), found).sweepFaces(index % 2 == 0)))
                .certificate(
                        List.of(
                                DualSearch.NON_NEGATIVE,
                                DualSearch.LOWER,
                                DualSearch.UPPER,
                                DualSearch.DIVERGENCE,
                                DualSearch.CONTINUITY),
                        points + lines);
    }

    private final class Point {
        private final double[] u = new double[m];
        private final double[] x = new double[m];
        private final double[] argument = new double[m];
        private final double[] phi = new double[m];
        private final Findings findings;

        Point(double[] probe, Findings findings) {
            this.findings = findings;
            Arrays.setAll(u, j -> ranges.get(j).within(probe[j]));
            Arrays.setAll(x, j -> value(j, u[j]));
        }

        private double value(int j, double quantile) {
            return ranges.get(j).quantile.applyAsDouble(quantile);
        }

        /** Good j's flow, with its value moved. */
        private double flow(int j, double value) {
            System.arraycopy(x, 0, argument, 0, m);
            argument[j] = value;
            virtualValues.evaluate(argument, phi);
            argument[j] = value;
            if (!Double.isFinite(phi[j])) {
                throw UserFunction.notFinite("the virtual value of good " + (j + 1), phi[j], argument);
            }
            return (value - phi[j]) * ranges.get(j).law.density(value);
        }

        void check(SplittableRandom random) {
            if (formula == null) {
                checkByDifferences();
                return;
            }
            checkSlopes(formula.slopes(x));
            random.ints(0, m).distinct().limit(Math.min(FACES_TESTED, m)).forEach(this::checkFaces);
        }

        /** Too many goods to test each alone: one value of the dual, with all of them at a face, shows whose outflow is largest. */
        void sweepFaces(boolean upper) {
            double[] corner = new double[m];
            Arrays.setAll(corner, j -> value(j, upper ? 1 - ranges.get(j).highest : ranges.get(j).lowest));
            double[] atCorner = new double[m];
            virtualValues.evaluate(corner, atCorner);
            double[] outflow = new double[m];
            Arrays.setAll(
                    outflow,
                    j -> (upper ? 1 : -1)
                            * (corner[j] - atCorner[j])
                            * ranges.get(j).law.density(corner[j]));
            IntStream.range(0, m)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -outflow[j]))
                    .limit(SUSPECTS)
                    .forEach(this::checkFaces);
        }

        /** The flow's derivative is {@code 1 - phi' + (x - phi) f'/f}. */
        private void checkSlopes(BoundFormula.Slopes slopes) {
            Sum divergence = Sum.create();
            double size = 1;
            int least = 0;
            for (int j = 0; j < m; j++) {
                double fromDensity = (x[j] - slopes.values()[j]) * slopes.logDensity()[j];
                divergence.add(1).add(-slopes.own()[j]).add(fromDensity);
                size += 1 + Math.abs(slopes.own()[j]) + Math.abs(fromDensity);
                least = slopes.values()[j] < slopes.values()[least] ? j : least;
            }
            note(DualSearch.DIVERGENCE, (1 + divergence.getAsDouble()) / size, 1e-7, x, Findings.NO_GOOD);
            findings.add(DualSearch.NON_NEGATIVE, slopes.values()[least], 1e-9 * x[least], x, least);
        }

        private void checkFaces(int j) {
            checkFace(DualSearch.LOWER, j, ranges.get(j).lowest, 1);
            checkFace(DualSearch.UPPER, j, ranges.get(j).highest, -1);
        }

        /** Each derivative is the larger of its two one-sided quotients, so a step across a kink cannot fake a violation. */
        private void checkByDifferences() {
            Sum divergence = Sum.create();
            double size = 1;
            double rounding = 0;
            for (int j = 0; j < m; j++) {
                Range range = ranges.get(j);
                double step = STEP * Math.min(u[j], 1 - u[j]);
                double before = value(j, u[j] - step);
                double after = value(j, u[j] + step);
                double here = flow(j, x[j]);
                double slope = Math.max(
                        (flow(j, after) - here) / range.between(x[j], after),
                        (here - flow(j, before)) / range.between(before, x[j]));
                divergence.add(slope);
                size += Math.abs(slope);
                rounding += (8 * Math.ulp(x[j]) * range.law.density(x[j]) + 1e-11 * Math.abs(here)) / step;
                checkFaces(j);
            }
            note(
                    DualSearch.DIVERGENCE,
                    (1 + divergence.getAsDouble()) / size,
                    1e-7 + rounding / size,
                    x,
                    Findings.NO_GOOD);
        }

        /** An outflow must die away towards the face. {@code inwards} is the sign of a flow that enters. */
        private void checkFace(String condition, int j, double share, int inwards) {
            if (inwards * flow(j, value(j, inwards > 0 ? share : 1 - share)) >= 0 || share > APPROACH / 10) {
                findings.add(condition, 0, 0, argument, j);
                return;
            }
            double far = Math.abs(flow(j, value(j, inwards > 0 ? share / APPROACH : 1 - share / APPROACH)));
            double near = inwards * flow(j, value(j, inwards > 0 ? share : 1 - share));
            note(condition, near / (1 + far), (100 * APPROACH * far + 1e-9) / (1 + far), argument, j);
        }

        /** The allowances differ from point to point, so a margin within its own counts as 0. */
        private void note(String condition, double margin, double allowance, double[] point, int good) {
            findings.add(condition, margin < -allowance ? margin : Math.max(margin, 0), 0, point, good);
        }

        void checkLine(int j, SplittableRandom random) {
            Range range = ranges.get(j);
            Jumps.search(
                    quantile -> flow(j, value(j, quantile)),
                    range.within(1e-4),
                    range.within(1 - 1e-4),
                    1e-14,
                    random,
                    (rise, flow) ->
                            note(DualSearch.CONTINUITY, -Math.abs(rise) / (1 + Math.abs(flow)), 1e-6, argument, j));
        }
    }
}
