package org.revbound.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums a discrete good's virtual values from the top down, and keeps the highest total. A law of many values is taken in runs of close
 * neighbours, over which T is nearly a parabola. A run is opened only if the highest total might lie within it.
 */
final class AtomRuns implements Good.Gain {
    /** A law with fewer values is summed one by one. */
    private static final int MANY = 2000;

    private static final int LONGEST = 128;

    /** The most by which a run's logits differ, and the logarithms of its scores. That leaves about 1e-9 of its sum. */
    private static final double SPAN = 0.005;

    /** The jumps {@code [from, to)}. Its drain counts half at each of two scores, which have the mean and the variance of its own. */
    private record Run(
            int from, int to, double worth, double drain, double logLow, double logHigh, double low, double high) {}

    private final double top;
    private final double[] worths;
    private final double[] drains;
    private final double[] logScores;
    private final double[] scores;
    private final Run[] runs;
    private final double[] totalsAbove;

    /** {@code top} is the highest value's worth. The arrays have the others', each with the jump above it. */
    AtomRuns(double top, double[] worths, double[] drains, double[] logScores, double[] logits) {
        this.top = top;
        this.worths = worths;
        this.drains = drains;
        this.logScores = logScores;
        this.scores = Arrays.stream(logScores).map(Math::exp).toArray();
        List<Run> found = new ArrayList<>();
        for (int from = 0, to = 1; worths.length >= MANY && from < worths.length; to++) {
            if (to == worths.length
                    || to - from == LONGEST
                    || Math.max(logits[to] - logits[from], logScores[to] - logScores[from]) > SPAN) {
                found.add(run(from, to));
                from = to;
            }
        }
        this.runs = found.toArray(Run[]::new);
        this.totalsAbove = new double[runs.length];
    }

    /** 0 if the values are summed one by one. */
    int runCount() {
        return runs.length;
    }

    private Run run(int from, int to) {
        double drain = Arrays.stream(drains, from, to).sum() + Double.MIN_VALUE;
        double mean = logScores[from]
                + IntStream.range(from, to)
                        .mapToDouble(i -> drains[i] / drain * (logScores[i] - logScores[from]))
                        .sum();
        double spread = Math.sqrt(IntStream.range(from, to)
                .mapToDouble(i -> drains[i] / drain * Math.pow(logScores[i] - mean, 2))
                .sum());
        return new Run(
                from,
                to,
                Arrays.stream(worths, from, to).sum(),
                drain,
                mean - spread,
                mean + spread,
                Math.exp(mean - spread),
                Math.exp(mean + spread));
    }

    @Override
    public double given(Good.Rest rest) {
        if (runs.length == 0) {
            return highest(0, worths.length, top, rest);
        }
        double total = top;
        double best = top;
        for (int r = runs.length - 1; r >= 0; r--) {
            Run run = runs[r];
            totalsAbove[r] = total;
            total += run.worth
                    - run.drain * (rest.ratioAt(run.low, run.logLow) + rest.ratioAt(run.high, run.logHigh)) / 2;
            best = total > best ? total : best;
        }
        for (int r = 0; r < runs.length; r++) {
            if (totalsAbove[r] + runs[r].worth > best) {
                best = Math.max(best, highest(runs[r].from, runs[r].to, totalsAbove[r], rest));
            }
        }
        return best;
    }

    private double highest(int from, int to, double start, Good.Rest rest) {
        double total = start;
        double best = total;
        for (int i = to - 1; i >= from; i--) {
            total += worths[i] - drains[i] * rest.ratioAt(scores[i], logScores[i]);
            best = total > best ? total : best;
        }
        return best;
    }
}
