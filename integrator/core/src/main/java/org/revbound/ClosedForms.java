package org.revbound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.revbound.internal.exact.BundleLaw;
import org.revbound.internal.exact.ExponentialBound;
import org.revbound.internal.kernels.Goods;

/** The closed forms for given values. One that does not exist for them is empty. Nothing is sampled. */
public final class ClosedForms {
    private final Values values;
    private final Optional<ExponentialBound> exponential;
    private final OptionalDouble separateRevenue;
    private final OptionalDouble bundlePrice;
    private final OptionalDouble bundleRevenue;

    private ClosedForms(Values values) {
        this.values = values;
        this.exponential = values.goods() instanceof Goods.Exponential
                ? Optional.of(ExponentialBound.of(values.m()))
                : Optional.empty();
        boolean priced = Double.isFinite(values.surplus());
        this.separateRevenue = priced ? Mechanism.separate().offerTo(values).exact() : OptionalDouble.empty();
        Optional<BundleLaw> bundle =
                priced ? BundleLaw.of(values.laws(), values.goods(), Goods.filled(values.m(), 1)) : Optional.empty();
        this.bundlePrice = bundle.stream()
                .mapToDouble(law -> law.bestPrice().getAsDouble())
                .findFirst();
        this.bundleRevenue = bundle.stream()
                .mapToDouble(law -> law.revenue(bundlePrice.orElseThrow()))
                .findFirst();
    }

    public static ClosedForms of(Values values) {
        return new ClosedForms(values);
    }

    /** The bound of Theorem 4 or 5. The paper has none unless the values are identical U[0,b] or all exponential. */
    public OptionalDouble paperBound() {
        return Dual.paperBound(values);
    }

    /** The paper's bound where there is one, and the surplus otherwise. It may be infinite. */
    public double upperBound() {
        return paperBound().orElseGet(values::surplus);
    }

    /** SRev, (4). */
    public OptionalDouble separateRevenue() {
        return separateRevenue;
    }

    public OptionalDouble bundlePrice() {
        return bundlePrice;
    }

    /** BRev, (4). */
    public OptionalDouble bundleRevenue() {
        return bundleRevenue;
    }

    /** The root of (24), for exponential values. */
    public OptionalDouble gammaStar() {
        return exponential.stream().mapToDouble(ExponentialBound::gammaStar).findFirst();
    }

    /** {@code G(m)/m!}, from (25), for exponential values. */
    public OptionalDouble gOverFactorial() {
        return exponential.stream().mapToDouble(ExponentialBound::share).findFirst();
    }

    /** Theorem 6, for exponential values. */
    public OptionalDouble proportionalRevenue() {
        return exponential.isPresent()
                ? Mechanism.proportional().offerTo(values).exact()
                : OptionalDouble.empty();
    }

    /** The upper bound over SRev: (22) or (27). */
    public OptionalDouble separateRatio() {
        return ratio(separateRevenue);
    }

    /** The upper bound over BRev: (23) for uniform values. */
    public OptionalDouble bundleRatio() {
        return ratio(bundleRevenue);
    }

    /** The upper bound over Proportional's revenue: (29). */
    public OptionalDouble proportionalRatio() {
        return ratio(proportionalRevenue());
    }

    private OptionalDouble ratio(OptionalDouble revenue) {
        return revenue.stream().filter(r -> r > 0).map(r -> upperBound() / r).findFirst();
    }
}
