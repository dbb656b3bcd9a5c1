package org.revbound.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.law.Law;

/** Finds out whether discrete buyers miss a tie by so little that rounding in the menu may have broken it. */
final class NearTies {
    /** As a share of the prices: the rounding of single precision, and of numbers printed to five and to four digits. */
    private static final double[] TOLERANCES = {5e-7, 5e-6, 5e-5};

    /** A smaller share of the revenue is not worth a warning. */
    private static final double LEAST_GAIN = 1e-4;

    /** Values that lie densely gain up to so many times the tolerance, without any tie. */
    private static final double DENSE = 50;

    /** Fewer buyers of a sample may be chance. */
    private static final int LEAST_BUYERS = 3;

    private NearTies() {}

    static List<String> warnings(Goods goods, Offer offer) {
        if (!goods.hasAtoms()) {
            return List.of();
        }
        double most = goods.laws().stream().mapToDouble(Law::high).sum();
        double scale = Arrays.stream(offer.prices())
                .filter(price -> price <= 1.001 * most)
                .max()
                .orElse(0);
        Purchases strict = Purchases.of(goods, offer, 0);
        Optional<Exact> exact = Buyers.revenue(goods, strict);
        List<double[]> sample = exact.isPresent() ? List.of() : Buyers.sample(goods, 4 * strict.cost());
        double[] paid = sample.stream().mapToDouble(strict::payment).toArray();
        double revenue =
                exact.map(Exact::value).orElse(Arrays.stream(paid).average().orElse(0));
        List<String> warnings = List.of();
        double gained = 0;
        for (int i = 0; i < TOLERANCES.length && scale > 1e-100; i++) {
            String tolerance = "1e" + Math.round(Math.log10(TOLERANCES[i] * scale));
            Purchases lenient = Purchases.of(goods, offer, Double.parseDouble(tolerance));
            double[] gains = IntStream.range(0, paid.length)
                    .mapToDouble(b -> lenient.payment(sample.get(b)) - paid[b])
                    .filter(gain -> gain > 0)
                    .toArray();
            double gain = exact.isPresent()
                    ? Buyers.revenue(goods, lenient).orElseThrow().value() - revenue
                    : gains.length < LEAST_BUYERS ? 0 : Arrays.stream(gains).sum() / paid.length;
            if (gain - gained > Math.max(LEAST_GAIN * Math.abs(revenue), DENSE * Double.parseDouble(tolerance))) {
                gained = gain;
                warnings = List.of(String.format(
                        Locale.ROOT,
                        "warning: near-ties decide this revenue. Some buyers are within %s of paying more, as when rounding has broken a solver's ties;"
                                + " with --tie-tolerance %s it is about %.4g rather than %.4g",
                        tolerance,
                        tolerance,
                        revenue + gain,
                        revenue));
            }
        }
        return warnings;
    }
}
