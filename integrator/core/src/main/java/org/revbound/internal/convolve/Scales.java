package org.revbound.internal.convolve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.law.Term;

/**
 * How far goods stray from their medians, on a ladder of distances that double. Unlike a variance, that tells the scale of the sum's bulk
 * apart from those of its rare large values.
 *
 * @param spread about the standard deviation of the sum's bulk
 */
record Scales(double spread, List<Rung> rungs) {
    /** How many goods are expected to lie at least {@code distance} above their medians, and how many more than that below. */
    record Rung(double distance, double above, double below) {
        double straying() {
            return above + below;
        }
    }

    /** The ladder starts this far below the sum of the medians, where a distance no longer matters to a price. */
    private static final double FINEST = 0x1p-30;

    /** The medians may be 0, so the ladder also keeps within these multiples of the sum's mean. */
    private static final double LEAST = 0x1p-80;

    private static final double MOST = 0x1p26;

    /** The ladder ends where so few goods stray. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The bulk ends at the first distance whose square is over six times the variance of the values cut off there. */
    private static final double BULK = 1.0 / 6;

    /** The terms' means are finite, and add up to {@code mean}, which is positive. */
    static Scales of(List<Term> terms, double mean) {
        double[] medians =
                terms.stream().mapToDouble(term -> term.law().quantile(0.5)).toArray();
        double centre = 0;
        for (int j = 0; j < medians.length; j++) {
            centre += terms.get(j).count() * terms.get(j).weight() * medians[j];
        }
        List<Rung> rungs = new ArrayList<>();
        double spread = 0;
        // The variance of the values cut off at the distance, over the distance's square.
        double variance = 0;
        for (double distance = Math.max(FINEST * centre, LEAST * mean); distance < MOST * mean; distance *= 2) {
            Rung rung = rung(terms, medians, distance);
            rungs.add(rung);
            double straying = rung.straying();
            variance = rungs.size() == 1 ? straying : (variance + 3 * straying) / 4;
            if (spread == 0 && variance < BULK) {
                spread = distance / 2;
            }
            if (spread > 0 && straying < NEGLIGIBLE) {
                break;
            }
        }
        return new Scales(spread, rungs);
    }

    /** The rungs at which some values lie: at the rung's distance from their medians, or at up to twice that. */
    List<Rung> occupied() {
        return IntStream.range(1, rungs.size())
                .filter(i -> rungs.get(i).straying() < rungs.get(i - 1).straying())
                .mapToObj(i -> rungs.get(i - 1))
                .toList();
    }

    private static Rung rung(List<Term> terms, double[] medians, double distance) {
        Cancellation.check();
        double above = 0;
        double below = 0;
        for (int j = 0; j < medians.length; j++) {
            Term term = terms.get(j);
            Law law = term.law();
            above += term.count() * law.survival(medians[j] + distance / term.weight());
            below += term.count() * law.cdf(medians[j] - distance / term.weight());
        }
        return new Rung(distance, above, below);
    }
}
