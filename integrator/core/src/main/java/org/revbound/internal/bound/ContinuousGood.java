package org.revbound.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.revbound.internal.kernels.law.Law;

/**
 * A continuous good, as its revenue curve {@code p(v)}: the value times the share S of the buyers above it. That stays small however
 * heavy the tail is. With {@code u = 1 - S}, the virtual value times the density of v is
 * {@code p u - (p' + p u) T(K, g + R) / T(k,g)}.
 */
final class ContinuousGood implements Good {
    /** The buyers below this span are 1e-14 of all, and have the lowest values. */
    private static final int FIRST_SPAN = -5;

    private static final int LAST_SPAN = 30;

    /** Values could overflow past this logit, so the tail goes on as a power law from there. */
    private static final double FARTHEST = 256;

    /** Relative to the best revenue, which the bound is never below. */
    private static final double TOLERANCE = 3e-8;

    private final Law law;
    private final List<Panel> panels = new ArrayList<>();
    private final double best;
    private final double error;
    private final double spread;

    ContinuousGood(Law law) {
        this.law = law;
        this.best =
                DoubleStream.of(-4, 0, 2, 5, 12, 25).map(this::revenue).max().orElseThrow();
        Curve curve = new Curve(this::revenue, this::fits);
        double missing = law.mean();
        for (int span = FIRST_SPAN; span <= LAST_SPAN; span++) {
            for (Panel panel : curve.span(span)) {
                panels.add(panel);
                missing -= moment(panel, u -> u);
            }
            double end = Curve.start(span + 1);
            if (end >= 32 && revenue(end) * end <= 1e-10 * best && (missing <= 1e-7 * best || end >= FARTHEST)) {
                break;
            }
        }
        // No buyer's virtual value exceeds the value, so what the curve lacks of the mean covers the buyers beyond it.
        this.error = Math.abs(missing) + 2 * TOLERANCE * best;
        this.spread = panels.stream()
                .mapToDouble(panel -> moment(panel, u -> u * (2 * u - 1)))
                .sum();
    }

    private boolean fits(Panel panel) {
        return panel.error() <= TOLERANCE * Math.max(best, panel.series()[0]);
    }

    private double revenue(double v) {
        if (v > FARTHEST) {
            double last = revenue(FARTHEST);
            return last == 0 ? 0 : last * Math.pow(Math.min(last / revenue(FARTHEST / 2), 1), 2 * (v / FARTHEST - 1));
        }
        return Curve.above(v) * (v > 0 ? law.upperQuantile(Curve.above(v)) : law.quantile(Curve.above(-v)));
    }

    private static double moment(Panel panel, DoubleUnaryOperator weight) {
        return Panel.of(v -> panel.at(v) * weight.applyAsDouble(Curve.above(-v)), panel.from(), panel.to())
                .integral();
    }

    @Override
    public Gain gain(Scores scores, Rule rule, int level) {
        Thresholds nodes = new Thresholds(panels.size() << level, rule, Math.scalb(1e-10 * best, -level));
        int at = 0;
        for (Panel panel : panels) {
            Panel slope = panel.derivative();
            double width = Math.scalb(panel.to() - panel.from(), -level);
            for (int part = 0; part < 1 << level; part++) {
                for (int i = 0; i < Panel.NODES; i++) {
                    double v = Panel.node(panel.from() + part * width, panel.from() + (part + 1) * width, i);
                    double worth = panel.at(v) * Curve.above(-v);
                    nodes.set(
                            at++,
                            scores.logScore(v),
                            worth * width / 2,
                            Math.max(slope.at(v) + worth, 0) * scores.hazard(v) * width / 2);
                }
            }
        }
        return nodes;
    }

    @Override
    public boolean exact() {
        return false;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double spread() {
        return spread;
    }

    @Override
    public Good rough() {
        return this;
    }
}
