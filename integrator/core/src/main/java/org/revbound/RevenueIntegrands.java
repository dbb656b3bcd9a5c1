package org.revbound;

import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.estimate.Integrand;
import org.revbound.internal.estimate.UserFunction;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;
import org.revbound.internal.kernels.Offer;

/** The integrands for a mechanism's revenue. */
record RevenueIntegrands(String name, Values values, Sale sale, Form form) {
    RevenueIntegrands {
        if (form == Form.UTILITY && values.goods() instanceof Goods.General) {
            throw new InputException(
                    "the utility form needs values that are all uniform or all exponential; use --form payment");
        }
    }

    Integrand direct() {
        if (sale.offer().isEmpty()) {
            return UserFunction.integrand(
                    "the mechanism " + name,
                    values.m(),
                    values::at,
                    form == Form.PAYMENT ? x -> sale.function().outcome(x, new double[x.length]) : this::byParts);
        }
        Offer offer = sale.offer().get();
        return withTail(Integrand.direct(
                new Kernel.Revenue(values.goods(), offer, form == Form.UTILITY), 1, offer.largestStep()));
    }

    /** {@code u (w - m - 1)} is quadratic in w, and the largest samples have w about {@code 8 + 5 sqrt(m)} past its roots. */
    private Integrand withTail(Integrand integrand) {
        int m = values.m();
        boolean unbounded = form == Form.UTILITY && values.goods() instanceof Goods.Exponential;
        return unbounded
                ? integrand.growingWithRadius(m, 2 * (8 + 5 * Math.sqrt(m)) * values.surplus() / m)
                : integrand;
    }

    /** The diagonal method for one option, unless the sale depends on w alone; otherwise the radial method. */
    Optional<Integrand> smooth() {
        Goods goods = values.goods();
        return sale.offer().flatMap(offer -> {
            if (offer instanceof Offer.Single single
                    && form == Form.PAYMENT
                    && !values.hasAtoms()
                    && !(goods instanceof Goods.Exponential exponential
                            && exponential.proportional(single.allocation()))) {
                return Optional.of(
                        new Integrand(new Kernel.Diagonal(goods, single), 1, offer::largestStep, 0, 0, "diagonal"));
            }
            if (goods instanceof Goods.Exponential exponential) {
                Kernel kernel = new Kernel.Revenue(
                        new Goods.Exponential(exponential.rates(), true), offer, form == Form.UTILITY);
                return Optional.of(withTail(new Integrand(kernel, 1, offer::largestStep, Long.MAX_VALUE, 0, "radial")));
            }
            return Optional.empty();
        });
    }

    /** The utility form of a user's mechanism. It equals the revenue only if the mechanism is truthful. */
    private double byParts(double[] x) {
        double u = utility(x);
        if (values.goods() instanceof Goods.Exponential exponential) {
            return u * (Sum.ofProducts(exponential.rates(), x).getAsDouble() - x.length - 1);
        }
        Goods.Uniform goods = (Goods.Uniform) values.goods();
        Sum sum = Sum.of(-u);
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] = goods.high()[j];
            sum.add(moved[j] * (utility(moved) - u) / goods.width(j));
            moved[j] = goods.low()[j];
            sum.add(moved[j] == 0 ? 0 : -moved[j] * (utility(moved) - u) / goods.width(j));
        }
        return sum.getAsDouble();
    }

    private double utility(double[] x) {
        double[] allocation = new double[x.length];
        double payment = sale.function().outcome(x.clone(), allocation);
        return Sum.ofProducts(allocation, x).add(-payment).getAsDouble();
    }
}
