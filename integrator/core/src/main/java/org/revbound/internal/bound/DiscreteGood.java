package org.revbound.internal.bound;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.support.Lazy;

/** A discrete good. Each value pays for the jump to the next, and thresholds lie between values. */
final class DiscreteGood implements Good {
    /** A rough good merges the values within each such step of the logit. */
    private static final double ROUGH_STEP = 0.2;

    private static final int FEW = 64;

    private final double[] values;
    private final double[] chances;

    /** The share of the buyers above each value but the last, and its logit. */
    private final double[] above;

    private final double[] logits;
    private final Lazy<Good> rough = new Lazy<>(this::merged);

    DiscreteGood(double[] values, double[] chances) {
        this.values = values;
        this.chances = chances;
        this.above = new double[values.length - 1];
        this.logits = new double[above.length];
        Sum tail = Sum.create();
        for (int i = above.length - 1; i >= 0; i--) {
            above[i] = tail.add(chances[i + 1]).getAsDouble();
        }
        Sum below = Sum.create();
        for (int i = 0; i < above.length; i++) {
            logits[i] = Math.log(below.add(chances[i]).getAsDouble()) - Math.log(above[i]);
        }
    }

    @Override
    public Gain gain(Scores scores, Rule rule, int level) {
        double[] logScores = new double[above.length];
        double[] worths = new double[above.length];
        double[] drains = new double[above.length];
        for (int i = 0; i < above.length; i++) {
            logScores[i] = scores.logScore(logits[i]);
            worths[i] = values[i] * chances[i];
            drains[i] = (values[i + 1] - values[i]) * above[i] * scores.hazard(logits[i]);
        }
        return new AtomRuns(values[above.length] * chances[above.length], worths, drains, logScores, logits);
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public double spread() {
        return IntStream.range(0, above.length)
                .mapToDouble(i -> (values[i + 1] - values[i]) * above[i] * (1 - above[i]))
                .sum();
    }

    @Override
    public Good rough() {
        return values.length <= FEW ? this : rough.get();
    }

    private Good merged() {
        DoubleStream.Builder means = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        double worth = 0;
        double share = 0;
        double last = -10;
        for (int i = 0; i < values.length; i++) {
            worth += values[i] * chances[i];
            share += chances[i];
            if (i == above.length || logits[i] > last + ROUGH_STEP) {
                means.add(worth / share);
                shares.add(share);
                worth = 0;
                share = 0;
                last = i == above.length ? last : logits[i];
            }
        }
        return new DiscreteGood(means.build().toArray(), shares.build().toArray());
    }
}
