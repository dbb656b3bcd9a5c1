package org.revbound.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.revbound.internal.convolve.ConvolvedSum;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.law.Law;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.law.Term;

/**
 * What one option earns at each price: from a formula where there is one, and otherwise by convolution.
 *
 * @param revenue empty at a price where too few digits are known
 */
public record BundleLaw(DoubleFunction<Optional<Exact>> revenue, DoubleSupplier bestPrice) {
    /** A figure with a larger relative error than this is not given. */
    private static final double MOST_ERROR = 0.01;

    /** Floating-point arithmetic leaves less than this relative error in an exact sum. */
    private static final double EXACT_ERROR = 1e-7;

    /** The law of the weighted sum of the values; empty where it cannot be had. */
    public static Optional<BundleLaw> of(List<Law> laws, Goods goods, double[] weights) {
        return byFormula(laws, goods, weights)
                .or(() -> ConvolvedSum.of(Term.of(laws, weights)).map(BundleLaw::of));
    }

    /** The best price, if the revenue there is known well enough to say that it is. */
    public OptionalDouble provenBestPrice() {
        double price = bestPrice.getAsDouble();
        return revenue.apply(price).isPresent() ? OptionalDouble.of(price) : OptionalDouble.empty();
    }

    /** For discrete goods whose figure is not exact or is missing, a note that states the limits. */
    public static Optional<String> limitsNote(List<Law> laws, Optional<Exact> revenue) {
        boolean exact = revenue.filter(figure -> figure.error() <= EXACT_ERROR * figure.value())
                .isPresent();
        return exact || !laws.stream().allMatch(Law::discrete)
                ? Optional.empty()
                : Optional.of("the bundle's figure is not exact, since its values had to be rounded; "
                        + ConvolvedSum.EXACT_LIMITS);
    }

    /** The chance that one good sells at a price. A discrete value that meets the price but for rounding does. */
    public static double saleChance(Law law, double price) {
        return law.survival(law.discrete() ? Goods.TIE_DISCOUNT * price : price);
    }

    private static Optional<BundleLaw> byFormula(List<Law> laws, Goods goods, double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(j -> weights[j] > 0).toArray();
        if (used.length == 0) {
            return Optional.of(formula(price -> price > 0 ? 0 : 1, () -> 0));
        }
        if (used.length == 1) {
            Law law = laws.get(used[0]);
            double weight = weights[used[0]];
            return Optional.of(formula(
                    price -> saleChance(law, price / weight),
                    () -> weight * law.bestPrice().orElseThrow()));
        }
        return switch (goods) {
            case Goods.Uniform uniform ->
                uniform(
                        Sum.ofProducts(weights, uniform.low()).getAsDouble(),
                        Arrays.stream(used)
                                .mapToDouble(j -> weights[j] * uniform.width(j))
                                .toArray());
            case Goods.Exponential exponential
            when exponential.proportional(weights) -> {
                double mean = weights[0] / exponential.rates()[0];
                yield Optional.of(formula(
                        price -> RegularizedGamma.Q.value(used.length, price / mean),
                        () -> mean * ExponentialBound.of(used.length).gammaStar()));
            }
            case Goods.Exponential exponential ->
                Optional.of(of(new Hypoexponential(Arrays.stream(used)
                        .mapToDouble(j -> weights[j] / exponential.rates()[j])
                        .toArray())));
            case Goods.General _ -> Optional.empty();
        };
    }

    private static Optional<BundleLaw> uniform(double shift, double[] widths) {
        if (Arrays.stream(widths).allMatch(width -> width == widths[0])) {
            return Optional.of(of(new IrwinHall(widths.length, shift, widths[0])));
        }
        return widths.length <= UniformSum.MAX_GOODS
                ? Optional.of(of(new UniformSum(shift, widths)))
                : Optional.empty();
    }

    private static BundleLaw formula(DoubleUnaryOperator chance, DoubleSupplier bestPrice) {
        return new BundleLaw(price -> Exact.closedForm(price * chance.applyAsDouble(price)), bestPrice);
    }

    private static BundleLaw of(SumLaw law) {
        return formula(price -> law.at(price).survival(), new Lazy<>(law::bestPrice)::get);
    }

    private static BundleLaw of(ConvolvedSum sum) {
        return new BundleLaw(
                price -> Optional.of(sum.chance(price))
                        .filter(chance -> chance.error() <= MOST_ERROR * chance.value())
                        .map(chance -> new Exact(price * chance.value(), price * chance.error())),
                new Lazy<>(sum::bestPrice)::get);
    }
}
