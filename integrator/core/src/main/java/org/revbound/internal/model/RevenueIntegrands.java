package org.revbound.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.revbound.Form;
import org.revbound.internal.guard.DiagonalPaths;
import org.revbound.internal.guard.DiagonalSkew;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.PriceSteps;
import org.revbound.internal.guard.RoundedValues;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;
import org.revbound.internal.kernels.Tilts;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.law.Term;
import org.revbound.internal.tilt.Tilting;

/** The integrands for the revenue of an offer. */
final class RevenueIntegrands {
    /** A sale counts as rare if a bound on its chance is below this. The chance itself is then about 5% or less. */
    private static final double RARE = 0.25;

    /** The tail estimator's samples reach about so many times their mean, where its tilts suit the sale. */
    private static final double TAIL_STEP = 16;

    /** A larger relative error from many points shows that they do not. */
    private static final double MOST_TAIL_ERROR = 0.2;

    private final NamedGoods named;
    private final Goods goods;
    private final Offer offer;
    private final double subsidy;
    private final Form form;
    private final Lazy<Optional<Tilting>> tilting = new Lazy<>(this::findTilting);

    private final Lazy<Tilts> tilts = new Lazy<>(this::makeTilts);

    RevenueIntegrands(NamedGoods named, Subject.Revenue revenue) {
        this.named = named;
        this.goods = named.goods();
        this.offer = revenue.offer().raisedToZero();
        this.subsidy = revenue.offer().subsidy();
        this.form = revenue.form();
    }

    /**
     * The smooth estimators, the one that is likely to be best first. One option has the diagonal method, unless its sale depends on w
     * alone, and the tail estimator if its sale is rare. Exponential values otherwise have the radial method.
     */
    List<Estimator> smoothEstimators() {
        List<Estimator> usual = goods instanceof Goods.Exponential ? List.of(Estimator.RADIAL) : List.of();
        if (!(offer instanceof Offer.Single single) || form == Form.UTILITY) {
            return usual;
        }
        if (!goods.hasAtoms()
                && !(goods instanceof Goods.Exponential exponential && exponential.proportional(single.allocation()))) {
            usual = List.of(Estimator.DIAGONAL);
        }
        if (!rarelySells()) {
            return usual.isEmpty() && tilting.get().isPresent() ? List.of(Estimator.TAIL) : usual;
        }
        boolean diagonalCopes = usual.contains(Estimator.DIAGONAL)
                && !(goods instanceof Goods.General)
                && !DiagonalSkew.of(goods, single)
                        .skewedAt(Math.exp(tilting.get().orElseThrow().logChance()) / 10);
        return diagonalCopes
                ? List.of(Estimator.DIAGONAL, Estimator.TAIL)
                : Stream.concat(Stream.of(Estimator.TAIL), usual.stream()).toList();
    }

    /** Whether this is the payment for one option, and few buyers pay it. */
    boolean rarelySells() {
        if (!(offer instanceof Offer.Single single) || form == Form.UTILITY || sellsToNobody()) {
            return false;
        }
        // Light tails reach their mean often, which spares most prices the search for a tilt.
        double ordinary = IntStream.range(0, goods.count())
                .filter(j -> single.allocation()[j] > 0)
                .mapToDouble(j -> single.allocation()[j]
                        * (goods instanceof Goods.General
                                ? goods.law(j).low()
                                : goods.law(j).mean() * 0.999))
                .sum();
        return single.price() > ordinary
                && tilting.get()
                        .filter(found -> found.logChance() < Math.log(RARE))
                        .isPresent();
    }

    private Tilts makeTilts() {
        return tilting.get().orElseThrow().tilts(named.laws(), ((Offer.Single) offer).allocation());
    }

    private Optional<Tilting> findTilting() {
        Offer.Single single = (Offer.Single) offer;
        List<Term> terms = Term.of(goods.laws(), single.allocation());
        return terms.size() <= Tilting.MAX_TERMS
                ? Optional.of(Tilting.of(terms, goods.tieDiscount(offer) * single.price()))
                : Optional.empty();
    }

    /** Whether one option costs the most that it can be worth, or more. Values that round onto their top would buy it all the same. */
    private boolean sellsToNobody() {
        if (!(offer instanceof Offer.Single(double[] allocation, double price)) || goods instanceof Goods.Exponential) {
            return false;
        }
        DD gap = DD.of(goods.tieDiscount(offer) * price);
        boolean continuous = false;
        for (int j = 0; j < allocation.length && gap.doubleValue() >= 0; j++) {
            if (allocation[j] > 0) {
                gap = gap.subtract(
                        DD.ofProduct(allocation[j], Math.min(goods.law(j).high(), 1e200)));
                continuous |= !goods.law(j).discrete();
            }
        }
        return continuous ? gap.doubleValue() >= 0 : gap.doubleValue() > 0;
    }

    Integrand of(Estimator estimator) {
        Kernel.Form kernelForm = form == Form.UTILITY ? Kernel.Form.UTILITY : Kernel.Form.PAYMENT;
        Kernel kernel =
                switch (estimator) {
                    case DIRECT -> new Kernel.Revenue(goods, offer, kernelForm);
                    case RADIAL ->
                        new Kernel.Revenue(((Goods.Exponential) goods).inRadialCoordinates(), offer, kernelForm);
                    case DIAGONAL -> new Kernel.Diagonal(goods, (Offer.Single) offer);
                    case TAIL -> new Kernel.Tail(goods, (Offer.Single) offer, tilts.get());
                };
        if (sellsToNobody() || (subsidy < 0 && offer instanceof Offer.Single)) {
            return Integrand.of(estimator, kernel, 0, Guard.step(0)).plus(subsidy);
        }
        Guard steps = withUtilityTail(PriceSteps.of(goods, offer, 0), named, form);
        Guard guard =
                switch (estimator) {
                    case DIRECT, RADIAL -> steps;
                    case DIAGONAL ->
                        goods.count() == 1
                                ? steps.untilResolvedBy(0)
                                : DiagonalSkew.of(goods, (Offer.Single) offer)
                                        .and(DiagonalPaths.guard(goods, (Offer.Single) offer));
                    case TAIL -> tailGuard(steps);
                };
        return Integrand.of(estimator, kernel, 1, guard.and(roundedValues())).plus(subsidy);
    }

    RoundedValues roundedValues() {
        return new RoundedValues(goods, offer, discount -> new Purchases(goods, offer, discount, 0).function());
    }

    private Guard tailGuard(Guard steps) {
        // With one good nothing is left to sample.
        double step = goods.count() == 1 ? 0 : TAIL_STEP;
        // Close to the top of a bounded range, the last digits of the values move the chance.
        double rounding = tilting.get().orElseThrow().steepness()
                * offer.largestStep()
                * (goods instanceof Goods.General ? 4e-14 : 1e-15);
        return steps.untilResolvedBy(0)
                .and(sample -> sample.mean() * Math.max(step * sample.twoPoints(), goods.hasAtoms() ? 0 : rounding))
                .and(Guard.distrusting(sample -> sample.sampling() > MOST_TAIL_ERROR * sample.mean()
                        ? Optional.of("a few samples carry the whole sum")
                        : Optional.empty()));
    }

    /** {@code u (w - m - 1)} is quadratic in w, and the largest samples have w about {@code 8 + 5 sqrt(m)} past its roots. */
    static Guard withUtilityTail(Guard guard, NamedGoods goods, Form form) {
        int m = goods.m();
        boolean unbounded = form == Form.UTILITY && goods.goods() instanceof Goods.Exponential;
        return unbounded ? guard.growingWithRadius(m, 2 * (8 + 5 * Math.sqrt(m)) * goods.surplus() / m) : guard;
    }
}
