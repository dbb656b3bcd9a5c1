package org.revbound.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.revbound.Method;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.PriceSteps;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.support.Lazy;

/** The estimators that an integral has, and the integrand for each. */
public final class Integrands {
    private final Integral integral;
    private final Optional<RevenueIntegrands> revenue;

    /** Kept, since its guard takes a while to learn. */
    private final Lazy<Integrand> typed;

    private Integrands(Integral integral, Optional<RevenueIntegrands> revenue) {
        this.integral = integral;
        this.revenue = revenue;
        this.typed = new Lazy<>(() -> FormulaIntegrands.of(integral.goods(), (Subject.Formula) integral.subject()));
    }

    static Integrands of(Integral integral) {
        return new Integrands(
                integral,
                integral.subject() instanceof Subject.Revenue subject
                        ? Optional.of(new RevenueIntegrands(integral.goods(), subject))
                        : Optional.empty());
    }

    /** What {@link Method#SMOOTH} may mean for this integral, the estimator that is likely to be best first. */
    public List<Estimator> smoothEstimators() {
        boolean radial = integral.subject() instanceof Subject.ScoreDual
                || (integral.subject() instanceof Subject.KnownDual
                        && integral.goods().goods() instanceof Goods.Exponential);
        return revenue.map(RevenueIntegrands::smoothEstimators).orElse(radial ? List.of(Estimator.RADIAL) : List.of());
    }

    /** Whether the integral is the payment for one option, and few buyers pay it. */
    public boolean rareSale() {
        return revenue.filter(RevenueIntegrands::rarelySells).isPresent();
    }

    /** Whether values that rounding has merged decide some sales. */
    public boolean roundingDecides() {
        return revenue.filter(sale -> sale.roundedValues().decidesSales()).isPresent();
    }

    public Integrand of(Estimator estimator) {
        NamedGoods goods = integral.goods();
        return switch (integral.subject()) {
            case Subject.KnownDual dual ->
                goods.goods() instanceof Goods.Exponential exponential
                        ? exponentialDual(exponential, goods.surplus(), dual.scale(), estimator)
                        : uniformDual(goods, dual);
            case Subject.ScoreDual dual -> scoreDual(goods.goods(), dual, estimator);
            case Subject.Revenue _ -> revenue.orElseThrow().of(estimator);
            case Subject.Tolerant tolerant -> tolerant(goods.goods(), tolerant);
            case Subject.Formula _ -> typed.get();
            case Subject.OwnDual dual -> OwnIntegrands.of(goods, dual);
            case Subject.OwnMechanism mechanism -> OwnIntegrands.of(goods, mechanism);
            case Subject.OwnFunction function -> OwnIntegrands.of(goods.m(), function);
        };
    }

    private static Integrand tolerant(Goods goods, Subject.Tolerant subject) {
        Purchases purchases = Purchases.of(goods, subject.offer(), subject.tolerance());
        UnaryOperator<double[]> valuation = Buyers.valuation(goods);
        return Integrand.of(
                Estimator.DIRECT,
                new Kernel.Custom(goods.count(), u -> purchases.payment(valuation.apply(u)), purchases.cost()),
                1,
                PriceSteps.of(goods, subject.offer().raisedToZero(), subject.tolerance()));
    }

    /** No virtual value exceeds the value, so the buyers that a sample has missed add no more than the richest are worth. */
    private static Integrand scoreDual(Goods goods, Subject.ScoreDual dual, Estimator estimator) {
        Guard richest = new UnseenValue(goods);
        return Integrand.of(
                estimator,
                new Kernel.ScoreDual(
                        goods,
                        dual.shapes(),
                        estimator == Estimator.RADIAL ? Goods.Coordinates.RADIAL : Goods.Coordinates.DIRECT),
                dual.scale(),
                sample -> Math.abs(dual.scale()) * richest.unseen(sample));
    }

    private static Integrand uniformDual(NamedGoods goods, Subject.KnownDual subject) {
        double scale = subject.scale() * BuiltInDual.width(goods);
        Kernel kernel =
                switch (subject.dual()) {
                    case PAPER -> new Kernel.UniformDual(goods.m());
                    case TRIVIAL -> new Kernel.TrivialDual(goods.m());
                    case OPTIMAL -> new Kernel.OptimalDual();
                };
        boolean continuous = subject.dual() == BuiltInDual.TRIVIAL;
        return Integrand.of(Estimator.DIRECT, kernel, scale, Guard.step(continuous ? 0 : Math.abs(scale)));
    }

    /**
     * The integrand is continuous, but falls from the surplus to 0 in a lower tail of w with a probability near {@code 0.3 /
     * sqrt(m)}. That counts as a step, for the radial method only until its strata resolve the tail.
     */
    private static Integrand exponentialDual(
            Goods.Exponential goods, double surplus, double scale, Estimator estimator) {
        int m = goods.count();
        double fall = Math.abs(scale) * surplus;
        boolean radial = estimator == Estimator.RADIAL;
        Guard guard = radial ? Guard.step(fall).untilResolvedBy((long) (32 * Math.sqrt(m))) : Guard.step(fall);
        return Integrand.of(
                estimator,
                new Kernel.ExponentialDual(radial ? goods.inRadialCoordinates() : goods),
                scale,
                guard.growingWithRadius(m, fall / m));
    }
}
