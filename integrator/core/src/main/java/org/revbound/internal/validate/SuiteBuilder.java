package org.revbound.internal.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.revbound.Form;
import org.revbound.Method;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.input.Limits;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.support.Memo;
import org.revbound.internal.law.Specs;
import org.revbound.internal.model.BuiltInDual;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.NamedGoods;
import org.revbound.internal.model.Pricing;

/** Lists the integrals that check given goods. */
public final class SuiteBuilder {
    /** How far the utility form for exponential values goes. Its spread exceeds its mean, so four digits take 10^8 points or more. */
    public enum UtilityForms {
        UP_TO_TEN_GOODS,
        ALL
    }

    private static final int MOST_SMOOTHED_DISCRETE_GOODS = 3;

    private static final int MOST_SCORED_GOODS = 100;

    /** Both methods share one exact value. */
    private final Memo<Supplier<Integral>, Integral> latestIntegral = new Memo<>(1, Supplier::get);

    private final UtilityForms utilityForms;
    private final List<Suite.Row> rows = new ArrayList<>();
    private final List<Suite.Row> ours = new ArrayList<>();
    private final List<Supplier<NamedGoods>> subjects = new ArrayList<>();
    private final Memo<Map.Entry<String, Integer>, NamedGoods> latest =
            new Memo<>(1, key -> NamedGoods.parse(key.getKey(), key.getValue()));

    public SuiteBuilder(UtilityForms utilityForms) {
        this.utilityForms = utilityForms;
    }

    public Suite build() {
        return new Suite(Stream.concat(rows.stream(), ours.stream()).toList(), List.copyOf(subjects));
    }

    public SuiteBuilder add(NamedGoods goods) {
        return add(goods, goods.m(), () -> goods);
    }

    public SuiteBuilder add(String spec, int m) {
        // Two goods show the kind of values as well as a million would.
        NamedGoods sample = NamedGoods.parse(spec, Specs.count(spec) == 1 ? Math.min(Limits.goods(m), 2) : m);
        return add(sample, m, () -> latest.get(Map.entry(spec, m)));
    }

    private SuiteBuilder add(NamedGoods sample, int m, Supplier<NamedGoods> goods) {
        addScoreDual(sample, m, goods);
        if (BuiltInDual.paperBound(sample).isEmpty()) {
            return addOther(sample, m, goods);
        }
        subjects.add(goods);
        if (sample.uniformScale().isPresent()) {
            dual("Theorem 4", goods, BuiltInDual.PAPER);
            dual("Figure 2a", goods, BuiltInDual.TRIVIAL);
            if (m == 2) {
                dual("Figure 2b", goods, BuiltInDual.OPTIMAL);
            }
            revenue("(5)", goods, "separate", Pricing::separate, List.of(Form.values()));
            revenue("(5), (6)", goods, "bundle", Pricing::bundle, List.of(Form.values()));
        } else {
            List<Form> forms =
                    utilityForms == UtilityForms.ALL || m <= 10 ? List.of(Form.values()) : List.of(Form.PAYMENT);
            dual("Theorem 5", goods, BuiltInDual.PAPER);
            revenue("(7)", goods, "separate", Pricing::separate, forms);
            revenue(sample.isIdentical() ? "Theorem 7" : "(4)", goods, "bundle", Pricing::bundle, forms);
            revenue("Theorem 6", goods, "proportional", Pricing::proportional, forms);
        }
        return this;
    }

    /** The shapes are the root of m, which is near the best and needs no search. Heavy tails would reach no tolerance. */
    private void addScoreDual(NamedGoods sample, int m, Supplier<NamedGoods> goods) {
        if (m < 2
                || m > MOST_SCORED_GOODS
                || sample.goods().hasAtoms()
                || Double.isInfinite(sample.surplus())
                || new UnseenValue(sample.goods()).unseen(new Guard.Sample(1 << 18, 16, 0, 0))
                        > 1e-4 * sample.surplus()) {
            return;
        }
        Supplier<Integral> dual = () -> Integral.ofScoreDual(goods.get(), new double[] {Math.rint(Math.sqrt(m))}, 1);
        ours.add(new Suite.Row(Suite.OURS, () -> latest(dual), Optional.of(Method.DIRECT)));
        ours.add(new Suite.Row(Suite.OURS, () -> latest(dual), Optional.of(Method.SMOOTH), Suite.Needs.CPU));
    }

    private Integral latest(Supplier<Integral> integral) {
        return latestIntegral.get(integral);
    }

    /** Goods that the paper has no closed forms for. Without a best price, each good's median serves. */
    private SuiteBuilder addOther(NamedGoods sample, int m, Supplier<NamedGoods> goods) {
        boolean priced = Double.isFinite(sample.surplus());
        Supplier<double[]> medians = () -> goods.get().laws().stream()
                .mapToDouble(law -> law.quantile(0.5))
                .toArray();
        Supplier<Integral> separate = () -> Integral.ofRevenue(
                "separate",
                goods.get(),
                priced ? Pricing.separate(goods.get()) : Pricing.given(goods.get(), new Offer.Separate(medians.get())),
                Form.PAYMENT);
        Supplier<Integral> bundle = () -> Integral.ofRevenue(
                "bundle",
                goods.get(),
                priced
                        ? Pricing.bundle(goods.get())
                        : Pricing.given(
                                goods.get(),
                                new Offer.Single(
                                        Goods.filled(m, 1),
                                        Sum.of(medians.get()).getAsDouble())),
                Form.PAYMENT);
        rows.add(new Suite.Row("(3), (4)", separate, Optional.of(Method.DIRECT)));
        rows.add(new Suite.Row("(4)", () -> latest(bundle), Optional.of(Method.DIRECT)));
        // Discrete goods have only the estimator for rare sales, which is slow on a common sale of many goods.
        if (!sample.goods().hasAtoms() || m <= MOST_SMOOTHED_DISCRETE_GOODS) {
            rows.add(new Suite.Row(
                    "(4)",
                    () -> latest(bundle),
                    Optional.of(Method.SMOOTH),
                    sample.goods().hasAtoms() ? Suite.Needs.CPU : Suite.Needs.ANY_BACK_END));
        }
        return this;
    }

    private void dual(String claim, Supplier<NamedGoods> goods, BuiltInDual dual) {
        rows.add(new Suite.Row(claim, () -> Integral.ofDual(goods.get(), dual, 1)));
    }

    private void revenue(
            String claim,
            Supplier<NamedGoods> goods,
            String name,
            Function<NamedGoods, Pricing> pricing,
            List<Form> forms) {
        for (Form form : forms) {
            rows.add(new Suite.Row(
                    claim, () -> Integral.ofRevenue(name, goods.get(), pricing.apply(goods.get()), form)));
        }
    }
}
