package org.revbound.internal.model;

import org.apache.commons.numbers.core.Sum;
import org.revbound.Form;
import org.revbound.Mechanism;
import org.revbound.internal.guard.FaceProbe;
import org.revbound.internal.guard.Guard;
import org.revbound.internal.guard.UnseenValue;
import org.revbound.internal.guard.UserFunction;
import org.revbound.internal.input.Numbers;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.kernels.Kernel;

/** The integrands for a user's own Java functions. */
final class OwnIntegrands {
    private OwnIntegrands() {}

    static Integrand of(int dimensions, Subject.OwnFunction own) {
        UserFunction function = new UserFunction(own.name(), double[]::clone, own.function());
        return integrand(
                dimensions,
                function,
                function.steps(1).and(function.tails()).and(new FaceProbe(dimensions, function::unwatched)));
    }

    static Integrand of(NamedGoods goods, Subject.OwnDual own) {
        UserFunction function = new UserFunction("the dual " + own.name(), goods::at, x -> {
            double[] z = new double[x.length];
            own.function().evaluate(x, z);
            return Sum.of(z).getAsDouble();
        });

        Guard guard = function.steps(Math.min(goods.surplus(), Numbers.LARGEST))
                .and(function.tails())
                .and(new FaceProbe(goods.m(), function::unwatched));
        return integrand(goods.m(), function, withRadiusTail(guard, goods));
    }

    /** A dual for exponential values grows with their sum. */
    static Guard withRadiusTail(Guard guard, NamedGoods goods) {
        return goods.goods() instanceof Goods.Exponential
                ? guard.growingWithRadius(goods.m(), goods.surplus() / goods.m())
                : guard;
    }

    static Integrand of(NamedGoods goods, Subject.OwnMechanism own) {
        Mechanism.Function mechanism = own.function();
        UserFunction function = new UserFunction(
                "the mechanism " + own.name(),
                goods::at,
                own.form() == Form.PAYMENT
                        ? x -> mechanism.outcome(x, new double[x.length])
                        : x -> utilityForm(goods.goods(), mechanism, x));
        return integrand(
                goods.m(),
                function,
                RevenueIntegrands.withUtilityTail(
                        function.steps(0).and(new UnseenValue(goods.goods())), goods, own.form()));
    }

    private static Integrand integrand(int dimensions, UserFunction function, Guard guard) {
        return Integrand.of(Estimator.DIRECT, new Kernel.Custom(dimensions, function), 1, guard);
    }

    /** Its mean is the revenue only if the mechanism is truthful. */
    private static double utilityForm(Goods goods, Mechanism.Function mechanism, double[] x) {
        double u = utility(mechanism, x);
        if (goods instanceof Goods.Exponential exponential) {
            return u * (Sum.ofProducts(exponential.rates(), x).getAsDouble() - x.length - 1);
        }
        Goods.Uniform uniform = (Goods.Uniform) goods;
        Sum sum = Sum.of(-u);
        for (int j = 0; j < x.length; j++) {
            double[] moved = x.clone();
            moved[j] = uniform.high()[j];
            sum.add(moved[j] * (utility(mechanism, moved) - u) / uniform.width(j));
            moved[j] = uniform.low()[j];
            sum.add(moved[j] == 0 ? 0 : -moved[j] * (utility(mechanism, moved) - u) / uniform.width(j));
        }
        return sum.getAsDouble();
    }

    private static double utility(Mechanism.Function mechanism, double[] x) {
        double[] allocation = new double[x.length];
        double payment = mechanism.outcome(x.clone(), allocation);
        return Sum.ofProducts(allocation, x).add(-payment).getAsDouble();
    }
}
