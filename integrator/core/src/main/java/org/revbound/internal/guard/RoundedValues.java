package org.revbound.internal.guard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.Norm;
import org.revbound.Mechanism;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.points.DigitalSequence;
import org.revbound.internal.kernels.points.PointCursor;
import org.revbound.internal.kernels.points.Points;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.law.Term;

/**
 * The guard against rounding in the values. A double cannot tell apart values that crowd at the top of their range, nor those of a
 * law far narrower than its size. Where a price falls among such values, rounding decides sales.
 */
public final class RoundedValues implements Guard {
    /** The relative error of a value, from a fitted table or from adding up many. */
    private static final double ERROR = 4e-14;

    private static final int SAMPLE_COORDINATES = 1 << 16;

    /** How a buyer would choose, if ties were given this discount. */
    public interface Buyer {
        Mechanism.Function withDiscount(double discount);
    }

    private final Goods goods;
    private final Offer offer;
    private final Buyer buyer;
    private final Lazy<List<Term>> terms;
    private final Lazy<Double> doubt = new Lazy<>(this::sampleDoubt);
    private final Lazy<Double> spread = new Lazy<>(this::spreadOfWorth);

    public RoundedValues(Goods goods, Offer offer, Buyer buyer) {
        this.goods = goods;
        this.offer = offer;
        this.buyer = buyer;
        this.terms = new Lazy<>(() -> Term.of(
                        goods.laws(),
                        offer instanceof Offer.Single single ? single.allocation() : Goods.filled(goods.count(), 1))
                .stream()
                .filter(term -> !term.law().discrete())
                .toList());
    }

    @Override
    public double unseen(Sample sample) {
        return 0;
    }

    /** The doubt, or for one option what moving its price by rounding would change, if that is more. */
    @Override
    public double rounding(Sample sample) {
        double price = offer.largestStep();
        // Sums of uniform or exponential values from 0 are never narrow enough for that to show.
        boolean wide = !(goods instanceof Goods.General)
                && (goods instanceof Goods.Exponential
                        || Arrays.stream(((Goods.Uniform) goods).low()).allMatch(low -> low == 0));
        if (wide || !(offer instanceof Offer.Single) || terms.get().isEmpty()) {
            return wide ? 0 : doubt.get();
        }
        double rarer = Math.clamp(Math.min(sample.mean(), price - sample.mean()), 0, price);
        return Math.max(doubt.get(), rarer * Math.min(4 * ERROR * price / spread.get(), 1e-3));
    }

    @Override
    public Optional<String> distrust(Sample sample) {
        return rounding(sample) > 0 && decidesSales()
                ? Optional.of("rounding in the values decides whether some buyers pay, which is worth about "
                        + Numbers.rounded(doubt.get(), 2) + "; move the price a little")
                : Optional.empty();
    }

    public boolean decidesSales() {
        return doubt.get() > 0;
    }

    private double spreadOfWorth() {
        double[] spreads = terms.get().stream()
                .mapToDouble(term -> term.spread() * Math.sqrt(term.count()))
                .toArray();
        return Math.max(Norm.L2.of(spreads), Double.MIN_NORMAL);
    }

    /** The mean change in the payment between rounding every value down and rounding it up. */
    private double sampleDoubt() {
        double discount = offer instanceof Offer.Separate ? 1 : goods.tieDiscount(offer);
        double window = Math.max(ERROR, 1 - discount);
        if (terms.get().stream().noneMatch(term -> crowded(term.law(), window))) {
            return 0;
        }
        // The discount is meant for ties between discrete values alone, so the lower reading goes almost without.
        Mechanism.Function down = buyer.withDiscount(
                goods.hasAtoms() && (discount < 1 || offer instanceof Offer.Separate) ? 1 - ERROR / 8 : 1);
        Mechanism.Function up = buyer.withDiscount(goods.tieDiscount(offer));
        int m = goods.count();
        int points = Math.clamp(Integer.highestOneBit(SAMPLE_COORDINATES / m), 16, 2048);
        PointCursor cursor = new PointCursor(DigitalSequence.of(new Points(Points.Kind.SOBOL, 0), -2, m, 12), 0);
        double[] u = new double[m];
        double[] lower = new double[m];
        double[] upper = new double[m];
        double change = 0;
        for (int i = 0; i < points; i++) {
            Cancellation.check();
            cursor.next(u);
            for (int j = 0; j < m; j++) {
                Law law = goods.law(j);
                double value = law.quantile(u[j]);
                lower[j] = law.discrete() ? value : Math.max(value * (1 - ERROR), law.low());
                upper[j] = law.discrete() ? value : value * (1 + ERROR);
            }
            change += Math.abs(up.outcome(upper, u) - down.outcome(lower, u));
        }
        return change / points;
    }

    /** Whether a share of the buyers that could matter lies within {@code window} of the top, or of the mean. */
    private boolean crowded(Law law, double window) {
        double reach = window * (offer instanceof Offer.Separate ? 0 : offer.largestStep());
        boolean atTop = Double.isFinite(law.high()) && law.survival(law.high() * (1 - window) - reach) > 1e-6;
        double mean = Math.min(law.mean(), Numbers.LARGEST);
        return atTop || law.survival(mean * (1 - window) - reach) - law.survival(mean * (1 + window) + reach) > 1e-6;
    }
}
