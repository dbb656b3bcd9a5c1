package org.revbound.internal.convolve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.law.Term;

/** Convolves continuous laws, each less its lowest value, into one {@link OddsTable}. */
final class ContinuousSum {
    /** The relative error that all the tables together aim at. */
    private static final double WHOLE_ERROR = 1e-7;

    private static final double FINEST = 1e-13;

    /** The work after which the sum is given up: about five seconds, and more for each distinct term. */
    private static final long QUADRATURES = 2_000_000;

    private static final long QUADRATURES_PER_TERM = 10_000;

    private final int terms;
    private long quadraturesLeft;

    private ContinuousSum(int terms, long quadratures) {
        this.terms = terms;
        this.quadraturesLeft = quadratures;
    }

    static OddsTable of(List<Term> terms) {
        return of(terms, QUADRATURES + QUADRATURES_PER_TERM * terms.size());
    }

    /** Narrow terms come first. Their sum then smooths the kinks of each wider one as it is added. */
    static OddsTable of(List<Term> terms, long quadratures) {
        ContinuousSum sum = new ContinuousSum(terms.size(), quadratures);
        Map<Term, Double> spreads =
                terms.stream().collect(Collectors.toMap(term -> term, term -> term.spread() * Math.sqrt(term.count())));
        return terms.stream()
                .sorted(Comparator.comparing(spreads::get))
                .map(term -> Doubling.sum(sum.table(term), term.count(), sum::add))
                .reduce((a, b) -> sum.add(a, b, 1))
                .orElseThrow();
    }

    /** For a table that is used {@code copies} times in a sum of so many terms. */
    static double tolerance(int copies, int terms) {
        return Math.clamp(WHOLE_ERROR / (4.0 * copies * terms), FINEST, Math.max(1e-11, 1e-13 * terms));
    }

    /** One good. Measured from an end that its law cannot reflect, a value is only as precise as that end's last digit. */
    private OddsTable table(Term term) {
        Law law = term.law();
        double weight = term.weight();
        Optional<Law> fromTop = law.reflected();
        Optional<Law> fromBottom = law.low() == 0 ? Optional.of(law) : fromTop.flatMap(Law::reflected);
        double width = law.high() - law.low();
        double blur = 2
                * ((fromBottom.isEmpty() ? Math.ulp(law.low()) : 0)
                        + (fromTop.isEmpty() && Double.isFinite(width) ? Math.ulp(law.high()) : 0));
        Axis axis = new Axis(weight * width, weight * Math.max(law.quantile(0.5) - law.low(), 1e-200));
        DoubleUnaryOperator logOdds = t -> {
            double x = axis.value(t) / weight;
            double y = axis.belowTop(t) / weight;
            if (y < x && fromTop.isPresent()) {
                return Math.log(fromTop.get().survival(y) / fromTop.get().cdf(y));
            }
            Law shifted = fromBottom.orElse(law);
            double at = fromBottom.isPresent() ? x : law.low() + x;
            return Math.log(shifted.cdf(at) / shifted.survival(at));
        };
        return new OddsFit(
                        axis,
                        logOdds,
                        OddsFit.Source.LIBRARY,
                        new Accuracy(0, 0, weight * blur),
                        tolerance(term.count(), terms))
                .between(axis.first(), axis.last());
    }

    private OddsTable add(OddsTable a, OddsTable b, int copies) {
        double tolerance = tolerance(copies, terms);
        double typical = a.typical() + b.typical();
        Axis axis = new Axis(a.axis().width() + b.axis().width(), typical);

        DoubleUnaryOperator logOdds =
                t -> { // Only the smaller tail is precise, so the other is computed if the guess was wrong.
                    PairIntegral.Tail guess =
                            axis.value(t) > typical ? PairIntegral.Tail.UPPER : PairIntegral.Tail.LOWER;
                    double chance =
                            chance(new PairIntegral(a, b, axis.value(t), axis.belowTop(t), guess), tolerance / 8);
                    if (chance > 0.8) {
                        guess = guess == PairIntegral.Tail.UPPER ? PairIntegral.Tail.LOWER : PairIntegral.Tail.UPPER;
                        chance = chance(new PairIntegral(a, b, axis.value(t), axis.belowTop(t), guess), tolerance / 8);
                    }
                    return Math.log(chance / (1 - chance)) * (guess == PairIntegral.Tail.LOWER ? 1 : -1);
                };
        return new OddsFit(
                        axis, logOdds, OddsFit.Source.CONVOLUTION, a.accuracy().and(b.accuracy()), tolerance)
                .between(sumAt(axis, a, a.start(), b, b.start()), sumAt(axis, a, a.end(), b, b.end()));
    }

    private double chance(PairIntegral integral, double tolerance) {
        double chance = integral.chance(tolerance);
        quadraturesLeft -= integral.quadratures() + 1;
        if (quadraturesLeft < 0) {
            throw new OutOfReach("too much work");
        }
        return Math.max(chance, 0);
    }

    private static double sumAt(Axis axis, OddsTable a, double onA, OddsTable b, double onB) {
        return axis.at(
                a.axis().value(onA) + b.axis().value(onB),
                a.axis().belowTop(onA) + b.axis().belowTop(onB));
    }
}
